#' Draw a series from the paper's models
#'
#' Each observation is a mean plus a scale times an error.
#'
#' @inheritParams analyze
#' @param n The number of observations.
#' @param scale `"constant"` (the default); the paper's `"A1"`, `"A2"`, `"A3"` or `"A4"`; or a
#'   standard deviation for each observation.
#' @param errors `"independent"` (the default); the paper's nonlinear `"B1"` or linear `"B2"`;
#'   `"AR"`; or `"changing-correlation"`.
#' @param parameter Theta of B1, beta of B2, or the coefficient of AR.
#' @param shift The size of a step in the mean.
#' @param shift_at The number of observations before the step; a third of them by default.
#' @returns A numeric vector.
#' @examples
#' x <- simulate_series(120, scale = "A1", errors = "AR", parameter = 0.3, shift = 1, seed = 1)
#' plot(x, type = "l")
#' @export
simulate_series <- function(n, scale = NULL, errors = NULL, parameter = NULL, shift = NULL,
                            shift_at = NULL, seed = NULL) {
  force(n)
  run("simulate_series", as.list(environment()))
}

#' Monte Carlo studies
#'
#' `coverage_study()` finds how often intervals for the mean cover it, `size_study()` how often
#' change tests raise a false alarm, and `power_study()` their size-adjusted power. Each runs over
#' every combination of `n`, `scale`, `errors`, `parameter`, `block_length` and `method`.
#'
#' @inheritParams analyze
#' @param replicates The number of bootstrap replicates for each series; 999 by default.
#' @param n Numbers of observations; 120 by default.
#' @param scale,errors,parameter The models, as in [simulate_series()]. Each may have several
#'   values, but a numeric `scale` is one model.
#' @param block_length Block lengths.
#' @param method Methods of [mean_ci()] for coverage, and of [change_test()] for size and power.
#' @param level The confidence level for coverage, and the significance level for size and power.
#' @param series The number of series simulated for each design.
#' @returns A data frame with a row for each design and method. It has the `coverage`, `size` or
#'   `power`, as a share, and its Monte Carlo `standard_error`.
#' @examples
#' coverage_study(scale = "A1", method = c("wild", "block"), replicates = 199, series = 200)
#' size_study(scale = "A2", replicates = 199, series = 200)
#' power_study(shift = c(0.5, 1), null_series = 500, series = 200)
#' @export
coverage_study <- function(n = NULL, scale = NULL, errors = NULL, parameter = NULL,
                           block_length = NULL, method = NULL, level = NULL, replicates = NULL,
                           series = NULL, seed = NULL, threads = NULL, progress = NULL) {
  run("coverage_study", as.list(environment()))
}

#' @rdname coverage_study
#' @export
size_study <- function(n = NULL, scale = NULL, errors = NULL, parameter = NULL,
                       block_length = NULL, method = NULL, level = NULL, replicates = NULL,
                       series = NULL, seed = NULL, threads = NULL, progress = NULL) {
  run("size_study", as.list(environment()))
}

#' @rdname coverage_study
#' @param shift Sizes of the step in the mean.
#' @param shift_at The number of observations before the step; a third of them by default.
#' @param null_series The number of series behind each critical value.
#' @export
power_study <- function(n = NULL, scale = NULL, errors = NULL, parameter = NULL,
                        block_length = NULL, method = NULL, level = NULL, shift = NULL,
                        shift_at = NULL, null_series = NULL, series = NULL, seed = NULL,
                        threads = NULL, progress = NULL) {
  run("power_study", as.list(environment()))
}

#' Confidence interval for the mean
#'
#' @inheritParams analyze
#' @param method The self-normalized `"wild"` bootstrap (the default) or `"asymptotic"` interval;
#'   `"adaptive"`, which is not from the paper and allows for persistent noise and a season; or the
#'   comparators `"stationary"`, `"block"` and `"studentized-block"`, which assume a constant
#'   variance.
#' @param level The confidence level; 0.95 by default.
#' @returns A [modstat_result] and `htest` with `estimate`, `lower`, `upper`, `standard_error`,
#'   `tau` and, for a bootstrap, the histogram `bootstrap`. For many series, a data frame.
#' @examples
#' mean_ci(window(Nile, start = 1899), seed = 1)
#' @export
mean_ci <- function(x, method = NULL, level = NULL, block_length = NULL, replicates = NULL,
                    seed = NULL, missing = NULL, threads = NULL, progress = NULL, season = NULL,
                    value = NULL, time = NULL, by = NULL) {
  run_on_series("mean_ci", x, environment())
}

#' Interval for a difference, or a weighted sum, of period means
#'
#' The periods are taken as known. Give either `breaks` or `break_times`.
#'
#' @inheritParams mean_ci
#' @param breaks The number of observations before each new period.
#' @param break_times The last time of each old period: in the series' own terms (`1984.25` for a
#'   quarterly `ts`, a `Date` for dates), or as text such as `"1984Q2"`.
#' @param weights One for each period. For two periods the default is `c(-1, 1)`, the later mean
#'   minus the earlier.
#' @param method `"wild"` (the default), `"asymptotic"`, or `"adaptive"`, which is not from the
#'   paper and allows for persistent noise and a season.
#' @returns As [mean_ci()], with the `weights` and the table `periods`.
#' @examples
#' contrast_ci(Nile, break_times = 1898, seed = 1)
#' @export
contrast_ci <- function(x, breaks = NULL, break_times = NULL, weights = NULL, method = NULL,
                        level = NULL, block_length = NULL, replicates = NULL, seed = NULL,
                        missing = NULL, threads = NULL, progress = NULL, season = NULL,
                        value = NULL, time = NULL, by = NULL) {
  run_on_series("contrast_ci", x, environment())
}

#' Blockwise estimate of the long-run variance
#'
#' @inheritParams analyze
#' @param method `"self-normalized"` (the default), for the errors once their changing scale is
#'   removed; or `"stationary"`, for a series of constant variance, in its own units.
#' @param replicates,seed Accepted like everywhere else, though nothing here is random.
#' @returns A [modstat_result] with the `estimate`, its square root `tau`, and the table `blocks`,
#'   whose `d` is each block's statistic. For many series, a data frame.
#' @examples
#' long_run_variance(Nile)
#' @export
long_run_variance <- function(x, method = NULL, block_length = NULL, replicates = NULL, seed = NULL,
                              missing = NULL, threads = NULL, progress = NULL, value = NULL,
                              time = NULL, by = NULL) {
  run_on_series("long_run_variance", x, environment())
}

#' Choose a block length by simulation
#'
#' Finds the block length with the least mean squared error in the long-run variance, over
#' simulated independent normal series.
#'
#' @inheritParams analyze
#' @param n The number of observations.
#' @param candidates The block lengths to try.
#' @param replicates The number of simulated series.
#' @returns A [modstat_result] with the best `block_length` and the table `curve`.
#' @examples
#' select_block_length(120, replicates = 1000, seed = 1)
#' @export
select_block_length <- function(n, candidates = NULL, replicates = NULL, seed = NULL,
                                threads = NULL, progress = NULL) {
  force(n)
  run("select_block_length", as.list(environment()))
}

#' Intervals for a linear trend
#'
#' @inheritParams contrast_ci
#' @inheritParams analyze
#' @param intercept Whether to fit an intercept; `TRUE` by default.
#' @returns A [modstat_result] and `htest` with the tables `coefficients` and `fit`, and the
#'   slope's `p_value`. `slope` is the change over the whole series, `slope_per_observation` that
#'   over one step, and `slope_per_time` that over one `time_unit`; each has limits that end in
#'   `_lower` and `_upper`. [coef()], [confint()] and the `estimate` of `tidy()` give `slope`, which
#'   is not what [lm()] gives on the times. That is `slope_per_time`, which the table `coefficients`
#'   and `tidy()` also have. For many series, a data frame.
#' @examples
#' trend_ci(nhtemp, seed = 1)
#' @export
trend_ci <- function(x, method = NULL, level = NULL, intercept = NULL, adjust = NULL,
                     block_length = NULL, replicates = NULL, seed = NULL, missing = NULL,
                     threads = NULL, progress = NULL, season = NULL, max_replicates = NULL,
                     value = NULL, time = NULL, by = NULL) {
  run_on_series("trend_ci", x, environment())
}

#' Intervals for the coefficients of a regression
#'
#' The estimates are those of [lm()]. The intervals allow for errors that are dependent and whose
#' variance changes over time, so the rows must be in time order.
#'
#' A row with a missing value is treated as `missing` says, whatever `options(na.action)` is. If
#' the response and a covariate both have times, they must be the same. A data frame's one time
#' column is its time axis, and `.` in a formula leaves it out. Offsets are refused; subtract them
#' from the response.
#'
#' @inheritParams trend_ci
#' @param y A formula, or the response as one series.
#' @param design With a series `y`, its covariates: a numeric vector, matrix, data frame or list,
#'   without a column for the intercept. With a formula, this is taken as `data`.
#' @param value,time,by Columns of a data frame, by name. With no formula, `y` is that frame,
#'   `value` names the response and `design` the covariates. `time` names the times. `by` names
#'   groups, each with its own regression, and gives their rows in one data frame.
#' @param data With a formula, its variables: a data frame, a list, or a matrix, `ts`, `zoo` or
#'   `xts` with named columns.
#' @param intercept Whether to fit an intercept; `TRUE` by default. In a formula, write `- 1`.
#' @returns A [modstat_result] with the tables `coefficients` and `fit`. It has methods for
#'   [coef()], [fitted()] and [residuals()].
#' @examples
#' fit <- regression_ci(log(drivers) ~ law + log(PetrolPrice), data = Seatbelts, seed = 1)
#' fit
#' confint(fit, "law")
#' @export
regression_ci <- function(y, design = NULL, data = NULL, method = NULL, level = NULL,
                          intercept = NULL, block_length = NULL, replicates = NULL, seed = NULL,
                          missing = NULL, threads = NULL, progress = NULL, season = NULL,
                          value = NULL, time = NULL, by = NULL) {
  run_on_model("regression_ci", environment())
}

#' A smooth trend with a pointwise band
#'
#' A local linear fit. The band is for the smoothed trend, and does not allow for smoothing bias.
#'
#' @inheritParams mean_ci
#' @param x A numeric vector, a `ts`, `zoo` or `xts` series, or a data frame.
#' @param bandwidth The half-width of the window, as a share of the series.
#' @returns A [modstat_result] with `position`, `time`, `estimate`, `standard_error`, `lower` and
#'   `upper` for each observation, and the `bandwidth`. With `by`, a data frame of those rows.
#' @examples
#' plot(smooth_trend(Nile, seed = 1))
#' @export
smooth_trend <- function(x, bandwidth = NULL, level = NULL, block_length = NULL, replicates = NULL,
                         seed = NULL, missing = NULL, threads = NULL, progress = NULL, value = NULL,
                         time = NULL, by = NULL) {
  run_on_series("smooth_trend", x, environment())
}

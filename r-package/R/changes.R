#' Did the mean or the variance change?
#'
#' Tests for a change in the mean and then in the variance, gives each period's mean with an
#' interval, repeats the tests at other block lengths, and says when the series does not suit the
#' model.
#'
#' @param x A numeric vector, or a `ts`, `zoo` or `xts` series. For many series, a matrix, a data
#'   frame or a list; see [modstat_result].
#' @param level The significance level; 0.05 by default.
#' @param trim The share of each end that is not searched; 0.1 by default.
#' @param adjust How p-values are adjusted over many series: `"BH"` (the default), `"holm"` or
#'   `"none"`.
#' @param block_length The block length, from 4 to half the series. By default it follows from the
#'   length of the series.
#' @param replicates The number of bootstrap replicates.
#' @param seed A whole number that fixes the result. By default one is drawn from R's generator,
#'   so [set.seed()] works too.
#' @param missing For a missing value inside the series: `"error"` (the default) or `"drop"`.
#'   Those at either end are always trimmed.
#' @param threads The most threads to use; by default, every core. It never changes a result.
#' @param progress Whether long work shows a progress bar; by default, only when interactive.
#' @returns A [modstat_result] with `mean_test` and `variance_test` (results of [change_test()]),
#'   `difference` (of [contrast_ci()]) if the mean changed and `mean` (of [mean_ci()]) if not, the
#'   tables `periods` and `sensitivity`, and `diagnostics`. For many series, a data frame.
#' @examples
#' result <- analyze(Nile, seed = 1)
#' result
#' result$mean_test$change_time
#' plot(result)
#' @export
analyze <- function(x, level = NULL, trim = NULL, adjust = NULL, block_length = NULL,
                    replicates = NULL, seed = NULL, missing = NULL, threads = NULL,
                    progress = NULL) {
  run_on_series("analyze", x, substitute(x), as.list(environment()))
}

#' Test for one change in the mean or the variance
#'
#' The default is the self-normalized CUSUM test of Zhao and Li (2013), with a wild bootstrap
#' p-value. It allows for dependence, and for a variance that changes over time.
#'
#' @inheritParams analyze
#' @param target What may have changed: `"mean"` (the default) or `"variance"`.
#' @param method `"self-normalized"` (the default); `"adaptive"`, which is not from the paper and
#'   also allows the correlation to change; or the comparators `"standardized-cusum"` and
#'   `"cusum"`, which assume a constant variance.
#' @returns A [modstat_result] and `htest` with `statistic`, `p_value`, `critical_value` and
#'   `significant`; `change_point` and `change_time`, the last observation before the change; their
#'   limits `change_lower`, `change_upper`, `change_time_lower` and `change_time_upper`, which are
#'   `NA` unless the change is significant; and the tables `path`, `bootstrap` and `periods`. That
#'   has a row for each side of a significant change, or else one row. In a test of the mean each
#'   has an interval, from at most 50 / `level` - 1 replicates. For many series, a data frame.
#' @examples
#' change_test(Nile, seed = 1)
#'
#' returns <- diff(log(EuStockMarkets))
#' tests <- change_test(returns, target = "variance", replicates = 999, seed = 1)
#' tests[c("series", "p_value", "p_adjusted", "change_time")]
#' @export
change_test <- function(x, target = NULL, method = NULL, trim = NULL, level = NULL, adjust = NULL,
                        block_length = NULL, replicates = NULL, seed = NULL, missing = NULL,
                        threads = NULL, progress = NULL) {
  run_on_series("change_test", x, substitute(x), as.list(environment()))
}

#' Find any number of changes in the mean or the variance
#'
#' Holds the chance of reporting any false change at `level`. This method is not from the paper.
#'
#' @inheritParams change_test
#' @param min_length The fewest observations in a segment; 10 by default.
#' @returns A [modstat_result] with `change_points` and `change_times`, the last observation before
#'   each change, and the tables `changes` and `segments`. For many series, a data frame in which
#'   the first two are list columns.
#' @examples
#' set.seed(1)
#' x <- rnorm(300) + rep(c(0, 2, 0), each = 100)
#' changes <- find_changes(x)
#' changes$segments
#' plot(changes)
#' @export
find_changes <- function(x, target = NULL, level = NULL, min_length = NULL, adjust = NULL,
                         block_length = NULL, replicates = NULL, seed = NULL, missing = NULL,
                         threads = NULL, progress = NULL) {
  run_on_series("find_changes", x, substitute(x), as.list(environment()))
}

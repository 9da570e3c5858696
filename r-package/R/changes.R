#' Did the mean or the variance change?
#'
#' Says what the mean or the trend did and how sure that is, allowing for a season and for outliers,
#' and then the same of the variance about that fit. The tests of Zhao and Li (2013) follow as a
#' cross-check.
#'
#' @param x A numeric vector, or a `ts`, `zoo` or `xts` series. For many series, a matrix, a data
#'   frame or a list; see [modstat_result].
#' @param value,time,by Columns of a data frame, by name: the values, their times, and the groups of
#'   a long frame. One `value` with no `by` gives the full result, and `by` a row for each group. By
#'   default the time is the column that is plainly so, and the values are all the rest.
#' @param level The significance level; 0.05 by default.
#' @param trim The share of each end that is not searched; 0.1 by default.
#' @param adjust How p-values are adjusted over many series: `"BH"` (the default), `"holm"` or
#'   `"none"`.
#' @param block_length The block length, from 4 to half the series. By default it follows from the
#'   length of the series.
#' @param replicates The number of bootstrap replicates, or `"auto"`: a test then stops once its
#'   verdict is plain, and many series get enough to survive the adjustment; an interval draws
#'   9,999. The default is `"auto"` for the searches and the adaptive test, and 9,999 for the
#'   paper's methods.
#' @param max_replicates The most that `"auto"` may draw. By default it is 9,999 or, for a long
#'   series, less, and it rises where many series need more. Results report it, and a row equals the
#'   single call with its `seed` and `max_replicates`.
#' @param seed A whole number that fixes the result. By default one is drawn from R's generator,
#'   so [set.seed()] works too.
#' @param missing For a missing value inside the series: `"error"` (the default) or `"drop"`.
#'   Those at either end are always trimmed.
#' @param threads The most threads to use; by default, every core. It never changes a result.
#' @param progress Whether long work shows a progress bar; by default, only when interactive.
#' @param method `"adaptive"` (the default); or `"self-normalized"`, for the paper's tests alone.
#' @param min_length The fewest observations in a segment. By default the test tries 10, and the
#'   outline 3.
#' @param season For the methods that are not the paper's: `"auto"` (the default), `"none"`, or one
#'   or more periods in observations, which may be fractional. `season_periods` reports those used.
#' @param outliers `"set-aside"` (the default) leaves isolated extreme values out of the fit, and
#'   lists them in `outlier_points`. `"keep"` leaves them in.
#' @param memory With `"long"` (the default), a change is established only if slow wandering cannot
#'   explain it. `"short"` takes the noise to have one lag, and so establishes more.
#' @param scale `"linear"`, `"log"` or `"auto"`: whether to search the values or their logarithms.
#'   [analyze()] and `target = "auto"` choose by default, and the other targets are linear. Results
#'   are in the data's units on either scale.
#' @returns A [modstat_result] with `changes` and `variance_changes` (results of [find_changes()],
#'   or `NULL` for `"self-normalized"`); the `main_points`, `main_times`, `main_sizes`, `main`,
#'   `outline`, `episodes` and `scale` of the first; `season_periods` and `diagnostics`. From the
#'   paper's tests
#'   it has `mean_test` and `variance_test` (results of [change_test()], or `NULL` if the data allow
#'   none), `difference` (of [contrast_ci()]) if they find that the mean changed and `mean` (of
#'   [mean_ci()]) if not, and the tables `periods` and `sensitivity`. For many series, a data frame.
#' @examples
#' result <- analyze(Nile, seed = 1)
#' result
#' result$main
#' plot(result)
#'
#' river <- data.frame(year = 1871:1970, flow = as.numeric(Nile))
#' analyze(river, value = "flow", time = "year", seed = 1)$conclusion
#' @export
analyze <- function(x, level = NULL, trim = NULL, adjust = NULL, block_length = NULL,
                    replicates = NULL, seed = NULL, missing = NULL, threads = NULL, progress = NULL,
                    method = NULL, min_length = NULL, season = NULL, outliers = NULL, memory = NULL,
                    max_replicates = NULL, value = NULL, time = NULL, by = NULL, scale = NULL) {
  run_on_series("analyze", x, environment())
}

#' Test for one change in the mean or the variance
#'
#' The default is the self-normalized CUSUM test of Zhao and Li (2013), with a wild bootstrap
#' p-value. It allows for dependence, and for a variance that changes over time.
#'
#' @inheritParams analyze
#' @param target What may have changed: `"mean"` (the default) or `"variance"`.
#' @param method `"self-normalized"` (the default); `"adaptive"`, which is not from the paper and
#'   also allows for a season and a changing correlation; or the comparators `"standardized-cusum"`
#'   and `"cusum"`, which assume a constant variance.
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
#' tests <- change_test(returns, target = "variance", replicates = "auto", seed = 1)
#' tests[c("series", "p_value", "p_adjusted", "change_time")]
#' @export
change_test <- function(x, target = NULL, method = NULL, trim = NULL, level = NULL, adjust = NULL,
                        block_length = NULL, replicates = NULL, seed = NULL, missing = NULL,
                        threads = NULL, progress = NULL, season = NULL, max_replicates = NULL,
                        value = NULL, time = NULL, by = NULL) {
  run_on_series("change_test", x, environment())
}

#' Find any number of changes in the mean, a trend or the variance
#'
#' An outline of the series gives its main changes, and a test says which are established. It holds
#' the chance of establishing any false change at `level`. This method is not from the paper.
#'
#' @inheritParams analyze
#' @param target `"mean"` (the default), for steps; `"trend"`, for a line in each segment; `"auto"`,
#'   for whichever the outline has; or `"variance"`, for steps in the spread about that fit.
#' @returns A [modstat_result] with these fields. For many series, a data frame with list columns.
#'
#' * `main_points`, `main_times` and `main_sizes`: the last observation before each main change, and
#'   its size.
#' * `main`: a table of each one's `kind` (`"jump"`, `"bend"` or `"both"`), the interval for its
#'   date, the values `before` and `after`, its `size` and `percent`, the `share` of the variance
#'   that it explains, its evidence, and whether it is `established`.
#' * `outline`: a table of flat or sloped pieces. `episodes`: one of the departures that returned.
#' * `change_points`, `change_times`, `change_sizes` and the table `changes`: every established
#'   change, main or minor.
#' * `tentative_points`, `tentative_times` and `tentative`: the main changes that are not
#'   established.
#' * `outlier_points` and `outlier_times`.
#' * `model`: `"steps"` or `"trend"`. `scale`: `"linear"` or `"log"`.
#' * `segments`: a table of the means between the established changes and, for a trend, the `slope`
#'   per `time_unit`, with the `growth` in percent on a log scale.
#' * `fit`: a table of the `fitted` values and the `trend`, which leaves out the season; the same
#'   for the main changes, as `main_fitted` and `main_trend`; the `tentative_trend`, which has the
#'   changes of both kinds; and for a variance the `spread`.
#' * `spread_follows_level`: whether some changes in variance only follow the level.
#' * `p_value`, for no change at all; `season_periods`; and `diagnostics`.
#' @examples
#' set.seed(1)
#' x <- rnorm(300) + rep(c(0, 2, 0), each = 100)
#' changes <- find_changes(x)
#' changes$segments
#' plot(changes)
#'
#' plot(find_changes(log(UKDriverDeaths), target = "auto", replicates = 999))
#' @export
find_changes <- function(x, target = NULL, level = NULL, min_length = NULL, adjust = NULL,
                         block_length = NULL, replicates = NULL, seed = NULL, missing = NULL,
                         threads = NULL, progress = NULL, season = NULL, outliers = NULL,
                         memory = NULL, max_replicates = NULL, value = NULL, time = NULL,
                         by = NULL, scale = NULL) {
  run_on_series("find_changes", x, environment())
}

#' Find any number of changes in the coefficients of a regression
#'
#' The search is that of [find_changes()], and the model is given as in [regression_ci()]. A
#' covariate may be the lagged response. This method is not from the paper.
#'
#' @inheritParams regression_ci
#' @inheritParams analyze
#' @param y A formula, or the response. Several responses, as in `cbind(a, b) ~ x` or as the columns
#'   of a table, share the one design.
#' @param fixed The terms whose coefficients stay the same: their names, or a formula such as
#'   `~ z + month`. A factor's name stands for all its columns. The intercept is `"intercept"`, or
#'   `1` in the formula.
#' @returns A [modstat_result] with the main and established changes, outliers and evidence of
#'   [find_changes()], and the tables `coefficients`, with a row for each segment and term;
#'   `coefficient_changes`, with one for each main change and term; `segments` and `fit`. For many
#'   responses, a data frame.
#' @examples
#' fit <- regression_changes(
#'   log(front) ~ log(rear) + log(PetrolPrice),
#'   data = Seatbelts, fixed = ~ log(PetrolPrice), replicates = 999, seed = 1
#' )
#' fit
#' plot(fit)
#' @export
regression_changes <- function(y, design = NULL, data = NULL, fixed = NULL, level = NULL,
                               intercept = NULL, min_length = NULL, season = NULL, outliers = NULL,
                               memory = NULL, adjust = NULL, block_length = NULL, replicates = NULL,
                               seed = NULL, missing = NULL, threads = NULL, progress = NULL,
                               max_replicates = NULL, value = NULL, time = NULL, by = NULL) {
  run_on_model("regression_changes", environment())
}

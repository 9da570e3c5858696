#' Results
#'
#' A call on one series returns a plain list, with the same field names as in Python and in the
#' command line's JSON. Its classes are `modstat_` followed by the function's name, and
#' `modstat_result`. Results of [change_test()], [mean_ci()], [contrast_ci()] and [trend_ci()] are
#' also `htest` objects, with `data.name`, and with `p.value` and `conf.int` where they apply.
#'
#' Every result has these fields:
#'
#' * `conclusion`, `title` and `report`: the answer, the method in words, and the printout. A search
#'   or an analysis prints its answer alone. The rest is in `details`, which `summary()` prints.
#' * `plots`: the layers that `plot()` draws.
#' * `operation` and `method`: the function, and the method as its argument spells it.
#' * `n` and `n_missing`: the numbers of observations used and left out.
#' * `block_length`, `replicates` and `seed`: what is needed to repeat it. Where the replicates were
#'   `"auto"`, that field is the number drawn, and `max_replicates` repeats the call.
#' * `warnings`: a list, each element with a `kind` and a `message`.
#'
#' Positions count from 1 in the series as given, or from the oldest if it came newest first.
#' Times are those of `time(x)` for a `ts`, those of the index for `zoo` and `xts`, the text itself
#' for dates given as text, and `NA` for a plain vector.
#'
#' A result keeps its series, for `plot()`, and holds no Java object. One stored by [saveRDS()]
#' opens in every later release.
#'
#' @section Many series:
#' A data frame, matrix, list, or `ts`, `zoo` or `xts` with several columns gives a [modstat_table]
#' with a row for each series. Each row equals the single call with the same seed. A series
#' that fails has its message in the `error` column, and stops no other. Tests add `p_adjusted`.
#' A data frame's one `Date`, `POSIXct`, `yearqtr` or `yearmon` column is the time of its rows, or
#' failing that its one column of dates as text, or failing that a column of numbers that is plainly
#' the time, such as an increasing `year`; a message then says so. `by`, or a frame from
#' `dplyr::group_by()`, gives a row for each group and column, with the grouping columns first.
#'
#' @param x,object A result.
#' @param parm The rows wanted, by name or number. By default, all.
#' @param level Must be the level at which the result was computed, which is the default.
#' @param row.names,optional As in [as.data.frame()]; `optional` is not used.
#' @param ... Not used, but a `conf.level` other than the level computed is refused.
#' @returns `as.data.frame()` gives the result's main table, or else its single values as one row.
#'   `tidy()` gives that table with broom's column names, and `glance()` one row that describes
#'   the whole result; in both, `method` is the title. `summary()` gives the report with the
#'   result's tables. `confint()` gives a matrix of limits: for a change test, those of the change
#'   point; for `analyze()` and `find_changes()`, those of each period's mean, and of its slope if
#'   it has one. These methods take an analysis from its `changes` and `variance_changes`, if it has
#'   them: `glance()` then has the date of the strongest change of each, and the cross-check as
#'   `paper_p_value` and `paper_variance_p_value`.
#' @seealso [plot.modstat_result()], [modstat_predictions], [to_json()]
#' @examples
#' fit <- trend_ci(Nile, seed = 1)
#' confint(fit)
#' tidy(fit)
#' glance(fit)
#'
#' mean_ci(diff(log(EuStockMarkets)), seed = 1)[c("series", "estimate", "lower", "upper")]
#' @name modstat_result
NULL

# Raise this when the layout changes, and keep reading the older ones.
format_version <- 1L

new_result <- function(fields, series) {
  htest <- htest_fields(fields)
  if (length(htest)) {
    fields <- c(fields, htest, list(data.name = series$name))
    if (!is.null(fields[["statistic"]])) {
      names(fields$statistic) <- "T"
    }
  }
  attributes(fields) <- list(
    names = names(fields),
    # With "list", packages such as jsonlite know what to do with it.
    class = c(
      paste0("modstat_", fields$operation), "modstat_result", if (length(htest)) "htest", "list"
    ),
    series = series,
    format_version = format_version
  )
  fields
}

htest_fields <- function(fields) {
  interval <- function(lower, upper) structure(c(lower, upper), conf.level = fields$level)
  switch(fields$operation,
    change_test = list(
      p.value = fields$p_value, alternative = paste("a change in the", fields$target)
    ),
    mean_ci = ,
    contrast_ci = list(conf.int = interval(fields$lower, fields$upper)),
    trend_ci = list(
      estimate = c(slope = fields$slope),
      p.value = fields$p_value,
      conf.int = interval(fields$slope_lower, fields$slope_upper)
    )
  )
}

require_known_format <- function(result) {
  if (isTRUE(attr(result, "format_version") > format_version)) {
    refuse("This result was stored by a later release of modstat. Update the package to use it.")
  }
}

#' @rdname modstat_result
#' @export
print.modstat_result <- function(x, ...) {
  writeLines(trimws(x$report, "right"))
  invisible(x)
}

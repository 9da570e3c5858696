#' Tables of many series
#'
#' A call on many series returns a data frame of class `modstat_table`, with a row for each series
#' and its main columns first. `print()` shows those that fit on a line, and counts the rest. A
#' selection of columns, or [as.data.frame()], is a plain data frame.
#'
#' `tidy()` gives the table with broom's column names, and `glance()` the same without its lists.
#' `plot()` draws the dates and sizes of the
#' changes, or the estimates with their intervals. Its title counts the series that changed,
#' before and after `adjust`. Up to 30 series have a line each; more are drawn as points.
#'
#' A list column, such as `change_times`, is written by [write.csv()] as `1898|1950`.
#'
#' @param x A table.
#' @param digits The number of significant digits.
#' @param ... For `plot()`, passed to [plot.default()].
#' @returns `print()` and `plot()` return `x`, invisibly. `tidy()` and `glance()` return a
#'   data frame.
#' @examples
#' changes <- find_changes(log(Seatbelts[, c("drivers", "front", "rear")]), replicates = 999)
#' changes
#' plot(changes)
#' @name modstat_table
NULL

new_table <- function(table) {
  structure(table, class = c("modstat_table", "data.frame"))
}

#' @export
`[.modstat_table` <- function(x, ...) {
  part <- NextMethod()
  if (is.data.frame(part) && !identical(names(part), names(x))) as.data.frame(part) else part
}

# write.csv() and format() take the columns through this, so even bare lists reach them as text.
#' @export
as.list.modstat_table <- function(x, ...) {
  lapply(NextMethod(), function(x) if (identical(class(x), "list")) list_column(x) else x)
}

sentence_columns <- c("conclusion", "warning", "error")

#' @rdname modstat_table
#' @export
print.modstat_table <- function(x, digits = 4L, ...) {
  table <- with_period_labels(new_data_frame(as.list(x)), attr(x, "time_kind"))
  row.names(table) <- row.names(x)
  cells <- format(table[setdiff(names(table), sentence_columns)], digits = digits)
  filled <- vapply(cells, function(text) !all(grepl("^( *|NA|<NA>|, )*$", text)), NA)
  # After grouping columns, one column of values need not be named in every row.
  repeated <- names(cells) == "series" & seq_along(cells) > 1L & length(unique(x$series)) == 1L
  cells <- cells[(filled | !nrow(cells)) & !repeated]
  cells[] <- lapply(cells, shortened)
  widths <- vapply(names(cells), function(name) max(nchar(c(name, cells[[name]]), "width")), 0) + 1
  fits <- cumsum(widths) < getOption("width") - max(nchar(row.names(x)), 0L)
  shown <- names(cells)[fits | seq_along(fits) <= 2L]
  print(cells[shown], ...)
  others <- setdiff(names(x), c(shown, "series"))
  notes <- c(
    if (length(others)) sprintf("And %d more columns: %s", length(others), some_of(others)),
    vapply(Filter(length, lapply(c("warning", "error"), trouble, table = x)), identity, ""),
    if (nrow(x) == 1L && identical(names(x)[[1L]], "series")) {
      "For the full report and plot of one series, name its column with value."
    }
  )
  writeLines(strwrap(notes, exdent = 2L))
  invisible(x)
}

# The times of a monthly or quarterly ts are numbers, which would print as 1992 or 1992.083.
with_period_labels <- function(table, kind) {
  label <- function(times) {
    if (is.list(times)) {
      return(list_column(lapply(times, label)))
    }
    if (!is.double(times) || is.object(times)) {
      return(times)
    }
    count <- periods_per_year[[kind]]
    periods <- round(times * count)
    form <- if (kind == "month") "%.0f-%02.0f" else "%.0fQ%.0f"
    replace(sprintf(form, periods %/% count, periods %% count + 1), is.na(times), NA)
  }
  if (isTRUE(kind %in% names(periods_per_year))) {
    table[is_time_field(names(table))] <- lapply(table[is_time_field(names(table))], label)
  }
  table
}

some_of <- function(names, most = 8L) {
  toString(c(utils::head(names, most), if (length(names) > most) "..."))
}

shortened <- function(text, most = 40L) {
  text <- as.character(text)
  ifelse(nchar(text) > most, paste0(substr(text, 1L, most - 3L), "..."), text)
}

trouble <- function(column, table) {
  rows <- which(!is.na(table[[column]]))
  if (length(rows)) {
    more <- if (length(rows) > 1L) sprintf(" and %d more", length(rows) - 1L) else ""
    first <- rows[[1L]]
    sprintf("The %s in row %s%s: %s", column, row.names(table)[first], more, table[[column]][first])
  }
}

#' @rdname modstat_table
#' @export
tidy.modstat_table <- function(x, ...) {
  require_table_as_computed(x, list(...))
  table <- as.data.frame(x)
  renamed <- c(broom_names, p_adjusted = "adj.p.value")
  known <- names(table) %in% names(renamed)
  names(table)[known] <- renamed[names(table)[known]]
  table
}

#' @rdname modstat_table
#' @export
glance.modstat_table <- function(x, ...) {
  table <- tidy(x, ...)
  table[!vapply(table, is.list, NA)]
}

# A test's level is its significance, and its intervals are at the complement.
require_table_as_computed <- function(table, arguments) {
  level <- unique(stats::na.omit(table[["level"]]))
  is_test <- any(c("significant", "n_changes", "alarm") %in% names(table))
  computed <- if (is_test) 1 - level else level
  for (wanted in c(arguments[["conf.level"]], arguments[["level"]])) {
    if (!isTRUE(all.equal(wanted, computed))) {
      refuse("These intervals were computed already. For others, call again with their level.")
    }
  }
  require_no_exponent(arguments)
}

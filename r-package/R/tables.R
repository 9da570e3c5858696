# A result as data frames: for as.data.frame(), summary(), and broom's tidy() and glance().

main_tables <- c(
  analyze = "periods", find_changes = "segments", trend_ci = "coefficients",
  regression_ci = "coefficients", regression_changes = "coefficients", select_block_length = "curve"
)
searches <- c("find_changes", "regression_changes")
smooth_columns <- c("position", "time", "estimate", "standard_error", "lower", "upper")
broom_names <- c(
  p_value = "p.value", standard_error = "std.error", lower = "conf.low", upper = "conf.high",
  n = "nobs"
)

#' @rdname modstat_result
#' @export
as.data.frame.modstat_result <- function(x, row.names = NULL, # nolint: object_name_linter.
                                         optional = FALSE, ...) {
  require_known_format(x)
  x <- leading_part(x)
  table <- if (x$operation %in% names(main_tables)) {
    x[[main_tables[[x$operation]]]]
  } else if (x$operation == "smooth_trend") {
    new_data_frame(unclass(x)[smooth_columns])
  } else {
    single_values(x)
  }
  if (!is.null(row.names)) {
    row.names(table) <- row.names
  }
  table
}

# An analysis is led by its search, unless the paper's tests ran alone.
leading_part <- function(result) {
  if (has_search(result)) result$changes else result
}

has_search <- function(result) {
  result$operation == "analyze" && !is.null(result[["changes"]])
}

single_values <- function(result) {
  prose <- c("operation", "conclusion", "title", "report", "details", "alternative", "data.name")
  vectors <- c("weights", grep(vector_fields, names(result), value = TRUE))
  repeated <- c("p.value", if (result$operation == "trend_ci") "estimate")
  fields <- unclass(result)[setdiff(names(result), c(prose, vectors, repeated))]
  new_data_frame(lapply(fields[vapply(fields, is.atomic, NA) & lengths(fields) == 1L], unname))
}

#' @rdname modstat_result
#' @export
tidy.modstat_result <- function(x, ...) {
  table <- as.data.frame(x)
  require_as_computed(x, list(...))
  if (x$operation %in% c("analyze", "find_changes")) {
    names(table)[names(table) == "mean"] <- "estimate"
  }
  in_broom_terms(table, x, setdiff(names(broom_names), "n"))
}

#' @rdname modstat_result
#' @export
glance.modstat_result <- function(x, ...) {
  require_known_format(x)
  require_as_computed(x, list(...))
  row <- single_values(x)
  if (x$operation == "analyze") {
    row <- new_data_frame(c(analysis_outcomes(x), row))
  }
  in_broom_terms(row, x, names(broom_names))
}

analysis_outcomes <- function(analysis) {
  both <- function(mean, variance) {
    c(mean, stats::setNames(variance, paste0("variance_", names(variance))))
  }
  tests <- lapply(unclass(analysis)[c("mean_test", "variance_test")], test_outcome)
  if (!has_search(analysis)) {
    return(both(tests[[1L]], tests[[2L]]))
  }
  c(
    both(search_outcome(analysis$changes), search_outcome(analysis$variance_changes)),
    list(
      model = analysis$changes$model,
      paper_p_value = tests[[1L]]$p_value, paper_variance_p_value = tests[[2L]]$p_value
    )
  )
}

no_outcome <- list(p_value = NA_real_, change_point = NA_integer_, change_time = NA)

test_outcome <- function(test) {
  if (is.null(test)) no_outcome else unclass(test)[names(no_outcome)]
}

# One row has room for one date: that of the change with the most evidence.
search_outcome <- function(found) {
  if (is.null(found)) {
    return(c(no_outcome, n_changes = NA_integer_))
  }
  strongest <- c(which.max(found$changes$statistic), NA_integer_)[[1L]]
  dates <- lapply(found$changes[c("change_point", "change_time")], `[`, strongest)
  c(list(p_value = found$p_value), dates, n_changes = found$n_changes)
}

in_broom_terms <- function(table, result, renamed) {
  known <- names(table) %in% renamed
  names(table)[known] <- broom_names[names(table)[known]]
  if ("method" %in% names(table)) {
    table$method <- result$title
  }
  table
}

#' @rdname modstat_result
#' @export
summary.modstat_result <- function(object, ...) {
  require_known_format(object)
  # The tables with a row for each observation or bin are for plots.
  parts <- unclass(object)[setdiff(names(object), c("path", "fit", "bootstrap"))]
  if (has_search(object)) {
    found <- unclass(object$changes)[c("changes", "tentative", "segments")]
    parts <- c(found, list(variance_changes = object$variance_changes$changes), parts)
  }
  structure(
    list(
      report = object[["details"]] %||% object$report,
      values = single_values(object),
      tables = Filter(is.data.frame, parts)
    ),
    time_kind = attr(object, "series")$axis$kind,
    class = "summary.modstat_result"
  )
}

#' @rdname modstat_result
#' @param digits The number of significant digits.
#' @export
print.summary.modstat_result <- function(x, digits = getOption("digits"), ...) {
  writeLines(c(trimws(x$report, "right"), "", "Fields:"))
  values <- vapply(with_period_labels(x$values, attr(x, "time_kind")), format, "", digits = digits)
  writeLines(paste0("  ", format(names(values)), "  ", values))
  for (name in names(Filter(nrow, x$tables))) {
    writeLines(c("", paste0("Table ", name, ":")))
    table <- with_period_labels(x$tables[[name]], attr(x, "time_kind"))
    print(table, digits = digits, row.names = FALSE)
  }
  invisible(x)
}

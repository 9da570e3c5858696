# A result as data frames: for as.data.frame(), summary(), and broom's tidy() and glance().

main_tables <- c(
  analyze = "periods", find_changes = "segments", trend_ci = "coefficients",
  regression_ci = "coefficients", select_block_length = "curve"
)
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

single_values <- function(result) {
  prose <- c("operation", "conclusion", "title", "report", "alternative", "data.name")
  vectors <- c("weights", "change_points", "change_times")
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
    outcome <- function(test) {
      if (is.null(test)) list(NA_real_, NA_integer_, NA) else unclass(test)[outcome_fields]
    }
    names <- c(outcome_fields, paste0("variance_", outcome_fields))
    tests <- stats::setNames(c(outcome(x$mean_test), outcome(x$variance_test)), names)
    row <- new_data_frame(c(tests, row))
  }
  in_broom_terms(row, x, names(broom_names))
}

outcome_fields <- c("p_value", "change_point", "change_time")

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
  structure(
    list(
      report = object$report,
      values = single_values(object),
      tables = Filter(is.data.frame, parts)
    ),
    class = "summary.modstat_result"
  )
}

#' @rdname modstat_result
#' @param digits The number of significant digits.
#' @export
print.summary.modstat_result <- function(x, digits = getOption("digits"), ...) {
  writeLines(c(trimws(x$report, "right"), "", "Fields:"))
  values <- vapply(x$values, format, "", digits = digits)
  writeLines(paste0("  ", format(names(values)), "  ", values))
  for (name in names(Filter(nrow, x$tables))) {
    writeLines(c("", paste0("Table ", name, ":")))
    print(x$tables[[name]], digits = digits, row.names = FALSE)
  }
  invisible(x)
}

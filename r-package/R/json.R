#' A result as JSON
#'
#' Gives the fields of the command line's `--json`. Numbers keep every bit, a table is a list of
#' rows, a time is its label as text, and what is absent is `null`. [jsonlite::toJSON()] takes a
#' result too, and writes it as it would any list.
#'
#' @param x A result, or a table of many series, whose rows are given with their times as text.
#' @param pretty Whether to indent it.
#' @returns The text, of class `json`.
#' @examples
#' to_json(trend_ci(Nile, seed = 1), pretty = FALSE)
#' @export
to_json <- function(x, pretty = TRUE) {
  document <- if (inherits(x, "modstat_result")) {
    require_known_format(x)
    plain_result(x, time_labeller(attr(x, "series")$axis))
  } else if (is.data.frame(x)) {
    list(table = plain_table(as.data.frame(x), as.character))
  } else {
    refuse("x is not a result of modstat. For other objects, use jsonlite::toJSON().")
  }
  jsonlite::toJSON(
    c(list(format_version = json_version), document),
    auto_unbox = TRUE, json_verbatim = TRUE, na = "null", null = "null", pretty = pretty
  )
}

json_version <- 1L

# A function from the series' own times to the engine's labels for them.
time_labeller <- function(axis) {
  if (is.null(axis) || axis$kind == "text") {
    return(as.character)
  }
  store <- number_store()
  json <- sprintf("{%s}", sub(",", "", encode_axis(axis, store), fixed = TRUE))
  reply <- run_job("write_times", list(json = json, numbers = store$numbers()), FALSE)
  labels <- unlist(reply$result$labels)
  own <- times_at(axis, seq_along(labels))
  function(times) labels[match(unclass(times), unclass(own))]
}

is_time_field <- function(names) {
  grepl("(^|_)times?(_lower|_upper)?$", names) & !grepl("per_time", names, fixed = TRUE)
}

plain_result <- function(result, label) {
  added <- if (inherits(result, "htest")) c(names(htest_fields(result)), "data.name")
  fields <- unclass(result)[setdiff(names(result), added)]
  vectors <- c("weights", if (result$operation == "smooth_trend") smooth_columns)
  Map(function(field, name) {
    if (inherits(field, "modstat_result")) {
      return(plain_result(field, label))
    }
    if (is.list(field) || is.null(field)) {
      return(plain_list(field, label))
    }
    field <- if (is_time_field(name)) label(field) else unname(field)
    if (name %in% vectors || grepl(vector_fields, name)) exact_array(field) else exact(field)
  }, fields, names(fields))
}

plain_list <- function(part, label) {
  if (is.data.frame(part)) {
    plain_table(part, label)
  } else if (!is.null(part)) {
    rapply(part, exact, "numeric", how = "replace")
  }
}

plain_table <- function(table, label) {
  table[] <- Map(function(column, is_time) {
    convert <- if (is_time) label else identity
    if (!is.list(column)) {
      return(exact(convert(column)))
    }
    lapply(column, function(cell) if (!is.null(cell)) exact_array(convert(cell)))
  }, table, is_time_field(names(table)))
  row.names(table) <- NULL
  table
}

# jsonlite stops at 15 digits, which not every double survives.
exact <- function(values) {
  if (!is.double(values) || is.object(values)) {
    return(values)
  }
  text <- rep("null", length(values))
  known <- values[!is.na(values)]
  short <- sprintf("%.15g", known)
  survives <- as.double(unlist(jsonlite::parse_json(json_array(short)))) == known
  text[!is.na(values)] <- ifelse(survives, short, sprintf("%.17g", known))
  structure(text, class = "json")
}

exact_array <- function(values) {
  if (is.double(values)) structure(json_array(exact(values)), class = "json") else I(values)
}

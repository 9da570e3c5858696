# Turns R's containers into one series (`values` and an `axis`) or into columns (`names`, their
# `values` end to end, their `lengths`, a shared `axis` or their own `axes`, and their `errors`).

is_panel <- function(x) {
  if (inherits(x, c("ts", "zoo"))) {
    return(NCOL(x) != 1L)
  }
  is.matrix(x) || is.data.frame(x) || (is.list(x) && !inherits(x, "POSIXlt"))
}

as_series <- function(x, subject = "The series") {
  if (length(dim(x)) > 2L || NCOL(x) != 1L) {
    refuse(
      subject, " has dimensions ", paste(dim(x), collapse = " by "),
      ". Give a vector, or a matrix with a series in each column."
    )
  }
  x <- plain_numbers(x)
  require_numeric(x, subject)
  require_not_too_long(length(x))
  list(values = as_doubles(x), axis = axis_of(x))
}

# For a function that takes one series, a table with one column of values is that series.
as_only_series <- function(x, subject = "The series") {
  if (!is_panel(x)) {
    return(as_series(x, subject))
  }
  require_one_group(x)
  columns <- as_columns(x)
  if (length(columns$names) != 1L) {
    refuse(
      subject, " has ", length(columns$names), " columns, and this function takes one series. ",
      "Call it on each series in turn."
    )
  }
  require_no_errors(columns)
  list(values = as_doubles(unlist(columns$values)), axis = column_axis(columns, 1L))
}

as_doubles <- function(x) {
  as.double(if (inherits(x, c("ts", "zoo"))) unclass(x) else x)
}

# Numbers that are not what their storage says: haven's, and integer64.
# A zoo series hides the class in `oclass`.
plain_numbers <- function(x) {
  if (inherits(x, "haven_labelled") && is.numeric(unclass(x))) {
    return(without_labels(x))
  }
  if (!inherits(x, "integer64") && !"integer64" %in% attr(x, "oclass")) {
    return(x)
  }
  if (!requireNamespace("bit64", quietly = TRUE)) {
    refuse("The data have integer64 values, which need the package bit64. Install it.")
  }
  # Beyond 2^53 the nearest double is taken, as for any other number.
  numbers <- suppressWarnings(as.double(structure(as.vector(unclass(x)), class = "integer64")))
  kept <- attributes(x)
  kept$oclass <- NULL
  kept$class <- if (inherits(x, c("ts", "zoo"))) setdiff(kept$class, "integer64")
  attributes(numbers) <- kept
  numbers
}

# SPSS declares the codes that stand for no answer.
without_labels <- function(x) {
  numbers <- as.double(unclass(x))
  range <- attr(x, "na_range") %||% c(Inf, -Inf)
  is_code <- numbers %in% attr(x, "na_values") | (numbers >= range[[1L]] & numbers <= range[[2L]])
  replace(numbers, which(is_code), NA)
}

require_numeric <- function(x, subject) {
  # A zoo series hides the class of its values, and a ts keeps only a factor's levels.
  hidden <- if (!is.null(attr(x, "levels"))) "factor" else attr(x, "oclass")
  if (is.null(hidden) && holds_numbers(x)) {
    return(invisible())
  }
  type <- describe_type(x, if (is.null(hidden)) class(x) else hidden)
  remedy <- switch(type,
    "a factor" = "If its labels are numbers, convert it with as.numeric(as.character(x)).",
    text = ,
    logical = "Convert it with as.numeric(), if that is what you mean.",
    "Give a numeric vector, or a ts, zoo or xts series."
  )
  refuse(subject, " is ", type, ", not numbers. ", remedy)
}

# R reads an empty column as logical.
holds_numbers <- function(x) {
  is.numeric(x) || (is.logical(x) && all(is.na(x)))
}

describe_type <- function(x, classes = class(x)) {
  if ("factor" %in% classes) {
    "a factor"
  } else if (is.character(x)) {
    "text"
  } else if (is.logical(x) || is.complex(x) || is.null(x)) {
    typeof(x)
  } else {
    paste0("of class \"", classes[[1L]], "\"")
  }
}

as_columns <- function(x, prefix = "", of_series = TRUE) {
  if (is_grouped(x)) {
    grouped_columns(x, prefix)
  } else if (is.data.frame(x) || is_table_with_times(x)) {
    frame_columns(x, prefix, of_series)
  } else if (is.list(x) && !is.matrix(x)) {
    list_columns(x, prefix)
  } else {
    matrix_columns(x, prefix)
  }
}

matrix_columns <- function(x, prefix) {
  x <- plain_numbers(x)
  require_numeric(x, "The matrix")
  require_not_too_long(NROW(x))
  list(
    names = column_names(colnames(x), NCOL(x), prefix),
    # The request flattens a plain matrix, so another copy here would be wasted.
    values = if (is.object(x)) as_doubles(x) else x,
    lengths = rep(NROW(x), NCOL(x)),
    axis = axis_of(x)
  )
}

list_columns <- function(x, prefix) {
  names <- column_names(names(x), length(x), prefix)
  values <- unname(unclass(x))
  axes <- vector("list", length(values))
  errors <- rep(NA_character_, length(values))
  # Short bare numbers need no conversion, and a panel may have many thousands of them.
  is_bare <- vapply(values, is.numeric, NA) & lengths(lapply(values, attributes)) == 0L
  for (i in which(!is_bare | lengths(values) > unquestioned_length)) {
    member <- tryCatch(
      as_only_series(values[[i]], paste("Column", dQuote(names[[i]], FALSE))),
      modstat_input_error = function(refusal) list(error = conditionMessage(refusal))
    )
    values[i] <- list(member$values)
    axes[i] <- list(member$axis)
    errors[[i]] <- c(member$error, NA)[[1L]]
  }
  list(names = names, values = values, lengths = lengths(values), axes = axes, errors = errors)
}

column_names <- function(names, count, prefix) {
  names <- if (is.null(names)) character(count) else names
  unnamed <- which(is.na(names) | !nzchar(names))
  replace(names, unnamed, sprintf("%s%d", prefix, unnamed))
}

column_axis <- function(columns, index) {
  if (is.null(columns$axes)) columns[["axis"]] else columns$axes[[index]]
}

require_no_errors <- function(columns, advice = "") {
  errors <- columns$errors[!is.na(columns$errors)]
  if (length(errors)) {
    refuse(errors[[1L]], advice)
  }
}

# The time of a position in each series, or of several positions in the series of one `row`.
panel_times_at <- function(panel, positions, row = NULL) {
  if (!is.null(row) || !any(lengths(panel$axes))) {
    return(times_at(column_axis(panel, c(row, 1L)[[1L]]), positions))
  }
  times <- Map(times_at, panel$axes, positions)
  dated <- lengths(panel$axes) > 0L
  classes <- unique(lapply(times[dated], function(time) c(oldClass(time), mode(time))))
  if (length(classes) > 1L) {
    return(times)
  }
  times[!dated] <- list(times[dated][[1L]][NA_integer_])
  do.call(c, times)
}

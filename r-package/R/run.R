# `arguments` are those of the exported function, by name.

run_on_series <- function(operation, x, expression, arguments) {
  force(x)
  arguments$x <- NULL
  if (is_panel(x) && takes_many(operation)) {
    return(run(operation, arguments, panel = as_columns(x)))
  }
  series <- as_only_series(x)
  series$name <- name_of(expression)
  run(operation, arguments, series = series)
}

run <- function(operation, arguments, series = NULL, panel = NULL, design = NULL) {
  series <- series_in_time_order(series)
  panel <- panel_in_time_order(panel)
  if (isTRUE(series$reversed) && !is.null(design)) {
    design <- reverse_columns(design)
  }
  options <- complete_options(arguments[names(arguments) != "progress"], series, panel)
  request <- encode_request(options, series, panel, design)
  reply <- run_job(operation, request, arguments$progress)
  context <- list(numbers = reply$numbers, series = series, times_at = function(positions, ...) {
    if (is.null(panel)) times_at(series$axis, positions) else panel_times_at(panel, positions, ...)
  })
  context$absent <- reply$absent
  result <- reply$result
  signal_warnings(result$warnings)
  plain <- result[names(result) %in% c("table", "values")]
  if (!length(plain)) {
    return(decode_result(result, context))
  }
  with_group_keys(decode_part(plain[[1L]], context), panel)
}

complete_options <- function(options, series, panel) {
  options <- lapply(options, without_integer64)
  if (is.null(options$seed)) {
    options$seed <- sample.int(.Machine$integer.max, 1L)
  }
  if (is.null(options$threads) && "threads" %in% names(options) && is_core_limited()) {
    options$threads <- 2L
  }
  if (!is.null(options$break_times)) {
    axes <- c(list(series$axis, panel[["axis"]]), panel$axes)
    options$break_times <- as_break_times(options$break_times, axes)
  }
  options
}

# do.call() passes the data themselves, which make no name.
name_of <- function(expression) {
  if (is.name(expression)) {
    as.character(expression)
  } else if (is.call(expression)) {
    deparse(expression, width.cutoff = 200L, nlines = 1L)
  } else {
    "x"
  }
}

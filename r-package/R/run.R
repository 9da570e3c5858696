# `call` is the environment of the exported function, and `arguments` are its own, by name.

run_on_series <- function(operation, x, call) {
  name <- name_of(substitute(x, call))
  force(x)
  arguments <- arguments_of(call, x)
  options <- arguments[setdiff(names(arguments), c("x", column_arguments))]
  if (names_columns(arguments)) {
    return(run_on_columns(operation, chosen_columns(x, arguments), options))
  }
  if (is_panel(x) && takes_many(operation)) {
    return(run(operation, options, panel = as_columns(x)))
  }
  series <- as_only_series(x)
  series$name <- name
  run(operation, options, series = series)
}

run_on_columns <- function(operation, chosen, options) {
  groups <- chosen$groups
  of_rows <- function(rows) run(operation, options, series = chosen_series(chosen, rows))
  if (takes_many(operation) && (length(groups$keys) || length(chosen$values) != 1L)) {
    run(operation, options, panel = columns_of_groups(chosen))
  } else if (length(groups$keys)) {
    options <- with_one_seed(options)
    stack_groups(groups, of_rows)
  } else {
    of_rows(groups$rows[[1L]])
  }
}

with_one_seed <- function(options) {
  if (is.null(options$seed)) {
    options$seed <- sample.int(.Machine$integer.max, 1L)
  }
  options
}

run <- function(operation, arguments, series = NULL, panel = NULL, design = NULL) {
  if (!is.null(design) && is_newest_first(c(series, panel)[["axis"]])) {
    design <- reverse_columns(design)
  }
  series <- series_in_time_order(series)
  panel <- panel_in_time_order(panel)
  options <- complete_options(operation, arguments[names(arguments) != "progress"], series, panel)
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
  table <- decode_part(plain[[1L]], context)
  if (is.null(panel)) {
    return(table)
  }
  table <- new_table(with_group_keys(with_list_columns(table, operation), panel))
  kind <- panel[["axis"]]$kind
  structure(table, time_kind = if (isTRUE(kind %in% names(periods_per_year))) kind)
}

complete_options <- function(operation, options, series, panel) {
  options <- lapply(options, plain_numbers)
  if (is.null(options$seed) && !is_listed(operation, "fixed_seed")) {
    options$seed <- sample.int(.Machine$integer.max, 1L)
  }
  if (is.null(options$threads) && "threads" %in% names(options) && is_core_limited()) {
    options$threads <- 2L
  }
  for (name in c("break_times", "history_until")) {
    if (!is.null(options[[name]])) {
      axes <- c(list(series$axis, panel[["axis"]]), panel$axes)
      options[[name]] <- as_given_times(name, options[[name]], axes)
    }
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

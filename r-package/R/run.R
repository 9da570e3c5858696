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

run_on_model <- function(operation, response_expression, design_expression, arguments) {
  given <- arguments[c("y", "design", "data")]
  arguments[names(given)] <- NULL
  if (identical(given$y, quote(expr = ))) { # nolint: spaces_inside_linter.
    refuse("y is missing. Give a formula, such as y ~ x, or the response.")
  }
  if (inherits(given$y, "formula")) {
    if (!is.null(given$design) && !is.null(given$data)) {
      refuse("The call has a formula, data and a design. Put the covariates in the formula.")
    }
    if (!is.null(arguments$intercept)) {
      refuse("A formula sets its own intercept. To leave it out, end the formula with - 1.")
    }
    data <- if (is.null(given$data)) given$design else given$data
    model <- formula_model(given$y, data, takes_many(operation))
    arguments$intercept <- model$intercept
  } else {
    if (!is.null(given$data)) {
      refuse("data goes with a formula. Give one, such as y ~ x, or pass the covariates as design.")
    }
    names <- c(name_of(response_expression), name_of(design_expression))
    model <- design_model(given$y, given$design, names[[1L]], names[[2L]], takes_many(operation))
  }
  arguments$fixed <- fixed_columns(arguments$fixed, model$design)
  response <- response_of(model)
  if (is.null(response[["names"]])) {
    run(operation, arguments, series = response, design = model$design)
  } else {
    run(operation, arguments, panel = response, design = model$design)
  }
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
  if (is.null(panel)) table else with_group_keys(with_list_columns(table, operation), panel)
}

complete_options <- function(operation, options, series, panel) {
  options <- lapply(options, without_integer64)
  # A monitor must agree with its earlier runs, so the engine fixes its seed.
  if (is.null(options$seed) && operation != "monitor") {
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

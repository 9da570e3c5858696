# A regression's call. `call` is the environment of the exported function, and `roles` are its names
# for the response and the design.

run_on_model <- function(operation, call, roles = c("y", "design")) {
  names <- lapply(roles, function(role) name_of(do.call(substitute, list(as.name(role), call))))
  given <- list(y = call[[roles[[1L]]]], design = call[[roles[[2L]]]], data = call$data)
  if (identical(given$y, quote(expr = ))) { # nolint: spaces_inside_linter.
    refuse("y is missing. Give a formula, such as y ~ x, or the response.")
  }
  require_one_form(given, call$intercept)
  is_formula <- inherits(given$y, "formula")
  data <- if (!is_formula) given$y else if (is.null(given$data)) given$design else given$data
  arguments <- arguments_of(call, data)
  options <- arguments[setdiff(names(arguments), c(roles, "data", column_arguments))]
  many <- takes_many(operation)
  if (names_columns(arguments) || is_on_frame(data, given)) {
    formula <- if (is_formula) given$y else formula_of_columns(data, given$design, arguments)
    run_on_frame_model(operation, formula, data, arguments, options)
  } else if (is_formula) {
    run_model(operation, formula_model(given$y, data, many), options)
  } else {
    advice <- if (roles[[1L]] == "y") " To use categories as covariates, give a formula." else ""
    model <- design_model(given$y, given$design, names[[1L]], names[[2L]], many, advice)
    run_model(operation, model, options)
  }
}

is_on_frame <- function(data, given) {
  if (inherits(given$y, "formula")) {
    length(c(own_keys(data), own_time(data))) > 0L
  } else {
    is.data.frame(data) && is.character(given$design)
  }
}

require_one_form <- function(given, intercept) {
  if (!inherits(given$y, "formula")) {
    if (!is.null(given$data)) {
      refuse("data goes with a formula. Give one, such as y ~ x, or pass the covariates as design.")
    }
  } else if (!is.null(given$design) && !is.null(given$data)) {
    refuse("The call has a formula, data and a design. Put the covariates in the formula.")
  } else if (!is.null(intercept)) {
    refuse("A formula sets its own intercept. To leave it out, end the formula with - 1.")
  }
}

formula_of_columns <- function(frame, design, arguments) {
  require_columns(as_plain_frame(frame, "y"), arguments$value, "value")
  require_columns(frame, design, "design")
  if (is.null(arguments$value)) {
    refuse("The call does not say which column is the response. Pass value, or give a formula.")
  }
  values <- lapply(arguments$value, as.name)
  response <- if (length(values) > 1L) as.call(c(quote(cbind), values)) else values[[1L]]
  sum <- Reduce(function(left, right) call("+", left, right), lapply(design, as.name), 1)
  structure(call("~", response, sum), class = "formula", .Environment = baseenv(), built = TRUE)
}

run_on_frame_model <- function(operation, formula, data, arguments, options) {
  if (!is.null(arguments$value) && is.null(attr(formula, "built"))) {
    refuse("The formula names the response already. Leave value out.")
  }
  frame <- as_plain_frame(data, "data")
  roles <- column_roles(data, arguments)
  groups <- groups_of(frame, roles$by)
  time <- formula_time(formula, frame, roles, groups)
  model_of <- function(rows) {
    chosen <- list(name = c(time$name, roles$by), times = time$times[rows])
    formula_model(formula, frame[rows, , drop = FALSE], takes_many(operation), chosen)
  }
  if (is.null(groups$keys)) {
    run_model(operation, model_of(groups$rows[[1L]]), options)
  } else if (takes_many(operation)) {
    run_models(operation, groups, model_of, options)
  } else {
    options <- with_one_seed(options)
    stack_groups(groups, function(rows) run_model(operation, model_of(rows), options))
  }
}

model_options <- function(options, models) {
  if ("intercept" %in% names(options) && is.null(options$intercept)) {
    options$intercept <- models[[1L]]$intercept
  }
  fixed <- lapply(models, function(model) fixed_columns(options$fixed, model$design))
  options$fixed <- unique(unlist(fixed))
  options
}

run_model <- function(operation, model, options) {
  options <- model_options(options, list(model))
  response <- response_of(model)
  if (!is.null(response[["names"]])) {
    return(run(operation, options, panel = response, design = model$design))
  }
  result <- run(operation, options, series = response, design = model$design)
  structure(result, recipe = model$design$recipe)
}

# One call, in which each group has its own design.
run_models <- function(operation, groups, model_of, options) {
  models <- lapply(groups$rows, function(rows) {
    tryCatch(model_of(rows), modstat_input_error = function(e) list(error = conditionMessage(e)))
  })
  errors <- vapply(models, function(model) c(model$error, NA_character_)[[1L]], "")
  if (!anyNA(errors)) {
    refuse(c(errors, "There are no series to analyse. Give a data frame that has rows.")[[1L]])
  }
  responses <- lapply(models, `[[`, "response")
  name <- unlist(lapply(responses, `[[`, "name"))
  if (is.null(name)) {
    refuse("With by, a regression has one response. Call it on each in turn.")
  }
  values <- lapply(responses, `[[`, "values")
  panel <- list(
    names = do.call(paste, unname(groups$keys)), values = values, lengths = lengths(values),
    axes = lapply(responses, `[[`, "axis"), designs = lapply(models, `[[`, "design"),
    errors = errors, keys = groups$keys, columns = rep(name[[1L]], length(models))
  )
  run(operation, model_options(options, models[is.na(errors)]), panel = panel)
}

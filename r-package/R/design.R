# A model is a `response` (one series) and a `design` (columns, each with its own axis if any).

design_model <- function(y, design, response_name, design_name) {
  response <- c(as_only_series(y, "The response"), list(name = response_name))
  if (is.null(design)) {
    return(list(response = response))
  }
  require_one_group(design)
  if (!is_panel(design)) {
    name <- c(colnames(design), design_name)[[1L]]
    design <- stats::setNames(list(design), name)
  }
  if (is.list(design)) {
    design[] <- lapply(design, indicator_as_number)
  }
  columns <- as_columns(indicator_as_number(design), prefix = "x")
  require_no_errors(columns, " To use categories as covariates, give a formula.")
  columns$axes <- lapply(seq_along(columns$names), column_axis, columns = columns)
  list(response = response, design = columns)
}

indicator_as_number <- function(x) {
  if (is.logical(x)) {
    storage.mode(x) <- "double"
  }
  x
}

formula_model <- function(formula, data) {
  if (length(formula) != 3L) {
    refuse("The formula has no response. Write it as y ~ x.")
  }
  require_one_group(data)
  time <- if (is.data.frame(data)) time_column(data, used = all.vars(formula))
  axis <- if (is.data.frame(data)) frame_axis(data, time) else axis_of(data)
  if (is.matrix(data)) {
    data <- split_columns(without_integer64(data))
  } else if (is.list(data)) {
    data <- columns_without_integer64(data)
  }
  if (length(time)) {
    formula <- expand_dot(formula, names(data)[-time])
  }
  frame <- in_formula(stats::model.frame(
    formula,
    data = data, na.action = stats::na.pass, drop.unused.levels = TRUE
  ))
  frame <- columns_without_integer64(frame)
  terms <- attr(frame, "terms")
  if (!is.null(attr(terms, "offset"))) {
    refuse("The formula has an offset. Subtract it from the response instead: I(y - z) ~ x.")
  }
  require_no_idle_lag(frame)
  response <- c(as_only_series(frame[[1L]], "The response"), list(name = names(frame)[[1L]]))
  if (is.null(response$axis) || length(time)) {
    response["axis"] <- list(axis)
  }
  list(
    response = response,
    design = formula_design(frame, response$axis),
    intercept = attr(terms, "intercept") == 1L
  )
}

columns_without_integer64 <- function(frame) {
  `attributes<-`(lapply(frame, without_integer64), attributes(frame))
}

expand_dot <- function(formula, columns) {
  covariates <- lapply(setdiff(columns, all.vars(formula[[2L]])), as.name)
  added <- Reduce(function(left, right) call("+", left, right), covariates)
  dot <- call("(", if (is.null(added)) 1 else added)
  formula[[3L]] <- do.call(substitute, list(formula[[3L]], list(. = dot)))
  formula
}

# Each column keeps its class, so that a lag in the formula shows in its times.
split_columns <- function(data) {
  columns <- lapply(seq_len(ncol(data)), function(column) data[, column])
  stats::setNames(columns, column_names(colnames(data), ncol(data), "x"))
}

formula_design <- function(frame, response_axis) {
  terms <- attr(frame, "terms")
  matrix <- in_formula(stats::model.matrix(terms, frame))
  rownames(matrix) <- NULL
  term_of_column <- attr(matrix, "assign")
  design <- matrix_columns(matrix[, term_of_column > 0L, drop = FALSE], "x")
  # model.frame() lines series up by row, not by time. Each column carries an axis of its
  # variables, one that differs if any does, so that the engine can refuse it.
  axes <- lapply(frame, axis_of)
  design$axes <- lapply(term_of_column[term_of_column > 0L], function(term) {
    used <- axes[attr(terms, "factors")[, term] > 0L & lengths(axes) > 0L]
    Find(function(axis) !identical(axis, response_axis), used)
  })
  design
}

# stats::lag() shifts only the times, and on a plain vector leaves a stray attribute.
require_no_idle_lag <- function(frame) {
  is_idle <- vapply(frame, function(x) !is.null(attr(x, "tsp")) && !stats::is.ts(x), NA)
  lagged <- names(frame)[is_idle & grepl("lag(", names(frame), fixed = TRUE)]
  if (length(lagged)) {
    refuse(
      lagged[[1L]], " does not move the values of a plain vector. ",
      "Shift them yourself, as in c(NA, head(x, -1))."
    )
  }
}

in_formula <- function(step) {
  tryCatch(step, error = function(failure) {
    refuse("The formula cannot be evaluated: ", conditionMessage(failure), ".")
  })
}

# A response with no times takes the design's, so that their order is checked.
response_of <- function(model) {
  response <- model$response
  if (is.null(response$axis)) {
    fits <- function(axis) !is.null(axis) && length(axis$times) == length(response$values)
    response["axis"] <- list(Find(fits, model$design$axes))
  }
  response
}

# A model is a `response` (one series, or columns if it may be `many`) and a `design` (columns, each
# with its own axis if any).

design_model <- function(y, design, response_name, design_name, many, advice) {
  response <- as_response(y, response_name, many)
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
  columns <- as_columns(indicator_as_number(design), prefix = "x", of_series = FALSE)
  require_no_errors(columns, advice)
  columns$axes <- lapply(seq_along(columns$names), column_axis, columns = columns)
  list(response = response, design = columns)
}

as_response <- function(y, name, many) {
  if (many && is_panel(y)) {
    require_one_group(y)
    return(as_columns(y))
  }
  c(as_only_series(y, "The response"), list(name = name))
}

indicator_as_number <- function(x) {
  if (is.logical(x)) {
    storage.mode(x) <- "double"
  }
  x
}

# `chosen` has the `name` and the `times` of the column of times, if the call settled that.
formula_model <- function(formula, data, many, chosen = NULL) {
  if (length(formula) != 3L) {
    refuse("The formula has no response. Write it as y ~ x.")
  }
  require_one_group(data)
  time <- if (is.null(chosen)) formula_time(formula, data) else chosen
  axis <- if (is.data.frame(data)) frame_axis(data, NULL) else axis_of(data)
  if (!is.null(time$times)) {
    axis <- new_axis(time$times)
  }
  if (is.matrix(data)) {
    data <- split_columns(plain_numbers(data))
  } else if (is.list(data)) {
    data <- columns_plain_numbers(data)
  }
  if (length(time$name)) {
    formula <- expand_dot(formula, setdiff(names(data), time$name))
  }
  frame <- in_formula(stats::model.frame(
    formula,
    data = data, na.action = stats::na.pass, drop.unused.levels = TRUE
  ))
  frame <- columns_plain_numbers(frame)
  terms <- attr(frame, "terms")
  if (!is.null(attr(terms, "offset"))) {
    refuse("The formula has an offset. Subtract it from the response instead: I(y - z) ~ x.")
  }
  require_no_idle_lag(frame)
  # scale(y) is a matrix too, and is one series.
  response <- as_response(frame[[1L]], names(frame)[[1L]], many && NCOL(frame[[1L]]) > 1L)
  if (is.null(response[["axis"]]) || !is.null(time$times)) {
    response["axis"] <- list(axis)
  }
  list(
    response = response,
    design = formula_design(frame, response[["axis"]]),
    intercept = attr(terms, "intercept") == 1L
  )
}

# A column of numbers that is plainly the time stays among the covariates that `.` stands for.
formula_time <- function(formula, data, roles = list(), groups = groups_of(data, NULL)) {
  if (!is.data.frame(data) || length(formula) != 3L) {
    return(NULL)
  }
  roles$value <- setdiff(all.vars(formula[[2L]]), roles$time)
  time <- chosen_time(data, roles, groups, used = all.vars(formula))
  if (!is.null(time) && is.null(roles$time) && is.numeric(data[[time$name]])) {
    time["name"] <- list(NULL)
  }
  time
}

columns_plain_numbers <- function(frame) {
  `attributes<-`(lapply(frame, plain_numbers), attributes(frame))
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
  design$terms <- attr(terms, "term.labels")[term_of_column]
  design$recipe <- list(
    terms = `environment<-`(stats::delete.response(terms), globalenv()),
    levels = stats::.getXlevels(terms, frame), contrasts = attr(matrix, "contrasts")
  )
  # model.frame() lines series up by row, not by time. Each column carries an axis of its
  # variables, one that differs if any does, so that the engine can refuse it.
  axes <- lapply(frame, axis_of)
  design$axes <- lapply(term_of_column[term_of_column > 0L], function(term) {
    used <- axes[attr(terms, "factors")[, term] > 0L & lengths(axes) > 0L]
    Find(function(axis) !identical(axis, response_axis), used)
  })
  design
}

# The engine's names for the columns of the `fixed` terms. It refuses those that it does not know.
fixed_columns <- function(fixed, design) {
  if (inherits(fixed, "formula")) {
    if (length(fixed) != 2L) {
      refuse("fixed has a response. Write it as ~ z.")
    }
    labels <- attr(in_formula(stats::terms(fixed)), "term.labels")
    fixed <- c(if (adds_one(fixed[[2L]])) "intercept", labels)
  }
  if (!is.character(fixed)) {
    return(fixed)
  }
  # In a formula, b:a is a:b, and spaces and backticks mean nothing.
  spelling <- function(terms) {
    parts <- strsplit(gsub("[ `]", "", terms), ":", fixed = TRUE)
    vapply(parts, function(part) paste(sort(part), collapse = ":"), "")
  }
  terms <- spelling(if (is.null(design$terms)) design$names else design$terms)
  unique(unlist(lapply(sub("^\\(Intercept\\)$", "intercept", fixed), function(term) {
    columns <- design$names[terms %in% spelling(term)]
    if (length(columns) && !term %in% design$names) columns else term
  })))
}

adds_one <- function(sum) {
  is_sum <- is.call(sum) && identical(sum[[1L]], as.name("+"))
  if (is_sum) any(vapply(as.list(sum)[-1L], adds_one, NA)) else identical(sum, 1)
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
  if (is.null(response[["axis"]]) && !any(lengths(response$axes))) {
    rows <- if (is.null(response$lengths)) length(response$values) else response$lengths
    fits <- function(axis) !is.null(axis) && all(length(axis$times) == rows)
    response["axis"] <- list(Find(fits, model$design$axes))
    response$axes <- NULL
  }
  response
}

#' Fitted values beside the data, and predictions
#'
#' These apply to results that have a fit: those of [analyze()], [find_changes()],
#' [regression_changes()], [trend_ci()], [regression_ci()], [smooth_trend()] and, but for `newdata`,
#' [monitor()] and [effect_ci()].
#'
#' @param x,object A result.
#' @param data The data frame that was analysed, to which `augment()` adds its columns. By default
#'   they are added to the positions, times and values.
#' @param newdata For a regression, a data frame of the covariates, to which the coefficients of
#'   the last segment are applied. Otherwise times, in the series' own terms or as the one column
#'   of a data frame; or positions, if the series has no times. The first and last lines of a trend
#'   or a search are extended, with any season, but a smooth trend is `NA` beyond its ends.
#' @param interval For the times of a trend or a search: `"confidence"` for an interval for the fit,
#'   or `"prediction"` for one for a new observation. Both suppose that nothing else changes.
#' @param level Their confidence level.
#' @param ... Not used. `se.fit`, `n.ahead`, `h` and `new_data` are refused.
#' @returns `augment()` gives a data frame with `.fitted` and `.resid`. A search adds `.segment`,
#'   `.outlier` and, but for a regression, the `.trend` without the season; a smooth trend adds
#'   `.lower` and `.upper`.
#'
#'   `predict()` gives a numeric vector, which without `newdata` is the fitted values. With an
#'   `interval` it gives a matrix of `fit`, `lwr` and `upr`, as for [lm()].
#' @examples
#' head(augment(find_changes(Nile, seed = 1)))
#' predict(trend_ci(nhtemp, seed = 1), newdata = 1972:1975, interval = "prediction")
#' @name modstat_predictions
NULL

#' @importFrom generics augment
#' @export
generics::augment

#' @rdname modstat_predictions
#' @export
augment.modstat_result <- function(x, data = NULL, ...) {
  require_no_intervals(list(...))
  if (!is.null(list(...)[["newdata"]])) {
    refuse("augment() takes the data that were analysed. For newdata, call predict().")
  }
  require_known_format(x)
  series <- attr(x, "series")
  fitted <- fitted_in_time_order(x)
  positions <- seq_along(fitted)
  added <- c(list(.fitted = fitted, .resid = series$values - fitted), fit_columns(x, positions))
  if (is.null(data)) {
    times <- times_at(series$axis, positions)
    own <- list(position = positions, time = times, value = series$values)
    data <- new_data_frame(lapply(own, in_given_order, series))
  } else if (!is.data.frame(data) || nrow(data) != length(fitted)) {
    refuse("data is not a data frame of ", length(fitted), " rows. Give the one that was analysed.")
  }
  data[names(added)] <- lapply(added, in_given_order, series)
  data
}

fit_columns <- function(result, positions) {
  if (result$operation == "smooth_trend") {
    rows <- match(positions, result$position)
    return(list(.lower = result$lower[rows], .upper = result$upper[rows]))
  }
  found <- leading_part(result)
  if (found$operation %in% searches) {
    Filter(length, list(
      .trend = found$fit[["trend"]][match(positions, found$fit$position)],
      .segment = findInterval(positions - 1L, found$change_points) + 1L,
      .outlier = positions %in% found$outlier_points
    ))
  }
}

require_no_intervals <- function(arguments) {
  asked <- unlist(arguments[c("interval", "se.fit", "se_fit")])
  if (!all(asked %in% c("none", FALSE))) {
    refuse("This has no intervals or standard errors. predict() at times takes an interval.")
  }
}

#' @rdname modstat_predictions
#' @importFrom stats predict
#' @export
predict.modstat_result <- function(object, newdata = NULL, interval = "none", level = NULL, ...) {
  require_no_intervals(list(...))
  # The fitted values would pass for the forecast that these ask of other packages.
  if (any(c("n.ahead", "h", "new_data") %in% names(list(...)))) {
    refuse("predict() takes no n.ahead, h or new_data. Give the times or covariates as newdata.")
  }
  fitted <- fitted(object)
  if (is.null(newdata) && identical(interval, "none")) {
    fitted
  } else if (!is.null(object[["coefficients"]]) && is.null(object[["slope"]])) {
    require_no_intervals(list(interval = interval))
    predict_from_covariates(object, newdata)
  } else if (!is.null(object[["history"]])) {
    refuse("This result has fitted values at its own times only. Leave newdata and interval out.")
  } else {
    predict_at_times(leading_part(object), newdata, interval, level)
  }
}

predict_from_covariates <- function(result, newdata) {
  table <- result$coefficients
  if (!is.null(table[["segment"]])) {
    table <- table[table$segment == max(table$segment), ]
  }
  terms <- setdiff(table$term, "intercept")
  recipe <- attr(result, "recipe")
  columns <- if (is.null(recipe)) {
    as.data.frame(newdata, optional = TRUE)
  } else {
    in_formula({
      frame <- stats::model.frame(
        recipe$terms, as.data.frame(newdata),
        na.action = stats::na.pass, xlev = recipe$levels
      )
      as.data.frame(stats::model.matrix(recipe$terms, frame, contrasts.arg = recipe$contrasts))
    })
  }
  if (is.null(colnames(newdata)) && !is.list(newdata) && length(columns) == length(terms)) {
    names(columns) <- terms
  }
  if (!all(terms %in% names(columns)) || !all(vapply(columns[terms], is_covariate, NA))) {
    refuse("newdata lacks a covariate. Give numbers for ", toString(terms, width = 200L), ".")
  }
  columns$intercept <- rep(1, nrow(columns))
  as.vector(as.matrix(columns[table$term]) %*% table$estimate)
}

is_covariate <- function(column) {
  is.numeric(column) || is.logical(column)
}

predict_at_times <- function(result, newdata, interval, level) {
  series <- attr(result, "series")
  own <- in_given_order(as.double(places_of(result)), series)
  times <- if (is.null(newdata)) own else as_places(newdata, result)
  is_curve <- result$operation == "smooth_trend" || identical(result[["target"]], "variance")
  options <- list(
    times = if (has_clock(result)) engine_times(times, series$axis$kind) else times,
    interval = interval, level = level, seed = field_at(result, "seed"),
    trend = field_at(result, "fit.trend|fit.fitted|estimate"), scale = result[["scale"]],
    shape = if (is_curve) "curve" else result[["model"]] %||% "trend",
    changes = if (!is_curve) field_at(result, "change_points"),
    outliers = field_at(result, "outlier_points"), periods = field_at(result, "season_periods")
  )
  reply <- run_job("predict", encode_request(options, series, NULL, NULL), FALSE)
  table <- decode_part(reply$result$table, reply)
  limits <- cbind(fit = table$fitted, lwr = table$lower, upr = table$upper)
  if (tolower(interval) == "none") table$fitted else limits
}

# New times on the scale of places_of().
as_places <- function(newdata, result) {
  times <- if (is.list(newdata) && length(newdata) == 1L) newdata[[1L]] else newdata
  if (holds_times(times)) {
    times <- new_axis(times)$times
  } else if (is_text(times) && has_clock(result)) {
    times <- do.call(c, lapply(as.character(times), function(text) text_axis(text)$times))
  }
  dated <- function(x) inherits(x, c("Date", "POSIXct"), which = TRUE) > 0L
  own <- places_of(result)
  if (!identical(dated(times), dated(own)) || !is.numeric(unclass(times)) || is.factor(times)) {
    refuse(
      "newdata does not hold the series' kind of time. Give one vector like ",
      format(own[[length(own)]]), ", of class ", class(own)[[1L]], "."
    )
  }
  as.double(unclass(times))
}

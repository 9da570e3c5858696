# The extractors of the stats package.

#' @rdname modstat_result
#' @importFrom stats confint
#' @export
confint.modstat_result <- function(object, parm, level = NULL, ...) {
  require_known_format(object)
  limits <- limits_of(object)
  require_computed_level(object, c(level, list(...)[["conf.level"]]))
  computed <- confidence_of(object)
  tails <- 100 * c(1 - computed, 1 + computed) / 2
  colnames(limits) <- paste(format(tails, trim = TRUE, scientific = FALSE, digits = 6L), "%")
  if (missing(parm)) {
    return(limits)
  }
  rows <- if (is.character(parm)) match(parm, rownames(limits)) else seq_len(nrow(limits))[parm]
  if (anyNA(rows)) {
    refuse("parm is not valid. Choose from ", toString(rownames(limits), width = 200L), ".")
  }
  limits[rows, , drop = FALSE]
}

require_computed_level <- function(result, levels) {
  computed <- confidence_of(result)
  if (length(computed) && !all(vapply(levels, function(x) isTRUE(all.equal(x, computed)), NA))) {
    refuse(
      "These intervals were computed at a confidence level of ", computed, ". For another, call ",
      result$operation, "() again with its level."
    )
  }
}

# broom's methods take these, and to ignore one would give numbers that were not asked for.
require_as_computed <- function(result, arguments) {
  require_computed_level(result, c(arguments[["conf.level"]], arguments[["level"]]))
  require_no_exponent(arguments)
}

require_no_exponent <- function(arguments) {
  if (isTRUE(arguments[["exponentiate"]])) {
    refuse("exponentiate is not offered. Apply exp() to the estimates and their limits.")
  }
}

# A test's level is its significance, and its intervals are at the complement.
confidence_of <- function(result) {
  is_test <- result$operation %in% c("analyze", "change_test", searches)
  if (is_test) 1 - result$level else result$level
}

limits_of <- function(result) {
  if (result$operation == "change_test") {
    return(rbind(change_point = c(result$change_lower, result$change_upper)))
  }
  table <- as.data.frame(result)
  if (is.null(table[["lower"]])) {
    refuse(result$operation, "() gives no interval.")
  }
  limits <- c(table$lower, table[["slope_lower"]], table$upper, table[["slope_upper"]])
  matrix(limits, ncol = 2L, dimnames = list(names(coef(result)), NULL))
}

#' @rdname modstat_result
#' @importFrom stats coef
#' @export
coef.modstat_result <- function(object, ...) {
  table <- as.data.frame(object)
  switch(object$operation,
    analyze = ,
    find_changes = c(numbered(table$mean, "period"), numbered(table[["slope"]], "slope")),
    regression_changes = stats::setNames(
      table$estimate, paste0("period ", table$segment, ": ", table$term)
    ),
    trend_ci = ,
    regression_ci = stats::setNames(table$estimate, table$term),
    smooth_trend = stats::setNames(table$estimate, table$position),
    change_test = c(change_point = object$change_point),
    monitor = c(change_size = object$change_size),
    select_block_length = c(block_length = object$block_length),
    stats::setNames(object$estimate, sub("_ci$", "", object$operation))
  )
}

numbered <- function(values, name) {
  if (length(values)) stats::setNames(values, paste(name, seq_along(values)))
}

#' @rdname modstat_result
#' @importFrom stats fitted
#' @export
fitted.modstat_result <- function(object, ...) {
  require_known_format(object)
  in_given_order(fitted_in_time_order(object), attr(object, "series"))
}

fitted_in_time_order <- function(result) {
  fit <- if (result$operation == "smooth_trend") {
    list(position = result$position, fitted = result$estimate)
  } else {
    leading_part(result)[["fit"]]
  }
  if (is.null(fit)) {
    refuse(
      "This result has no fitted values. Those of trends, regressions and searches for changes do."
    )
  }
  replace(rep(NA_real_, length(attr(result, "series")$values)), fit$position, fit$fitted)
}

#' @rdname modstat_result
#' @importFrom stats residuals
#' @export
residuals.modstat_result <- function(object, ...) {
  series <- attr(object, "series")
  in_given_order(series$values, series) - fitted(object)
}

#' @rdname modstat_result
#' @importFrom stats nobs
#' @export
nobs.modstat_result <- function(object, ...) {
  object$n
}

#' Covariances, and the tables of lmtest
#'
#' These apply to the results of [mean_ci()], [contrast_ci()], [trend_ci()] and [regression_ci()].
#'
#' Intervals and p-values come from the bootstrap, and are not those of a normal law with these
#' standard errors. So `lmtest::coeftest()` and `lmtest::coefci()` give the result's own. Packages
#' that work from `vcov()` alone, as multcomp does, use the normal law and are too sure in short
#' series.
#'
#' @param object,x A result.
#' @param parm,level As for [confint()].
#' @param vcov.,df Refused, since the result has its own errors.
#' @param ... Not used.
#' @returns `vcov()` gives a matrix with the squared standard errors on its diagonal. Its
#'   correlations are those of the fit, and allow for a changing variance but not for dependence.
#'   They are `NA` for a search, and in results that were stored without them.
#' @examples
#' vcov(trend_ci(nhtemp, seed = 1))
#' @name modstat_covariances
NULL

#' @rdname modstat_covariances
#' @importFrom stats vcov
#' @export
vcov.modstat_result <- function(object, ...) {
  errors <- as.data.frame(object)[["standard_error"]]
  if (is.null(errors) || object$operation %in% c("smooth_trend", "select_block_length")) {
    refuse(
      "vcov() needs the standard errors of a mean, a contrast, a trend or a regression, and ",
      object$operation, "() has none. See confint()."
    )
  }
  names <- names(coef(object))
  correlations <- object[["correlation_values"]] %||% NA_real_
  variances <- matrix(correlations, length(names), length(names), dimnames = list(names, names))
  diag(variances) <- 1
  variances * outer(errors, errors)
}

# nolint start: object_name_linter.

#' @rdname modstat_covariances
#' @exportS3Method lmtest::coeftest
coeftest.modstat_result <- function(x, vcov. = NULL, df = NULL, ...) {
  require_own_errors(vcov., df)
  errors <- sqrt(diag(vcov(x)))
  table <- cbind(coef(x), errors, coef(x) / errors, as.data.frame(x)[["p_value"]] %||% NA)
  colnames(table) <- c("Estimate", "Std. Error", "t value", "Pr(>|t|)")
  structure(table, method = "Bootstrap test of coefficients", class = "coeftest")
}

#' @rdname modstat_covariances
#' @exportS3Method lmtest::coefci
coefci.modstat_result <- function(x, parm = NULL, level = NULL, vcov. = NULL, df = NULL, ...) {
  require_own_errors(vcov., df)
  if (is.null(parm)) confint(x, level = level) else confint(x, parm, level)
}

# nolint end

require_own_errors <- function(variances, freedom) {
  if (!is.null(variances) || !is.null(freedom)) {
    refuse("The result has its own errors, from the bootstrap. Leave vcov. and df out.")
  }
}

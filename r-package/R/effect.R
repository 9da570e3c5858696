#' The effect of an intervention at a known date
#'
#' Measures how much a series changed after a law, a campaign or a release, beside its trend, its
#' season and any controls. It warns if the period before has a change of its own, or if the series
#' wanders. A change at that date is not proof of its cause. This method is not from the paper.
#'
#' @inheritParams analyze
#' @param history The number of observations before the intervention. Each side needs at least 8.
#' @param history_until In place of `history`, the last time before it.
#' @param controls Series that the intervention did not touch: a vector, matrix, data frame or
#'   list; or, with `value`, the names of such columns.
#' @param shape `"step"` (the default) for an effect that comes at once, `"slope"` for one that
#'   grows from nothing, or `"both"`.
#' @param trend Whether to allow for a trend, as by default.
#' @param level The confidence level; 0.95 by default.
#' @returns A [modstat_result] with `estimate`, `lower`, `upper` and `p_value` for the average
#'   effect since the intervention. `percent` gives it as a share of what would have been, if that
#'   is positive, and `total` as a sum; each has its `_lower` and `_upper`. The table `fit` has the
#'   `fitted` values and the `counterfactual`. For many series, a data frame.
#' @examples
#' front <- Seatbelts[, "front"]
#' result <- effect_ci(front, history_until = "1983-01", controls = Seatbelts[, "rear"], seed = 1)
#' result
#' plot(result)
#' @export
effect_ci <- function(x, history = NULL, history_until = NULL, controls = NULL, shape = NULL,
                      trend = NULL, season = NULL, level = NULL, adjust = NULL, replicates = NULL,
                      max_replicates = NULL, seed = NULL, missing = NULL, threads = NULL,
                      progress = NULL, value = NULL, time = NULL, by = NULL) {
  if (is.null(controls)) {
    run_on_series("effect_ci", x, environment())
  } else {
    run_on_model("effect_ci", environment(), c("x", "controls"))
  }
}

#' Watch a series as it arrives
#'
#' Rings an alarm when the mean shifts from a history that is known to be stable. A change in the
#' variance alone does not ring it, nor does a spike. It keeps no state: run it again on the longer
#' series, and it never changes an earlier decision. This method is not from the paper.
#'
#' strucchange has a `monitor()` too. Write `modstat::monitor()` if both are attached.
#'
#' @inheritParams analyze
#' @param history The number of first observations that are known to be stable; at least 20.
#' @param history_until In place of `history`, its last time.
#' @param horizon How many observations after the history `level` covers; twice the history by
#'   default. Beyond it the series is still watched, with a warning.
#' @param level The chance of any false alarm within the horizon, in each series; 0.05 by default.
#' @param direction The shifts to watch for: `"both"` (the default), `"up"` or `"down"`.
#' @param trend Whether to extend the history's line; by default, its level.
#' @param seed A whole number. By default it is fixed, and [set.seed()] has no effect, so that every
#'   run agrees with the last.
#' @returns A [modstat_result] with `alarm`; `alarm_point` and `alarm_time`, the observation at
#'   which it rang; `change_point` and `change_time`, the last before the shift; and the shift's
#'   `change_size` and `direction`. All but the first are `NA` until it rings. `remaining` counts
#'   what is left of the horizon. The table `path` has the detector's `statistic` and `threshold`,
#'   and `fit` the history's fit. For many series, a data frame.
#' @examples
#' result <- monitor(Nile, history_until = 1895, horizon = 75)
#' result
#' plot(result)
#' @export
monitor <- function(x, history = NULL, history_until = NULL, horizon = NULL, level = NULL,
                    direction = NULL, trend = NULL, season = NULL, replicates = NULL, seed = NULL,
                    missing = NULL, threads = NULL, progress = NULL, value = NULL, time = NULL,
                    by = NULL) {
  run_on_series("monitor", x, environment())
}

#' Errors and warnings
#'
#' Every condition has a class, so that [tryCatch()] and [suppressWarnings()] can pick it out.
#'
#' @section Errors:
#' Each also has the class `modstat_error`.
#'
#' * `modstat_input_error`: the data or an option cannot be used.
#' * `modstat_memory_error`: the engine ran out of memory. See [engine_info()].
#' * `modstat_java_error`: Java cannot start, or is too old.
#' * `modstat_fork_error`: the process was forked after Java started. See [engine_info()].
#' * `modstat_internal_error`: a bug in modstat.
#'
#' @section Warnings:
#' Each also has the class `modstat_warning`, and stays in the result's `warnings`.
#'
#' * `modstat_flat_blocks_warning`: blocks with no variation were left out.
#' * `modstat_dominant_block_warning`: one block supplies most of the long-run variance.
#' * `modstat_uneven_spacing_warning`: the times are not evenly spaced.
#' * `modstat_few_replicates_warning`: there are too few replicates for the level.
#' * `modstat_high_leverage_warning`: a regression all but fits one observation exactly.
#' * `modstat_tied_values_warning`: a change rests on a run of equal values.
#' * `modstat_wandering_warning`: the series, or what a fit leaves of it, wanders too slowly.
#' * `modstat_trend_warning`: a series that is tested for a step follows a trend.
#' * `modstat_edge_of_trim_warning`: a change lies at the edge of the dates that were tried.
#' * `modstat_unstable_history_warning`: the history of a monitor or an effect holds a change.
#' * `modstat_beyond_horizon_warning`: a monitored series has outrun its horizon.
#' * `modstat_missing_code_warning`: a repeated, far value may be a code for no reading.
#'
#' @examples
#' tryCatch(mean_ci(1:5), modstat_input_error = conditionMessage)
#' @name modstat_conditions
NULL

abort <- function(kind, ...) {
  classes <- c(paste0("modstat_", kind, "_error"), "modstat_error")
  stop(errorCondition(paste0(...), class = classes))
}

refuse <- function(...) {
  abort("input", ...)
}

signal_warnings <- function(notes) {
  for (note in notes) {
    classes <- c(paste0("modstat_", chartr("-", "_", note$kind), "_warning"), "modstat_warning")
    warning(warningCondition(note$message, kind = note$kind, class = classes))
  }
}

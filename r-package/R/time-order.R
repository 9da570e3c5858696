# Dates as text that come newest first are reversed, with their values, as on the command line: no
# sort could put them in order. The order of other times is for the engine to check.

is_newest_first <- function(axis) {
  isTRUE(axis$newest_first)
}

axis_rows <- function(axis, rows) {
  if (!is.null(axis)) {
    axis$times <- axis$times[rows]
    axis$spelling <- axis$spelling[rows]
  }
  axis
}

reverse_axis <- function(axis) {
  axis$newest_first <- NULL
  axis_rows(axis, rev(seq_along(axis$times)))
}

series_in_time_order <- function(series) {
  if (is_newest_first(series$axis)) {
    series$values <- rev(series$values)
    series$axis <- reverse_axis(series$axis)
    series$reversed <- TRUE
  }
  series
}

panel_in_time_order <- function(panel) {
  if (is_newest_first(panel[["axis"]])) {
    return(reverse_columns(panel))
  }
  for (i in which(vapply(panel$axes, is_newest_first, NA))) {
    panel$values[i] <- list(rev(panel$values[[i]]))
    panel$axes[[i]] <- reverse_axis(panel$axes[[i]])
    if (!is.null(panel$designs)) {
      panel$designs[[i]] <- reverse_columns(panel$designs[[i]])
    }
  }
  panel
}

reverse_columns <- function(columns) {
  if (is.list(columns$values)) {
    columns$values <- lapply(columns$values, rev)
  } else if (length(columns$values)) {
    rows <- columns$lengths[[1L]]
    columns$values <- matrix(columns$values, rows)[rev(seq_len(rows)), ]
  }
  columns["axis"] <- list(reverse_axis(columns[["axis"]]))
  if (!is.null(columns$axes)) {
    columns$axes <- lapply(columns$axes, reverse_axis)
  }
  columns
}

# A value for each observation, in the order of the user's rows.
in_given_order <- function(values, series) {
  if (isTRUE(series$reversed)) rev(values) else values
}

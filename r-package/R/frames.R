# A data frame's time column, and the groups that dplyr, tsibble or plm marks in it.

# A column of numbers may be the time only among series: in a design, `year` is a covariate.
frame_columns <- function(frame, prefix, of_series) {
  time <- if (is.null(own_time(frame))) time_column(frame) else match(own_time(frame), names(frame))
  axis <- frame_axis(frame, time)
  found <- if (of_series && is.null(axis) && length(frame) > 1L) numbered_time(as.list(frame))
  if (!is.null(found)) {
    time <- match(found$name, names(frame))
    axis <- new_axis(numbered_times(frame[[time]], found))
  }
  columns <- list_columns(as.list(frame)[setdiff(seq_along(frame), time)], prefix)
  if (!is.null(axis)) {
    columns$axis <- axis
    columns$axes <- NULL
  }
  columns
}

# A plain list may hold the columns of a table, one of which is its time.
is_table_with_times <- function(x) {
  if (!is.list(x) || is.matrix(x) || length(unique(lengths(x))) != 1L) {
    return(FALSE)
  }
  dates <- sum(vapply(x, holds_times, NA))
  (dates == 1L || any(vapply(x, is_text, NA))) && dates <= 1L &&
    !any(vapply(x, inherits, NA, c("ts", "zoo", "data.frame")))
}

frame_axis <- function(frame, time) {
  if (length(time)) new_axis(frame[[time]]) else names_axis(attr(frame, "row.names"))
}

# A column of dates, or failing that one of text that spells them. Text may be meant as categories,
# so the columns that a formula has `used` are passed over.
time_column <- function(frame, used = NULL) {
  found <- which(vapply(frame, holds_times, NA, USE.NAMES = FALSE))
  if (!length(found)) {
    found <- text_time_columns(frame, used)
  }
  if (length(found) > 1L) {
    refuse(
      "The data frame has ", length(found), " time columns (",
      toString(dQuote(names(frame)[found], FALSE)), "). Keep only the one that orders the rows."
    )
  }
  found
}

text_time_columns <- function(frame, used) {
  is_used <- seq_along(frame) %in% which(names(frame) %in% used)
  found <- which(vapply(frame, spells_times, NA, USE.NAMES = FALSE) & !is_used)
  readings <- lapply(found, function(column) read_text(frame[[column]]))
  readable <- vapply(readings, function(reading) is.null(reading[["error"]]), NA)
  if (!any(readable)) {
    # Taking the first brings its fault to light.
    return(utils::head(found, 1L))
  }
  # Where several agree that the oldest row is first, the rows can be taken as they are.
  newest_first <- vapply(readings[readable], `[[`, NA, "newest_first")
  if (sum(readable) == 1L || any(newest_first)) found[readable] else integer()
}

# The columns that a container itself names as its groups: dplyr's, and a tsibble's key.
own_keys <- function(x) {
  groups <- if (inherits(x, "grouped_df")) attr(x, "groups")
  key <- if (inherits(x, "tbl_ts")) attr(x, "key")
  panel <- if (inherits(x, "pdata.frame")) names(attr(x, "index"))[1L]
  setdiff(c(names(groups), names(key), panel), c(".rows", own_time(x)))
}

own_time <- function(x) {
  if (inherits(x, "tbl_ts")) {
    as.character(attr(x, "index"))
  } else if (inherits(x, "pdata.frame")) {
    names(attr(x, "index"))[2L]
  }
}

is_grouped <- function(x) {
  length(own_keys(x)) > 0L
}

require_one_group <- function(x) {
  count <- if (is_grouped(x)) length(groups_of(as_plain_frame(x), own_keys(x))$rows) else 1L
  if (count > 1L) {
    refuse(
      "The data frame has ", count, " groups, where one series is needed. ",
      "Take each in turn with split(), or join them with as.data.frame()."
    )
  }
}

# A series for each group and column of values. `keys` has the grouping columns for each.
grouped_columns <- function(frame, prefix) {
  if (!is.null(own_time(frame))) {
    return(columns_of_groups(chosen_columns(frame, list()), prefix))
  }
  groups <- as.list(attr(frame, "groups"))
  groups <- list(keys = groups[names(groups) != ".rows"], rows = unclass(groups$.rows))
  time <- chosen_time(frame, list(by = names(groups$keys)), groups)
  values <- as.list(frame)[!names(frame) %in% c(names(groups$keys), time$name)]
  columns_of_groups(list(values = values, times = time$times, groups = groups), prefix)
}

columns_of_groups <- function(chosen, prefix = "") {
  rows <- chosen$groups$rows
  keys <- chosen$groups$keys
  whole <- list_columns(lapply(chosen$values, unname), prefix)
  axes <- group_axes(chosen$times, rows)

  group <- rep(seq_along(rows), each = length(whole$names))
  column <- rep(seq_along(whole$names), length(rows))
  values <- Map(function(values, rows) values[rows], whole$values[column], rows[group])
  unreadable <- vapply(axes, function(axis) c(axis[["error"]], NA_character_)[[1L]], "")
  axes[!is.na(unreadable)] <- list(NULL)
  keys <- lapply(keys, function(key) if (is.null(dim(key))) key[group] else key[group, ])
  list(
    names = do.call(paste, c(unname(Filter(is.atomic, keys)), list(whole$names[column]))),
    values = values, lengths = lengths(values), axes = axes[group],
    errors = ifelse(is.na(whole$errors[column]), unreadable[group], whole$errors[column]),
    keys = if (length(keys)) keys, columns = whole$names[column]
  )
}

group_axes <- function(times, rows) {
  if (!is_text(times)) {
    return(lapply(rows, axis_rows, axis = if (!is.null(times)) new_axis(times)))
  }
  lapply(rows, function(group) {
    tryCatch(
      text_axis(times[group]),
      modstat_input_error = function(refusal) list(error = conditionMessage(refusal))
    )
  })
}

# The grouping columns come first and keep their names, so that the table joins with its frame.
with_group_keys <- function(table, panel) {
  if (is.null(panel$columns)) {
    return(table)
  }
  table$series <- panel$columns
  with_keys(table, panel$keys)
}

with_keys <- function(table, keys) {
  while (any(taken <- names(table) %in% names(keys))) {
    names(table)[taken] <- paste0(names(table)[taken], "_")
  }
  structure(
    c(keys, table),
    class = "data.frame", row.names = .set_row_names(nrow(table))
  )
}

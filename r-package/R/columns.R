# The arguments `value`, `time` and `by`, which name columns of a data frame.

column_arguments <- c("value", "time", "by")

# A function's arguments, from its environment. Those that name columns may be written bare.
arguments_of <- function(call, frame) {
  for (name in column_arguments) {
    bare <- bare_names(do.call(substitute, list(as.name(name), call)))
    if (length(bare) && all(bare %in% column_names_of(frame))) {
      # A variable that holds the names wins over a column that happens to be named like it.
      given <- tryCatch(call[[name]], error = function(unknown) NULL)
      if (!is.character(given) || !all(given %in% column_names_of(frame))) {
        assign(name, bare, envir = call)
      }
    }
  }
  as.list(call)
}

bare_names <- function(expression) {
  is_list <- is.call(expression) && identical(expression[[1L]], quote(c))
  items <- if (is_list) as.list(expression)[-1L] else list(expression)
  if (all(vapply(items, is.name, NA))) as.character(items)
}

column_names_of <- function(x) {
  if (is.list(x)) names(x) else colnames(x)
}

names_columns <- function(arguments) {
  any(lengths(arguments[column_arguments]) > 0L)
}

as_plain_frame <- function(x, argument = "x") {
  if (!is.list(x) || is.null(names(x)) || length(unique(vapply(x, NROW, 0))) > 1L) {
    refuse(
      "value, time and by name columns of a data frame, and ", argument, " is not one. ",
      "Pass a data frame, or leave them out."
    )
  }
  names <- if (is.data.frame(x)) attr(x, "row.names") else seq_len(NROW(x[[1L]]))
  structure(lapply(x, identity), class = "data.frame", row.names = names)
}

# The roles of a frame's columns. Its own groups join `by`, so that none are pooled.
column_roles <- function(x, arguments) {
  roles <- arguments[column_arguments]
  names(roles) <- column_arguments
  for (role in column_arguments) {
    require_columns(x, roles[[role]], role)
  }
  if (length(roles$time) > 1L) {
    refuse("time names several columns. Join them into one column of dates, and name that.")
  }
  roles["time"] <- list(roles$time %||% own_time(x))
  if (is_grouped(x)) {
    roles["by"] <- list(union(own_keys(x), roles$by))
    require_columns(x, roles$by, "The frame's key")
  }
  if (twice <- anyDuplicated(named <- unlist(roles))) {
    refuse("Column ", dQuote(named[[twice]], FALSE), " is named twice. Give it one role.")
  }
  roles
}

require_columns <- function(frame, wanted, role) {
  if (!is.null(wanted) && (!is.character(wanted) || !length(wanted))) {
    refuse(role, " does not hold names. Give a column's name, as in ", role, " = \"name\".")
  }
  unknown <- setdiff(wanted, names(frame))
  if (length(unknown)) {
    refuse(
      role, " has ", dQuote(unknown[[1L]], FALSE), ", which is not a column. Choose from ",
      toString(dQuote(names(frame), FALSE), width = 200L), "."
    )
  }
}

# The rows of each group, and its `keys`, in the order of the keys. No keys make one group.
groups_of <- function(frame, by) {
  if (!length(by)) {
    return(list(rows = list(seq_len(nrow(frame)))))
  }
  keys <- as.list(frame)[by]
  order <- do.call(order, c(unname(keys), method = "radix"))
  codes <- lapply(keys, function(key) match(key, unique(key))[order])
  starts <- Reduce(`|`, lapply(codes, function(code) diff(c(0L, code)) != 0L))
  list(keys = lapply(keys, `[`, order[starts]), rows = unname(split(order, cumsum(starts))))
}

# The column of times, by name and as the axis takes it; or NULL.
chosen_time <- function(frame, roles, groups, used = NULL) {
  largest <- unlist(groups$rows[which.max(lengths(groups$rows))])
  free <- if (is.null(roles$time)) setdiff(names(frame), unlist(roles)) else roles$time
  candidates <- lapply(as.list(frame)[free], function(column) {
    if (is.list(column) && !inherits(column, "POSIXlt") || !is.null(dim(column))) {
      return(NULL)
    }
    column[largest]
  })
  name <- if (is.null(roles$time)) free[time_column(candidates, used)] else roles$time
  if (length(name) && !is_mere_number(frame[[name]])) {
    return(list(name = name, times = frame[[name]]))
  }
  found <- numbered_time(candidates, is_chosen = !is.null(roles$time))
  if (!is.null(found)) {
    list(name = found$name, times = numbered_times(frame[[found$name]], found))
  }
}

is_mere_number <- function(column) {
  is.numeric(column) && !holds_times(column)
}

numbered_times <- function(column, found) {
  if (found$spell) sprintf("%.0f", plain_numbers(column) * 10^found$decimals) else column
}

# See org.modstat.bridge.NumberedTimes. Most columns soon turn, and so need no asking.
numbered_time <- function(columns, is_chosen = FALSE) {
  runs_one_way <- function(column) {
    is.numeric(column) && is.null(dim(column)) && !inherits(column, c("ts", "zoo")) &&
      isTRUE(abs(sum(sign(diff(as.double(column[1:10]))))) == 9)
  }
  columns <- lapply(if (is_chosen) columns else Filter(runs_one_way, columns), plain_numbers)
  if (!length(columns) || is.null(names(columns))) {
    return(NULL)
  }
  store <- number_store()
  members <- list(names = names(columns), values = columns, lengths = lengths(columns))
  spans <- encode_columns(members, store)
  json <- sprintf("{\"chosen\":%s,\"columns\":[%s]}", tolower(is_chosen), spans)
  found <- run_job("find_time", list(json = json, numbers = store$numbers()), FALSE)$result
  if (found$column > 0L) {
    if (!is_chosen) {
      note <- simpleMessage(paste0(found$note, "\n"))
      message(structure(note, class = c("modstat_time_message", class(note))))
    }
    list(name = names(columns)[[found$column]], spell = found$spell, decimals = found$decimals)
  }
}

# The frame's chosen `values`, its `times`, and its `groups`.
chosen_columns <- function(x, arguments) {
  frame <- as_plain_frame(x)
  roles <- column_roles(x, arguments)
  groups <- groups_of(frame, roles$by)
  time <- chosen_time(frame, roles, groups)
  values <- if (is.null(roles$value)) setdiff(names(frame), c(roles$by, time$name)) else roles$value
  times <- if (is.null(time) && spells_times(attr(frame, "row.names"))) row.names(frame)
  list(values = as.list(frame)[values], times = c(time, list(times = times))$times, groups = groups)
}

chosen_series <- function(chosen, rows) {
  name <- names(chosen$values)
  if (length(name) != 1L) {
    refuse(
      "The call has ", length(name), " columns of values, and this function takes one series. ",
      "Name it with value."
    )
  }
  column <- chosen$values[[1L]]
  series <- as_series(column, paste("Column", dQuote(name, FALSE)))
  axis <- if (is.null(chosen$times)) axis_rows(series$axis, rows) else new_axis(chosen$times[rows])
  list(values = series$values[rows], axis = axis, name = name)
}

# For a function with no many-series form: each group's main table, one under another.
stack_groups <- function(groups, result_of_rows) {
  if (!length(groups$rows)) {
    refuse("There are no series to analyse. Give a data frame that has rows.")
  }
  tables <- lapply(groups$rows, function(rows) {
    tryCatch(
      cbind(as.data.frame(result_of_rows(rows)), error = NA_character_),
      modstat_input_error = function(refusal) data.frame(error = conditionMessage(refusal))
    )
  })
  widest <- tables[[which.max(lengths(tables))]]
  if (ncol(widest) == 1L) {
    refuse(widest$error)
  }
  tables <- lapply(tables, function(table) {
    if (ncol(table) > 1L) table else replace(widest[NA_integer_, ], "error", table)
  })
  group <- rep(seq_along(tables), vapply(tables, nrow, 0L))
  with_keys(do.call(rbind, tables), lapply(groups$keys, `[`, group))
}

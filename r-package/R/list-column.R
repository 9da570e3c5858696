# A column with a vector in each cell. A bare list would stop write.csv(), and print dates as
# numbers.

vector_fields <- "_(points|times|sizes|periods|values|percents|shares)$"

list_column <- function(cells) {
  structure(cells, class = c("modstat_list", "list"))
}

with_list_columns <- function(table, operation) {
  released_bare <- if (operation == "find_changes") c("change_points", "change_times")
  lists <- setdiff(grep(vector_fields, names(table), value = TRUE), released_bare)
  table[lists] <- lapply(table[lists], list_column)
  table
}

#' @export
`[.modstat_list` <- function(x, ...) {
  list_column(unclass(x)[...])
}

#' @export
format.modstat_list <- function(x, digits = NULL, ...) {
  vapply(unclass(x), function(cell) toString(format_cell(cell, digits)), "")
}

format_cell <- function(cell, digits) {
  if (!length(cell)) {
    return(character())
  }
  if (is.numeric(cell)) vapply(cell, format, "", digits = digits) else as.character(cell)
}

# write.csv() does not quote this column, so its text must hold no separator.
#' @export
as.character.modstat_list <- function(x, ...) {
  join <- function(cell) paste(gsub("[,;\"\t\n]", "", as.character(cell)), collapse = "|")
  vapply(unclass(x), join, "")
}

#' @export
print.modstat_list <- function(x, ...) {
  print(unclass(x), ...)
  invisible(x)
}

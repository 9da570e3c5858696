# Reads the engine's replies. `context` has the reply's `numbers`, the types of its `absent`
# values, `times_at` to turn positions into the input's own times, and the `series` that results
# keep for their plots.

decode_result <- function(fields, context) {
  for (i in which(!vapply(fields, is.atomic, NA) | lengths(fields) == 0L)) {
    field <- fields[[i]]
    fields[i] <- list(
      if (is.null(field)) absent_value(names(fields)[[i]], context) else decode_part(field, context)
    )
  }
  new_result(fields, context$series)
}

# A part that is absent, such as a table, has no type, and is NULL.
absent_value <- function(name, context) {
  switch(c(context$absent[[name]], "part")[[1L]],
    number = NA_real_,
    integer = NA_integer_,
    time = context$times_at(NA_integer_),
    text = NA_character_,
    boolean = NA
  )
}

decode_part <- function(part, context) {
  switch(c(names(part), "")[[1L]],
    "$time" = context$times_at(part[[1L]]),
    "$vector" = decode_vector(part, context),
    "$table" = new_data_frame(lapply(part[[1L]], decode_vector, context)),
    operation = decode_result(part, context),
    part
  )
}

decode_vector <- function(vector, context) {
  type <- vector[[1L]]
  cells <- vector[["values"]]
  switch(type,
    number = read_span(vector, context$numbers),
    integer = as_whole(read_span(vector, context$numbers)),
    time = context$times_at(as.integer(read_span(vector, context$numbers))),
    text = as.character(unlist(replace(cells, lengths(cells) == 0L, NA))),
    boolean = as.logical(unlist(replace(cells, lengths(cells) == 0L, NA))),
    lapply(seq_along(cells), function(row) {
      if (!is.null(cells[[row]])) decode_vector(cells[[row]], row_context(context, row))
    })
  )
}

row_context <- function(context, row) {
  list(numbers = context$numbers, times_at = function(positions) context$times_at(positions, row))
}

read_span <- function(span, numbers) {
  values <- numbers[seq.int(span$offset + 1L, length.out = span$length)]
  if (anyNA(values)) {
    values[is.na(values)] <- NA_real_
  }
  values
}

# A seed may be too large for an integer.
as_whole <- function(values) {
  if (any(abs(values) > .Machine$integer.max, na.rm = TRUE)) values else as.integer(values)
}

# data.frame() is slow, and would spread a list column over several.
new_data_frame <- function(columns) {
  attributes(columns) <- list(
    names = names(columns), class = "data.frame", row.names = .set_row_names(length(columns[[1L]]))
  )
  columns
}

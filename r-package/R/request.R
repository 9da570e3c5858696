# Writes the engine's requests: JSON whose numbers are spans of one vector of doubles, so none is
# rounded on the way. jsonlite::toJSON() would take longer than most calls do.

encode_request <- function(options, series = NULL, panel = NULL, design = NULL) {
  store <- number_store()
  parts <- c(
    sprintf("\"options\":{%s}", encode_options(options, store)),
    if (!is.null(series)) {
      sprintf("\"series\":{%s%s}", store$add(series$values), encode_axis(series$axis, store))
    },
    if (!is.null(panel)) {
      members <- encode_columns(panel, store)
      sprintf("\"panel\":[%s]%s", members, encode_axis(panel$axis, store))
    },
    if (!is.null(design)) sprintf("\"design\":[%s]", encode_columns(design, store))
  )
  list(json = sprintf("{%s}", paste(parts, collapse = ",")), numbers = store$numbers())
}

# `add` stores values that lie end to end with these lengths, and returns their spans.
number_store <- function() {
  chunks <- list()
  size <- 0
  list(
    add = function(values, lengths = length(values)) {
      offsets <- size + cumsum(as.double(lengths)) - lengths
      chunks[[length(chunks) + 1L]] <<- values
      size <<- size + sum(as.double(lengths))
      if (size > .Machine$integer.max - 8) {
        refuse("The call has more than two billion values. Pass the series in smaller groups.")
      }
      sprintf("\"offset\":%d,\"length\":%d", as.integer(offsets), as.integer(lengths))
    },
    numbers = function() as.double(unlist(chunks, use.names = FALSE))
  )
}

encode_options <- function(options, store) {
  pairs <- character()
  for (name in names(options)[!vapply(options, is.null, NA)]) {
    pairs <- c(pairs, sprintf("\"%s\":%s", name, encode_option(options[[name]], name, store)))
  }
  paste(pairs, collapse = ",")
}

encode_option <- function(value, name, store) {
  if (is.numeric(value) || (is.logical(value) && anyNA(value))) {
    require_not_too_long(length(value))
    return(sprintf("{%s}", store$add(as.double(value))))
  }
  if (is.logical(value)) {
    return(json_array(tolower(value)))
  }
  if (is.character(value) || is.factor(value)) {
    return(json_array(json_strings(value)))
  }
  refuse(name, " is ", describe_type(value), ". Give a number, text, or a vector of either.")
}

encode_columns <- function(columns, store) {
  spans <- store$add(columns$values, columns$lengths)
  extras <- character(length(spans))
  for (i in which(lengths(columns$axes) > 0L)) {
    extras[[i]] <- encode_axis(columns$axes[[i]], store)
  }
  for (i in which(lengths(columns$designs) > 0L)) {
    design <- encode_columns(columns$designs[[i]], store)
    extras[[i]] <- sprintf("%s,\"design\":[%s]", extras[[i]], design)
  }
  failed <- which(!is.na(columns$errors))
  extras[failed] <- sprintf(",\"error\":%s", json_strings(columns$errors[failed]))
  paste(sprintf("{\"name\":%s,%s%s}", json_strings(columns$names), spans, extras), collapse = ",")
}

encode_axis <- function(axis, store) {
  if (is.null(axis)) {
    return("")
  }
  times <- if (axis$kind == "text") {
    class <- sprintf(",\"class\":%s", json_strings(axis$class))
    paste0("\"labels\":", json_array(json_strings(axis$times)), class)
  } else {
    store$add(engine_times(axis$times, axis$kind))
  }
  zone <- if (axis$kind == "datetime") paste0(",\"zone\":", json_strings(time_zone(axis))) else ""
  offsets <- sprintf(",\"offsets\":\"%s\"", paste(axis$offsets, collapse = ""))
  sprintf(",\"time\":{\"kind\":\"%s\",%s%s%s}", axis$kind, times, zone, offsets)
}

json_array <- function(items) {
  sprintf("[%s]", paste(items, collapse = ","))
}

# Only ASCII crosses, so that no locale can change a name.
json_strings <- function(text) {
  text <- as.character(text)
  special <- grepl("[^ !#-\\[\\]-~]", text, perl = TRUE, useBytes = TRUE)
  if (any(special)) {
    text[special] <- vapply(text[special], escape_text, "", USE.NAMES = FALSE)
  }
  sprintf("\"%s\"", text)
}

escape_text <- function(text) {
  if (Encoding(text) == "latin1" || !validUTF8(text)) {
    text <- iconv(enc2utf8(text), "UTF-8", "UTF-8", sub = "byte")
  }
  bytes <- as.integer(iconv(text, "UTF-8", "UTF-16BE", toRaw = TRUE)[[1L]])
  paste(sprintf("\\u%02x%02x", bytes[c(TRUE, FALSE)], bytes[c(FALSE, TRUE)]), collapse = "")
}

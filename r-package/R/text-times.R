# Text that may spell times. The engine reads it, as it reads a file's column of times.

# The members of a list or the groups of a frame mostly have the same labels.
latest_text <- new.env(parent = emptyenv())

# See org.modstat.bridge.TextTimes.
read_text <- function(labels) {
  labels <- as.character(labels)
  if (!identical(labels, latest_text$read$labels)) {
    texts <- json_array(json_strings(replace(labels, is.na(labels), "")))
    request <- list(json = sprintf("{\"labels\":[%s]}", texts), numbers = double())
    reply <- run_job("read_times", request, FALSE)
    reading <- reply$result$readings[[1L]]
    reading$times <- reply$numbers
    latest_text$read <- list(labels = labels, reading = reading)
  }
  latest_text$read$reading
}

is_text <- function(x) {
  (is.character(x) || is.factor(x)) && is.null(dim(x))
}

# The axis has the times that the text spells, for plots, and keeps the text as its `spelling`.
text_axis <- function(labels, advice = "") {
  reading <- read_text(labels)
  if (!is.null(reading[["error"]])) {
    refuse(reading[["error"]], advice)
  }
  if (reading$kind == "text") {
    return(list(kind = "text", times = unname(labels)))
  }
  numbers <- reading$times
  times <- switch(reading$kind,
    number = numbers,
    date = .Date(numbers),
    datetime = .POSIXct(numbers, olson_name(reading$zone)),
    numbers / periods_per_year[[reading$kind]]
  )
  kept <- reading[c("kind", "zone", "offsets", "newest_first")]
  c(kept, list(times = times, spelling = unname(labels)))
}

# R has no names for offsets, and POSIX counts them westwards.
olson_name <- function(offset) {
  if (offset == "Z") "UTC" else paste0("<", sub(":", "", offset), ">", chartr("+-", "-+", offset))
}

# Names and columns count as times only if they evidently are. Row numbers need no asking.
spells_times <- function(labels) {
  is_text(labels) && length(labels) > 1L && !grepl("^[0-9]{1,3}$", labels[[1L]], useBytes = TRUE) &&
    read_text(labels)$evident
}

names_axis <- function(names) {
  if (spells_times(names)) text_axis(names)
}

# A break time as the engine writes it, where it is a date, a month or a quarter.
engine_spelling <- function(text, option) {
  reading <- read_text(text)
  if (!is.null(reading[["error"]]) && reading$evident) {
    refuse(option, " cannot be read. ", reading[["error"]])
  }
  if (reading$kind %in% c("date", "month", "quarter")) reading$oldest else text
}

# Runs every conformance case through the public functions, and compares the results bit for bit.
# Usage: Rscript conformance.R java-core/target/conformance.json
library(modstat)

native_times <- function(time) {
  labels <- unlist(time$labels)
  year <- function() as.numeric(substr(labels, 1L, 4L))
  period <- function() as.numeric(substring(labels, 6L)) - 1
  switch(time$kind,
    year = as.numeric(labels),
    quarter = zoo::as.yearqtr(year() + period() / 4),
    month = zoo::as.yearmon(year() + period() / 12),
    date = as.Date(labels),
    datetime = as.POSIXct(labels, tz = "UTC")
  )
}

as_numbers <- function(cells) {
  vapply(cells, function(cell) if (is.null(cell)) NA_real_ else as.numeric(cell), 0)
}

# Every container that can hold the case, as a function that wraps columns and the times it reports.
containers <- function(case) {
  values <- function(columns, drop) do.call(cbind, lapply(columns, as_numbers))[, , drop = drop]
  is_panel <- length(case$columns) > 1L
  if (is.null(case$time)) {
    frame <- list(wrap = function(columns, drop) as.data.frame(values(columns, FALSE)))
    return(c(list(plain = list(wrap = values)), if (is_panel) list(frame = frame)))
  }
  times <- native_times(case$time)
  found <- list(zoo = list(times = times, wrap = function(columns, drop) {
    # zoo() would sort the times, and warn of repeated ones, before the engine could.
    structure(values(columns, drop), index = times, class = "zoo")
  }))
  frequency <- c(year = 1, quarter = 4, month = 12)[case$time$kind]
  if (!is.na(frequency) && all(abs(diff(as.numeric(times)) * frequency - 1) < 1e-6)) {
    as_ts <- function(x) ts(x, start = as.numeric(times[1L]), frequency = unname(frequency))
    found$ts <- list(
      times = as.numeric(time(as_ts(seq_along(times)))),
      wrap = function(columns, drop) as_ts(values(columns, drop))
    )
  }
  if (is_panel && case$time$kind != "year") {
    found$frame <- list(times = times, wrap = function(columns, drop) {
      data.frame(times, values(columns, FALSE), check.names = FALSE)
    })
  }
  found
}

call_case <- function(case, container) {
  data <- c(
    if (length(case$columns)) list(container$wrap(case$columns, drop = TRUE)),
    if (length(case$covariates)) list(container$wrap(case$covariates, drop = FALSE))
  )
  if (length(data) > 1L && "controls" %in% names(formals(case$operation))) {
    names(data) <- c("x", "controls")
  }
  warnings <- list()
  result <- withCallingHandlers(
    tryCatch(
      do.call(case$operation, c(data, lapply(case$options, unlist))),
      modstat_input_error = identity
    ),
    modstat_warning = function(raised) {
      warnings[[length(warnings) + 1L]] <<- list(kind = raised$kind, message = raised$message)
      invokeRestart("muffleWarning")
    }
  )
  list(result = result, warnings = warnings)
}

# The places at which a result differs from JSON. `time_of` gives the native time of a label.
differences <- function(actual, expected, time_of, place) {
  if (is.data.frame(actual)) {
    actual <- lapply(seq_len(nrow(actual)), function(row) lapply(actual, `[[`, row))
  }
  if (!is.list(expected)) {
    return(if (!is_same_value(actual, expected, time_of)) place)
  }
  keys <- if (is.null(names(expected))) seq_along(expected) else names(expected)
  if (inherits(actual, "htest")) {
    htest <- c("p.value", "conf.int", "estimate", "alternative", "data.name")
    actual <- unclass(actual)[setdiff(names(actual), setdiff(htest, keys))]
  }
  if (length(actual) != length(expected) || !identical(names(actual), names(expected))) {
    return(paste(place, "(its length or names)"))
  }
  unlist(lapply(keys, function(key) {
    differences(actual[[key]], expected[[key]], time_of, paste0(place, "/", key))
  }))
}

is_same_value <- function(actual, expected, time_of) {
  if (is.null(expected)) {
    is.null(actual) || identical(is.na(actual), TRUE)
  } else if (is.numeric(expected)) {
    is.numeric(actual) && identical(as.double(actual), as.double(expected), num.eq = FALSE)
  } else if (is.character(expected) && !is.character(actual)) {
    identical(actual, time_of(expected))
  } else {
    identical(actual, expected)
  }
}

check_case <- function(case, container) {
  got <- call_case(case, container)
  if (inherits(got$result, "error") || !is.null(case$error)) {
    message <- if (inherits(got$result, "error")) conditionMessage(got$result)
    return(if (!identical(message, case$error)) paste("error:", c(message, "none")[[1L]]))
  }
  expected <- case$expected[names(case$expected) != "format_version"]
  plain <- expected[names(expected) %in% c("table", "values")]
  time_of <- function(label) container$times[match(label, unlist(case$time$labels))]
  c(
    differences(got$result, if (length(plain)) plain[[1L]] else expected, time_of, "result"),
    if (!length(plain)) {
      differences(jsonlite::parse_json(to_json(got$result)), case$expected, identity, "to_json")
    },
    differences(got$warnings, expected$warnings, time_of, "warnings raised")
  )
}

cases <- jsonlite::read_json(commandArgs(trailingOnly = TRUE)[[1L]])
passed <- unlist(lapply(cases, function(case) {
  found <- containers(case)
  vapply(names(found), function(name) {
    problems <- check_case(case, found[[name]])
    if (length(problems)) {
      cat(sprintf("FAILED %s (%s): %s\n", case$name, name, toString(head(problems))))
    }
    !length(problems)
  }, NA)
}))
cat(sprintf(
  "R conformance: %d cases in %d containers, %d failed\n",
  length(cases), length(passed), sum(!passed)
))
quit(status = as.integer(!length(passed) || !all(passed)))

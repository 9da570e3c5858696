# A time axis is the input's own `times`, and the `kind` of time that the engine takes them for.

time_classes <- c("Date", "POSIXt", "yearqtr", "yearmon", "yearmonth", "yearquarter", "yearweek")
periods_per_year <- c(quarter = 4, month = 12)

axis_of <- function(x) {
  if (inherits(x, "zoo")) {
    require_package_of(x)
    index <- zoo::index(x)
    if (is_text(index)) text_axis(index, zoo_advice) else new_axis(index, attr(x, "frequency"))
  } else if (inherits(x, "ts") && !is.null(attr(x, "tsp"))) {
    tsp <- attr(x, "tsp")
    new_axis(as.double(seq.int(tsp[[1L]], tsp[[2L]], length.out = NROW(x))), tsp[[3L]])
  } else {
    names_axis(if (is.matrix(x)) rownames(x) else if (is.atomic(x)) names(x))
  }
}

zoo_advice <- paste(
  " A zoo series sorts text by its letters, so make it with an index of dates,",
  "as from as.Date(text, format)."
)

# An object read from a file may arrive before the package that has its methods.
require_package_of <- function(x) {
  package <- if (inherits(x, "xts")) "xts" else "zoo"
  if (!requireNamespace(package, quietly = TRUE)) {
    refuse("The series needs the package ", package, ". Install it.")
  }
}

new_axis <- function(times, frequency = NULL) {
  if (is_text(times)) {
    return(text_axis(times))
  }
  times <- plain_numbers(times)
  if (inherits(times, "POSIXlt")) {
    times <- as.POSIXct(times)
  }
  if (inherits(times, c("yearqtr", "yearmon"))) {
    require_package_of(times)
  }
  is_known <- inherits(times, c("Date", "POSIXct", "yearqtr", "yearmon", "difftime"))
  if (is.object(times) && !is_known) {
    return(foreign_axis(times, frequency))
  }
  list(kind = time_kind(times, frequency), times = unname(times))
}

# Another package's times are asked for their dates, and are kept as the `spelling` for results.
foreign_axis <- function(times, frequency) {
  dates <- dates_of(times)
  if (is.null(dates)) {
    kind <- time_kind(times, frequency)
    return(list(kind = kind, times = unname(times), class = if (kind == "text") class(times)[[1L]]))
  }
  kinds <- c(yearmonth = "month", yearquarter = "quarter")
  kind <- c(kinds[intersect(class(times), names(kinds))], time_kind(dates))[[1L]]
  if (kind %in% kinds) {
    day <- as.POSIXlt(dates)
    count <- periods_per_year[[kind]]
    dates <- 1900 + day$year + (day$mon %/% (12 / count)) / count
  }
  list(kind = kind, times = unname(dates), spelling = unname(times))
}

dates_of <- function(times) {
  # tsibble holds a period as its first day, and a saved one may arrive without the package.
  if (inherits(times, c("yearmonth", "yearquarter", "yearweek")) && !is.list(times)) {
    return(.Date(as.double(unclass(times))))
  }
  for (generic in c("as.POSIXct", "as.Date")) {
    dates <- if (has_method(generic, times)) {
      tryCatch(match.fun(generic)(times), error = function(unable) NULL)
    }
    if (length(dates) == length(times) && inherits(dates, c("POSIXct", "Date"))) {
      return(dates)
    }
  }
}

# vctrs gives these methods to all of its classes, whatever they hold.
has_method <- function(generic, x) {
  classes <- setdiff(class(x), c("vctrs_vctr", "factor", "ts", "zoo", "integer64"))
  any(vapply(classes, function(name) !is.null(utils::getS3method(generic, name, TRUE)), NA))
}

holds_times <- function(x) {
  inherits(x, time_classes) || (is.object(x) && is.null(dim(x)) && has_method("as.Date", x))
}

time_kind <- function(times, frequency = NULL) {
  kinds <- c(Date = "date", POSIXct = "datetime", yearqtr = "quarter", yearmon = "month")
  known <- inherits(times, names(kinds), which = TRUE) > 0L
  if (any(known)) {
    return(kinds[known][[1L]])
  }
  if (!is.numeric(times) && !inherits(times, "difftime")) {
    return("text")
  }
  calendar <- periods_per_year %in% frequency
  if (any(calendar) && isTRUE(is_whole(times[1L] * frequency))) {
    return(names(periods_per_year)[calendar])
  }
  "number"
}

is_whole <- function(x) {
  abs(x - round(x)) < 1e-4
}

# Times as the engine holds them.
engine_times <- function(times, kind) {
  numbers <- as.double(unclass(times))
  if (kind %in% names(periods_per_year)) round(numbers * periods_per_year[[kind]]) else numbers
}

time_zone <- function(axis) {
  zones <- c(axis$zone, attr(axis$times, "tzone")[1L], Sys.getenv("TZ"))
  if (any(nzchar(zones))) {
    return(zones[nzchar(zones)][[1L]])
  }
  # Java knows the system's zone too, and Sys.timezone() prints errors in a container.
  ensure_jvm()
  call_java(call_java("java/util/TimeZone", "Ljava/util/TimeZone;", "getDefault"), "S", "getID")
}

times_at <- function(axis, positions) {
  if (is.null(axis)) {
    return(rep(NA, length(positions)))
  }
  if (is.null(axis$spelling)) axis$times[positions] else axis$spelling[positions]
}

# The user's times as labels, or as numbers that the engine reads on the series' own axis.
as_given_times <- function(option, times, axes) {
  axes <- axes[lengths(axes) > 0L]
  if (!length(axes)) {
    return(if (is.object(times)) as.character(times) else times)
  }
  if (is_text(times)) {
    return(text_given_times(option, as.character(times), axes))
  }
  kind <- unique(vapply(axes, `[[`, "", "kind"))
  if (length(kind) > 1L) {
    refuse("The series have different kinds of time. Give ", option, " as text.")
  }
  given <- new_axis(times)
  if (is_on_axis(given, kind)) engine_times(given$times, kind) else as.character(times)
}

# The series' own spelling settles what the text alone may leave open, such as 01/02/2020.
text_given_times <- function(option, texts, axes) {
  for (axis in axes) {
    at <- match(texts, as.character(if (axis$kind == "text") axis$times else axis$spelling))
    if (!anyNA(at)) {
      return(if (axis$kind == "text") texts else engine_times(axis$times[at], axis$kind))
    }
  }
  vapply(texts, engine_spelling, "", option, USE.NAMES = FALSE)
}

is_on_axis <- function(given, kind) {
  if (given$kind == "number" && kind %in% names(periods_per_year)) {
    # time(x) prints a month to three decimals, and users copy what it prints.
    periods <- as.double(given$times) * periods_per_year[[kind]]
    return(isTRUE(all(abs(periods - round(periods)) < 0.01)))
  }
  given$kind == kind && kind != "text"
}

# A time axis is the input's own `times`, and the `kind` of time that the engine takes them for.

time_classes <- c("Date", "POSIXt", "yearqtr", "yearmon")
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
  times <- without_integer64(times)
  if (inherits(times, "POSIXlt")) {
    times <- as.POSIXct(times)
  }
  if (inherits(times, c("yearqtr", "yearmon"))) {
    require_package_of(times)
  }
  list(kind = time_kind(times, frequency), times = unname(times))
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
    at <- match(texts, if (axis$kind == "text") as.character(axis$times) else axis$spelling)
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

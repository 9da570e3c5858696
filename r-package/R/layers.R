# Turns the engine's description of a plot into coordinates, for base graphics and for ggplot2.

# The chosen panels, by name or number, or else those of the default plot.
panels_of <- function(result, which) {
  require_known_format(result)
  panels <- Filter(function(panel) applies(panel, result), described_plots(result))
  names(panels) <- vapply(panels, `[[`, "", "name")
  if (is.null(which)) {
    which <- names(Filter(function(panel) panel$shown, panels))
  }
  chosen <- if (is.character(which) || is.numeric(which)) panels[which]
  if (!length(chosen) || anyNA(names(chosen))) {
    refuse("which is not valid. Choose from ", toString(dQuote(names(panels), FALSE)), ".")
  }
  lapply(chosen, placed_panel, result)
}

# A result from before the engine described its plots gets plain ones.
described_plots <- function(result) {
  result[["plots"]] %||% jsonlite::read_json(system.file("earlier-plots.json", package = "modstat"))
}

`%||%` <- function(x, otherwise) {
  if (is.null(x)) otherwise else x
}

applies <- function(part, result) {
  holds <- function(path) length(found <- field_at(result, path)) && !isFALSE(found)
  (is.null(part[["if"]]) || holds(part[["if"]])) && (is.null(part$unless) || !holds(part$unless))
}

# The first of some paths that the result has, or NULL.
field_at <- function(result, paths) {
  if (paths == "series") {
    return(attr(result, "series")$values)
  }
  for (path in strsplit(strsplit(paths, "|", fixed = TRUE)[[1L]], ".", fixed = TRUE)) {
    found <- Reduce(function(part, name) if (is.list(part)) part[[name]], path, result)
    if (is.list(found) || !all(is.na(found))) {
      return(found)
    }
  }
}

placed_panel <- function(panel, result) {
  timed <- is.null(panel$x_label)
  layers <- Filter(function(layer) applies(layer, result), panel$layers)
  layers <- Filter(length, lapply(layers, placed_layer, result, timed))
  across <- function(names) {
    do.call(c, unlist(lapply(layers, function(layer) unname(layer[names])), recursive = FALSE))
  }
  list(
    title = panel[["title"]] %||% result$title,
    x_label = panel$x_label %||% if (has_clock(result)) "Time" else "Observation",
    y_label = panel$y_label %||% attr(result, "series")$name,
    x_limits = range(if (timed) places_of(result) else across(c("x", "x2")), finite = TRUE),
    y_limits = unlist(panel$y_limits) %||% grDevices::extendrange(across(c("y", "y2"))),
    layers = layers,
    key = key_of(layers)
  )
}

placed_layer <- function(layer, result, timed) {
  named <- intersect(c("x", "y", "x2", "y2", "after"), names(layer))
  at <- lapply(layer[named], function(place) {
    if (is.list(place)) vapply(place, `%||%`, 0, NA_real_) else as.double(field_at(result, place))
  })
  if (!all(lengths(at))) {
    return(NULL)
  }
  at$x <- at[["x"]] %||% if (is.null(at$after)) as.double(seq_along(at[["y"]])) else at$after + 0.5
  at$x2 <- at$x2 %||% at$x
  at <- lapply(at, rep_len, max(lengths(at)))
  if (layer$mark %in% c("line", "band")) {
    at <- lapply(at, `[`, thinned(at$y))
  }
  if (timed) {
    at[c("x", "x2")] <- lapply(at[c("x", "x2")], place_at, result)
  }
  replace(layer, names(at), at)
}

# A line with more points than any device can show is drawn from each stretch's extremes.
thinned <- function(y, stretches = 4000L) {
  if (length(y) <= 5L * stretches) {
    return(seq_along(y))
  }
  ends <- round(seq(0, length(y), length.out = stretches + 1L))
  unlist(lapply(seq_len(stretches), function(i) {
    stretch <- seq.int(ends[[i]] + 1L, ends[[i + 1L]])
    extremes <- sort(c(which.min(y[stretch]), which.max(y[stretch])))
    stretch[if (length(extremes)) extremes else 1L]
  }))
}

# Which values have a gap on both sides, and so would not show in a line.
is_alone <- function(y) {
  !is.na(y) & is.na(c(NA, y[-length(y)])) & is.na(c(y[-1L], NA))
}

key_of <- function(layers) {
  do.call(rbind, lapply(Filter(function(layer) !is.null(layer$label), layers), function(layer) {
    point <- layer$mark == "point"
    data.frame(
      label = layer$label, colour = layer$colour, shape = if (point) 19L else NA_integer_,
      type = if (point) "blank" else line_type(layer),
      width = if (layer$mark %in% c("band", "box", "span")) 6 else layer$width
    )
  }))
}

line_type <- function(layer) {
  if (layer$dashed) "dashed" else "solid"
}

# Where each observation lies on the horizontal axis.
places_of <- function(result) {
  series <- attr(result, "series")
  if (!has_clock(result)) {
    return(seq_along(series$values))
  }
  times <- series$axis$times
  if (inherits(times, c("Date", "POSIXct"))) times else as.double(unclass(times))
}

# A position may lie between two observations. Adding to a time keeps its class.
place_at <- function(positions, result) {
  places <- places_of(result)
  before <- pmin(floor(positions), length(places) - 1L)
  places[before] + (positions - before) * diff(as.double(places))[before]
}

has_clock <- function(result) {
  axis <- attr(result, "series")$axis
  !is.null(axis) && axis$kind != "text"
}

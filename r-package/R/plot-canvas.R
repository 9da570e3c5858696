# What every panel shares. The colours are opaque, since some devices have no transparency, and
# stay apart in grey and for colour-blind readers.
ink <- list(
  data = "grey30", bars = "grey80", estimate = "#0072B2", band = "#CCE3F0",
  change = "#D55E00", date = "#F9E3D3", variance = "#009E73", spread = "#DDF1EA",
  variance_date = "#7FCEB9", season = "#8FC4E3", outlier = "#CC79A7", episode = "grey92"
)

open_panel <- function(x, y, settings, ..., key_rows = 1L) {
  defaults <- list(
    x = range(x, finite = TRUE), y = range(y, finite = TRUE), type = "n",
    bty = "l", font.main = 1L, ...
  )
  arguments <- utils::modifyList(defaults, settings)
  heading <- arguments$main
  arguments["main"] <- list("")
  # R's own date axis can have as few as two ticks.
  own_ticks <- inherits(x, "Date") && is.null(arguments$xaxt) && !isFALSE(arguments$axes)
  do.call(graphics::plot, c(arguments, if (own_ticks) list(xaxt = "n")), quote = TRUE)
  if (own_ticks) {
    ticks <- pretty(if (inherits(arguments$xlim, "Date")) arguments$xlim else arguments$x)
    graphics::axis(1L, at = ticks, labels = attr(ticks, "labels"))
  }
  size <- c(settings$cex.main, size_to_fit(heading, 1.1))[[1L]]
  line <- 0.9 + 0.8 * key_rows
  graphics::title(heading, line = line, cex.main = size, font.main = arguments$font.main)
}

size_to_fit <- function(text, largest) {
  width <- max(graphics::strwidth(text, units = "inches"), 0)
  min(largest, graphics::par("pin")[[1L]] / width)
}

# A key above the plot, where it can hide no data. Each entry is `c(label, colour, style)`.
draw_key <- function(...) {
  entries <- do.call(rbind, list(...))
  rows <- key_rows(nrow(entries))
  row_of_entry <- ceiling(seq_len(nrow(entries)) * rows / nrow(entries))
  texts <- tapply(paste0("mmmmm", entries[, 1L]), row_of_entry, paste, collapse = "")
  size <- size_to_fit(texts, 0.85)
  for (row in seq_len(rows)) {
    draw_key_row(entries[row_of_entry == row, , drop = FALSE], size, 0.8 * (rows - row))
  }
}

key_rows <- function(entries) {
  if (entries > 4L) 2L else 1L
}

draw_key_row <- function(entries, size, lines_up) {
  styles <- entries[, 3L]
  top <- graphics::grconvertY(1, "npc", "inches") + lines_up * graphics::par("csi")
  graphics::legend(
    graphics::grconvertX(0.5, "npc"), graphics::grconvertY(top, "inches"),
    legend = entries[, 1L], col = entries[, 2L], pch = ifelse(styles == "point", 19L, NA),
    lty = replace(replace(styles, styles == "band", "solid"), styles == "point", "blank"),
    lwd = ifelse(styles == "band", 7, 1.5), cex = size, xjust = 0.5, yjust = 0, horiz = TRUE,
    bty = "n", xpd = NA, seg.len = 1.6,
    text.width = graphics::strwidth(paste0(entries[, 1L], "m"), cex = size)
  )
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

# A change falls between two observations.
place_after <- function(result, position) {
  places <- as.double(places_of(result))
  (places[pmax(position, 1L)] + places[pmin(position + 1L, length(places))]) / 2
}

has_clock <- function(result) {
  axis <- attr(result, "series")$axis
  !is.null(axis) && axis$kind != "text"
}

time_label <- function(result) {
  if (has_clock(result)) "Time" else "Observation"
}

# A line with more points than any device can show is drawn from each stretch's extremes.
draw_line <- function(x, y, ...) {
  stretches <- 4000L
  if (length(y) > 5L * stretches) {
    ends <- round(seq(0, length(y), length.out = stretches + 1L))
    kept <- unlist(lapply(seq_len(stretches), function(i) {
      stretch <- seq.int(ends[[i]] + 1L, ends[[i + 1L]])
      extremes <- sort(c(which.min(y[stretch]), which.max(y[stretch])))
      stretch[if (length(extremes)) extremes else 1L]
    }))
    x <- x[kept]
    y <- y[kept]
  }
  graphics::lines(x, y, ...)
  alone <- !is.na(y) & is.na(c(NA, y[-length(y)])) & is.na(c(y[-1L], NA))
  graphics::points(x[alone], y[alone], pch = 20L, cex = 0.4, col = list(...)$col)
}

draw_band <- function(x, lower, upper, colour = ink$band) {
  kept <- unique(round(seq(1, length(x), length.out = min(length(x), 4000L))))
  x <- as.double(x[kept])
  graphics::polygon(c(x, rev(x)), c(lower[kept], rev(upper[kept])), col = colour, border = NA)
}

draw_spans <- function(left, right, colour, height = 1) {
  if (length(left)) {
    edges <- graphics::grconvertY(c(0, height), "npc")
    graphics::rect(left, edges[[1L]], right, edges[[2L]], col = colour, border = NA)
  }
}

interval_label <- function(result) {
  paste0(format(100 * confidence_of(result)), "% interval")
}

# The answer, or its first clause, unless even that is too long to head a plot.
headline <- function(result) {
  answer <- strsplit(result$conclusion, "\n", fixed = TRUE)[[1L]][[1L]]
  choices <- c(answer, sub("(: |, but |, and |[.] [A-Z]).*", ".", answer), sub(", .*", ".", answer))
  c(choices[nchar(choices) <= 90L], result$title)[[1L]]
}

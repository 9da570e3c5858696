# The frame, the title and the key of a panel in base graphics.

open_panel <- function(x, y, settings, ..., key_rows = 1L) {
  defaults <- list(
    x = range(x, finite = TRUE), y = range(y, finite = TRUE), type = "n",
    bty = "l", font.main = 1L, ...
  )
  arguments <- utils::modifyList(defaults, settings)
  heading <- arguments$main
  arguments["main"] <- list("")
  # R's own date axis can have as few as two ticks.
  own_ticks <- is.object(x) && is.null(arguments$xaxt) && !isFALSE(arguments$axes)
  do.call(graphics::plot, c(arguments, if (own_ticks) list(xaxt = "n")), quote = TRUE)
  if (own_ticks) {
    ticks <- pretty(if (is.object(arguments$xlim)) arguments$xlim else arguments$x)
    graphics::axis(1L, at = ticks, labels = attr(ticks, "labels"))
  }
  size <- c(settings$cex.main, size_to_fit(heading, 1))[[1L]]
  line <- 0.7 + 0.7 * key_rows
  graphics::title(heading, line = line, cex.main = size, font.main = arguments$font.main)
}

size_to_fit <- function(text, largest) {
  width <- max(graphics::strwidth(text, units = "inches"), 0)
  min(largest, graphics::par("pin")[[1L]] / width)
}

# A key above the plot, where it can hide no data.
draw_key <- function(key) {
  if (!NROW(key)) {
    return(invisible())
  }
  rows <- split(key, ceiling(seq_len(nrow(key)) * ceiling(nrow(key) / 4) / nrow(key)))
  texts <- vapply(rows, function(row) paste0("mmmmm", row$label, collapse = ""), "")
  size <- size_to_fit(texts, 0.8)
  for (i in seq_along(rows)) {
    row <- rows[[i]]
    lift <- 0.7 * (length(rows) - i) * graphics::par("csi")
    top <- graphics::grconvertY(1, "npc", "inches") + lift
    graphics::legend(
      graphics::grconvertX(0.5, "npc"), graphics::grconvertY(top, "inches"),
      legend = row$label, col = row$colour, pch = row$shape, lty = row$type, lwd = row$width,
      cex = size, xjust = 0.5, yjust = 0, horiz = TRUE, bty = "n", xpd = NA, seg.len = 1.6,
      text.width = graphics::strwidth(paste0(row$label, "m"), cex = size)
    )
  }
}

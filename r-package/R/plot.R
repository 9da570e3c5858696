#' Plot a result
#'
#' Draws the panels that suit the result, in base graphics. A single panel leaves `par()` alone,
#' so it can go into a layout and be added to.
#'
#' | Result of | Panels |
#' | --- | --- |
#' | [change_test()] | `"series"`, `"path"`, `"bootstrap"` |
#' | [analyze()] | `"series"`; by name, those above, `"variance_path"`, `"variance_bootstrap"` |
#' | [find_changes()] | `"series"` |
#' | [regression_changes()] | `"series"`; by name, `"coefficients"` |
#' | [mean_ci()], [contrast_ci()] | `"series"`, and `"bootstrap"` if there was one |
#' | [trend_ci()], [smooth_trend()] | `"series"` |
#' | [regression_ci()] | `"series"`, `"coefficients"` |
#' | [effect_ci()] | `"series"` |
#' | [monitor()] | `"series"`, `"path"` |
#' | [long_run_variance()] | `"blocks"` |
#' | [select_block_length()] | `"curve"` |
#'
#' A search or an analysis has its outline in blue. Its main changes are orange, or green for the
#' variance, and dashed if tentative. Each has its size above the data, on a bar that is the
#' interval for its date. Episodes are shaded, minor changes are faint ticks, and an outlier that
#' lies far off is marked at the edge. If it has a season, the panel `"season"` shows that too.
#'
#' A plot draws the layers in the result's `plots`, and never starts Java. A result that was stored
#' without them gets a plainer one.
#'
#' @param x A result.
#' @param which The panels to draw, by name or number.
#' @param ... Passed to [plot.default()] for each panel, such as `main`, `xlab`, `ylab` or `ylim`.
#' @returns `x`, invisibly.
#' @examples
#' test <- change_test(Nile, seed = 1)
#' plot(test)
#' plot(test, which = "series", ylab = "Flow at Aswan")
#' @export
plot.modstat_result <- function(x, which = NULL, ...) {
  panels <- panels_of(x, which)
  if (length(panels) > 1L) {
    previous <- graphics::par(c("mfrow", "cex", "mar", "mgp"))
    on.exit(graphics::par(previous))
    arrange_panels(length(panels))
  }
  grDevices::dev.hold()
  on.exit(grDevices::dev.flush(), add = TRUE)
  for (panel in panels) {
    draw_panel(panel, list(...))
  }
  invisible(x)
}

# An odd panel out takes the whole top row.
arrange_panels <- function(count) {
  if (count == 2L) {
    graphics::layout(matrix(1:2), heights = c(1.3, 1))
  } else {
    cells <- matrix(c(if (count %% 2L) 1L, seq_len(count)), ncol = 2L, byrow = TRUE)
    top <- if (count %% 2L) 0.5 + 0.3 * count else 1
    graphics::layout(cells, heights = c(top, rep(1, nrow(cells) - 1L)))
  }
  graphics::par(cex = 0.75, mar = c(3.4, 4.4, 4.4, 1), mgp = c(2.2, 0.7, 0))
}

draw_panel <- function(panel, settings) {
  open_panel(
    panel$x_limits, panel$y_limits, settings,
    main = panel$title, xlab = panel$x_label, ylab = panel$y_label, yaxs = "i",
    yaxt = if (nzchar(panel$y_label)) "s" else "n", key_rows = ceiling(NROW(panel$key) / 4)
  )
  lapply(panel$layers, draw_layer)
  draw_key(panel$key)
}

draw_layer <- function(layer) {
  x <- layer$x
  y <- layer[["y"]]
  stroke <- function(draw, ...) {
    draw(..., col = layer$colour, lwd = 4 / 3 * layer$width, lty = line_type(layer))
  }
  fill <- function(draw, ...) draw(..., col = layer$colour, border = NA)
  edges <- graphics::grconvertY(0:1, "npc")
  switch(layer$mark,
    line = {
      stroke(graphics::lines, x, y)
      graphics::points(x[is_alone(y)], y[is_alone(y)], pch = 20L, cex = 0.4, col = layer$colour)
    },
    band = fill(graphics::polygon, c(x, rev(x)), c(y, rev(layer$y2))),
    segment = stroke(graphics::segments, x, y, layer$x2, layer$y2),
    box = fill(graphics::rect, x, y, layer$x2, layer$y2),
    point = graphics::points(x, y, pch = 19L, col = layer$colour),
    rule = stroke(graphics::abline, v = x),
    level = stroke(graphics::abline, h = y),
    span = fill(graphics::rect, x, edges[[1L]], layer$x2, edges[[2L]]),
    text = graphics::text(
      x, y, layer$text,
      pos = match(layer$side, c("below", "left", "above", "right")), col = layer$colour,
      cex = 0.8, offset = 0.35
    )
  )
}

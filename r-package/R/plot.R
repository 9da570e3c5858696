#' Plot a result
#'
#' Draws the panels that suit the result, in base graphics. A single panel leaves `par()` alone,
#' so it can go into a layout and be added to.
#'
#' | Result of | Panels |
#' | --- | --- |
#' | [change_test()] | `"series"`, `"path"`, `"bootstrap"` |
#' | [analyze()] | Those, and `"variance_path"`, `"variance_bootstrap"` |
#' | [mean_ci()], [contrast_ci()] | `"series"`, and `"bootstrap"` if there was one |
#' | [trend_ci()], [smooth_trend()], [find_changes()] | `"series"` |
#' | [regression_ci()], [regression_changes()] | `"series"`, `"coefficients"` |
#' | [monitor()] | `"series"`, `"path"` |
#' | [long_run_variance()] | `"blocks"` |
#' | [select_block_length()] | `"curve"` |
#'
#' The series has the fit in blue, with its season in a lighter blue, and each change in orange with
#' the interval for its date. In a search, the fit is that of the main changes, which are solid if
#' established and dashed if tentative. Minor changes are ticks, and episodes are shaded.
#' Outliers are marked, at the panel's edge if they lie far off. For a change in variance, the band
#' is the fit plus and minus two standard deviations. The other panels of an analysis show the
#' paper's tests.
#'
#' A plot draws what the result holds, and never starts Java. A change test that was stored without
#' `periods` shows the means alone.
#'
#' @param x A result.
#' @param which The panels to draw, by name or number. By default, all.
#' @param ... Passed to [plot.default()] for each panel, such as `main`, `xlab`, `ylab` or `ylim`.
#' @returns `x`, invisibly.
#' @examples
#' test <- change_test(Nile, seed = 1)
#' plot(test)
#' plot(test, which = "series", ylab = "Flow at Aswan")
#' @export
plot.modstat_result <- function(x, which = NULL, ...) {
  require_known_format(x)
  panels <- panels_of(x)
  if (!is.null(which)) {
    chosen <- if (is.character(which) || is.numeric(which)) panels[which]
    if (!length(chosen) || anyNA(names(chosen))) {
      refuse("which is not valid. Choose from ", toString(dQuote(names(panels), FALSE)), ".")
    }
    panels <- chosen
  }
  if (length(panels) > 1L) {
    previous <- graphics::par(c("mfrow", "cex", "mar", "mgp"))
    on.exit(graphics::par(previous))
    arrange_panels(length(panels))
  }
  grDevices::dev.hold()
  on.exit(grDevices::dev.flush(), add = TRUE)
  for (draw in panels) {
    draw(list(...))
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
  graphics::par(cex = 0.75, mar = c(3.4, 4.4, 3.6, 1), mgp = c(2.2, 0.7, 0))
}

# Each panel is a function of the user's graphical settings.
panels_of <- function(result) {
  panel <- function(draw, of = result) {
    if (!is.null(of)) function(settings) draw(of, settings)
  }
  path <- function(test, settings) {
    draw_path(test, settings, if (has_search(result)) "Cross-check: paper's test" else "Test")
  }
  bootstrap <- if (!is.null(result[["bootstrap"]])) panel(draw_bootstrap)
  panels <- switch(result$operation,
    analyze = list(
      series = panel(draw_analysis),
      path = panel(path, result$mean_test),
      bootstrap = panel(draw_bootstrap, result$mean_test),
      variance_path = panel(path, result$variance_test),
      variance_bootstrap = panel(draw_bootstrap, result$variance_test)
    ),
    change_test = list(series = panel(draw_test), path = panel(draw_path), bootstrap = bootstrap),
    find_changes = list(series = panel(draw_segments)),
    regression_changes = list(
      series = panel(draw_segments), coefficients = panel(draw_coefficient_lanes)
    ),
    monitor = list(series = panel(draw_watched), path = panel(draw_detector)),
    mean_ci = list(series = panel(draw_mean), bootstrap = bootstrap),
    contrast_ci = list(series = panel(draw_contrast), bootstrap = bootstrap),
    trend_ci = list(series = panel(draw_fit)),
    regression_ci = list(series = panel(draw_fit), coefficients = panel(draw_coefficients)),
    smooth_trend = list(series = panel(draw_smooth)),
    long_run_variance = list(blocks = panel(draw_blocks)),
    select_block_length = list(curve = panel(draw_curve))
  )
  Filter(Negate(is.null), panels)
}

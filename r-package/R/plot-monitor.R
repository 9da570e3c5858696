# The panels of a monitor.

draw_watched <- function(result, settings) {
  places <- places_of(result)
  fitted <- fitted_in_time_order(result)
  shifted <- if (result$alarm) seq(result$change_point + 1L, result$alarm_point)
  moved <- fitted[shifted] + result$change_size
  outliers <- outlier_layer(result)
  key <- rbind(
    c("history", ink$band, "band"), c("its fit", ink$estimate, "solid"),
    if (result$alarm) rbind(c("shift", ink$change, "dashed"), c("alarm", ink$change, "solid")),
    outliers$key
  )
  open_panel(
    places, c(range_without_far_outliers(result), range(fitted, moved, finite = TRUE)), settings,
    main = headline(result), xlab = time_label(result), ylab = attr(result, "series")$name,
    key_rows = key_rows(nrow(key))
  )
  draw_history(result)
  draw_values(result)
  draw_line(places, fitted, col = ink$estimate, lwd = 1.5)
  if (result$alarm) {
    draw_line(places[shifted], moved, col = ink$change, lwd = 2)
    change <- place_after(result, result$change_point)
    graphics::abline(v = change, col = ink$change, lty = "dashed", lwd = 1.2)
    graphics::abline(v = places[result$alarm_point], col = ink$change, lwd = 1.5)
  }
  if (!is.null(outliers)) outliers$over()
  draw_key(key)
}

draw_history <- function(result) {
  draw_spans(place_after(result, 0L), place_after(result, result$history), ink$band)
}

draw_detector <- function(result, settings) {
  places <- places_of(result)
  path <- result$path
  # Long after a shift the detector would dwarf its threshold.
  top <- max(min(max(0, path$statistic), 3 * result$threshold), result$threshold, result$statistic)
  open_panel(
    places, c(0, 1.05 * top), settings,
    main = result$title, xlab = time_label(result), ylab = "Detector"
  )
  draw_history(result)
  graphics::abline(h = result$threshold, col = ink$estimate, lty = "dashed", lwd = 1.5)
  if (nrow(path)) draw_line(places[path$position], path$statistic, col = ink$data, lwd = 1.5)
  end <- result$history + result$horizon
  outrun <- end < length(places)
  if (outrun) graphics::abline(v = place_after(result, end), col = ink$data, lty = "dotted")
  graphics::points(places[result$alarm_point], result$statistic, pch = 19L, col = ink$change)
  draw_key(
    c("threshold", ink$estimate, "dashed"),
    if (result$alarm) c("alarm", ink$change, "point"),
    if (outrun) c("end of the horizon", ink$data, "dotted")
  )
}

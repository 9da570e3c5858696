# The panels that show the series itself.

open_series <- function(result, settings, also = NULL, ...) {
  series <- attr(result, "series")
  open_panel(
    places_of(result), c(range(series$values, finite = TRUE), also), settings,
    main = headline(result), xlab = time_label(result), ylab = series$name, ...
  )
}

draw_values <- function(result) {
  draw_line(places_of(result), attr(result, "series")$values, col = ink$data)
}

# `periods` has a start, end, mean, lower and upper; `changes` a point, lower and upper.
draw_periods <- function(result, periods, changes, settings, band = interval_label(result)) {
  dated <- !all(is.na(changes$lower))
  key <- rbind(
    c("mean", ink$estimate, "solid"),
    if (!all(is.na(periods$lower))) c(band, ink$band, "band"),
    if (length(changes$point)) c(c(changes$label, "change")[[1L]], ink$change, "dashed"),
    if (dated) c(paste(interval_label(result), "for its date"), ink$date, "band"),
    if (length(changes$variance)) c("change in variance", ink$variance, "dotdash")
  )
  open_series(result, settings, c(periods$lower, periods$upper), key_rows = key_rows(nrow(key)))
  after <- function(position) place_after(result, position)
  left <- after(periods$start - 1L)
  right <- after(periods$end)
  if (dated) {
    draw_spans(after(changes$lower), after(changes$upper), ink$date)
  }
  graphics::rect(left, periods$lower, right, periods$upper, col = ink$band, border = NA)
  draw_values(result)
  graphics::segments(left, periods$mean, right, periods$mean, col = ink$estimate, lwd = 2)
  graphics::abline(v = after(changes$point), col = ink$change, lty = "dashed", lwd = 1.5)
  graphics::abline(v = after(changes$variance), col = ink$variance, lty = "dotdash", lwd = 1.5)
  draw_key(key)
}

change_of <- function(test) {
  if (isTRUE(test$significant)) {
    list(point = test$change_point, lower = test$change_lower, upper = test$change_upper)
  }
}

draw_analysis <- function(result, settings) {
  if (has_search(result)) {
    return(draw_search(result, result$changes, result$variance_changes, settings))
  }
  changes <- c(change_of(result$mean_test), list(variance = change_of(result$variance_test)$point))
  draw_periods(result, result$periods, changes, settings)
}

draw_test <- function(test, settings) {
  if (test$target == "variance") {
    unproven <- list(point = test$change_point, label = "best split, not significant")
    changes <- if (test$significant) change_of(test) else unproven
    draw_spread(test, plain_periods(test), changes, settings)
  } else {
    periods <- if (is.null(test[["periods"]])) plain_periods(test) else test$periods
    draw_periods(test, periods, change_of(test), settings)
  }
}

draw_spread <- function(result, periods, changes, settings) {
  periods$lower <- periods$mean - 2 * periods$standard_deviation
  periods$upper <- periods$mean + 2 * periods$standard_deviation
  draw_periods(result, periods, changes, settings, band = "mean \u00b1 2 sd")
}

observed_range <- function(result) {
  range(which(!is.na(attr(result, "series")$values)))
}

# From the test's single values, which a result stored without `periods` has too.
plain_periods <- function(test) {
  ends <- observed_range(test)
  if (!test$significant && test$target == "mean") {
    mean <- mean(attr(test, "series")$values, na.rm = TRUE)
    return(list(start = ends[[1L]], end = ends[[2L]], mean = mean, lower = NA, upper = NA))
  }
  list(
    start = c(ends[[1L]], test$change_point + 1L),
    end = c(test$change_point, ends[[2L]]),
    mean = c(test$mean_before, test$mean_after),
    standard_deviation = c(test$standard_deviation_before, test$standard_deviation_after),
    lower = NA,
    upper = NA
  )
}

whole_period <- function(interval) {
  ends <- observed_range(interval)
  list(
    start = ends[[1L]], end = ends[[2L]],
    mean = interval$estimate, lower = interval$lower, upper = interval$upper
  )
}

draw_mean <- function(result, settings) {
  draw_periods(result, whole_period(result), NULL, settings)
}

draw_contrast <- function(result, settings) {
  breaks <- list(point = utils::head(result$periods$end, -1L), label = "given break")
  draw_periods(result, result$periods, breaks, settings)
}

draw_segments <- function(result, settings) {
  if (is.null(result[["fit"]])) {
    draw_segments_without_fit(result, settings)
  } else if (is_of_variance(result)) {
    draw_search(result, NULL, result, settings)
  } else {
    draw_search(result, result, NULL, settings)
  }
}

# As release 0.1.0 stored them.
draw_segments_without_fit <- function(result, settings) {
  changes <- list(
    point = result$change_points,
    lower = result$changes[["change_lower"]],
    upper = result$changes[["change_upper"]]
  )
  draw <- if (result$target == "variance") draw_spread else draw_periods
  draw(result, result$segments, changes, settings)
}

draw_fit <- function(result, settings) {
  fitted <- fitted_in_time_order(result)
  open_series(result, settings, range(fitted, finite = TRUE))
  draw_values(result)
  draw_line(places_of(result), fitted, col = ink$estimate, lwd = 2)
  draw_key(c("observed", ink$data, "solid"), c("fitted", ink$estimate, "solid"))
}

draw_smooth <- function(result, settings) {
  open_series(result, settings, range(result$lower, result$upper, finite = TRUE))
  places <- places_of(result)[result$position]
  draw_band(places, result$lower, result$upper)
  draw_values(result)
  draw_line(places, result$estimate, col = ink$estimate, lwd = 2)
  draw_key(
    c("trend", ink$estimate, "solid"),
    c(paste("pointwise", interval_label(result)), ink$band, "band")
  )
}

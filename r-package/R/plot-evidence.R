# The panels that show what a result rests on.

critical_key <- function(test) {
  c(paste0(format(100 * test$level), "% critical value"), ink$estimate, "dashed")
}

draw_path <- function(test, settings, subject = "Test") {
  places <- places_of(test)
  open_panel(
    places, c(0, test$path$statistic, test$critical_value), settings,
    main = paste(subject, "for a change in the", test$target),
    xlab = time_label(test), ylab = "Statistic"
  )
  graphics::abline(h = test$critical_value, col = ink$estimate, lty = "dashed", lwd = 1.5)
  draw_line(places[test$path$position], test$path$statistic, col = ink$data, lwd = 1.5)
  graphics::points(places[test$change_point], test$statistic, pch = 19L, col = ink$change)
  draw_key(critical_key(test))
}

draw_bootstrap <- function(result, settings) {
  bins <- result$bootstrap
  is_test <- result$operation == "change_test"
  marks <- if (is_test) c(result$critical_value, result$statistic)
  open_panel(
    c(bins$lower, bins$upper, marks), c(0, bins$density), settings,
    main = paste0("Bootstrap distribution", if (is_test) paste0(" (", result$target, ")")),
    xlab = "Statistic", ylab = "Density"
  )
  graphics::rect(bins$lower, 0, bins$upper, bins$density, col = ink$bars, border = ink$bars)
  if (is_test) {
    colours <- c(ink$estimate, ink$change)
    graphics::abline(v = marks, col = colours, lty = c("dashed", "solid"), lwd = 1.5)
    draw_key(critical_key(result), c("observed", ink$change, "solid"))
  }
}

draw_coefficients <- function(result, settings) {
  terms <- result$coefficients
  # The intercept is on the response's scale, and would squeeze the rest.
  if (nrow(terms) > 1L && terms$term[[1L]] == "intercept") {
    terms <- terms[-1L, ]
  }
  rows <- rev(seq_len(nrow(terms)))
  open_panel(
    c(0, terms$lower, terms$upper), c(0.6, nrow(terms) + 0.7), settings,
    main = paste0("Coefficients with ", interval_label(result), "s"),
    xlab = "Estimate", ylab = "", yaxt = "n"
  )
  graphics::abline(v = 0, col = ink$bars, lty = "dashed")
  graphics::segments(terms$lower, rows, terms$upper, rows, col = ink$estimate, lwd = 2)
  graphics::points(terms$estimate, rows, pch = 19L, col = ink$estimate)
  size <- min(0.9, 0.55 / graphics::strheight("M", cex = 1.6))
  graphics::text(terms$estimate, rows, terms$term, pos = 3L, offset = 0.4 * size, cex = size)
}

draw_blocks <- function(result, settings) {
  blocks <- result$blocks
  places <- places_of(result)
  open_panel(
    places, c(0, blocks$d^2, result$estimate), settings,
    main = headline(result), xlab = time_label(result), ylab = "Squared block statistic"
  )
  places <- as.double(places)
  graphics::rect(
    places[blocks$start], 0, places[blocks$end], blocks$d^2,
    col = ink$bars, border = ink$bars
  )
  graphics::abline(h = result$estimate, col = ink$estimate, lwd = 2)
  draw_key(c("block", ink$bars, "band"), c("estimate, their mean", ink$estimate, "solid"))
}

draw_curve <- function(result, settings) {
  curve <- result$curve[order(result$curve$block_length), ]
  error <- curve$mean_squared_error
  lower <- error - 2 * curve$standard_error
  upper <- error + 2 * curve$standard_error
  open_panel(
    curve$block_length, c(lower, error, upper), settings,
    main = headline(result), xlab = "Block length", ylab = "Mean squared error"
  )
  draw_band(curve$block_length, lower, upper)
  graphics::lines(curve$block_length, error, col = ink$estimate, type = "o", pch = 20L)
  graphics::abline(v = result$block_length, col = ink$change, lty = "dashed", lwd = 1.5)
  draw_key(c("\u00b1 2 standard errors", ink$band, "band"), c("chosen", ink$change, "dashed"))
}

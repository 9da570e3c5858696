# The panels of a search for changes. `mean` and `variance` are its results, and either may be NULL.
# A layer has a `key`, the `values` that must fit on the panel, and functions that draw it `under`
# the series and `over` it.

draw_search <- function(result, mean, variance, settings) {
  leader <- if (is.null(mean)) variance else mean
  layers <- list(
    episodes = if (!is.null(mean)) episodes_layer(mean),
    changes = if (!is.null(mean)) changes_layer(mean),
    spread = if (is.null(mean) || length(variance$change_points)) spread_layer(variance),
    variance = if (has_changes(variance)) changes_layer(variance),
    fit = fit_layer(leader),
    season = season_layer(leader),
    outliers = outlier_layer(leader)
  )
  parts <- function(name) lapply(layers, `[[`, name)
  key <- do.call(rbind, parts("key")[union(c("fit", "season"), names(layers))])
  series <- attr(result, "series")
  open_panel(
    places_of(result), c(range_without_far_outliers(leader), unlist(parts("values"))), settings,
    main = search_headline(result, mean, variance), xlab = time_label(result), ylab = series$name,
    key_rows = key_rows(nrow(key))
  )
  for (draw in unlist(parts("under"))) draw()
  draw_values(result)
  for (draw in unlist(parts("over"))) draw()
  draw_key(key)
}

search_headline <- function(result, mean, variance) {
  only_variance <- has_changes(variance) && !has_changes(mean) && !length(result$diagnostics)
  headline(if (only_variance) variance else result)
}

has_changes <- function(found) {
  length(main_points_of(found)) > 0L
}

# A result stored before there were main changes has only established and tentative ones.
main_points_of <- function(found) {
  points <- found[["main_points"]]
  if (is.null(points)) c(found$change_points, found$tentative_points) else points
}

main_column <- function(found, name) {
  names <- c(paste0(c("main_", "tentative_"), name), name)
  intersect(names, names(found$fit))[[1L]]
}

established_main <- function(found) {
  found$changes[found$change_points %in% main_points_of(found), ]
}

# The intervals are for the segments between the established changes, and mean little in a wander.
has_mean_bands <- function(found) {
  identical(found[["model"]], "steps") && !length(found$diagnostics) &&
    setequal(main_points_of(found), found$change_points)
}

# An outlier may widen the panel by half on each side. Any further, and it would flatten the rest.
range_without_far_outliers <- function(found) {
  values <- attr(found, "series")$values
  rest <- range(replace(values, found$outlier_points, NA), finite = TRUE)
  outliers <- values[found$outlier_points]
  range(rest, outliers[abs(outliers - mean(rest)) <= diff(rest)])
}

# The rows of the fit that lie between these changes.
rows_between <- function(found, changes) {
  position <- found$fit$position
  split(seq_along(position), findInterval(position - 1L, sort(changes)))
}

draw_pieces <- function(found, values, changes, ...) {
  places <- places_of(found)[found$fit$position]
  for (rows in rows_between(found, changes)) {
    draw_line(places[rows], values[rows], ...)
  }
}

is_of_variance <- function(found) {
  identical(found[["target"]], "variance")
}

fit_layer <- function(found) {
  if (is_of_variance(found) || found$operation == "regression_changes") {
    values <- found$fit[[if (is_of_variance(found)) "trend" else main_column(found, "fitted")]]
    width <- if (is_of_variance(found)) 2 else 1.3
    return(list(
      key = c("fit", ink$estimate, "solid"), values = range(values, finite = TRUE),
      over = function() draw_pieces(found, values, integer(), col = ink$estimate, lwd = width)
    ))
  }
  if (has_mean_bands(found)) {
    return(steps_layer(found))
  }
  trend <- found$fit[[main_column(found, "trend")]]
  list(
    key = c(if (found$model == "steps") "mean" else "trend", ink$estimate, "solid"),
    values = range(trend),
    over = function() draw_pieces(found, trend, main_points_of(found), col = ink$estimate, lwd = 2)
  )
}

steps_layer <- function(found) {
  steps <- found$segments
  left <- place_after(found, steps$start - 1L)
  right <- place_after(found, steps$end)
  list(
    key = rbind(c("mean", ink$estimate, "solid"), c(interval_label(found), ink$band, "band")),
    values = steps$mean,
    under = function() {
      graphics::rect(left, steps$lower, right, steps$upper, col = ink$band, border = NA)
    },
    over = function() {
      graphics::segments(left, steps$mean, right, steps$mean, col = ink$estimate, lwd = 2)
    }
  )
}

season_layer <- function(found) {
  if (length(found$season_periods) && !is.null(found$fit[["trend"]])) {
    fitted <- found$fit[[main_column(found, "fitted")]]
    list(
      key = c("with the season", ink$season, "solid"), values = range(fitted),
      under = function() draw_pieces(found, fitted, integer(), col = ink$season, lwd = 2)
    )
  }
}

episodes_layer <- function(found) {
  episodes <- found[["episodes"]]
  if (NROW(episodes)) {
    list(key = c("episode", ink$episode, "band"), under = function() {
      ends <- lapply(list(episodes$start - 1L, episodes$end), place_after, result = found)
      draw_spans(ends[[1L]], ends[[2L]], ink$episode)
    })
  }
}

# The dates of changes in variance are loose, so their intervals keep to a strip along the axis.
changes_layer <- function(found) {
  subject <- if (is_of_variance(found)) " in variance" else ""
  colour <- if (is_of_variance(found)) ink$variance else ink$change
  date_colour <- if (is_of_variance(found)) ink$variance_date else ink$date
  after <- function(position) place_after(found, position)
  main <- established_main(found)
  minor <- setdiff(found$change_points, main$change_point)
  list(
    key = rbind(
      if (nrow(main)) c(paste0("change", subject), colour, "solid"),
      if (nrow(main)) c("interval for its date", date_colour, "band"),
      if (length(found$tentative_points)) c(paste0("tentative change", subject), colour, "dashed"),
      if (length(minor) && !is_of_variance(found)) c("minor change (tick)", colour, "solid")
    ),
    under = function() {
      draw_spans(
        after(main$change_lower), after(main$change_upper), date_colour,
        height = if (is_of_variance(found)) 0.035 else 1
      )
    },
    over = function() {
      graphics::abline(v = after(main$change_point), col = colour, lwd = 1.5)
      if (length(minor)) graphics::rug(after(minor), col = colour, lwd = 1)
      graphics::abline(v = after(found$tentative_points), col = colour, lty = "dashed", lwd = 1.2)
    }
  )
}

spread_about_fit <- function(found) {
  segment <- findInterval(found$fit$position, found$segments$start)
  spread <- found$fit[["spread"]]
  reach <- 2 * if (is.null(spread)) found$segments$standard_deviation[segment] else spread
  list(lower = found$fit$fitted - reach, upper = found$fit$fitted + reach)
}

spread_layer <- function(found) {
  spread <- spread_about_fit(found)
  places <- places_of(found)[found$fit$position]
  list(
    key = c("fit \u00b1 2 sd", ink$spread, "band"), values = range(spread, finite = TRUE),
    under = function() draw_band(places, spread$lower, spread$upper, ink$spread)
  )
}

# One that lies off the panel is marked at its edge, with its value.
outlier_layer <- function(found) {
  at <- found$outlier_points
  if (!length(at)) {
    return(NULL)
  }
  list(key = c("outlier, set aside", ink$outlier, "point"), over = function() {
    values <- attr(found, "series")$values[at]
    places <- places_of(found)[at]
    edges <- sort(graphics::grconvertY(c(0.02, 0.98), "npc"))
    shown <- pmin(pmax(values, edges[[1L]]), edges[[2L]])
    off <- shown != values
    symbols <- ifelse(off, ifelse(values > shown, 24L, 25L), 21L)
    graphics::points(places, shown, pch = symbols, col = ink$outlier, bg = ink$outlier)
    if (any(off)) {
      graphics::text(places[off], shown[off], brief(values[off]), pos = 4L, cex = 0.8, xpd = NA)
    }
  })
}

brief <- function(values) {
  vapply(values, format, "", digits = 3L)
}

# Each term that may change has a lane with its own scale, under the series' times.
draw_coefficient_lanes <- function(result, settings) {
  table <- result$coefficients[!result$coefficients$fixed, ]
  every <- unique(table$term)
  terms <- utils::head(every, most_lanes)
  left_out <- if (length(every) > most_lanes) sprintf(" (%d of %d)", most_lanes, length(every))
  open_panel(
    places_of(result), c(0, length(terms)), settings,
    main = paste0("Coefficients by segment", left_out), xlab = time_label(result), ylab = "",
    yaxt = "n", yaxs = "i"
  )
  graphics::abline(h = seq_along(terms), col = ink$bars)
  graphics::abline(v = place_after(result, result$change_points), col = ink$change, lwd = 1.5)
  for (lane in seq_along(terms)) {
    draw_lane(result, table[table$term == terms[[lane]], ], length(terms) - lane)
  }
  draw_key(
    c("estimate", ink$estimate, "solid"), c(interval_label(result), ink$band, "band"),
    c("zero", ink$data, "dotted")
  )
}

most_lanes <- 6L

draw_lane <- function(result, rows, floor) {
  size <- min(0.85, 0.25 / graphics::strheight("M"))
  edges <- graphics::grconvertX(0:1, "npc")
  graphics::text(edges[[1L]], floor + 0.85, rows$term[[1L]], pos = 4L, cex = size, font = 2L)
  rows <- rows[!is.na(rows$estimate), ]
  if (!nrow(rows)) {
    return(invisible())
  }
  limits <- range(rows$lower, rows$upper)
  height <- function(value) floor + 0.08 + 0.6 * (value - limits[[1L]]) / diff(limits)
  left <- place_after(result, rows$start - 1L)
  right <- place_after(result, rows$end)
  graphics::rect(left, height(rows$lower), right, height(rows$upper), col = ink$band, border = NA)
  if (prod(sign(limits)) <= 0) {
    graphics::abline(h = height(0), col = ink$data, lty = "dotted")
  }
  level <- height(rows$estimate)
  graphics::segments(left, level, right, level, col = ink$estimate, lwd = 2)
  # A label lies on the side away from the line at zero.
  graphics::text(
    (left + right) / 2, level, brief(rows$estimate),
    pos = ifelse(rows$estimate < 0, 1L, 3L), offset = 0.25, cex = size
  )
}

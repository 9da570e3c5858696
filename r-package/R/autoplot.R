#' Plot with ggplot2
#'
#' Gives the main panel of [plot.modstat_result()], or the picture of a [modstat_table], as a
#' ggplot to which layers, scales and themes can be added.
#'
#' @param object A result, or a table of many series.
#' @param ... Not used.
#' @returns A ggplot.
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' ggplot2::autoplot(analyze(Nile, seed = 1)) + ggplot2::labs(y = "Flow at Aswan")
#' @exportS3Method ggplot2::autoplot
autoplot.modstat_result <- function(object, ...) { # nolint: object_name_linter.
  require_known_format(object)
  if (object$operation == "select_block_length") {
    return(gg_points(object, object$curve$block_length, object$curve$mean_squared_error) +
      ggplot2::labs(x = "Block length", y = "Mean squared error"))
  }
  places <- places_of(object)
  if (object$operation == "long_run_variance") {
    return(gg_points(object, places[object$blocks$start], object$blocks$d^2) +
      ggplot2::geom_hline(yintercept = object$estimate, colour = ink$estimate) +
      ggplot2::labs(x = time_label(object), y = "Squared block statistic"))
  }
  series <- attr(object, "series")
  found <- leading_part(object)
  parts <- gg_parts(object)
  data <- data.frame(time = places, value = series$values)
  limits <- if (length(found[["outlier_points"]])) range_without_far_outliers(found)
  ggplot2::ggplot(data, mapping(x = "time", y = "value")) +
    lapply(parts, `[[`, "under") +
    ggplot2::geom_line(colour = ink$data, linewidth = 0.3, na.rm = TRUE) +
    lapply(parts, `[[`, "over") +
    ggplot2::coord_cartesian(ylim = limits) +
    ggplot2::labs(
      title = gg_headline(object), caption = gg_key(object), x = time_label(object), y = series$name
    )
}

#' @rdname autoplot.modstat_result
#' @exportS3Method ggplot2::autoplot
autoplot.modstat_table <- function(object, ...) { # nolint: object_name_linter.
  picture <- table_picture(object)
  marks <- picture$marks
  labels <- rev(make.unique(series_labels(object)))
  if (!nrow(marks)) {
    return(ggplot2::ggplot() + ggplot2::labs(title = picture$title))
  }
  by_size <- nrow(object) > most_rows && any(is.finite(marks$size))
  marks$series <- factor(rev(labels)[marks$row], labels)
  marks$kind <- factor(as.character(marks$kind), mark_styles$kind)
  styles <- lapply(mark_styles, stats::setNames, mark_styles$kind)
  named <- if (nrow(object) <= most_rows) ggplot2::waiver()
  ggplot2::ggplot(marks, mapping(
    x = "at", y = if (by_size) "size" else "series", colour = "kind", fill = "kind", shape = "kind"
  )) +
    list(
      if (!is.null(marks$lower)) ggplot2::geom_linerange(mapping(xmin = "lower", xmax = "upper")),
      if (!by_size) ggplot2::scale_y_discrete(drop = FALSE, breaks = named)
    ) +
    ggplot2::geom_point(size = 2, na.rm = TRUE) +
    ggplot2::scale_colour_manual(NULL, values = styles$colour, aesthetics = c("colour", "fill")) +
    ggplot2::scale_shape_manual(NULL, values = styles$symbol) +
    ggplot2::labs(title = picture$title, x = picture$axis, y = if (by_size) "Size of the change")
}

# Columns by name, so that none looks like an undefined variable.
mapping <- function(...) {
  do.call(ggplot2::aes, lapply(list(...), as.name))
}

gg_points <- function(result, x, y) {
  ggplot2::ggplot(data.frame(x, y), mapping(x = "x", y = "y")) +
    ggplot2::geom_point(colour = ink$data, na.rm = TRUE) +
    ggplot2::labs(title = gg_headline(result))
}

gg_headline <- function(result) {
  text <- if (has_search(result)) {
    search_headline(result, result$changes, result$variance_changes)
  } else {
    headline(result)
  }
  # A p-value stays on one line.
  lines <- strwrap(gsub("(p = ", "(p_=_", text, fixed = TRUE), 55L)
  gsub("(p_=_", "(p = ", paste(lines, collapse = "\n"), fixed = TRUE)
}

# The key is in words, which leaves every scale free for the user's own layers.
gg_key <- function(result) {
  found <- leading_part(result)
  variance <- result[["variance_changes"]]
  is_variance <- found$operation %in% searches && is_of_variance(found)
  key <- c(
    if (result$operation == "monitor") "Shaded: the history.",
    if (isTRUE(result[["alarm"]])) "Dashed: the shift. Solid: the alarm.",
    if (!is_variance && any(found[["change_points"]] %in% main_points_of(found))) {
      "Orange: a change, and the interval for its date."
    },
    if (is_variance || length(variance$change_points)) {
      "Green: two standard deviations, and their changes."
    },
    if (length(found[["tentative_points"]])) "Dashed: tentative.",
    if (length(found[["outlier_points"]])) "Points: outliers, set aside."
  )
  if (length(key)) paste(strwrap(paste(key, collapse = " "), 75L), collapse = "\n")
}

# Each part has layers to go `under` the series and `over` it.
gg_parts <- function(result) {
  found <- leading_part(result)
  if (found$operation %in% searches && !is.null(found[["fit"]])) {
    return(gg_search(found, result[["variance_changes"]]))
  }
  switch(result$operation,
    trend_ci = ,
    regression_ci = list(gg_curve(result, result$fit$position, result$fit$fitted)),
    smooth_trend = list(
      gg_band(result, result$position, result$lower, result$upper),
      gg_curve(result, result$position, result$estimate)
    ),
    mean_ci = gg_periods(result, whole_period(result)),
    find_changes = gg_periods(result, result$segments, result$changes),
    analyze = gg_periods(result, result$periods, significant_change(result$mean_test)),
    monitor = gg_monitor(result),
    change_test = gg_test(result),
    gg_periods(result, result$periods, list(change_point = utils::head(result$periods$end, -1L)))
  )
}

gg_monitor <- function(result) {
  places <- places_of(result)
  list(
    list(under = ggplot2::annotate(
      "rect",
      xmin = places[1L], xmax = places[result$history], ymin = -Inf, ymax = Inf,
      fill = ink$estimate, alpha = 0.1
    )),
    gg_curve(result, result$fit$position, result$fit$fitted),
    if (result$alarm) gg_changes(result, result, linetype = "dashed"),
    if (result$alarm) {
      list(over = ggplot2::geom_vline(xintercept = places[result$alarm_point], colour = ink$change))
    },
    gg_outliers(result)
  )
}

significant_change <- function(test) {
  if (test$significant) test
}

gg_test <- function(test) {
  periods <- if (is.null(test[["periods"]])) plain_periods(test) else test$periods
  if (is_of_variance(test)) {
    periods$lower <- periods$mean - 2 * periods$standard_deviation
    periods$upper <- periods$mean + 2 * periods$standard_deviation
  }
  gg_periods(test, periods, significant_change(test))
}

gg_periods <- function(result, periods, changes = NULL) {
  ends <- c(rbind(periods$start, periods$end))
  twice <- function(values) rep(rep_len(as.double(values), length(periods$start)), each = 2L)
  piece <- twice(seq_along(periods$start))
  list(
    gg_changes(result, changes),
    gg_band(result, ends, twice(periods$lower), twice(periods$upper), piece),
    gg_curve(result, ends, twice(periods$mean), piece)
  )
}

gg_search <- function(found, variance) {
  fit <- found$fit
  piece <- function(changes) findInterval(fit$position - 1L, sort(changes))
  curve <- function(column, ...) gg_curve(found, fit$position, fit[[column]], ...)
  if (is_of_variance(found)) {
    return(c(gg_variance(found), list(curve("trend"), gg_outliers(found))))
  }
  has_trend <- !is.null(fit[["trend"]])
  c(
    if (has_mean_bands(found)) {
      gg_periods(found, found$segments, found$changes)
    } else {
      column <- main_column(found, if (has_trend) "trend" else "fitted")
      list(gg_changes(found, established_main(found)), curve(column, piece(main_points_of(found))))
    },
    if (length(variance$change_points)) gg_variance(variance),
    list(
      if (has_trend && length(found$season_periods)) {
        list(under = curve(main_column(found, "fitted"), colour = ink$season)$over)
      },
      gg_changes(found, list(change_point = found$tentative_points), linetype = "dashed"),
      gg_outliers(found)
    )
  )
}

gg_variance <- function(found) {
  spread <- spread_about_fit(found)
  list(
    gg_band(found, found$fit$position, spread$lower, spread$upper, fill = ink$variance),
    gg_changes(found, established_main(found)["change_point"], ink$variance),
    gg_changes(found, list(change_point = found$tentative_points), ink$variance, "dashed")
  )
}

gg_curve <- function(result, positions, value, piece = 1L, colour = ink$estimate, ...) {
  data <- data.frame(time = places_of(result)[positions], value, piece)
  list(over = ggplot2::geom_line(mapping(group = "piece"), data, colour = colour, ...))
}

gg_band <- function(result, positions, lower, upper, piece = 1L, fill = ink$estimate) {
  data <- data.frame(time = places_of(result)[positions], lower, upper, piece)
  list(under = ggplot2::geom_ribbon(
    mapping(x = "time", ymin = "lower", ymax = "upper", group = "piece"), data[!is.na(lower), ],
    fill = fill, alpha = 0.2, inherit.aes = FALSE
  ))
}

gg_changes <- function(result, changes, colour = ink$change, linetype = "solid") {
  if (!length(changes[["change_point"]])) {
    return(NULL)
  }
  # Adding to a time keeps its class, which the scale needs.
  origin <- places_of(result)[[1L]]
  after <- function(positions) origin + (place_after(result, positions) - as.double(origin))
  list(
    under = if (!is.null(changes[["change_lower"]]) && !anyNA(changes$change_lower)) {
      ggplot2::annotate(
        "rect",
        xmin = after(changes$change_lower), xmax = after(changes$change_upper),
        ymin = -Inf, ymax = Inf, fill = colour, alpha = 0.15
      )
    },
    over = ggplot2::geom_vline(
      xintercept = after(changes$change_point), colour = colour, linetype = linetype
    )
  )
}

# One that lies off the panel is marked at its edge.
gg_outliers <- function(found) {
  at <- found$outlier_points
  limits <- range_without_far_outliers(found)
  value <- pmin(pmax(attr(found, "series")$values[at], limits[[1L]]), limits[[2L]])
  data <- data.frame(time = places_of(found)[at], value)
  list(over = ggplot2::geom_point(data = data, colour = ink$outlier, size = 2))
}

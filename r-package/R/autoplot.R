#' Plot with ggplot2
#'
#' Gives one panel of [plot.modstat_result()], or the picture of a [modstat_table], as a
#' ggplot to which layers, scales and themes can be added.
#'
#' @param object A result, or a table of many series.
#' @param which The panel, by name or number.
#' @param ... Not used.
#' @returns A ggplot.
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' ggplot2::autoplot(analyze(Nile, seed = 1)) + ggplot2::labs(y = "Flow at Aswan")
#' @exportS3Method ggplot2::autoplot
autoplot.modstat_result <- function(object, which = 1L, ...) { # nolint: object_name_linter.
  panel <- panels_of(object, which[1L])[[1L]]
  values <- attr(object, "series")$values
  data <- if (length(values)) data.frame(time = places_of(object), value = values)
  ggplot2::ggplot(data, mapping(x = "time", y = "value")) +
    gg_key(panel) +
    lapply(panel$layers, gg_layer) +
    ggplot2::coord_cartesian(
      panel$x_limits + c(-0.02, 0.02) * diff(as.double(panel$x_limits)), panel$y_limits,
      expand = FALSE
    ) +
    ggplot2::labs(title = panel$title, x = panel$x_label, y = panel$y_label) +
    ggplot2::theme_classic() +
    ggplot2::theme(
      plot.title = ggplot2::element_text(size = ggplot2::rel(1)), legend.position = "top",
      axis.text.y = if (!nzchar(panel$y_label)) ggplot2::element_blank()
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

gg_layer <- function(layer) {
  x <- layer$x
  y <- layer[["y"]]
  style <- list(colour = layer$colour, linewidth = 0.45 * layer$width, linetype = line_type(layer))
  stroke <- function(draw, ...) do.call(draw, c(list(..., na.rm = TRUE), style))
  mark <- function(geom, ...) ggplot2::annotate(geom, ..., na.rm = TRUE)
  box <- function(lower, upper) {
    mark("rect", xmin = x, xmax = layer$x2, ymin = lower, ymax = upper, fill = layer$colour)
  }
  switch(layer$mark,
    line = stroke(ggplot2::annotate, "path", x = x, y = y),
    band = mark("ribbon", x = x, ymin = y, ymax = layer$y2, fill = layer$colour),
    segment = stroke(ggplot2::annotate, "segment", x = x, y = y, xend = layer$x2, yend = layer$y2),
    box = box(y, layer$y2),
    point = mark("point", x = x, y = y, colour = layer$colour, size = 2),
    rule = stroke(ggplot2::geom_vline, xintercept = x),
    level = stroke(ggplot2::geom_hline, yintercept = y),
    span = box(-Inf, Inf),
    text = mark(
      "text",
      x = x, y = y, label = paste0("  ", layer$text, "  "), colour = layer$colour, size = 3.2,
      hjust = switch(layer$side, left = 1, right = 0, 0.5),
      vjust = switch(layer$side, above = -0.6, below = 1.6, 0.5)
    )
  )
}

# The key rides on the scale of alpha, which leaves colours and fills free for the user's layers.
gg_key <- function(panel) {
  key <- panel$key
  if (!NROW(key)) {
    return(NULL)
  }
  entries <- data.frame(time = panel$x_limits[1L], value = NA_real_, label = key$label)
  style <- list(
    colour = key$colour, shape = key$shape, linetype = key$type, linewidth = 0.45 * key$width
  )
  list(
    ggplot2::geom_point(mapping(alpha = "label"), entries, na.rm = TRUE),
    ggplot2::geom_path(mapping(alpha = "label", group = "time"), entries, na.rm = TRUE),
    ggplot2::scale_alpha_manual(
      NULL,
      values = rep(1, nrow(key)), limits = key$label,
      guide = ggplot2::guide_legend(override.aes = style, ncol = min(4L, nrow(key)))
    )
  )
}

# The picture of many series. Python's _table_plots.py draws the same.

most_rows <- 30L
ink <- list(data = "#6B7280", estimate = "#0072B2", change = "#D55E00", variance = "#009E73")

#' @rdname modstat_table
#' @export
plot.modstat_table <- function(x, ...) {
  picture <- table_picture(x)
  labels <- series_labels(x)
  marks <- picture$marks
  by_size <- nrow(x) > most_rows && any(is.finite(marks$size))
  if (by_size) {
    marks <- marks[is.finite(marks$size), ]
  }
  y <- if (by_size) marks$size else -marks$row
  if (nrow(x) <= most_rows) {
    needed <- max(graphics::strwidth(labels, "inches")) + 0.3
    previous <- graphics::par(mai = pmax(graphics::par("mai"), c(0, needed, 0, 0)))
    on.exit(graphics::par(previous))
  }
  open_panel(
    picture_limits(marks), if (by_size) c(0, y) else -c(0.4, nrow(x) + 0.4), list(...),
    main = picture$title, xlab = picture$axis, yaxt = if (by_size) "s" else "n",
    xaxt = if (!nrow(marks)) "n",
    ylab = if (by_size) "Size of the change" else if (nrow(x) > most_rows) "Series" else ""
  )
  if (nrow(x) <= most_rows) {
    graphics::abline(h = -seq_len(nrow(x)), col = "grey92")
    graphics::axis(2L, at = -seq_len(nrow(x)), labels = labels, las = 1L, tick = FALSE)
  }
  if (startsWith(picture$axis, "Slope")) {
    graphics::abline(v = 0, col = ink$data, lty = "dotted")
  }
  draw_marks(marks, y, labelled = nrow(x) <= most_rows)
  invisible(x)
}

picture_limits <- function(marks) {
  if (!nrow(marks)) {
    return(0:1)
  }
  ends <- range(c(marks$at, marks$lower, marks$upper), na.rm = TRUE)
  span <- diff(as.double(ends))
  ends + c(-1, 1) * if (span > 0) 0.06 * span else 1
}

draw_marks <- function(marks, y, labelled) {
  if (!nrow(marks)) {
    return(invisible())
  }
  style <- mark_styles[match(marks$kind, mark_styles$kind), ]
  if (!is.null(marks$lower)) {
    graphics::segments(marks$lower, y, marks$upper, y, col = style$colour, lwd = 1 + labelled)
  }
  graphics::points(marks$at, y, pch = style$symbol, col = style$colour, bg = style$colour)
  sized <- labelled & marks$kind %in% c("rise", "fall")
  if (any(sized)) {
    text <- sprintf("%+.3g", marks$size[sized])
    graphics::text(marks$at[sized], y[sized], text, pos = 3L, cex = 0.7, offset = 0.4)
  }
  used <- mark_styles[mark_styles$kind %in% marks$kind, ]
  graphics::legend(
    graphics::grconvertX(0.5, "npc"), graphics::grconvertY(1, "npc"), used$kind,
    pch = used$symbol, col = used$colour, pt.bg = used$colour, horiz = TRUE, bty = "n",
    xjust = 0.5, yjust = 0, xpd = NA, cex = 0.85
  )
}

mark_styles <- data.frame(
  kind = c("rise", "fall", "change", "tentative", "variance", "estimate", "not significant"),
  symbol = c(24L, 25L, 19L, 1L, 23L, 19L, 1L),
  colour = unlist(ink[c("change", "estimate", "data", "data", "variance", "estimate", "data")])
)

# The grouping columns come before `series`, which says nothing if every row has the same.
series_labels <- function(table) {
  last <- max(match(c("series", "series_"), names(table)), 1L, na.rm = TRUE)
  keys <- unclass(table)[seq_len(last)]
  if (last > 1L && length(unique(keys[[last]])) == 1L) {
    keys <- keys[-last]
  }
  shortened(do.call(paste, unname(keys)), 30L)
}

# The `marks` of a table, each with its `row`, its `kind`, and the place it is `at`.
table_picture <- function(table) {
  table <- as.data.frame(table)
  if (!nrow(table)) {
    refuse("The table has no rows, so there is nothing to draw.")
  }
  if (!is.null(table[["estimate"]]) || !is.null(table[["slope"]])) {
    return(estimates_picture(table))
  }
  marks <- marks_of_changes(table)
  title <- changes_title(table, marks)
  if (is.null(marks)) {
    none <- data.frame(row = integer(), at = double(), size = double(), kind = character())
    return(list(marks = none, title = title, axis = ""))
  }
  has_times <- !anyNA(marks$time) && !is_text(marks$time)
  marks$at <- if (has_times) marks$time else marks$point
  if (!inherits(marks$at, c("Date", "POSIXct"))) {
    marks$at <- as.double(marks$at)
  }
  list(marks = marks, title = title, axis = if (has_times) "Time" else "Observation")
}

marks_of_changes <- function(table) {
  dates <- function(name, kind, sizes = NULL) dated_marks(table, name, kind, sizes)
  if (any(!is.na(table[["n_changes"]]))) {
    return(rbind(
      dates("change_%ss", "change", table[["change_sizes"]]), dates("tentative_%ss", "tentative"),
      dates("variance_change_%ss", "variance")
    ))
  }
  marks <- dates("change_%s", "change", sizes_of_tests(table))
  if (!is.null(marks) && !is.null(table[["significant"]])) {
    marks$kind[!table$significant[marks$row]] <- "not significant"
  }
  marks
}

changes_title <- function(table, marks) {
  changed <- length(unique(marks$row[marks$kind %in% c("rise", "fall", "change")]))
  is_analysis <- any(!is.na(table[["changes_p_adjusted"]]))
  adjusted <- table[[if (is_analysis) "changes_p_adjusted" else "p_adjusted"]]
  failed <- sum(!is.na(table[["error"]]))
  paste0(
    sprintf("%d of %d series changed", changed, nrow(table) - failed),
    if (changed && length(adjusted)) {
      sprintf(" (%d after adjusting for their number)", sum(adjusted <= table$level, na.rm = TRUE))
    },
    if (failed) sprintf("; %d more failed", failed)
  )
}

sizes_of_tests <- function(table) {
  side <- if ("variance" %in% table[["target"]]) "standard_deviation" else "mean"
  sides <- table[intersect(paste0(side, c("_before", "_after")), names(table))]
  if (length(sides)) sides[[2L]] - sides[[1L]] else table[["change_size"]]
}

dated_marks <- function(table, name, kind, sizes) {
  points <- lapply(table[[sprintf(name, "point")]], function(cell) cell[!is.na(cell)])
  rows <- which(lengths(points) > 0L)
  if (!length(rows)) {
    return(NULL)
  }
  times <- lapply(rows, function(row) as_drawn_time(table[[sprintf(name, "time")]][[row]]))
  size <- if (is.null(sizes)) NA_real_ else unlist(sizes[rows])
  data.frame(
    row = rep(rows, lengths(points[rows])), point = unlist(points), time = do.call(c, times),
    size = size, kind = ifelse(is.na(size) | size == 0, kind, ifelse(size > 0, "rise", "fall"))
  )
}

# Dates that came as text are drawn as dates, if they need no engine to read them.
as_drawn_time <- function(times) {
  if (!is_text(times)) {
    return(times)
  }
  as.Date(sub("^([0-9]{4}-[0-9]{2})$", "\\1-01", as.character(times)), "%Y-%m-%d")
}

estimates_picture <- function(table) {
  unit <- unique(stats::na.omit(table[["time_unit"]]))
  per <- if (length(unit) == 1L) c("time", unit) else c("observation", "observation")
  is_trend <- !is.null(table[["slope"]])
  name <- if (is_trend) paste0("slope_per_", per[[1L]]) else "estimate"
  limits <- paste0(if (is_trend) paste0(name, "_"), c("lower", "upper"))
  marks <- data.frame(row = seq_len(nrow(table)), at = table[[name]], kind = "estimate", size = NA)
  marks$lower <- table[[limits[[1L]]]]
  marks$upper <- table[[limits[[2L]]]]
  list(
    marks = marks[!is.na(marks$at), ],
    title = if (is.null(marks$lower)) "Estimates" else "Estimates with their intervals",
    axis = if (is_trend) paste("Slope per", per[[2L]]) else "Estimate"
  )
}

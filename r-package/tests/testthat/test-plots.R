# The arguments of rect() are left, bottom, right and top; those of abline() a, b, h and v.
bands <- function(drawing) {
  Find(function(call) identical(call$col, "#CCE3F0"), calls_to(drawing, "rect"))
}

test_that("every result draws its panels on every kind of axis, and restores par()", {
  skip_if_not_installed("zoo")
  indexes <- list(
    days, as.POSIXct("2020-01-01", tz = "UTC") + 60 * 0:99, zoo::as.yearqtr(1977 + 0:99 / 4),
    sprintf("t%03d", 1:100)
  )
  for (x in c(list(flow, Nile), lapply(indexes, zoo::zoo, x = flow))) {
    panels <- vapply(one_of_each(x), function(result) {
      length(calls_to(record_drawing(expect_silent(plot(result))), "plot_new"))
    }, 0L)
    expect_identical(panels, c(1L, 3L, 1L, 2L, 2L, 1L, 2L, 1L, 1L, 1L))
  }
  record_drawing({
    par(mfrow = c(2, 2), cex = 0.9)
    before <- par(c("mfrow", "mar", "cex", "mgp"))
    expect_invisible(plot(quick_test(Nile)))
    expect_identical(par(names(before)), before)
  })
})

test_that("a change is drawn with its date interval and each period's interval", {
  test <- quick_test(Nile)
  drawing <- record_drawing(plot(test, which = "series"))
  periods <- contrast_ci(Nile, breaks = 28, replicates = 499, seed = 1)$periods
  expect_equal(
    unname(bands(drawing)[1:4]),
    list(c(1871, 1898.5), periods$lower, c(1898.5, 1970), periods$upper)
  )
  date <- calls_to(drawing, "segments")[[2]]
  expect_equal(c(date[[1]], date[[3]]), c(test$change_time_lower, test$change_time_upper) + 0.5)
  expect_equal(calls_to(drawing, "abline")[[1]][[4]], 1898.5)
})

test_that("with no change, one mean is drawn", {
  late <- window(Nile, start = 1899)
  drawing <- record_drawing(plot(quick_test(late), which = 1))
  expect_equal(bands(drawing)[[2]], mean_ci(late, replicates = 499, seed = 1)$lower)
  expect_length(calls_to(drawing, "abline"), 0)
})

test_that("a test stored without periods is drawn with its means alone", {
  test <- readRDS(test_path("results-format-1.rds"))[[2]]
  drawing <- record_drawing(plot(test, which = "series"))
  means <- vapply(calls_to(drawing, "segments")[1:2], `[[`, 0, 2L)
  expect_equal(means, c(mean(flow[1:28]), mean(flow[-(1:28)])))
  expect_null(bands(drawing))
})

test_that("plotting never starts Java", {
  stored <- readRDS(test_path("results-format-1.rds"))
  started <- in_new_r(function(results) {
    loadNamespace("modstat")
    has_started <- function() isTRUE(rJava::.jniInitialized)
    grDevices::pdf(NULL)
    lapply(results, plot)
    after_plots <- has_started()
    modstat::engine_info()
    c(after_plots, has_started())
  }, c(one_of_each(), one_of_each(flow[30:100]), stored))
  expect_identical(started, c(FALSE, TRUE))
})

test_that("a change in variance is drawn as two standard deviations about the mean", {
  x <- withr::with_seed(1, rnorm(200, sd = rep(c(4, 1), each = 100)))
  test <- suppressWarnings(quick_test(x, target = "variance"))
  sides <- unname(split(x, seq_along(x) > test$change_point))
  drawing <- record_drawing(plot(test, which = "series"))
  top <- function(side) mean(side) + 2 * sqrt(mean((side - mean(x))^2))
  expect_equal(bands(drawing)[[4]], vapply(sides, top, 0))
})

test_that("several changes are each drawn", {
  x <- withr::with_seed(1, rnorm(300)) + rep(c(0, 3, 0), each = 100)
  result <- find_changes(x, seed = 1)
  drawing <- record_drawing(plot(result))
  expect_length(result$change_points, 2)
  expect_equal(calls_to(drawing, "abline")[[1]][[4]], result$change_points + 0.5)
})

test_that("the path and the bootstrap show the critical value", {
  test <- quick_test(Nile)
  lines_in <- function(panel, at) {
    vapply(calls_to(record_drawing(plot(test, panel)), "abline"), `[[`, 0, at)
  }
  expect_equal(lines_in("path", 3L), test$critical_value)
  expect_equal(lines_in("bootstrap", 4L), unname(c(test$critical_value, test$statistic)))
})

test_that("missing values leave the periods in place", {
  test <- quick_test(c(NA, replace(flow, 10, NA), NA), missing = "drop")
  band <- bands(record_drawing(plot(test, "series")))
  expect_equal(c(band[[1]], band[[3]]), c(1.5, 29.5, 29.5, 101.5))
})

test_that("a long series is thinned without losing its extremes", {
  x <- withr::with_seed(1, rnorm(1e5))
  drawing <- record_drawing(plot(mean_ci(x, method = "asymptotic")))
  drawn <- calls_to(drawing, "plotXY")[[2]][[1]]$y
  expect_lte(length(drawn), 8000)
  expect_identical(range(drawn), range(x))
})

test_that("titles can be replaced, and an unknown panel is refused", {
  test <- quick_test(Nile)
  drawing <- record_drawing(plot(test, "series", main = "Aswan", ylab = "Flow"))
  expect_true(all(c("Aswan", "Flow") %in% unlist(calls_to(drawing, "title"))))
  expect_refused(plot(test, "curve"), "\"series\", \"path\", \"bootstrap\"")
  expect_refused(plot(test, 4), "which")
})

test_that("a coefficient is labelled on the side away from zero", {
  found <- regression_changes(flow ~ x, data.frame(flow = -flow, x = cos(1:100)), seed = 1)
  texts <- calls_to(record_drawing(plot(found, which = "coefficients")), "text")
  intercepts <- Filter(function(call) all(grepl("^-[0-9]{3,}$", call[[2]])), texts)
  expect_equal(vapply(intercepts, `[[`, 0, 4L), c(1, 1))
})

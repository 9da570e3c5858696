test_that("a trend has lm()'s slope in its table, and lm()'s predictions", {
  fit <- trend_ci(nhtemp, seed = 1)
  line <- lm(value ~ year, data.frame(value = c(nhtemp), year = 1912:1971))
  expect_equal(tidy(fit)$slope_per_time, c(NA, coef(line)[["year"]]))
  expect_equal(coef(fit)[["slope"]], 60 * coef(line)[["year"]])
  new <- data.frame(year = c(1900, 1950.5, 1980))
  expect_equal(predict(fit, new), unname(predict(line, new)))
  expect_identical(predict(fit), fitted(fit))
  expect_refused(predict(fit, Sys.Date()), "kind of time")
  limits <- predict(fit, new, interval = "prediction", level = 0.9)
  expect_identical(colnames(limits), colnames(predict(line, new, interval = "prediction")))
  expect_true(all(limits[, "lwr"] < limits[, "fit"] & limits[, "fit"] < limits[, "upr"]))
  expect_refused(predict(fit, new, se.fit = TRUE), "no intervals")
  expect_refused(predict(fit, n.ahead = 3), "as newdata")
  expect_refused(predict(fit, h = 3), "as newdata")
  expect_identical(sqrt(diag(vcov(fit))), setNames(tidy(fit)$std.error, names(coef(fit))))
  expect_refused(vcov(quick_test(Nile)), "confint")
})

test_that("a regression predicts as lm() does, from a formula or from a design", {
  data <- data.frame(flow, x = cos(1:100), f = gl(3, 1, 100))
  new <- data.frame(x = c(0.5, NA), f = "2")
  formula <- flow ~ poly(x, 2) + f
  expected <- unname(predict(lm(formula, data), new))
  expect_equal(predict(regression_ci(formula, data, seed = 1), new), expected)
  plain <- regression_ci(flow, data["x"], seed = 1)
  expect_equal(predict(plain, new), unname(predict(lm(flow ~ x, data), new)))
  expect_refused(predict(plain, data.frame(z = 1)), "Give numbers for x")
  changing <- regression_changes(flow ~ x, data, seed = 1)
  expect_equal(predict(changing, data[100, ]), fitted(changing)[[100]])
})

test_that("a search has fitted values, residuals and predictions on the user's rows", {
  backwards <- data.frame(day = format(days), flow)[100:1, ]
  analysis <- analyze(backwards, value = "flow", seed = 1)
  means <- c(mean(flow[1:28]), mean(flow[29:100]))
  rows <- augment(analysis, backwards)
  expect_equal(rows$.fitted, rep(rev(means), c(72, 28)))
  expect_identical(rows$.resid, residuals(analysis))
  expect_identical(rows$.segment, rep(2:1, c(72, 28)))
  expect_identical(augment(analysis)$time, backwards$day)
  expect_equal(predict(analysis, days[[28]] + c(0, 1, 500)), means[c(1, 2, 2)])
})

test_that("a monthly ts is predicted with its season, and on the right side of a change", {
  found <- find_changes(UKDriverDeaths, seed = 1)
  times <- c(time(UKDriverDeaths))
  expect_equal(predict(found, times + 1e-6), c(fitted(found)), tolerance = 1e-4)
  expect_equal(predict(found, times[181:192] + 1), tail(c(fitted(found)), 12), tolerance = 1e-4)
  expect_output(print(summary(found)), "Table changes.* 1983-01 ")
  expect_output(print(find_changes(Seatbelts[, 2:3], seed = 1)), "1983-01")
})

test_that("every result converts to JSON", {
  for (result in c(one_of_each(), readRDS(test_path("results-format-1.rds")))) {
    expect_identical(jsonlite::parse_json(to_json(result))$report, result$report)
  }
  expect_identical(jsonlite::fromJSON(jsonlite::toJSON(quick_test(Nile)))$change_time, 1898L)
})

test_that("autoplot() draws every result, with the change between its observations", {
  skip_if_not_installed("ggplot2")
  skip_if_not_installed("zoo")
  dated <- one_of_each(zoo::zoo(flow, days))
  for (result in c(dated, readRDS(test_path("results-format-1.rds")))) {
    record_drawing(expect_silent(print(ggplot2::autoplot(result))))
  }
  layers <- ggplot2::ggplot_build(ggplot2::autoplot(dated[[1]]))$data
  expect_equal(unlist(lapply(layers, `[[`, "xintercept")), as.numeric(days[[28]]) + 0.5)
})

test_that("a daily ts has short times, which serve as break_times", {
  daily <- ts(flow, start = c(1997, 29), frequency = 260)
  expect_match(quick_test(daily)$conclusion, "after 1997.212 ", fixed = TRUE)
  for (time in list(1997.212, "1997.212", time(daily)[[28]], "1997.21153846")) {
    expect_identical(contrast_ci(daily, break_times = time, seed = 1)$periods$end[[1]], 28L)
  }
})

test_that("analyze() keeps the warnings of the paper's test for summary()", {
  x <- replace(withr::with_seed(1, rnorm(200)), 1:14, rep(c(3, 3.01), 7))
  own <- suppressWarnings(change_test(x, seed = 1))$warnings[[1]]$message
  analysis <- expect_silent(analyze(x, seed = 1))
  expect_output(print(summary(analysis)), own, fixed = TRUE)
})

test_that("autoplot() has a key, and leaves the colours and the series to the user's layers", {
  skip_if_not_installed("ggplot2")
  picture <- ggplot2::autoplot(find_changes(Nile, seed = 1))
  expect_true(all(c("Outline", "Change") %in% picture$scales$get_scales("alpha")$limits))
  expect_null(picture$scales$get_scales("colour"))
  own <- ggplot2::ggplot_build(picture + ggplot2::geom_point())$data
  expect_equal(own[[length(own)]]$y, flow)
  expect_identical(ggplot2::autoplot(analyze(Nile, seed = 1), "path")$labels$y, "Statistic")
})

test_that("the last month before a change in a monthly ts is in the old segment", {
  monthly <- ts(sin((1:72)^2) + 10 * (1:72 > 20), start = c(1990, 2), frequency = 12)
  found <- find_changes(monthly, seed = 1)
  expect_equal(predict(found, c("1991-09", "1991-10")), fitted(found)[20:21])
  expect_gt(diff(fitted(found)[20:21]), 9)
})

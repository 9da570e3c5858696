# Real series whose answer is known, each from one call with the default options.

test_that("the real interest rate changed after 1972Q3 and 1980Q3 (Bai and Perron, 2003)", {
  skip_if_not_installed("strucchange")
  data <- new.env()
  utils::data("RealInt", package = "strucchange", envir = data)
  for (target in c("mean", "auto")) {
    found <- find_changes(data$RealInt, target = target, seed = 1)
    expect_identical(found$main_times, c(1972.5, 1980.5))
  }
})

test_that("drivers' deaths fell when seat belts became law (Harvey and Durbin, 1986)", {
  deaths <- datasets::UKDriverDeaths
  result <- analyze(deaths, seed = 1)
  january_1983 <- 12 * (1983 - 1969) + 1
  change <- which(result$changes$change_points == january_1983)
  expect_length(change, 1)
  expect_lt(result$changes$change_sizes[change], 0)
  expect_equal(result$season_periods, 12)
})

test_that("carbon dioxide has a trend and a season of 12", {
  for (series in list(datasets::co2, as.numeric(datasets::co2))) {
    result <- analyze(series, seed = 1)
    expect_equal(result$season_periods, 12)
    expect_identical(result$changes$model, "trend")
  }
})

test_that("air passengers grow steadily, and predictions go on growing", {
  result <- find_changes(datasets::AirPassengers, target = "auto", replicates = 999, seed = 1)
  expect_identical(result$scale, "log")
  expect_length(result$main_points, 0)
  later <- predict(result, newdata = 1961:1963)
  expect_equal(later[-1] / later[-3], rep(1 + result$outline$growth / 100, 2))
})

test_that("the lynx cycle is about 10 years or goes unnamed, and is never a multiple", {
  periods <- analyze(datasets::lynx, seed = 1)$season_periods
  expect_lte(length(periods), 1)
  expect_true(all(periods > 9 & periods < 11))
})

test_that("the paper's test warns of a series that trends", {
  expect_warning(change_test(1:100, seed = 1), "The series trends")
})

test_that("the paper's regression warns of one wandering series on another", {
  prices <- datasets::EuStockMarkets[1:250, ]
  expect_warning(
    regression_ci(prices[, "DAX"], prices[, "FTSE"], replicates = 499, seed = 1),
    "The residuals wander"
  )
})

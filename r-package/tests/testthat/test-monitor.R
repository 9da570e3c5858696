test_that("a monitor's seed is fixed, and R's generator is left alone", {
  set.seed(1)
  state <- .Random.seed
  first <- monitor(Nile[1:60], history = 25)
  expect_identical(.Random.seed, state)
  set.seed(2)
  later <- monitor(Nile[1:70], history = 25)
  expect_identical(later$threshold, first$threshold)
  expect_identical(later$path$statistic[1:35], first$path$statistic)
  many <- monitor(cbind(a = Nile[1:60], b = Nile[11:70]), history = 25)
  expect_identical(many$threshold[[1L]], first$threshold)
})

test_that("history_until takes the series' own times, and those between them", {
  result <- monitor(Nile, history_until = 1895, horizon = 75)
  expect_equal(c(result$history, result$history_time, result$change_time), c(25, 1895, 1898))
  weekly <- data.frame(day = as.Date("2024-01-01") + 7 * 0:59, flow = Nile[41:100])
  for (until in list(as.Date("2024-12-30"), as.Date("2025-01-01"), "2024-12")) {
    expect_equal(monitor(weekly, history_until = until)$history_time, as.Date("2024-12-30"))
  }
})

test_that("a monitor warns with classes of its own", {
  expect_warning(monitor(Nile, history = 25), class = "modstat_beyond_horizon_warning")
  expect_warning(monitor(Nile, history = 80), class = "modstat_unstable_history_warning")
})

test_that("a monitor has tables and plots, before it rings and after", {
  withr::local_pdf(NULL)
  for (n in c(25L, 27L, 100L)) {
    result <- monitor(Nile[1:n], history = 25, horizon = 75)
    expect_identical(tidy(result)$alarm, n == 100L)
    expect_equal(fitted(result), rep(mean(Nile[1:25]), n), tolerance = 0.02)
    expect_silent(plot(result))
  }
})

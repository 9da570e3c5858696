test_that("a plain vector has positions and no times", {
  result <- quick_test(flow)
  expect_identical(result$change_point, 28L)
  expect_identical(result$change_time, NA)
  expect_identical(quick_test(as.integer(flow))$statistic, result$statistic)
  expect_identical(quick_test(array(flow))$statistic, result$statistic)
})

test_that("a ts reports time(x), and prints quarters and months", {
  expect_identical(quick_test(Nile)$change_time, 1898)
  labels <- c("4" = "1983Q4", "12" = "1979-04", "52" = "1977.519")
  for (frequency in names(labels)) {
    x <- ts(flow, start = 1977, frequency = as.numeric(frequency))
    result <- quick_test(x)
    expect_identical(result$change_time, time(x)[28])
    expect_match(result$conclusion, labels[[frequency]], fixed = TRUE)
  }
})

test_that("a ts that starts between quarters is not labelled with them", {
  expect_match(quick_test(ts(flow, start = 1977.1, frequency = 4))$conclusion, "1983.85")
})

test_that("zoo and xts report times in the class of their index", {
  skip_if_not_installed("xts")
  indexes <- list(
    "2020-01-28" = days,
    "2020-01-02 03:00" = as.POSIXct("2020-01-01", tz = "Asia/Seoul") + 3600 * 0:99,
    "1983Q4" = zoo::as.yearqtr(1977 + 0:99 / 4),
    "1979-04" = zoo::as.yearmon(1977 + 0:99 / 12)
  )
  for (label in names(indexes)) {
    for (x in list(zoo::zoo(flow, indexes[[label]]), xts::xts(flow, indexes[[label]]))) {
      result <- quick_test(x)
      expect_identical(result$change_time, zoo::index(x)[28])
      expect_match(result$conclusion, label, fixed = TRUE)
    }
  }
  expect_identical(quick_test(zoo::zoo(flow, sprintf("t%03d", 1:100)))$change_time, "t028")
})

test_that("times with no zone are labelled on the local clock", {
  skip_if_not_installed("zoo")
  hours <- .POSIXct(1577836800 + 3600 * 0:99)
  for (zone in c(NA, "Asia/Seoul")) {
    withr::with_envvar(c(TZ = zone), {
      label <- format(hours[28], "%Y-%m-%d %H:%M")
      expect_match(quick_test(zoo::zoo(flow, hours))$conclusion, label, fixed = TRUE)
    })
  }
})

test_that("an xts read from a file works before its package is loaded", {
  skip_if_not_installed("xts")
  file <- withr::local_tempfile()
  saveRDS(xts::xts(flow, days), file)
  time <- in_new_r(function(file) modstat::change_test(readRDS(file))$change_time, file)
  expect_equal(format(time), "2020-01-28")
})

test_that("what is not numbers is refused", {
  expect_refused(mean_ci(factor(flow)), "a factor.*as.character")
  expect_refused(mean_ci(ts(factor(flow))), "a factor")
  expect_refused(mean_ci(as.character(flow)), "is text")
  expect_refused(mean_ci(matrix(as.character(flow), 50)), "is text")
  expect_refused(mean_ci(c(NA, flow > 900)), "is logical")
  expect_refused(mean_ci(days), "Date")
  expect_refused(mean_ci(as.POSIXlt(days)), "POSIXlt")
  expect_refused(mean_ci(flow + 1i), "complex")
  expect_refused(mean_ci(NULL), "NULL")
  expect_refused(mean_ci(mean), "function")
  expect_refused(mean_ci(array(flow, c(25, 2, 2))), "25 by 2 by 2")
  skip_if_not_installed("zoo")
  expect_refused(mean_ci(zoo::zoo(factor(flow), days)), "a factor")
  expect_refused(mean_ci(zoo::zoo(days, days)), "Date")
})

test_that("one value, or none, reaches the engine as an array", {
  expect_refused(mean_ci(1), "1 observation")
  expect_refused(mean_ci(numeric()), "observations")
  expect_refused(mean_ci(numeric(), seed = numeric()), "seed has 0 values")
})

test_that("missing values are trimmed at the ends, and otherwise named", {
  expect_identical(quick_test(c(NA, NaN, flow, NA))$change_point, 30L)
  gap <- replace(Nile, 10, NA)
  expect_refused(quick_test(gap), "missing value at 1880")
  expect_refused(quick_test(replace(as.integer(flow), 10, NA)), "missing value")
  expect_identical(quick_test(gap, missing = "drop")$change_time, 1898)
  expect_refused(quick_test(replace(Nile, 10, Inf), missing = "drop"), "infinite")
})

test_that("repeated and uneven times are pointed out", {
  skip_if_not_installed("xts")
  expect_refused(quick_test(xts::xts(flow, replace(days, 2, days[1]))), "duplicated")
  expect_warning(
    quick_test(xts::xts(flow, days + 40 * (1:100 > 50))),
    class = "modstat_uneven_spacing_warning"
  )
  calendar <- days[1] + 0:200
  expect_silent(quick_test(xts::xts(flow, calendar[format(calendar, "%u") < "6"][1:100])))
})

test_that("a series that is too long is refused before it is copied", {
  # This sequence takes no memory until it is expanded, to 80 GB.
  expect_refused(mean_ci(seq_len(1e10)), "the limit is")
  expect_match(mean_ci(list(flow, seq_len(1e10)))$error[[2]], "the limit is")
})

test_that("break_times are in the series' own terms", {
  end_of_first <- function(x, time) {
    contrast_ci(x, break_times = time, method = "asymptotic")$periods$end[[1]]
  }
  monthly <- ts(flow, start = 1977, frequency = 12)
  expect_identical(end_of_first(Nile, 1898), 28L)
  expect_identical(end_of_first(monthly, 1979.333), 29L)
  expect_identical(end_of_first(monthly, "1979-04"), 28L)
  expect_refused(end_of_first(monthly, 1979.3), "not a time of the series")
  expect_refused(end_of_first(flow, 28), "has none")
  skip_if_not_installed("zoo")
  hours <- as.POSIXct("2020-01-01", tz = "America/New_York") + 3600 * 0:99
  expect_identical(end_of_first(monthly, zoo::as.yearmon(1979.25)), 28L)
  expect_identical(end_of_first(zoo::zoo(flow, days), days[28]), 28L)
  expect_identical(end_of_first(zoo::zoo(flow, hours), hours[28]), 28L)
  expect_refused(end_of_first(zoo::zoo(flow, days), as.numeric(days[28])), "not a time")
})

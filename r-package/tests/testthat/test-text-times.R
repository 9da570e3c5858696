# Dates as text, newest first. The expected values are those of the same dates as a Date.
dates <- as.Date("2021-12-01") + 0:99
text <- rev(format(dates, "%m/%d/%Y"))
backwards <- rev(flow)
frame <- data.frame(day = text, flow = backwards)

test_that("names and a zoo index are read as the command line reads them", {
  expected <- quick_test(data.frame(dates, flow))
  for (spelling in c("%m/%d/%Y", "%d.%m.%Y", "%Y%m%d", "%Y-%m-%d")) {
    result <- quick_test(setNames(backwards, rev(format(dates, spelling))))
    expect_identical(result$change_time, format(dates[[28]], spelling))
    expect_identical(result$statistic[[1]], expected$statistic)
    expect_match(result$conclusion, "after 2021-12-28")
  }
  expect_identical(quick_test(setNames(backwards, 1970:1871))$change_time, "1898")
  skip_if_not_installed("zoo")
  expect_match(quick_test(zoo::zoo(flow, format(dates, "%Y/%m/%d")))$conclusion, "2021-12-28")
  expect_refused(quick_test(zoo::zoo(backwards, text)), "not sorted.*as.Date")
})

test_that("every table is put in time order", {
  named <- setNames(backwards, text)
  tables <- list(
    frame, transform(frame, day = factor(day)), cbind(frame, note = "a", code = "1999"),
    data.frame(flow = backwards, row.names = text), cbind(flow = named, twice = 2 * named),
    list(flow = named, other = rev(named)), as.list(frame)
  )
  for (x in tables) {
    table <- quick_test(x)
    expect_identical(table$series[[1]], "flow")
    expect_identical(table$statistic[[1]], quick_test(flow)$statistic[[1]])
    expect_identical(unique(as.character(na.omit(table$change_time))), "12/28/2021")
  }
})

test_that("names that are no times are passed over", {
  for (names in list(100:1, 5100:5001, rep(1990:1999, each = 10), rep(c("a", "b"), 50))) {
    result <- quick_test(setNames(flow, names))
    expect_identical(result[c("change_point", "change_time")], list(28L, NA), ignore_attr = TRUE)
  }
})

test_that("covariates stay beside their response, and fitted values beside their rows", {
  frame$x <- cos((1:100)^2)
  model <- lm(flow ~ x, frame)
  fits <- list(
    regression_ci(flow ~ ., frame, seed = 1),
    regression_ci(frame[c("day", "flow")], frame$x, seed = 1),
    regression_ci(frame$flow, frame[c("day", "x")], seed = 1)
  )
  for (fit in fits) {
    expect_equal(unname(fitted(fit)), unname(fitted(model)))
    expect_equal(unname(residuals(fit)), unname(residuals(model)))
    expect_identical(fit$fit$time, rev(text))
  }
  expect_refused(regression_ci(frame[1:2], frame[100:1, c("day", "x")]), "different time indexes")
})

test_that("text that a formula uses is categories", {
  data <- data.frame(flow, month = format(dates, "%Y-%m"))
  expect_equal(coef(regression_ci(flow ~ month, data)), coef(lm(flow ~ month, data)),
    ignore_attr = TRUE
  )
})

test_that("dates that rise in runs are categories", {
  data <- data.frame(flow, month = format(dates, "%Y-%m"), fetched = "2024-05-01")
  expect_identical(quick_test(data)$change_point, c(28L, NA, NA))
  expect_refused(quick_test(data[100:1, ]), "duplicated")
  expect_identical(quick_test(list(text, backwards))$change_time, "12/28/2021")
})

test_that("break times take any spelling that is clear", {
  estimate <- function(x, time) contrast_ci(x, break_times = time, seed = 1)$estimate
  expected <- mean(flow[34:100]) - mean(flow[1:33])
  for (time in list("2022-01-02", "2 Jan 2022", dates[[33]])) {
    expect_equal(estimate(frame, time), expected)
    expect_equal(estimate(data.frame(dates, flow), time), expected)
  }
  expect_equal(estimate(frame, "01/02/2022"), expected)
  expect_refused(estimate(data.frame(dates, flow), "01/02/2022"), "break_times.*2020-01-31")
})

test_that("a stored result is drawn oldest first, on a calendar", {
  result <- unserialize(serialize(quick_test(setNames(backwards, text)), NULL))
  lines <- lapply(calls_to(record_drawing(plot(result, which = "series")), "plotXY"), `[[`, 1)
  line <- Find(function(line) length(line$y) == 100, lines)
  expect_equal(line[c("x", "y")], list(x = as.double(dates), y = flow))
})

test_that("time stamps keep their offset", {
  hours <- as.POSIXct("2021-03-01", "UTC") + 3600 * 0:99
  result <- quick_test(setNames(flow, format(hours, "%Y-%m-%dT%H:%M+05:30")))
  expect_match(result$conclusion, "after 2021-03-02 03:00")
  expect_identical(format(places_of(result)[[28]], "%H:%M"), "03:00")
})

test_that("what cannot be read is refused with its cause", {
  causes <- list(
    "Convert them to dates" = paste0("01/02/", 2000:2099), "row 100" = replace(text, 100, NA),
    "not sorted" = sort(text), "oldest row first" = paste("harvest of", 2020:1921)
  )
  for (cause in names(causes)) {
    expect_refused(quick_test(data.frame(day = causes[[cause]], flow)), cause)
    expect_match(quick_test(list(setNames(flow, causes[[cause]]), flow))$error[[1]], cause)
  }
  expect_refused(quick_test(cbind(frame, end = text)), "2 time columns")
})

pair <- cbind(flow = flow, reversed = rev(flow))

test_that("each row equals the single call", {
  panel <- quick_test(pair)
  expect_identical(class(panel), c("modstat_table", "data.frame"))
  expect_identical(panel$series, colnames(pair))
  for (row in 1:2) {
    single <- as.data.frame(quick_test(pair[, row]))
    expect_identical(as.list(panel[row, names(single)]), as.list(single))
  }
})

test_that("every container of many series gives the same rows", {
  skip_if_not_installed("xts")
  skip_if_not_installed("tibble")
  expected <- quick_test(pair)[c("series", "statistic", "p_value")]
  frame <- data.frame(pair, day = days)
  dated <- list(frame, tibble::as_tibble(frame), zoo::zoo(pair, days), xts::xts(pair, days))
  for (x in c(dated, list(ts(pair), frame[1:2], as.list(frame[1:2])))) {
    expect_identical(quick_test(x)[names(expected)], expected)
  }
  for (x in dated) {
    expect_equal(quick_test(x)$change_time, days[c(28, 72)], ignore_attr = c("tclass", "tzone"))
  }
  expect_identical(quick_test(ts(pair, start = 1871))$change_time, c(1898, 1942))
})

test_that("p-values are adjusted as p.adjust() does", {
  x <- cbind(pair, withr::with_seed(1, matrix(rnorm(300), 100)))
  for (method in c("BH", "holm", "none")) {
    panel <- quick_test(x, adjust = method)
    expect_equal(panel$p_adjusted, p.adjust(panel$p_value, method))
  }
  expect_identical(panel$series, c("flow", "reversed", "3", "4", "5"))
})

test_that("a bad column fails in its own row", {
  frame <- data.frame(text = "a", flow, group = factor(1:2), empty = NA, constant = 1)
  frame$matrix <- pair
  panel <- quick_test(frame)
  expect_identical(panel$change_point, c(NA, 28L, NA, NA, NA, NA))
  expect_identical(is.na(panel$error), panel$series == "flow")
  expect_match(panel$error[[1]], "\"text\" is text")
  expect_match(panel$error[[3]], "\"group\" is a factor")
  expect_false(any(is.nan(panel$p_value)))
})

test_that("a data frame has at most one time column, whose order is checked", {
  expect_refused(quick_test(data.frame(a = days, b = days, flow)), "2 time columns")
  expect_match(quick_test(data.frame(day = rev(days), flow))$error, "not sorted")
  expect_match(quick_test(data.frame(day = replace(days, 3, NA), flow))$error, "is missing")
})

test_that("no series at all is refused", {
  for (x in list(list(), data.frame(), data.frame(days), pair[, 0])) {
    expect_refused(quick_test(x), "no series")
  }
})

test_that("the series of a list keep their own lengths and times", {
  panel <- quick_test(list(plain = flow[1:80], early = Nile, late = ts(flow, start = 1901)))
  expect_identical(panel$n, c(80L, 100L, 100L))
  expect_identical(panel$change_time, c(NA, 1898, 1928))
  skip_if_not_installed("zoo")
  dated <- zoo::zoo(flow, days)
  expect_identical(quick_test(list(flow, dated))$change_time, days[c(NA, 28)])
  expect_identical(quick_test(list(Nile, dated))$change_time, list(1898, days[28]))
  expect_identical(quick_test(list(data.frame(days, flow)))$change_time, days[28])
})

test_that("names come back as they went", {
  names <- c("a\"b\\c", "line\nbreak", "d\u00e9bit", "\uc11c\uc6b8", "\U0001f30a", "%s", "a", "a")
  expect_identical(quick_test(setNames(rep(list(flow), 8), names))$series, names)
  latin1 <- iconv("d\u00e9bit", "UTF-8", "latin1")
  expect_identical(quick_test(setNames(list(flow), latin1))$series, "d\u00e9bit")
})

test_that("find_changes() has a cell of changes for each series", {
  frame <- data.frame(days, flow, text = "a", even = rep(c(-1, 1, 2, -2), 25) + sin(1:100))
  panel <- find_changes(frame, seed = 1)
  single <- find_changes(flow, seed = 1)$change_points
  expect_gt(length(single), 0)
  expect_identical(panel$change_points, list(single, NULL, integer()))
  expect_identical(panel$change_times, list(days[single], NULL, days[0]))
  own_times <- find_changes(list(Nile, ts(flow)), seed = 1)$change_times
  expect_identical(own_times, list(1870 + single, 0 + single))
})

test_that("a function of one series takes a table with one column only", {
  expect_identical(smooth_trend(data.frame(days, flow))$time, days)
  expect_refused(smooth_trend(pair), "takes one series")
})

# These stand in for tsibble's classes, which hold a period as the days to its first day.
periods <- function(dates, class) structure(as.numeric(dates), class = c(class, "vctrs_vctr"))
months <- seq(as.Date("2010-01-01"), by = "month", length.out = 136)
noise <- sin((1:100)^2)

as_tsibble <- function(frame, key) {
  keys <- list(unique(frame[[key]]), .rows = unname(split(seq_len(nrow(frame)), frame[[key]])))
  names(keys)[[1L]] <- key
  structure(frame, class = c("tbl_ts", "data.frame"), index = "month", key = keys)
}

test_that("tsibble's periods keep their gaps, and come back in their class", {
  skip_if_not_installed("tibble")
  kept <- c(1:50, 87:136)
  line <- tibble::tibble(month = periods(months[kept], "yearmonth"), y = kept / 12 + noise / 1e6)
  expect_warning(fit <- trend_ci(line, value = "y", seed = 1), "2014-02 to 2017-03")
  expect_equal(fit$coefficients$slope_per_time[[2L]], 1, tolerance = 1e-6)
  expect_equal(predict(fit, periods(months[60], "yearmonth")), 5, tolerance = 1e-6)
  quarters <- periods(seq(months[[1L]], by = "quarter", length.out = 100), "yearquarter")
  result <- quick_test(tibble::tibble(quarters, flow), value = "flow")
  expect_identical(result$change_time, quarters[28])
  expect_match(result$conclusion, "2016Q4")
})

test_that("any class is asked for its dates, or its spacing is said to be assumed", {
  frame <- data.frame(flow)
  frame$shift <- structure(complex(real = 0:99), class = "shift")
  .S3method("[", "shift", function(x, i) structure(unclass(x)[i], class = "shift"))
  expect_warning(quick_test(frame, value = "flow", time = "shift"), "\"shift\".*assumed")
  class(frame$shift) <- c("dated_shift", "shift")
  .S3method("[", "dated_shift", function(x, i) structure(unclass(x)[i], class = class(x)))
  .S3method("as.Date", "dated_shift", function(x, ...) days[Re(unclass(x)) + 1])
  expect_match(quick_test(frame, value = "flow")$conclusion, "2020-01-28")
})

test_that("a container's own groups are never pooled", {
  skip_if_not_installed("dplyr")
  shops <- data.frame(
    month = months[1:50], shop = rep(c("a", "b"), each = 50), y = noise + rep(c(0, 9), each = 50)
  )
  expect_identical(mean_ci(as_tsibble(shops, "shop"), seed = 1)$shop, c("a", "b"))
  shops$x <- cos(1:100)
  shops$region <- "north"
  for (keyed in list(as_tsibble(shops, "shop"), dplyr::group_by(shops, shop))) {
    expect_identical(mean_ci(keyed, value = "y", seed = 1)$n, c(50L, 50L))
    expect_identical(mean_ci(keyed, value = "y", by = "region", seed = 1)$n, c(50L, 50L))
    expect_identical(regression_changes(y ~ x, data = keyed, seed = 1)$shop, c("a", "b"))
    expect_refused(smooth_trend(keyed), "2 groups")
  }
})

test_that("the codes that SPSS declares are missing", {
  skip_if_not_installed("haven")
  coded <- haven::labelled_spss(
    replace(noise, c(10, 20, 30), c(99, -8, -9)), c(refused = 99),
    na_values = 99, na_range = c(-9, -8)
  )
  result <- mean_ci(coded, missing = "drop", seed = 1)
  expect_equal(unname(result$estimate), mean(noise[-c(10, 20, 30)]))
  fit <- regression_ci(y ~ x, data = list(y = cos(1:100), x = coded), missing = "drop", seed = 1)
  expect_identical(fit$n, 97L)
})

test_that("a year with a point and a month is a month", {
  frame <- data.frame(date = as.numeric(format(months[1:100], "%Y.%m")), flow)
  expect_match(quick_test(frame, value = "flow", time = "date")$conclusion, "2012-04")
})

test_that("lmtest gives the result's own numbers, and the covariances are White's", {
  skip_if_not_installed("lmtest")
  x <- 1 + cos(1:100)
  fit <- regression_ci(noise * x ~ x, seed = 1)
  expect_identical(unname(lmtest::coeftest(fit)[, 4L]), fit$coefficients$p_value)
  expect_identical(lmtest::coefci(fit), confint(fit))
  expect_refused(lmtest::coefci(fit, level = 0.5), "again")
  weights <- solve(crossprod(cbind(1, x)), t(cbind(1, x)))
  white <- weights %*% (residuals(lm(noise * x ~ x))^2 * t(weights))
  expect_equal(unname(cov2cor(vcov(fit))), unname(cov2cor(white)))
})

test_that("a table takes broom's arguments as one result does", {
  for (table in list(quick_test(cbind(flow)), mean_ci(cbind(noise), seed = 1))) {
    expect_identical(tidy(table, conf.level = 0.95), tidy(table))
    expect_refused(tidy(table, conf.level = 0.05), "again")
    expect_refused(glance(table, exponentiate = TRUE), "exp")
    expect_identical(glance(table)$nobs, 100L)
  }
})

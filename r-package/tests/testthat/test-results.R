test_that("tests and intervals are htest objects", {
  test <- change_test(Nile, seed = 1)
  expect_s3_class(test, "htest")
  expect_identical(test$p.value, test$p_value)
  expect_identical(test$data.name, "Nile")
  expect_identical(test$method, "self-normalized")
  interval <- mean_ci(Nile, level = 0.9)
  expect_equal(interval$estimate, mean(Nile))
  limits <- structure(c(interval$lower, interval$upper), conf.level = 0.9)
  expect_identical(interval$conf.int, limits)
  expect_identical(do.call(mean_ci, list(flow))$data.name, "x")
})

test_that("every result prints, summarises and tidies", {
  for (result in one_of_each()) {
    expect_output(expect_invisible(print(result)), result$conclusion, fixed = TRUE)
    expect_output(print(summary(result)), "block_length")
    expect_identical(class(as.data.frame(result)), "data.frame")
    expect_identical(nrow(tidy(result)), nrow(as.data.frame(result)))
    expect_identical(nrow(glance(result)), 1L)
    expect_identical(glance(result)$method, result$title)
    expect_identical(glance(result)$nobs, result$n)
    expect_identical(anyDuplicated(names(glance(result))), 0L)
    expect_type(names(coef(result)), "character")
  }
})

test_that("tidy() and glance() use broom's names", {
  expect_named(
    tidy(trend_ci(Nile)),
    c(
      "term", "estimate", "std.error", "conf.low", "conf.high", "p.value", "tau",
      "slope_per_time", "slope_per_time_lower", "slope_per_time_upper", "time_unit"
    )
  )
  test <- quick_test(Nile)
  expect_identical(tidy(test)$method, test$title)
  expect_identical(tidy(test)$p.value, test$p_value)
  analysis <- analyze(Nile, seed = 1)
  expect_equal(tidy(analysis)$estimate, c(mean(flow[1:28]), mean(flow[29:100])))
  expect_identical(glance(analysis)$change_time, 1898)
  expect_identical(glance(analysis)$variance_p_value, analysis$variance_changes$p_value)
})

test_that("confint() is laid out as for lm()", {
  fit <- trend_ci(Nile, level = 0.9)
  expect_identical(colnames(confint(fit)), colnames(confint(lm(flow ~ 1), level = 0.9)))
  slope <- confint(fit, "slope", level = 0.9)
  expect_identical(as.vector(slope), c(fit$slope_lower, fit$slope_upper))
  expect_identical(confint(fit, 2), slope)
  expect_refused(confint(fit, level = 0.95), "call trend_ci\\(\\) again")
  expect_refused(confint(fit, "slop"), "intercept, slope")
  expect_refused(confint(long_run_variance(Nile)), "no interval")
  expect_refused(fitted(mean_ci(Nile)), "fitted values")
})

test_that("the date of a change has an interval only when the change is significant", {
  test <- change_test(Nile, seed = 1)
  limits <- as.vector(confint(test))
  expect_true(limits[[1]] <= 28 && 28 <= limits[[2]])
  expect_identical(c(test$change_time_lower, test$change_time_upper), time(Nile)[limits])
  skip_if_not_installed("zoo")
  none <- quick_test(zoo::zoo(flow, days)[29:100])
  expect_identical(none$change_lower, NA_integer_)
  expect_identical(none$change_time_lower, as.Date(NA))
})

test_that("an absent part is NULL, and is not confused with a longer name", {
  analysis <- analyze(Nile, seed = 1)
  expect_null(analysis$mean)
  expect_s3_class(analysis$difference, "modstat_contrast_ci")
  expect_null(mean_ci(Nile, method = "asymptotic")$bootstrap)
})

test_that("diagnostics have a kind and a message", {
  walk <- withr::with_seed(1, cumsum(rnorm(200, mean = 1)))
  diagnostics <- suppressWarnings(analyze(walk, seed = 1))$diagnostics
  expect_named(diagnostics[[1]], c("kind", "message"))
})

test_that("a result survives saveRDS(), and is used without starting Java", {
  results <- one_of_each()
  expect_identical(unserialize(serialize(results, NULL)), results)
  started <- in_new_r(function(results) {
    loadNamespace("modstat")
    lapply(lapply(results, summary), print)
    rJava::.jniInitialized
  }, results)
  expect_false(started)
})

# Never regenerate this file: it stands for what users have stored. A new format adds another.
test_that("results stored in format 1 still work", {
  stored <- readRDS(test_path("results-format-1.rds"))
  expect_length(stored, 10)
  expect_identical(stored[[1]]$mean_test$change_time, 1898)
  expect_equal(coef(stored[[4]]), c(mean = mean(Nile)))
  expect_identical(dim(confint(stored[[6]])), c(2L, 2L))
  for (result in stored) {
    expect_output(print(summary(result)), result$title, fixed = TRUE)
    expect_gt(nrow(tidy(result)), 0)
    expect_identical(glance(result)$nobs, result$n)
    expect_gt(length(calls_to(record_drawing(plot(result)), "plot_new")), 0)
  }
})

test_that("a result from a later format prints, and otherwise asks for an update", {
  result <- structure(mean_ci(Nile), format_version = format_version + 1L)
  expect_output(print(result), "mean")
  expect_refused(tidy(result), "later release")
  expect_refused(plot(result), "later release")
})

test_that("an argument of broom's that would change the numbers is not ignored", {
  fit <- trend_ci(Nile, replicates = 499, seed = 1)
  for (method in list(tidy, glance, confint)) {
    expect_refused(method(fit, conf.level = 0.5), "computed at a confidence level of 0.95")
    expect_identical(method(fit, conf.level = 0.95), method(fit))
  }
  expect_refused(tidy(fit, exponentiate = TRUE), "exp\\(\\)")
  expect_identical(tidy(quick_test(Nile), conf.level = 0.95), tidy(quick_test(Nile)))
})

test_that("an htest's statistic has a name, which stays out of tables", {
  test <- quick_test(Nile)
  expect_named(test$statistic, "T")
  expect_output(print(structure(unclass(test), class = "htest")), "T = ")
  expect_named(tidy(test)$statistic, NULL)
})

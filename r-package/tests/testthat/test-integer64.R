skip_if_not_installed("bit64")

bytes <- 3e9 + 1e6 * flow
big <- bit64::as.integer64(bytes)

test_that("integer64 values are numbers in every container", {
  skip_if_not_installed("zoo")
  matrix <- structure(c(big, big), dim = c(100, 2))
  for (x in list(big, data.frame(big), list(big), matrix, zoo::zoo(big, days))) {
    expect_equal(mean_ci(x, seed = 1)$estimate[[1]], mean(bytes))
  }
  expect_identical(mean_ci(replace(big, 5, NA), missing = "drop")$n, 99L)
})

test_that("so they are in a regression", {
  y <- bytes / 1e9 + cos((1:100)^2)
  slope <- function(...) coef(regression_ci(..., seed = 1))[[2]]
  expected <- coef(lm(y ~ bytes))[[2]]
  expect_equal(slope(y ~ size, data.frame(y, size = big)) / expected, 1)
  expect_equal(slope(y ~ I(size * 1e-9), data.frame(y, size = big)) / expected, 1e9)
  expect_equal(slope(y ~ big) / expected, 1)
  expect_equal(slope(y, big) / expected, 1)
  expect_equal(slope(big ~ y), coef(lm(bytes ~ y))[[2]])
})

test_that("and as times and options", {
  skip_if_not_installed("zoo")
  whole <- bit64::as.integer64
  x <- zoo::zoo(flow, whole(1871:1970))
  result <- contrast_ci(x, break_times = whole(1898), seed = whole(7))
  expect_identical(result$lower, contrast_ci(flow, breaks = 28, seed = 7)$lower)
})

skip_if_not_installed("dplyr")

long <- data.frame(site = factor(c("b", "a")), day = rep(days, each = 2))
long$flow <- c(rbind(flow, rev(flow)))

test_that("a grouped frame gives a row for each group, with the grouping columns", {
  table <- quick_test(dplyr::group_by(long, site))
  expect_identical(table[1:2], data.frame(site = factor(c("a", "b")), series = "flow"))
  wide <- quick_test(data.frame(days, a = rev(flow), b = flow))
  expect_identical(table[-(1:2)], wide[-1])
  expect_identical(table$change_time, days[c(72, 28)])
})

test_that("several keys and columns give a row for each pair, and a failure stops no other", {
  grouped <- dplyr::group_by(transform(long, level = 2L, note = "x"), site, level)
  table <- mean_ci(grouped, seed = 1)
  expect_identical(table$series, rep(c("flow", "note"), 2))
  expect_identical(table$level, rep(2L, 4))
  expect_identical(table$level_, c(0.95, NA, 0.95, NA))
  expect_match(table$error[c(2, 4)], "is text")
  expect_identical(quick_test(dplyr::group_by(long[-2], site))$change_point, c(72L, 28L))
})

test_that("each group's text dates are put in order by themselves", {
  text <- format(days, "%d/%m/%Y")
  frame <- data.frame(
    site = rep(1:3, each = 100), day = c(text, rev(text), sort(text)),
    flow = c(flow, rev(flow), flow)
  )
  table <- quick_test(dplyr::group_by(frame, site))
  expect_identical(table$change_time, c(text[c(28, 28)], NA))
  expect_match(table$error[[3]], "not sorted")
})

test_that("a function of one series does not join groups", {
  grouped <- dplyr::group_by(long, site)
  expect_refused(smooth_trend(grouped), "2 groups")
  expect_identical(nrow(regression_ci(flow ~ 1, grouped, seed = 1)), 2L)
  expect_refused(regression_ci(long$flow, grouped), "2 groups")
  expect_identical(unlist(dplyr::group_map(grouped, ~ smooth_trend(.x)$n)), c(100L, 100L))
  expect_refused(quick_test(grouped[0, ]), "no series")
})

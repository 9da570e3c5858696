quiet_effect <- function(...) suppressWarnings(effect_ci(..., replicates = 499, seed = 1))

test_that("the seat belt law took about a quarter off the front seats, however it is called", {
  rear <- Seatbelts[, "rear"]
  result <- quiet_effect(Seatbelts[, "front"], history_until = "1983-01", controls = rear)
  expect_gt(result$percent, -35)
  expect_lt(result$percent, -20)
  expect_identical(result$history, 169L)
  expect_identical(unname(confint(result)[1L, ]), c(result$lower, result$upper))
  frame <- data.frame(Seatbelts, month = seq(as.Date("1969-01-01"), by = "month", length.out = 192))
  named <- quiet_effect(frame, 169, value = "front", controls = "rear")
  expect_identical(named$estimate, result$estimate)
  frame$country <- "GB"
  table <- quiet_effect(frame, 169, value = "front", controls = "rear", by = "country")
  expect_identical(table$estimate, result$estimate)
  expect_gt(length(record_drawing(plot(table))), 0L)
  expect_refused(quiet_effect(frame, 169, controls = "rear"), "Pass value")
  expect_refused(predict(result, 1990), "own times")
})

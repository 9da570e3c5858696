river <- data.frame(year = 1871:1970, flow, x = cos(1:100), note = "a")
long <- data.frame(site = c("b", "a"), day = rep(days, each = 2), x = cos(1:200))
long$flow <- c(rbind(flow, rev(flow)))

test_that("every function of a series takes value, time and by", {
  for (name in getNamespaceExports("modstat")) {
    arguments <- names(formals(getExportedValue("modstat", name)))
    if ("missing" %in% arguments) {
      expect_true(all(c("value", "time", "by") %in% arguments), label = name)
    }
  }
})

test_that("one value gives the full result, whether its name is quoted, bare or in a variable", {
  expected <- quick_test(Nile)$report
  value <- "flow"
  expect_identical(quick_test(river, value = "flow", time = "year")$report, expected)
  clash <- change_test(cbind(river, value = 1), value = value, time = "year", seed = 1)
  expect_identical(clash$data.name, "flow")
  bare <- change_test(river, value = flow, time = year, replicates = 499, seed = 1)
  expect_identical(bare$report, expected)
  expect_identical(bare$data.name, "flow")
  expect_identical(quick_test(river[1:2], time = "year")$report, expected)
  expect_identical(quick_test(river, value = c("flow", "x"), time = "year")$series, c("flow", "x"))
})

test_that("a column that is plainly the time is used as such, with a note", {
  expect_message(table <- quick_test(river[1:2]), "\"year\"", class = "modstat_time_message")
  expect_identical(table$change_time, 1898L)
  expect_match(suppressMessages(quick_test(river[100:1, 1:2]))$error, "not sorted")
  compact <- data.frame(date = as.numeric(format(days, "%Y%m%d")), flow)
  expect_identical(suppressMessages(quick_test(compact))$change_time, "20200128")
  totals <- data.frame(sales_to_date = cumsum(flow), rank = 1:100, flow)
  expect_identical(suppressWarnings(quick_test(totals))$series, names(totals))
  fit <- suppressMessages(regression_ci(flow ~ ., river[1:3], method = "asymptotic"))
  expect_identical(fit$coefficients$term, c("intercept", "year", "x"))
  expect_identical(fit$fit$time, river$year)
  expect_identical(regression_ci(flow, river[c(1, 3)])$coefficients$term, fit$coefficients$term)
})

test_that("by gives a row for each group, equal to the single call", {
  table <- quick_test(long, value = "flow", by = "site")
  expect_identical(table$site, c("a", "b"))
  expect_identical(table$change_time, days[c(72, 28)])
  expect_identical(table$p_value[[2]], quick_test(flow)$p_value)
  gaps <- transform(long, site = ifelse(site == "a", NA, site), kind = 1)
  expect_identical(quick_test(gaps, value = "flow", by = c("site", "kind"))$site, c("b", NA))
  skip_if_not_installed("dplyr")
  expect_identical(quick_test(dplyr::group_by(long, site), value = "flow"), table)
})

test_that("each group of a regression has its own design, in its own order", {
  single <- regression_changes(flow ~ x, long[long$site == "b", ], seed = 1)
  backwards <- transform(long, day = format(day))[200:1, ]
  short <- rbind(long, transform(long[1:2, ], site = "c"))
  for (data in list(long, backwards, short)) {
    table <- regression_changes(flow ~ x, data, by = "site", seed = 1)
    expect_identical(table$statistic[[2]], single$statistic)
  }
  expect_identical(is.na(table$error), c(TRUE, TRUE, FALSE))
  stacked <- regression_ci(short, "x", value = "flow", by = "site", method = "asymptotic")
  expect_equal(stacked$estimate[3:4], unname(coef(lm(flow ~ x, long, site == "b"))))
  expect_identical(stacked$site[!is.na(stacked$error)], "c")
  smooth <- smooth_trend(long, value = "flow", by = "site", seed = 1)
  expect_identical(smooth$estimate[101:200], smooth_trend(flow, seed = 1)$estimate)
})

test_that("columns that cannot be used are refused with the way out", {
  expect_refused(quick_test(river, value = "flwo"), "Choose from \"year\", \"flow\"")
  expect_refused(quick_test(river, value = river$flow), "value = \"name\"")
  expect_refused(quick_test(river, value = "note", time = "year"), "Column \"note\" is text")
  expect_refused(quick_test(river, value = "flow", time = "flow"), "named twice")
  expect_refused(quick_test(Nile, value = "flow"), "is not one")
  expect_refused(quick_test(long, value = "flow"), "duplicated")
  expect_refused(quick_test(long[0, ], value = "flow", by = "site"), "no series")
  expect_refused(smooth_trend(river, time = "year"), "Name it with value")
  expect_refused(regression_ci(flow ~ x, river, value = "flow"), "Leave value out")
})

test_that("a table prints its answer first, tidies, and draws its changes", {
  table <- find_changes(long, value = "flow", by = "site", seed = 1)
  expect_match(capture.output(table)[[1]], "site +main_times +main_sizes +n_changes")
  expect_output(print(quick_test(river, time = "year")), "The error in row 3")
  expect_identical(tidy(table)$adj.p.value, table$p_adjusted)
  expect_identical(read.csv(text = capture.output(write.csv(table)))$change_points, c(72L, 28L))
  drawing <- record_drawing(plot(table))
  marks <- calls_to(drawing, "plotXY")[[2]][[1]]
  expect_identical(marks[c("x", "y")], list(x = as.numeric(days[c(72, 28)]), y = c(-1, -2)))
  expect_true(all(c("+248", "-248") %in% unlist(calls_to(drawing, "text"))))
})

test_that("every kind of table draws, in base graphics and in ggplot2", {
  noise <- withr::with_seed(1, matrix(rnorm(4000), 100))
  for (x in list(cbind(flow, none = 1), noise[, 1:2], cbind(noise, flow))) {
    for (operation in c(analyze, change_test, find_changes, mean_ci, trend_ci, long_run_variance)) {
      table <- suppressWarnings(operation(x, replicates = 99, seed = 1))
      expect_length(calls_to(record_drawing(expect_silent(plot(table))), "plot_new"), 1)
      if (requireNamespace("ggplot2", quietly = TRUE)) {
        record_drawing(expect_silent(print(ggplot2::autoplot(table))))
      }
    }
  }
})

test_that("a monitor takes columns, and its results and tables draw", {
  table <- monitor(long, history = 25, horizon = 75, value = "flow", by = "site")
  single <- monitor(river, history = 25, horizon = 75, value = "flow", time = "year")
  expect_identical(table$alarm_point[[2]], single$alarm_point)
  marks <- calls_to(record_drawing(plot(table)), "plotXY")[[2]][[1]]
  expect_identical(marks$x, as.numeric(table$change_time[table$alarm]))
  skip_if_not_installed("ggplot2")
  layers <- ggplot2::ggplot_build(ggplot2::autoplot(single))$data
  lines <- unlist(lapply(layers, `[[`, "xintercept"))
  expect_equal(lines, c(single$change_time + 0.5, single$alarm_time))
})

test_that("the picture of a table does not count a failed series as unchanged", {
  table <- suppressWarnings(find_changes(list(flow = flow, short = 1:3), seed = 1))
  expect_match(table_picture(table)$title, "^1 of 1 series changed .*; 1 more failed$")
})

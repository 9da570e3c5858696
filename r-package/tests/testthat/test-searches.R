shapes <- withr::with_seed(1, data.frame(
  day = as.Date("2020-01-01") + 0:143, x = rnorm(144), z = rnorm(144), f = gl(3, 1, 144),
  noise = rnorm(144, sd = 0.5)
))
shapes$y <- with(shapes, ifelse(seq_along(x) > 60, 3, 0.5) * x + z + as.integer(f) + noise)
search <- function(...) regression_changes(..., replicates = 199, seed = 1)
quick_analysis <- function(x, ...) suppressWarnings(analyze(x, replicates = 199, seed = 1, ...))
rules <- function(drawing) lapply(calls_to(drawing, "abline"), `[[`, 4L)

test_that("fixed names terms, factors and the intercept, as text or as a formula", {
  fit <- search(y ~ x + f * z, shapes, fixed = ~ 1 + f + z + z:f)
  expect_identical(unique(with(tidy(fit), term[!fixed])), "x")
  as_text <- search(y ~ x + f * z, shapes, fixed = c("(Intercept)", "f2", "f3", "z", "f:z"))
  expect_identical(as_text$coefficients, fit$coefficients)
  slopes <- coef(fit)[c("period 1: x", "period 2: x")]
  expect_equal(unname(slopes), c(0.5, 3), tolerance = 0.1)
  expect_identical(rownames(confint(fit)), names(coef(fit)))
  expect_false(search(y ~ x + z, shapes, fixed = ~z)$coefficients$fixed[[1]])
  expect_refused(search(y ~ x, shapes, fixed = "w"), "not a term")
  expect_refused(search(y ~ x, shapes, fixed = y ~ x), "~ z")
})

test_that("many responses share one design, whichever row is first", {
  single <- search(y ~ x + z, shapes)
  backwards <- transform(shapes, day = format(day))[144:1, ]
  for (data in list(shapes, backwards)) {
    tables <- list(
      search(cbind(noise, y) ~ x + z, data),
      search(data[c("day", "noise", "y")], data[c("x", "z")]),
      search(as.matrix(data[c("noise", "y")]), data[c("day", "x", "z")])
    )
    for (table in tables) {
      expect_identical(table$statistic[[2]], single$statistic)
      expect_identical(format(table$change_times)[[2]], format(single$change_times))
    }
  }
})

test_that("a table with list columns goes through write.csv()", {
  waves <- sin(2 * pi * 1:144 / 12) * 4 + shapes$noise
  frame <- data.frame(day = shapes$day, waves, steps = shapes$noise + rep(c(0, 5, 0), each = 48))
  table <- quick_analysis(frame, season = c(7, 12))
  read <- read.csv(text = capture.output(write.csv(table, row.names = FALSE)))
  expect_identical(names(read), names(table))
  expect_identical(read$season_periods, c("7|12", "7|12"))
  expect_identical(read$change_times[[2]], "2020-02-17|2020-04-05")
  expect_s3_class(table[2, ]$change_times, "modstat_list")
})

test_that("an analysis takes its tables from the search, unless the paper's tests ran alone", {
  x <- replace(shapes$noise + rep(c(0, 3, 0), each = 48), 20, 500)
  analysis <- quick_analysis(x)
  expect_identical(as.data.frame(analysis), analysis$changes$segments)
  expect_identical(glance(analysis)$n_changes, 2L)
  expect_identical(glance(analysis)$p.value, analysis$changes$p_value)
  paper <- quick_analysis(x, method = "self-normalized")
  expect_identical(as.data.frame(paper), paper$periods)
  expect_identical(glance(paper)$p.value, glance(analysis)$paper_p_value)

  drawing <- record_drawing(plot(analysis, "series"))
  expect_lt(calls_to(drawing, "plot_window")[[1]][[2]][[2]], 10)
  expect_true("500" %in% unlist(calls_to(drawing, "text")))
})

test_that("an analysis with no test of the paper's has its tables and its plot", {
  analysis <- quick_analysis(c(numeric(60), withr::with_seed(1, sample(9, 30, TRUE))))
  expect_null(analysis$mean_test)
  expect_identical(glance(analysis)$change_point, 60L)
  expect_output(print(summary(analysis)), "Table segments")
  expect_length(calls_to(record_drawing(plot(analysis)), "plot_new"), 1)
})

test_that("a trend has its slopes in coef() and confint()", {
  found <- find_changes(pmax(1:144 - 70, 0) + shapes$noise, target = "trend", seed = 1)
  expect_equal(coef(found)[c("slope 1", "slope 2")], c(0, 1), tolerance = 0.02, ignore_attr = TRUE)
  expect_identical(confint(found)["slope 2", 1], found$segments$slope_lower[[2]])
})

test_that("established and tentative changes are drawn, and so are coefficients", {
  found <- find_changes(shapes$noise + rep(c(0, 5, 0), each = 48), replicates = 199, seed = 1)
  expect_equal(rules(record_drawing(plot(found))), list(c(48.5, 96.5)))
  found$plots <- NULL
  found$tentative_points <- 20L
  expect_equal(rules(record_drawing(plot(found))), list(c(48.5, 96.5), 20.5))
  fit <- search(y ~ x + z, shapes, fixed = "z")
  labels <- unlist(calls_to(record_drawing(plot(fit, "coefficients")), "text"))
  expect_true(all(c("intercept", "x", format(coef(fit)[["period 2: x"]], digits = 3)) %in% labels))
  expect_false("z" %in% labels)
})

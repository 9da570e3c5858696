test_that("each operation has a function whose arguments are its options, all NULL", {
  operations <- describe_engine()$operations
  expect_setequal(
    getNamespaceExports("modstat"),
    c(names(operations), "engine_info", "tidy", "glance", "augment", "to_json")
  )
  for (name in names(operations)) {
    arguments <- formals(name)
    inputs <- c("x", "y", "design", "controls", "data", "value", "time", "by", "progress")
    options <- setdiff(names(arguments), inputs)
    expect_setequal(options, unlist(operations[[name]]))
    expect_true(all(vapply(arguments[setdiff(options, "n")], is.null, NA)), label = name)
  }
})

test_that("engine_info() identifies the engine", {
  info <- engine_info()
  expect_identical(info$version, format(packageVersion("modstat")))
  expect_match(info$checksum, "^[0-9a-f]{64}$")
  expect_match(info$java_version, "^[0-9]+")
})

test_that("set.seed() fixes a result, and the seed reported repeats it", {
  first <- withr::with_seed(1, mean_ci(flow))
  expect_identical(withr::with_seed(1, mean_ci(flow)), first)
  expect_false(withr::with_seed(2, mean_ci(flow))$lower == first$lower)
  expect_identical(mean_ci(flow, seed = first$seed), first)
})

test_that("a given seed leaves R's generator alone", {
  withr::local_seed(1)
  before <- .Random.seed
  record_drawing(plot(quick_test(flow)))
  expect_identical(.Random.seed, before)
})

test_that("large seeds keep every bit, and larger ones are refused", {
  expect_identical(mean_ci(flow, seed = 2^53 - 1)$seed, 2^53 - 1)
  expect_identical(mean_ci(list(flow), seed = 2^53 - 1)$seed, 2^53 - 1)
  expect_refused(mean_ci(flow, seed = 2^53 + 2), "seed")
})

test_that("options cross exactly, however R prints numbers", {
  withr::local_options(OutDec = ",", scipen = -10, digits = 3)
  level <- 0.9 + 2^-53
  expect_identical(mean_ci(flow, level = level)$level, level)
})

test_that("NA is never taken for FALSE or for a default", {
  expect_refused(trend_ci(flow, intercept = NA), "intercept")
  expect_refused(mean_ci(flow, seed = NA_integer_), "seed")
  expect_refused(mean_ci(flow, method = NA_character_), "method")
  expect_refused(mean_ci(flow, progress = NA), "progress")
})

test_that("options of the wrong shape are refused", {
  expect_refused(mean_ci(flow, level = c(0.9, 0.95)), "2 values")
  expect_refused(mean_ci(flow, level = "0.9"), "Give a number")
  expect_refused(mean_ci(flow, level = list(0.9)), "level is of class")
  expect_refused(mean_ci(flow, block_length = factor(12)), "block_length")
  expect_refused(mean_ci(flow, method = "\"},\\"), "is not valid")
})

test_that("threads do not change a result", {
  expect_identical(quick_test(flow, threads = 1), quick_test(flow, threads = 2))
})

test_that("a simulated series is a plain vector, scaled as asked", {
  noise <- simulate_series(20, seed = 1)
  expect_null(attributes(noise))
  expect_equal(simulate_series(20, scale = 1:20, seed = 1), 1:20 * noise)
})

test_that("a study is a plain data frame with a row for each design", {
  study <- size_study(n = c(40, 60), method = "cusum", replicates = 99, series = 10, seed = 1)
  expect_identical(class(study), "data.frame")
  expect_identical(study$n, c(40L, 60L))
  expect_identical(study$parameter, c(NA_real_, NA_real_))
})

test_that("errors and warnings have classes, and hold no Java object", {
  error <- tryCatch(mean_ci(1:5), error = identity)
  expect_s3_class(error, c("modstat_input_error", "modstat_error", "error", "condition"), TRUE)
  expect_named(error, c("message", "call"))
  warning <- tryCatch(mean_ci(flow, replicates = 19), warning = identity)
  expect_identical(class(warning)[1:2], c("modstat_few_replicates_warning", "modstat_warning"))
  result <- suppressWarnings(mean_ci(flow, replicates = 19), classes = "modstat_warning")
  expect_identical(result$warnings[[1]]$message, conditionMessage(warning))
})

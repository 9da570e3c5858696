test_that("Java starts on first use, so forked children can start their own", {
  skip_on_os("windows")
  seen <- in_new_r(function() {
    library(modstat)
    started <- rJava::.jniInitialized
    lower <- function(seed) mean_ci(datasets::Nile, seed = seed)$lower
    list(started = started, lower = unlist(parallel::mclapply(1:2, lower, mc.cores = 2)))
  })
  expect_false(seen$started)
  expect_identical(seen$lower, c(mean_ci(Nile, seed = 1)$lower, mean_ci(Nile, seed = 2)$lower))
})

test_that("a fork after Java has started stops with advice, whoever started it", {
  skip_on_os("windows")
  for (starter in c("modstat", "rJava")) {
    seen <- in_new_r(function(starter) {
      if (starter == "modstat") modstat::engine_info() else rJava::.jinit()
      loadNamespace("modstat")
      attempt <- function(i) tryCatch(modstat::mean_ci(datasets::Nile), error = identity)
      list(child = parallel::mclapply(1:2, attempt, mc.cores = 2)[[1]], parent = attempt())
    }, starter)
    expect_s3_class(seen$child, "modstat_fork_error")
    expect_match(conditionMessage(seen$child), "PSOCK")
    expect_s3_class(seen$parent, "modstat_mean_ci")
  }
})

test_that("a fork is noticed without /proc, as on macOS", {
  skip_on_os("windows")
  outcome <- function(steps) {
    in_new_r(function(steps) {
      load <- function() {
        utils::assignInNamespace("thread_files", character, loadNamespace("modstat"))
      }
      attempt <- function(i) {
        load()
        class(tryCatch(modstat::mean_ci(datasets::Nile), error = identity))[[1]]
      }
      for (step in steps) if (step == "load") load() else rJava::.jinit()
      c(parallel::mclapply(1:2, attempt, mc.cores = 2)[[1]], attempt())
    }, steps)
  }
  for (steps in list(c("load", "start"), "start")) {
    expect_identical(outcome(steps), c("modstat_fork_error", "modstat_mean_ci"))
  }
  expect_identical(outcome("load"), c("modstat_mean_ci", "modstat_mean_ci"))
})

test_that("on Windows, options are tried on the Java that rJava will use", {
  homes <- file.path(withr::local_tempdir(), c("Program Files", "option"))
  commands <- file.path(homes, "bin", "java.exe")
  lapply(dirname(commands), dir.create, recursive = TRUE)
  file.create(commands)
  withr::local_envvar(JAVA_HOME = NA)
  withr::local_options(java.home = NULL)
  expect_identical(windows_java_home(registered = homes), homes[[1]])
  withr::local_envvar(JAVA_HOME = homes[[1]])
  expect_identical(java_commands(windows = TRUE), commands[[1]])
  withr::local_options(java.home = homes[[2]])
  expect_identical(java_commands(windows = TRUE), commands[[2]])
  expect_match(choosing_java(windows = TRUE), "JAVA_HOME")
})

test_that("the jar's checksum is found in a library whose path has a space", {
  library <- file.path(withr::local_tempdir(), "R library")
  dir.create(library)
  file.copy(find.package("modstat"), library, recursive = TRUE)
  seen <- in_new_r(function(library) {
    loadNamespace("modstat", lib.loc = library)$engine_info()$checksum
  }, library)
  expect_match(seen, "^[0-9a-f]{64}$")
  expect_identical(seen, engine_info()$checksum)
})

test_that("a PSOCK cluster works after Java has started", {
  expected <- mean_ci(Nile, seed = 1)$lower
  cluster <- parallel::makeCluster(1)
  withr::defer(parallel::stopCluster(cluster))
  result <- parallel::clusterEvalQ(cluster, modstat::mean_ci(datasets::Nile, seed = 1))[[1]]
  expect_identical(result$lower, expected)
})

test_that("a Java that is too old is named", {
  expect_error(require_java_17("1.8"), "Java 17.*Java 1.8", class = "modstat_java_error")
  expect_error(require_java_17("11"), class = "modstat_java_error")
  expect_silent(require_java_17("21"))
})

test_that("a Java exception becomes a plain condition, and does not reach the next call", {
  ensure_jvm()
  error <- tryCatch(call_engine("S", "poll", -1L, 0L), error = identity)
  expect_s3_class(error, "modstat_internal_error")
  expect_named(error, c("message", "call"))
  expect_equal(mean_ci(Nile)$estimate, mean(Nile))
})

test_that("an exception that another package left pending does not fail a call", {
  ensure_jvm()
  rJava::.jcall("java/lang/Thread", "V", "sleep", rJava::.jlong(-1), check = FALSE)
  expect_equal(mean_ci(Nile)$estimate, mean(Nile))
})

test_that("Ctrl-C stops the work, and leaves the package usable", {
  skip_on_os("windows")
  skip_if_not_installed("callr")
  log <- withr::local_tempfile()
  child <- callr::r_bg(stderr = log, function() {
    x <- stats::rnorm(1e5)
    outcome <- tryCatch(
      modstat::change_test(x, replicates = 1e7, threads = 1, progress = TRUE),
      interrupt = function(signal) "interrupted"
    )
    # The test would need many minutes, so a process that falls idle has stopped it.
    is_idle <- function(attempt) system.time(Sys.sleep(0.5))[["user.self"]] < 0.02
    list(outcome, !is.na(Position(is_idle, 1:40)), modstat::mean_ci(datasets::Nile)$estimate)
  })
  withr::defer(child$kill())
  has_bar <- function(attempt) {
    Sys.sleep(0.1)
    any(grepl("%", readLines(log, warn = FALSE), fixed = TRUE))
  }
  expect_false(is.na(Position(has_bar, 1:1200)))
  child$interrupt()
  child$wait(60000)
  expect_equal(child$get_result(), list("interrupted", TRUE, mean(Nile)))
})

test_that("the progress bar is drawn when asked for, and then erased", {
  shown <- function(progress) {
    paste(collapse = "", capture.output(type = "message", {
      bar <- progress_bar(progress)
      lapply(1:20 / 40, bar$update)
      bar$close()
    }))
  }
  expect_match(shown(TRUE), "50%\\s+$")
  expect_identical(shown(FALSE), "")
  expect_identical(nzchar(shown(NULL)), interactive())
})

test_that("R CMD check's limit of two cores is kept", {
  threads <- function() {
    complete_options("mean_ci", list(seed = 1, threads = NULL), NULL, NULL)$threads
  }
  withr::local_envvar("_R_CHECK_LIMIT_CORES_" = "TRUE")
  expect_true("-XX:ActiveProcessorCount=2" %in% jvm_parameters("", NULL))
  expect_identical(threads(), 2L)
  withr::local_envvar("_R_CHECK_LIMIT_CORES_" = NA)
  expect_null(threads())
})

# Times the calls of one section from R, and writes their seconds as JSON.
library(modstat)

seconds <- function(call, warm_up = 2, at_least = 3) {
  now <- function() as.numeric(Sys.time())
  start <- now()
  while (now() - start < warm_up) call()
  times <- numeric()
  while (length(times) < at_least || sum(times) < 1) {
    start <- now()
    call()
    times <- c(times, now() - start)
  }
  median(times)
}

lengths <- c(222, 10000)

test <- function() {
  timings <- list()
  for (n in lengths) {
    x <- rnorm(n)
    timings[[paste("change_test", n)]] <-
      seconds(function() change_test(x, seed = 1, threads = 2), warm_up = 5)
  }
  timings
}

interval <- function() {
  timings <- list()
  for (n in lengths) {
    x <- rnorm(n)
    k <- long_run_variance(x)$block_length
    for (method in c("wild", "block")) {
      timings[[paste(method, n)]] <-
        seconds(function() mean_ci(x, method = method, seed = 1, threads = 2))
    }
    timings[[paste("tsboot", n)]] <- seconds(
      function() quantile(boot::tsboot(x, mean, R = 9999, l = k, sim = "fixed")$t, c(0.025, 0.975)),
      warm_up = 0, at_least = 1
    )
  }
  timings
}

bridge <- function() {
  small <- rnorm(100)
  large <- zoo::zoo(rnorm(1e6), as.Date("1000-01-01") + seq_len(1e6))
  list(
    small = seconds(function() change_test(small, replicates = 19, seed = 1)),
    large = seconds(function() change_test(large, replicates = 19, seed = 1))
  )
}

# Our call and the peer's alternate, so that a slow spell hits both.
beside_breakpoints <- function(name, ours, formula, data) {
  seconds(ours, warm_up = 4)
  times <- matrix(0, 2, 2)
  for (round in seq_len(ncol(times))) {
    times[1, round] <- seconds(ours, warm_up = 0)
    times[2, round] <-
      system.time(peer <- strucchange::breakpoints(formula, data = data))[["elapsed"]]
  }
  figures <- list(
    median(times[1, ]), median(times[2, ]), ours()$n_changes, sum(!is.na(peer$breakpoints))
  )
  setNames(figures, trimws(paste(name, c("", "peer", "found", "peer found"))))
}

searches <- function() {
  n <- 1000
  bump <- seq_len(n) > n / 3 & seq_len(n) <= 2 * n / 3
  data <- data.frame(x = rnorm(n) + bump, u = rnorm(n), v = rnorm(n))
  data$y <- rnorm(n) + (1 + bump) * data$u + data$v
  steps <- function() find_changes(data$x, seed = 1, threads = 2)
  regression <- function() regression_changes(y ~ u + v, data = data, seed = 1, threads = 2)
  c(
    beside_breakpoints("steps", steps, x ~ 1, data),
    beside_breakpoints("regression", regression, y ~ u + v, data)
  )
}

set.seed(1)
sections <- list(test = test, interval = interval, bridge = bridge, searches = searches)
cat(jsonlite::toJSON(sections[[commandArgs(TRUE)]](), auto_unbox = TRUE, digits = NA))

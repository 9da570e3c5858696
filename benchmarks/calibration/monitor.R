# Prints the tables of docs/monitoring.md. Run it from this folder, as
# Rscript --vanilla monitor.R [series per design].

designs <- new.env()
sys.source("monitor-designs.R", designs)

series <- as.integer(c(commandArgs(trailingOnly = TRUE), 1000)[1])
replicates <- 499

# A matrix with a series in each column. It depends on the design alone, so every monitor sees it.
draw <- function(design) {
  codes <- utf8ToInt(paste(design$name, design$history))
  set.seed(sum(codes * seq_along(codes)))
  replicate(series, design$process(3 * design$history))
}

# The observation at which strucchange rings in each series, or NA. It is told of any trend or
# season, which monitor() is left to find.
peer_alarms <- function(design, x, type) {
  i <- seq_len(nrow(x))
  terms <- c("1", if (design$trend) "i", if (design$period > 1) "phase")
  model <- stats::reformulate(terms, "y")
  apply(x, 2, function(y) {
    data <- data.frame(y, i, phase = factor(i %% design$period))
    fit <- strucchange::mefp(model, type = type, data = data[seq_len(design$history), ],
                             alpha = 0.05, h = 0.25, period = 4)
    as.numeric(strucchange::monitor(fit, data = data, verbose = FALSE)$breakpoint)
  })
}

with_peers <- function(design) {
  x <- draw(design)
  design$alarms <- lapply(
    c("OLS-CUSUM" = "OLS-CUSUM", "OLS-MOSUM" = "OLS-MOSUM"),
    function(type) peer_alarms(design, x, type)
  )
  design
}

with_ours <- function(design) {
  message(design$name, ", history ", design$history)
  ours <- suppressWarnings(modstat::monitor(
    draw(design), history = design$history, trend = design$trend, replicates = replicates
  ))
  stopifnot(all(is.na(ours$error)))
  design$alarms <- c(list("`monitor`" = ours$alarm_point), design$alarms)
  design
}

false_alarms <- function(design, at) sprintf("%.1f", 100 * mean(!is.na(at)))

# Among the series that had not rung before the shift. One that never rings counts as the latest.
delay <- function(design, at) {
  early <- !is.na(at) & at <= design$at
  middle <- stats::median(ifelse(is.na(at), Inf, at)[!early] - design$at)
  sprintf("%s (%.0f%%)", if (is.finite(middle)) format(middle) else "never", 100 * mean(early))
}

show <- function(title, set, measure) {
  rows <- vapply(set, function(design) {
    cells <- vapply(design$alarms, function(at) measure(design, at), "")
    paste(c(design$name, design$history, cells), collapse = " | ")
  }, "")
  heading <- paste(c("Design", "History", names(set[[1]]$alarms)), collapse = " | ")
  lines <- c(heading, paste(c("---", rep("---:", 4)), collapse = " | "), rows)
  cat("\n### ", title, "\n\n", paste0("| ", lines, " |\n"), sep = "")
}

# The peers go first, because R cannot fork once the JVM has started.
message("strucchange's monitors")
sets <- lapply(
  mget(c("stable", "shifting"), designs),
  parallel::mclapply, with_peers, mc.cores = parallel::detectCores()
)
sets <- lapply(sets, lapply, with_ours)

cat(sprintf(
  "%d series a design, %d replicates. The Monte Carlo error of a 5%% rate is %.1f points.\n",
  series, replicates, 100 * sqrt(0.05 * 0.95 / series)
))
show("False alarms within the horizon, in percent", sets$stable, false_alarms)
show("Median delay, and the share that rang before the shift", sets$shifting, delay)

# What the peers make of a series.

# strucchange's CUSUM of scores with a HAC variance. A series that it fails on is not a rejection.
strucchange_p <- function(x) {
  process <- function() strucchange::gefp(x ~ 1, fit = stats::lm, vcov = sandwich::kernHAC)
  tryCatch(
    suppressWarnings(unname(strucchange::sctest(process())$p.value)),
    error = function(condition) NA_real_
  )
}

# Pettitt's (1979) rank test, with his approximation to the p-value.
pettitt_p <- function(x) {
  n <- length(x)
  statistic <- max(abs(2 * cumsum(rank(x)) - seq_len(n) * (n + 1)))
  min(1, 2 * exp(-6 * statistic^2 / (n^3 + n^2)))
}

# How many changes strucchange's breakpoints() keeps, by its default criterion, Schwarz's.
breakpoints_count <- function(x) {
  sum(!is.na(strucchange::breakpoints(x ~ 1, h = 10)$breakpoints))
}

# The same for ruptures' PELT, for every column of a matrix.
pelt_counts <- function(x) {
  file <- tempfile()
  on.exit(unlink(file))
  utils::write.table(x, file, row.names = FALSE, col.names = FALSE)
  counts <- system2("../../build/venv/bin/python", shQuote(c("pelt.py", file)), stdout = TRUE)
  as.integer(strsplit(counts, " ", fixed = TRUE)[[1L]])
}

# The p-values of a step halfway, beside a trend: by least squares, and with Newey-West errors.
step_p <- function(x) {
  fit <- stats::lm(x ~ seq_along(x) + I(seq_along(x) > length(x) / 2))
  variances <- c(stats::vcov(fit)[3L, 3L], sandwich::NeweyWest(fit)[3L, 3L])
  2 * stats::pt(-abs(stats::coef(fit)[[3L]]) / sqrt(variances), fit$df.residual)
}

# The simulated processes. Each takes a length and gives one series. They are written apart from the
# engine's simulator, so that a fault there cannot flatter the results.

burn_in <- 200

normal <- function(n) stats::rnorm(n)
exponential <- function(n) stats::rexp(n) - 1
student <- function(n) stats::rt(n, df = 3) / sqrt(3)
rainfall <- function(n) stats::rbinom(n, 1, 0.15) * stats::rexp(n)
binary <- function(n) stats::rbinom(n, 1, 0.2)
counts <- function(n) stats::rpois(n, 1)
random_walk <- function(n) cumsum(stats::rnorm(n))

autoregression <- function(phi, innovations = normal) {
  function(n) utils::tail(c(stats::filter(innovations(n + burn_in), phi, "recursive")), n)
}

moving_average <- function(weights) {
  function(n) utils::tail(c(stats::filter(normal(n + length(weights)), weights, sides = 1)), n)
}

arma <- function(phi, theta) {
  autoregression(phi, moving_average(c(1, theta)))
}

# The paper's B2, with weights that decay as a power.
b2 <- function(beta) {
  weights <- seq_len(burn_in)^-beta
  moving_average(weights / sqrt(sum(weights^2)))
}

# An autoregression whose coefficient is a function of the share of time that has passed.
varying <- function(phi) {
  function(n) {
    coefficients <- phi(c(rep(0, burn_in), seq_len(n) / n))
    x <- normal(n + burn_in)
    for (i in seq_along(x)[-1]) x[i] <- x[i] + coefficients[i] * x[i - 1]
    utils::tail(x, n)
  }
}

garch <- function(alpha, beta) {
  function(n) {
    x <- normal(n + burn_in)
    variance <- 1
    for (i in seq_along(x)) {
      x[i] <- sqrt(variance) * x[i]
      variance <- 1 - alpha - beta + alpha * x[i]^2 + beta * variance
    }
    utils::tail(x, n)
  }
}

constant <- function(n) rep(1, n)
a1 <- function(n) ifelse(seq_len(n) <= n / 2, 0.2, 0.6)
a3 <- function(n) 0.2 + 0.1 * log(1 + abs(seq_len(n) - n / 2))
ramp <- function(n) 0.5 + 2 * seq_len(n) / n
wave <- function(n) 1 + 0.7 * sin(4 * pi * seq_len(n) / n)

scaled <- function(scale, errors) function(n) scale(n) * errors(n)
added <- function(errors, signal) function(n) errors(n) + signal(seq_len(n))

cycle <- function(errors, period, size) added(errors, function(i) size * sin(2 * pi * i / period))
line <- function(errors, slope) added(errors, function(i) slope * i)
spiked <- function(errors) {
  function(n) {
    x <- errors(n)
    at <- sample.int(n, 3L)
    replace(x, at, x[at] + 10)
  }
}

steps <- function(i, at, sizes) c(0, cumsum(sizes))[findInterval(i - 1, at) + 1]

# A design with changes after the observations `at`.
design <- function(name, n, process, at = integer(), target = "mean") {
  list(name = name, n = n, process = process, at = at, target = target)
}

shifted <- function(name, n, errors, at, sizes) {
  design(name, n, added(errors, function(i) steps(i, at, sizes)), at)
}

rescaled <- function(name, n, errors, at, deviations) {
  scale <- function(n) rep(deviations, diff(c(0, at, n)))
  design(name, n, scaled(scale, errors), at, "variance")
}

at_lengths <- function(processes, lengths, target = "mean") {
  grid <- expand.grid(n = lengths, name = names(processes), stringsAsFactors = FALSE)
  unname(Map(
    function(name, n) design(name, n, processes[[name]], target = target), grid$name, grid$n
  ))
}

correlation_break <- varying(function(t) ifelse(t <= 0.5, 0.3, 0.8))

no_change <- at_lengths(lengths = c(60, 120, 500), list(
  "independent" = normal,
  "A1, independent" = scaled(a1, normal),
  "A1, B2 with beta 2.1" = scaled(a1, b2(2.1)),
  "AR(0.9)" = autoregression(0.9),
  "AR(0.3, 0.4)" = autoregression(c(0.3, 0.4)),
  "A1, AR(0.3) then AR(0.8)" = scaled(a1, correlation_break),
  "A1, exponential" = scaled(a1, exponential),
  "AR drifting from 0.8 to -0.5" = varying(function(t) 0.8 - 1.3 * t),
  "AR swinging between 0 and 0.8" = varying(function(t) 0.4 + 0.4 * sin(2 * pi * t)),
  "AR(0.8) for 30%, then AR(-0.2)" = varying(function(t) ifelse(t <= 0.3, 0.8, -0.2)),
  "GARCH(0.1, 0.85)" = garch(0.1, 0.85),
  "AR(0.5), t3" = autoregression(0.5, student),
  "MA(-0.6)" = moving_average(c(1, -0.6)),
  "rainfall" = rainfall,
  "0/1" = binary,
  "ARMA" = arma(0.8, -0.5)
))

one_change <- list(
  shifted("independent, shift 0.7", 120, normal, 40, 0.7),
  shifted("A1, independent, shift 0.25", 120, scaled(a1, normal), 40, 0.25),
  shifted("A1, AR(0.5), shift 0.5", 120, scaled(a1, autoregression(0.5)), 40, 0.5),
  shifted("AR(0.8), shift 3.5", 120, autoregression(0.8), 40, 3.5),
  shifted("AR(0.3), shift 1 after 72", 120, autoregression(0.3), 72, 1),
  shifted("independent, shift 1.2 after 106", 120, normal, 106, 1.2)
)

# None of these had a part in choosing the methods' constants.
fresh <- at_lengths(lengths = 200, list(
  "AR(0.6, -0.3)" = autoregression(c(0.6, -0.3)),
  "AR(0.2, 0.2, 0.2)" = autoregression(c(0.2, 0.2, 0.2)),
  "MA(0.8, 0.5)" = moving_average(c(1, 0.8, 0.5)),
  "ARMA(0.9, -0.6)" = arma(0.9, -0.6),
  "AR(0) then AR(0.6)" = varying(function(t) ifelse(t <= 0.6, 0, 0.6)),
  "rising scale, AR(0.7), exponential" = scaled(ramp, autoregression(0.7, exponential)),
  "swinging scale, AR(0.4)" = scaled(wave, autoregression(0.4)),
  "AR(0.8), t3" = autoregression(0.8, student),
  "counts" = counts
))

no_variance_change <- at_lengths(lengths = c(120, 500), target = "variance", list(
  "independent" = normal,
  "AR(0.5)" = autoregression(0.5),
  "t3" = student,
  "exponential" = exponential,
  "GARCH(0.3, 0.5)" = garch(0.3, 0.5),
  "GARCH(0.1, 0.85)" = garch(0.1, 0.85)
))

dated <- list(
  shifted("independent, shift 2", 60, normal, 30, 2),
  shifted("independent, shift 1.1", 120, normal, 40, 1.1),
  shifted("A1, independent, shift 0.6 where the scale steps", 120, scaled(a1, normal), 60, 0.6),
  shifted("A1, AR(0.5), shift 0.5 where the scale steps", 500, scaled(a1, autoregression(0.5)),
          250, 0.5),
  shifted("A1, exponential, shift 0.3", 200, scaled(a1, exponential), 60, 0.3),
  shifted("t3, shift 0.7", 200, student, 60, 0.7),
  shifted("GARCH(0.1, 0.85), shift 0.4", 500, garch(0.1, 0.85), 250, 0.4),
  shifted("AR(0.8), shift 3", 500, autoregression(0.8), 200, 3),
  rescaled("independent, sd doubles", 200, normal, 80, c(1, 2)),
  rescaled("AR(0.5), sd halves", 300, autoregression(0.5), 200, c(1, 0.5))
)

# Shifts of two local standard deviations, in AR(0.3) errors of variance 1.
three_shifts <- function(name, scale, at, signs) {
  errors <- function(n) sqrt(1 - 0.3^2) * autoregression(0.3)(n)
  shifted(name, 600, scaled(scale, errors), at, 2 * signs * scale(600)[at + 1])
}

three_changes <- list(
  three_shifts("A1, up, down, up", a1, c(150, 300, 450), c(1, -1, 1)),
  three_shifts("A3, staircase", a3, c(150, 300, 450), c(1, 1, 1)),
  three_shifts("rising scale, uneven spacing", ramp, c(200, 260, 500), c(1, 1, -1)),
  three_shifts("scale swinging sixfold, uneven spacing", wave, c(100, 220, 480), c(1, -1, 1))
)

other_changes <- list(
  shifted("AR(0.3), bump of 2 for 30", 600, autoregression(0.3), c(300, 330), c(2, -2)),
  shifted("independent, bump of 3 for 15", 600, normal, c(300, 315), c(3, -3)),
  shifted("independent, shifts of 2 every 50", 600, normal, 1:11 * 50, rep_len(c(2, -2), 11)),
  shifted("independent, shifts of 3 every 30", 600, normal, 1:19 * 30, rep_len(c(3, -3), 19)),
  rescaled("AR(0.3), sd 1, 2, 1, 3", 600, autoregression(0.3), c(150, 300, 450), c(1, 2, 1, 3))
)

# Changes that begin after observation 57, of a size in units of the innovations.
shapes <- list(
  step = function(size) function(i) size * (i > 57),
  "rise over 6" = function(size) function(i) size * pmin(1, pmax(0, (i - 57) / 6)),
  "episode of 5" = function(size) function(i) size * (i > 57 & i <= 62),
  "jump that fades over 20" = function(size) function(i) size * (i > 57) * pmax(0, (78 - i) / 20)
)

shaped <- function(shape, size) {
  design(paste(shape, size), 120, added(autoregression(0.5), shapes[[shape]](size)))
}

sizes <- c(1, 2, 4, 6, 10, 30, 1000)

drifting <- function(size, phi) function(n) normal(n) + size * autoregression(phi)(n)

hard <- list(
  design("independent plus 0.07 AR(0.99)", 3000, drifting(0.07, 0.99)),
  design("independent plus 0.15 AR(0.95)", 3000, drifting(0.15, 0.95)),
  design("random walk", 120, random_walk),
  shifted("random walk, jump of 8", 120, random_walk, 57, 8),
  design("0/1, chance 2% then 25%", 500, function(n) {
    stats::rbinom(n, 1, ifelse(seq_len(n) <= 300, 0.02, 0.25))
  }, 300)
)

# Noise for every model of the search. The seasons come with no calendar to help.
model_noise <- at_lengths(lengths = c(60, 120), list(
  "independent" = normal,
  "A1, AR(0.5)" = scaled(a1, autoregression(0.5)),
  "AR(0.9)" = autoregression(0.9),
  "ARMA" = arma(0.8, -0.5),
  "exponential" = exponential,
  "AR(0.5), season of 12" = cycle(autoregression(0.5), 12, 3),
  "AR(0.3), three spikes" = spiked(autoregression(0.3)),
  "season of 7, three spikes" = spiked(cycle(normal, 7, 2))
))

bent <- function(errors) added(errors, function(i) 0.1 * pmax(0, i - 70))

trend_changes <- list(
  design("AR(0.5), slope grows by 0.1 after 70", 120, bent(autoregression(0.5)), 70, "trend"),
  design("AR(0.5), slope 0.1, jump of 4 after 70", 120,
         line(added(autoregression(0.5), function(i) 4 * (i > 70)), 0.1), 70, "trend")
)

# Short series, on which the peers can be run too.
contested <- list(
  design("independent", 120, normal),
  design("A1, AR(0.5)", 120, scaled(a1, autoregression(0.5))),
  design("ARMA", 120, arma(0.8, -0.5)),
  design("season of 12, three spikes", 120, spiked(cycle(normal, 12, 2))),
  one_change[[1]],
  one_change[[2]],
  one_change[[4]],
  shifted("shift 1.5, three spikes", 120, spiked(normal), 60, 1.5),
  shifted("shift 5 for the last 3", 120, normal, 117, 5),
  shifted("three uneven shifts of 1.5", 120, normal, c(25, 50, 100), c(1.5, -1.5, 1.5)),
  shifted("AR(0.3), bump of 2 for 18", 120, autoregression(0.3), c(50, 68), c(2, -2)),
  shifted("shifts of 2 every 15", 120, normal, 1:7 * 15, rep_len(c(2, -2), 7))
)

interval_noise <- at_lengths(lengths = 120, list(
  "independent" = normal,
  "A1, independent" = scaled(a1, normal),
  "AR(0.5)" = autoregression(0.5),
  "AR(0.9)" = autoregression(0.9),
  "AR(0.3, 0.4)" = autoregression(c(0.3, 0.4)),
  "A1, AR(0.3) then AR(0.8)" = scaled(a1, correlation_break),
  "ARMA" = arma(0.8, -0.5),
  "A1, exponential" = scaled(a1, exponential),
  "AR(0.5), season of 12" = cycle(autoregression(0.5), 12, 3)
))

tails <- at_lengths(lengths = c(120, 500), list(
  "independent" = normal,
  "exponential" = exponential,
  "counts" = counts,
  "rainfall" = rainfall,
  "t3" = student,
  "three spikes" = spiked(normal)
))

warned <- c(
  at_lengths(lengths = 120, list(
    "independent" = normal,
    "A1, AR(0.5)" = scaled(a1, autoregression(0.5)),
    "AR(0.8)" = autoregression(0.8)
  )),
  one_change[1:3],
  list(
    design("random walk", 200, random_walk),
    design("independent, trend of 3 in all", 200, line(normal, 3 / 200))
  )
)

tripled <- function(errors) scaled(function(n) ifelse(seq_len(n) > n / 2, 3, 1), errors)

effect_noise <- at_lengths(lengths = c(60, 120), lapply(slope = 0.03, FUN = line, list(
  "independent" = normal,
  "AR(0.5)" = autoregression(0.5),
  "AR(0.8)" = autoregression(0.8),
  "ARMA" = arma(0.8, -0.5),
  "independent, sd triples" = tripled(normal),
  "AR(0.5), sd triples" = tripled(autoregression(0.5)),
  "AR(0.5), t3" = autoregression(0.5, student),
  "AR(0.3) then AR(0.8)" = correlation_break,
  "AR(0.5), season of 12" = cycle(autoregression(0.5), 12, 2)
)))

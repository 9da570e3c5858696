# The series that monitor.R watches. Each is a history, and then a horizon of twice its length.

shared <- new.env()
sys.source("designs.R", shared)
normal <- shared$normal
autoregression <- shared$autoregression
scaled <- shared$scaled
added <- shared$added

watched <- function(name, process, history = 100, trend = FALSE, period = 1, at = NA) {
  list(name = name, process = process, history = history, trend = trend, period = period, at = at)
}

# Changes come a quarter of the way into the horizon.
spread_times <- function(factor) function(n) ifelse(seq_len(n) <= n / 2, 1, factor)
spread_ramps <- function(n) pmax(1, 1 + 4.5 * (seq_len(n) / n - 1 / 3))
arma <- function(n) c(stats::arima.sim(list(ar = 0.8, ma = -0.5), n, n.start = shared$burn_in))
months <- function(i) 3 * sin(2 * pi * i / 12) + cos(4 * pi * i / 12)
weekend <- function(i) -3 * (i %% 7 < 2)
line <- function(i) 0.05 * i
spikes <- function(i) 30 * (i %in% c(40, 130))

stable <- list(
  watched("independent", normal),
  watched("AR(0.5)", autoregression(0.5)),
  watched("AR(0.8)", autoregression(0.8)),
  watched("sd triples", scaled(spread_times(3), normal)),
  watched("AR(0.5), sd triples", scaled(spread_times(3), autoregression(0.5))),
  watched("sd ramps to 4", scaled(spread_ramps, normal)),
  watched("GARCH(0.1, 0.85)", shared$garch(0.1, 0.85)),
  watched("AR(0.3, 0.4)", autoregression(c(0.3, 0.4))),
  watched("season of 12, AR(0.3)", added(autoregression(0.3), months), period = 12),
  watched("season of 7", added(normal, weekend), period = 7),
  watched("exponential", shared$exponential),
  watched("lognormal", function(n) exp(normal(n))),
  watched("t3", shared$student),
  watched("Poisson(2)", function(n) stats::rpois(n, 2)),
  watched("rainfall", shared$rainfall),
  watched("ARMA(0.8, -0.5)", arma),
  watched("MA(-0.6)", shared$moving_average(c(1, -0.6))),
  watched("sd falls to a third", scaled(spread_times(1 / 3), normal)),
  watched("exponential, sd triples", scaled(spread_times(3), shared$exponential)),
  watched("spikes of 30 at 40 and 130", added(normal, spikes)),
  watched("line, AR(0.5)", added(autoregression(0.5), line), trend = TRUE),
  watched("independent", normal, history = 20),
  watched("AR(0.5)", autoregression(0.5), history = 30)
)

shifted <- function(name, errors, size, ...) {
  watched(name, added(errors, function(i) size * (i > 150)), at = 150, ...)
}

shifting <- list(
  shifted("independent, shift 1", normal, 1),
  shifted("independent, shift 3", normal, 3),
  shifted("AR(0.5), shift 2", autoregression(0.5), 2),
  shifted("spikes of 30 at 40 and 130, shift 1", added(normal, spikes), 1),
  shifted("line, shift 2", added(normal, line), 2, trend = TRUE)
)

# Prints one section of docs/calibration.md: Rscript calibration.R SERIES SECTION

designs <- new.env()
peers <- new.env()
sys.source("designs.R", designs)
sys.source("peers.R", peers)

arguments <- commandArgs(trailingOnly = TRUE)
series <- as.integer(arguments[[1]])
level <- 0.05

# One call gives all its series the same signs, so several calls keep the errors near independent.
batches <- max(1, min(20, series %/% 10))

# A matrix with a series in each column. It depends on the design alone, so every method sees it.
draw <- function(design) {
  codes <- utf8ToInt(paste(design$name, design$n, design$target))
  set.seed(sum(codes * seq_along(codes)))
  replicate(series, design$process(design$n))
}

run <- function(operation, x, ...) {
  columns <- split(seq_len(ncol(x)), seq_len(ncol(x)) %% batches)
  results <- Map(
    function(each, seed) suppressWarnings(operation(x[, each], seed = seed, ...)),
    columns, seq_along(columns)
  )
  do.call(rbind, results)
}

percent <- function(events) 100 * mean(events & !is.na(events))

paper_test <- function(design, x) {
  run(modstat::change_test, x, target = design$target, replicates = 499)
}

adaptive_test <- function(design, x) {
  run(
    modstat::change_test, x,
    target = design$target, method = "adaptive", max_replicates = 999, adjust = "none"
  )
}

search <- function(x, ..., operation = modstat::find_changes) {
  found <- run(operation, x, ..., max_replicates = 199, adjust = "none")
  found$n_main <- lengths(found$main_points)
  found
}

tabulate_designs <- function(set, measure) {
  rows <- lapply(set, function(design) {
    message(design$name, ", n = ", design$n)
    measured <- measure(design, draw(design))
    data.frame(Design = design$name, n = as.integer(design$n), measured, check.names = FALSE)
  })
  do.call(rbind, rows)
}

show <- function(title, table) {
  cells <- lapply(table, function(x) if (is.double(x)) sprintf("%.1f", x) else x)
  lines <- c(
    paste(names(table), collapse = " | "),
    paste(ifelse(vapply(table, is.numeric, TRUE), "---:", "---"), collapse = " | "),
    do.call(paste, c(unname(cells), sep = " | "))
  )
  cat("\n## ", title, "\n\n", paste0("| ", lines, " |\n"), sep = "")
}

# These fork, so they must run before anything starts the JVM.
in_parallel <- function(set, measure) {
  rows <- parallel::mclapply(set, function(design) measure(design, draw(design)), mc.cores = 2L)
  do.call(rbind, rows)
}

peer_rejections <- function(design, x) {
  c(
    strucchange = percent(apply(x, 2, peers$strucchange_p) <= level),
    Pettitt = percent(apply(x, 2, peers$pettitt_p) <= level)
  )
}

rejections <- function(design, x) {
  found <- search(x, target = design$target)
  rates <- list(
    "Paper's test" = percent(paper_test(design, x)$significant),
    "Adaptive" = percent(adaptive_test(design, x)$significant),
    "`find_changes`" = percent(found$n_changes > 0),
    "Main" = percent(found$n_main > 0)
  )
  if (design$target == "mean") {
    rates[["Main, auto"]] <- percent(search(x, target = "auto")$n_main > 0)
  }
  rates
}

beside_peers <- function(title, set) {
  theirs <- in_parallel(set, peer_rejections)
  show(title, cbind(tabulate_designs(set, rejections), theirs))
}

false_changes <- function(design, x) {
  any_change <- function(...) percent(search(...)$n_changes > 0)
  sloped <- x + 0.05 * seq_len(design$n)
  covariate <- designs$autoregression(0.7)(design$n)
  list(
    Steps = any_change(x),
    Trend = any_change(sloped, target = "trend"),
    "Auto, level" = any_change(x, target = "auto"),
    "Auto, sloped" = any_change(sloped, target = "auto"),
    Regression = any_change(
      x + 2 * covariate, design = covariate, operation = modstat::regression_changes
    )
  )
}

counting <- function(design, x) {
  found <- search(x, target = design$target)
  wanted <- length(design$at)
  list(
    Changes = wanted,
    Exactly = percent(found$n_changes == wanted),
    Fewer = percent(found$n_changes < wanted),
    More = percent(found$n_changes > wanted)
  )
}

dating <- function(design, x) {
  methods <- list("Paper's" = paper_test, "Adaptive" = adaptive_test)
  do.call(rbind, lapply(names(methods), function(name) {
    tests <- methods[[name]](design, x)
    found <- tests[which(tests$significant), ]
    data.frame(
      Test = name,
      Power = percent(tests$significant),
      Coverage = percent(found$change_lower <= design$at & design$at <= found$change_upper),
      Width = as.integer(stats::median(found$change_upper - found$change_lower + 1))
    )
  }))
}

covering <- function(design, x) {
  methods <- c("paper's" = "wild", adaptive = "adaptive")
  means <- lapply(methods, function(m) run(modstat::mean_ci, x, method = m, replicates = 499))
  trends <- lapply(methods, function(m) run(modstat::trend_ci, x, method = m, replicates = 499))
  width <- function(rows) stats::median(rows$upper - rows$lower)
  c(
    stats::setNames(
      lapply(means, function(rows) percent(rows$lower <= 0 & 0 <= rows$upper)),
      paste("Mean,", names(methods))
    ),
    "Width, adaptive over paper's" = 100 * width(means$adaptive) / width(means[["paper's"]]),
    stats::setNames(
      lapply(trends, function(rows) percent(rows$slope_lower <= 0 & 0 <= rows$slope_upper)),
      paste("Trend,", names(methods))
    )
  )
}

# Each series is tried as it is, and with a step of 3 halfway.
with_step <- function(x) x + 3 * (seq_len(nrow(x)) > nrow(x) / 2)

peer_effects <- function(design, x) {
  rates <- function(x) 100 * rowMeans(apply(x, 2L, peers$step_p) <= level)
  columns <- paste0(rep(c("False", "Power"), each = 2L), c(", least squares", ", Newey-West"))
  found <- stats::setNames(c(rates(x), rates(with_step(x))), columns)
  data.frame(as.list(found), check.names = FALSE)
}

our_effects <- function(design, x) {
  effect <- function(x) run(modstat::effect_ci, x, history = nrow(x) / 2, replicates = 499)
  real <- effect(with_step(x))
  list(
    "False, ours" = percent(effect(x)$p_value <= level),
    "Coverage, ours" = percent(real$lower <= 3 & 3 <= real$upper),
    "Power, ours" = percent(real$p_value <= level)
  )
}

effects_beside_peers <- function() {
  theirs <- in_parallel(designs$effect_noise, peer_effects)
  table <- cbind(tabulate_designs(designs$effect_noise, our_effects), theirs)
  show("The effect of an intervention", table[c(1:3, 6:7, 4:5, 8:9)])
}

setting_aside <- function(design, x) {
  # Neither depends on the replicates, so the fewest will do.
  found <- run(modstat::find_changes, x, replicates = 19)
  list(
    "Any outlier" = percent(lengths(found$outlier_points) > 0),
    "Any season" = percent(lengths(found$season_periods) > 0)
  )
}

warning_rates <- function(design, x) {
  says <- function(operation, words) {
    percent(grepl(words, run(operation, x, replicates = 19)$warning, fixed = TRUE))
  }
  list(
    "`change_test`: wanders" = says(modstat::change_test, "wanders"),
    "`change_test`: trends" = says(modstat::change_test, "series trends"),
    "`mean_ci`" = says(modstat::mean_ci, "wander"),
    "`trend_ci`" = says(modstat::trend_ci, "wander"),
    "`analyze`: wanders" = percent(
      grepl("persistence", search(x, target = "auto")$diagnostics, fixed = TRUE)
    )
  )
}

# breakpoints() takes time quadratic in the length, so it sees only the first series of each design.
contest <- function() {
  first <- function(x) x[, seq_len(min(200L, ncol(x)))]
  verdict <- function(design, counts) {
    any_change <- sprintf("%.0f", percent(counts > 0))
    right <- sprintf(" (%.0f)", percent(counts == length(design$at)))
    paste0(any_change, if (length(design$at)) right)
  }
  theirs <- in_parallel(designs$contested, function(design, x) {
    c(
      "`breakpoints`" = verdict(design, apply(first(x), 2, peers$breakpoints_count)),
      PELT = verdict(design, peers$pelt_counts(first(x)))
    )
  })
  ours <- tabulate_designs(designs$contested, function(design, x) {
    found <- search(first(x))
    list(
      Changes = length(design$at),
      Established = verdict(design, found$n_changes),
      Main = verdict(design, found$n_main)
    )
  })
  show("Beside breakpoints and PELT", cbind(ours, theirs))
}

power_curves <- function() {
  rows <- lapply(names(designs$shapes), function(shape) {
    rates <- lapply(designs$sizes, function(size) {
      message(shape, ", size ", size)
      percent(search(draw(designs$shaped(shape, size)))$n_changes > 0)
    })
    data.frame(Change = shape, stats::setNames(rates, designs$sizes), check.names = FALSE)
  })
  show("Power by size", do.call(rbind, rows))
}

section <- function(title, set, measure) show(title, tabulate_designs(set, measure))

switch(arguments[[2]],
  alarms = beside_peers("False alarms in the mean", c(designs$no_change, designs$fresh)),
  power = beside_peers("Power", designs$one_change),
  curves = power_curves(),
  drift = section("Drift, walks and rare events", designs$hard, counting),
  variance = section("False alarms in the variance", designs$no_variance_change, rejections),
  models = section("False changes in each model", designs$model_noise, false_changes),
  changes = section(
    "Several changes", c(designs$three_changes, designs$other_changes, designs$trend_changes),
    counting
  ),
  dates = section("The interval for the date", designs$dated, dating),
  intervals = section("Intervals for a mean and a trend", designs$interval_noise, covering),
  effects = effects_beside_peers(),
  outliers = section("Outliers and seasons", designs$tails, setting_aside),
  warnings = section("Warnings", designs$warned, warning_rates),
  peers = contest(),
  stop("There is no section ", arguments[[2]], ". The file run lists them.", call. = FALSE)
)

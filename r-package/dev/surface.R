# What an R program can rely on, a fact to a line.
# Usage: Rscript surface.R                      prints the lines
#        Rscript surface.R released/*/r.txt     fails if a line of those files is no longer true
library(modstat)

function_facts <- function(name, definition) {
  arguments <- formals(definition)
  defaults <- vapply(arguments, deparse1, "")
  # What follows the dots is matched by name alone.
  positional <- cumsum(names(arguments) == "...") == 0L
  c(
    sprintf("%s: argument %d is %s", name, which(positional), names(arguments)[positional]),
    sprintf("%s: takes %s=%s", name, names(arguments), defaults),
    sprintf("%s: requires (%s)", name, toString(setdiff(names(defaults)[!nzchar(defaults)], "...")))
  )
}

exported_facts <- function() {
  exports <- getNamespaceExports("modstat")
  methods <- getNamespaceInfo("modstat", "S3methods")
  c(
    lapply(exports, function(name) function_facts(name, getExportedValue("modstat", name))),
    Map(function(generic, class) {
      method <- get(paste0(generic, ".", class), asNamespace("modstat"))
      function_facts(paste(generic, "of", class), method)
    }, methods[, 1L], methods[, 2L])
  )
}

result_facts <- function(result) {
  typed <- function(place, parts) {
    sprintf("%s$%s is %s", place, names(parts), vapply(parts, function(x) class(x)[[1L]], ""))
  }
  place <- paste0(result$operation, "()")
  views <- list(as.data.frame = as.data.frame, tidy = tidy, glance = glance)
  c(
    paste(place, "inherits", class(result)),
    typed(place, result),
    Map(typed, sprintf("%s(%s)", names(views), place), lapply(views, function(view) view(result)))
  )
}

script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
samples <- new.env()
sys.source(file.path(dirname(script), "..", "tests", "testthat", "helper.R"), samples)
facts <- unlist(c(exported_facts(), lapply(samples$one_of_each(), result_facts)), use.names = FALSE)

records <- commandArgs(trailingOnly = TRUE)
if (length(records)) {
  promised <- unlist(lapply(records, readLines))
  lost <- setdiff(promised, facts)
  writeLines(sprintf("Released, and no longer true: %s", lost))
  cat(sprintf("R surface: %d released facts, %d lost\n", length(promised), length(lost)))
  quit(status = as.integer(length(lost) > 0L || length(promised) == 0L))
}
writeLines(sort(unique(facts), method = "radix"))

#' The engine behind modstat
#'
#' modstat computes in Java, which starts on the first call. The Python package and the command
#' line carry the same engine, and give the same numbers for the same seed.
#'
#' @section Memory:
#' The engine may grow to 75% of the machine's memory. To change that, set the environment
#' variable `MODSTAT_HEAP` to a size such as `8g` before the first call, or else set
#' `options(java.parameters = "-Xmx8g")`. Neither has an effect once any package has started Java.
#'
#' @section Parallel use:
#' A call uses every core unless `threads` says otherwise, so the quickest way through many series
#' is to pass them all at once. PSOCK clusters work too. A process forked after Java has started,
#' as by [parallel::mclapply()], cannot use Java, and gets a `modstat_fork_error`.
#'
#' @returns A list with the engine's `version`, the SHA-256 `checksum` of its jar, the
#'   `java_version`, and `heap_megabytes`, the most memory it may use.
#' @examples
#' engine_info()
#' @export
engine_info <- function() {
  describe_engine()[c("version", "checksum", "java_version", "heap_megabytes")]
}

describe_engine <- function() {
  ensure_jvm()
  jsonlite::parse_json(call_engine("S", "info"))
}

# Whether the engine lists an operation as "many_series", or as having a "fixed_seed".
is_listed <- function(operation, list) {
  if (is.null(jvm$lists)) {
    jvm$lists <- describe_engine()
  }
  operation %in% unlist(jvm$lists[[list]])
}

takes_many <- function(operation) {
  is_listed(operation, "many_series")
}

call_engine <- function(returns, method, ...) {
  call_java("org/modstat/bridge/Engine", returns, method, ...)
}

# Up to this length a copy costs little, and the engine can refuse it afterwards.
unquestioned_length <- 1e6

require_not_too_long <- function(length) {
  if (length > unquestioned_length) {
    ensure_jvm()
    refusal <- call_engine("S", "refusal", as.double(length))
    if (nzchar(refusal)) {
      refuse(refusal)
    }
  }
}

# Runs one operation, and returns its `result` as parsed JSON with the `numbers` it refers to.
run_job <- function(operation, request, progress) {
  bar <- progress_bar(progress)
  ensure_jvm()
  job <- NULL
  on.exit({
    if (!is.null(job)) call_engine("Z", "cancel", job)
    bar$close()
  })
  # rJava frees at once an array that it makes itself, but reads one number as a scalar.
  numbers <- if (length(request$numbers) > 1L) request$numbers else rJava::.jarray(request$numbers)
  suspendInterrupts(job <- call_engine("I", "start", operation, request$json, numbers))
  repeat {
    json <- call_engine("S", "poll", job, 100L)
    reply <- jsonlite::parse_json(json)
    if (reply$status != "running") {
      break
    }
    bar$update(reply$progress)
    # Sleeping is what lets R notice Ctrl-C.
    Sys.sleep(0.001)
  }
  if (reply$status == "error") {
    abort(reply$kind, reply$message)
  }
  reply$numbers <- call_engine("[D", "take", job)
  job <- NULL
  release_replies(8 * length(reply$numbers) + nchar(json, "bytes"))
  reply
}

# Java keeps a reply until R collects its handle, and R cannot see Java's heap filling.
release_replies <- function(bytes) {
  jvm$unreleased_bytes <- sum(jvm$unreleased_bytes, bytes)
  if (jvm$unreleased_bytes > 2^26) {
    gc(verbose = FALSE, full = FALSE)
    jvm$unreleased_bytes <- 0
  }
}

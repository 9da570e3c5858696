# `pid` is the process in which the engine was attached to a JVM.
jvm <- new.env(parent = emptyenv())

.onLoad <- function(libname, pkgname) {
  # Before 1.0-13, loading rJava fills in java.parameters, and its default looks like a choice.
  chosen <- !isNamespaceLoaded("rJava") && !is.null(getOption("java.parameters"))
  loadNamespace("rJava")
  jvm$parameters_chosen <- chosen || package_version(getNamespaceVersion("rJava")) >= "1.0-13"
  jvm$loaded_in <- Sys.getpid()
  jvm$running_when_loaded <- rJava::.jniInitialized
}

# Java starts on first use, not on loading, so that a script may still fork.
ensure_jvm <- function() {
  if (identical(jvm$pid, Sys.getpid())) {
    return(invisible())
  }
  if (!is.null(jvm$pid) || (rJava::.jniInitialized && is_jvm_inherited())) {
    abort(
      "fork",
      "modstat cannot run in a process that was forked after Java started, as by mclapply(): ",
      "it would hang. Pass all the series at once, as a matrix, data frame or list, which uses ",
      "every core. Or use a PSOCK cluster, from parallel::makeCluster()."
    )
  }
  if (!rJava::.jniInitialized) {
    start_jvm(jvm_parameters())
  }
  require_java_17(call_java("java/lang/System", "S", "getProperty", "java.specification.version"))
  rJava::.jaddClassPath(system.file("java", "modstat.jar", package = "modstat", mustWork = TRUE))
  jvm$pid <- Sys.getpid()
}

start_jvm <- function(parameters) {
  force(parameters)
  tryCatch(rJava::.jinit(parameters = parameters), error = function(failure) {
    abort(
      "java", "Java could not start (", conditionMessage(failure), "). Check ",
      "options(java.parameters), or install Java 17 or later and ", choosing_java(), "."
    )
  })
}

choosing_java <- function(windows = .Platform$OS.type == "windows") {
  if (windows) "set JAVA_HOME to its folder" else "run 'R CMD javareconf'"
}

require_java_17 <- function(version) {
  if (as.numeric(version) < 17) {
    abort(
      "java", "modstat needs Java 17 or later, and R is using Java ", version,
      ". Install a newer one, ", choosing_java(), ", and restart R."
    )
  }
}

# For a JVM that another package started. A fork keeps only the thread that forked, and a JVM's
# own threads have names of their own.
is_jvm_inherited <- function() {
  threads <- thread_files()
  if (!length(threads)) {
    # Nothing shows who started it. In a fork, refuse unless it was seen to start afterwards.
    return(jvm$loaded_in != Sys.getpid() || (jvm$running_when_loaded && is_parallel_child()))
  }
  name_of <- function(thread) tryCatch(readLines(thread), condition = function(ended) "")
  length(unique(lapply(threads, name_of))) == 1L
}

# macOS has none.
thread_files <- function() {
  Sys.glob("/proc/self/task/*/comm")
}

is_parallel_child <- function() {
  is_child <- if (isNamespaceLoaded("parallel")) asNamespace("parallel")[["isChild"]]
  is.function(is_child) && is_child()
}

is_core_limited <- function() {
  !tolower(Sys.getenv("_R_CHECK_LIMIT_CORES_")) %in% c("", "false")
}

# Java's exceptions become plain conditions, which hold no Java object.
call_java <- function(target, returns, method, ...) {
  # An exception from a void method, in any package, would otherwise surface here.
  rJava::.jcheck(silent = TRUE)
  withCallingHandlers(
    rJava::.jcall(target, returns, method, ...),
    error = function(failure) {
      rJava::.jcheck(silent = TRUE)
      message <- conditionMessage(failure)
      if (grepl("OutOfMemoryError|new\\w+Array", message) && method != "outOfMemory") {
        abort("memory", call_java("org/modstat/bridge/Failures", "S", "outOfMemory"))
      }
      abort(
        "internal", "modstat failed unexpectedly (", message,
        "). This is a bug; please report it with the call that caused it."
      )
    }
  )
}

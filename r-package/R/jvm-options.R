# An invalid option ends or hangs the R process, so options are checked before Java sees them.

jvm_parameters <- function(heap = Sys.getenv("MODSTAT_HEAP"),
                           parameters = getOption("java.parameters"),
                           chosen = jvm$parameters_chosen) {
  parameters <- as.character(parameters)
  if (identical(parameters, "-Xmx512m") && !chosen) {
    parameters <- character()
  }
  if (nzchar(heap)) {
    if (!grepl("^[1-9][0-9]*[mMgG]$", heap) || !is_usable_heap(heap)) {
      abort(
        "java", "MODSTAT_HEAP = \"", heap, "\" is not valid. ",
        "Give a size from 16m to 4096g, such as 512m or 8g."
      )
    }
    parameters <- c(parameters[!grepl("^-Xm[xs]", parameters)], paste0("-Xmx", heap))
  }
  require_usable_sizes(parameters)
  require_java_starts(parameters)
  c(
    # Java takes memory only as it needs it, and any later option overrides this one.
    "-XX:MaxRAMPercentage=75.0",
    if (is_core_limited()) "-XX:ActiveProcessorCount=2",
    parameters
  )
}

require_usable_sizes <- function(parameters) {
  largest <- utils::tail(substring(grep("^-Xmx", parameters, value = TRUE), 5L), 1L)
  limit <- min(heap_bytes(largest), Inf, na.rm = TRUE)
  for (parameter in grep("^-Xm[xs]", parameters, value = TRUE)) {
    size <- substring(parameter, 5L)
    usable <- if (startsWith(parameter, "-Xmx")) {
      is_usable_heap(size)
    } else {
      isTRUE(heap_bytes(size) >= 2^20 && heap_bytes(size) <= limit)
    }
    if (!usable) {
      abort(
        "java", "options(java.parameters) has \"", parameter, "\", with which Java cannot ",
        "start. Give a size such as -Xmx8g, with one option in each string and -Xms at most -Xmx."
      )
    }
  }
}

# Tries the options in a process of their own, but for properties and those with side effects.
require_java_starts <- function(parameters) {
  tuning <- grep("^(-D|-agent|-javaagent|-Xrun|-Xlog|$)", parameters, value = TRUE, invert = TRUE)
  java <- if (length(tuning)) java_commands()
  if (!length(java)) {
    return(invisible())
  }
  output <- suppressWarnings(system2(
    java[[1L]], c(shQuote(tuning), "-XX:+SuppressFatalErrorMessage", "-version"),
    stdout = TRUE, stderr = TRUE, timeout = 60
  ))
  if (!is.null(attr(output, "status"))) {
    abort(
      "java", "Java cannot start with ", paste(tuning, collapse = " "), " (",
      paste(utils::head(output[nzchar(output)], 2L), collapse = " "),
      "). Correct options(java.parameters) or MODSTAT_HEAP."
    )
  }
}

# First the Java that rJava is linked to, which R puts on the library path.
java_commands <- function(windows = .Platform$OS.type == "windows") {
  if (windows) {
    commands <- file.path(windows_java_home(), "bin", "java.exe")
    return(commands[file.exists(commands)])
  }
  libraries <- strsplit(Sys.getenv("LD_LIBRARY_PATH"), ":", fixed = TRUE)[[1L]]
  linked <- sub("/lib/server$", "", grep("/lib/server$", libraries, value = TRUE))
  commands <- Sys.which(c(file.path(c(linked, Sys.getenv("JAVA_HOME")), "bin", "java"), "java"))
  commands[nzchar(commands)]
}

# On Windows rJava looks in these places, in this order, and never on the path.
windows_java_home <- function(registered = registered_java_homes()) {
  homes <- c(getOption("java.home"), Sys.getenv("JAVA_HOME"))
  utils::head(if (any(nzchar(homes))) homes[nzchar(homes)] else registered, 1L)
}

registered_java_homes <- function() {
  read <- function(key, hive) {
    # The function exists only on Windows.
    tryCatch(asNamespace("utils")$readRegistry(key, hive, 2L), error = function(absent) NULL)
  }
  products <- c("JRE", "JDK", "Java Runtime Environment", "Java Development Kit")
  keys <- rep(paste0("Software\\JavaSoft\\", products), each = 2L)
  unlist(lapply(Map(read, keys, c("HLM", "HCU")), function(entry) {
    if (!is.null(entry$CurrentVersion)) entry[[entry$CurrentVersion]]$JavaHome
  }), use.names = FALSE)
}

is_usable_heap <- function(size) {
  isTRUE(heap_bytes(size) >= 2^24 && heap_bytes(size) <= 2^42)
}

heap_bytes <- function(size) {
  if (!isTRUE(grepl("^[0-9]+[kmgt]?$", size, ignore.case = TRUE))) {
    return(NA_real_)
  }
  power <- match(tolower(sub("^[0-9]+", "", size)), c("k", "m", "g", "t"), nomatch = 0L)
  as.numeric(sub("[^0-9]$", "", size)) * 1024^power
}

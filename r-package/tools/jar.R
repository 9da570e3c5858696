# Makes inst/java/modstat.jar match the sources under java/, with Maven if it does not already.
# Run from the package's folder. An argument names a jar already built from those sources.

jar <- "inst/java/modstat.jar"
record <- "inst/java/modstat.md5"

fail <- function(...) {
  message("ERROR: ", ...)
  quit(status = 1L)
}

# java/ holds links into the checkout. Where Git wrote them as text, as it does by default on
# Windows, the checkout itself serves.
source_root <- function() {
  roots <- Filter(function(root) dir.exists(file.path(root, "java-core/src/main")), c("java", ".."))
  if (!length(roots)) {
    fail(
      "The Java sources are missing: java/java-core/src/main should be a link to a folder. Git on ",
      "Windows may check a link out as a text file. Run 'R CMD INSTALL r-package' in a clone of ",
      "the whole repository, or clone with 'git clone -c core.symlinks=true'."
    )
  }
  roots[[1L]]
}

# The files, each named by its place in a built package.
source_files <- function(root = source_root()) {
  main <- "java-core/src/main"
  files <- file.path(main, list.files(file.path(root, main), recursive = TRUE))
  files <- c("pom.xml", "java-core/pom.xml", sort(files, method = "radix"))
  stats::setNames(file.path(root, files), file.path("java", files))
}

# Contents decide whether the jar is current, since copying and unpacking change times.
fingerprint <- function(sources) {
  paste(tools::md5sum(c(jar, sources)), c(jar, names(sources)))
}

build_with_maven <- function(sources) {
  maven <- Sys.which("mvn")
  if (!nzchar(maven)) {
    fail(
      "Building modstat from a checkout needs Maven and a JDK, version 17 or later (on Debian, ",
      "'apt install maven default-jdk-headless'). A built package needs only Java."
    )
  }
  copies <- file.path(tempdir(), names(sources))
  for (folder in unique(dirname(copies))) {
    dir.create(folder, recursive = TRUE, showWarnings = FALSE)
  }
  file.copy(sources, copies, copy.mode = FALSE)
  message("Building the modstat engine with Maven; the first build downloads its libraries.")
  flags <- c("--batch-mode", "--quiet", "-Dmaven.test.skip", "--file", shQuote(copies[[1L]]))
  if (system2(maven, c(flags, "package")) != 0L) {
    fail("Maven could not build the engine; see above. It needs a JDK, version 17 or later.")
  }
  file.path(tempdir(), "java/java-core/target/modstat.jar")
}

sources <- source_files()
built <- commandArgs(trailingOnly = TRUE)
if (length(built) || !file.exists(record) || !identical(readLines(record), fingerprint(sources))) {
  unlink(c(jar, record))
  if (!length(built)) {
    built <- build_with_maven(sources)
  }
  dir.create(dirname(jar), recursive = TRUE, showWarnings = FALSE)
  if (!file.copy(built, jar)) {
    fail("Could not copy ", built, " to ", jar, ".")
  }
  writeLines(fingerprint(sources), record)
}

package org.modstat.cli;

import java.nio.file.Path;

/**
 * Where the user's relative paths start. On Windows a launcher starts Java in the jar's folder, as
 * Java cannot read every path from its arguments, and names the user's own in the environment.
 */
final class WorkingFolder {
  private WorkingFolder() {}

  static Path resolve(String file) {
    String folder = System.getenv("MODSTAT_FOLDER");
    return folder == null ? Path.of(file) : Path.of(folder).resolve(file);
  }
}

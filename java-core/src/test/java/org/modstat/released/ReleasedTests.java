package org.modstat.released;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.modstat.cli.FlagSurface;

/** Every line that a release recorded must still be true. released/README.md has the rules. */
class ReleasedTests {
  private static final Path RELEASES = Path.of("../released");
  private static final Path CURRENT = Path.of("target/surface");

  private static ResultSurface results;

  @BeforeAll
  static void runTheCases() throws IOException {
    results = new ResultSurface();
  }

  @Test
  void theJavaApiIsKept() throws IOException {
    requireKept("java.txt", JavaSurface.lines());
  }

  @Test
  void theFlagsAreKept() throws IOException {
    requireKept("flags.txt", FlagSurface.lines());
  }

  @Test
  void theFieldsAndColumnsAreKept() throws IOException {
    requireKept("fields.txt", results.fields());
  }

  @Test
  void thePapersMethodsKeepTheirSeededAnswers() throws IOException {
    requireKept("answers.txt", results.answers());
  }

  private static void requireKept(String file, List<String> lines) throws IOException {
    Set<String> current = new TreeSet<>(lines);
    Path written = Files.write(Files.createDirectories(CURRENT).resolve(file), current);
    List<String> promised = new ArrayList<>();
    try (var entries = Files.list(RELEASES)) {
      for (Path release : entries.filter(Files::isDirectory).toList()) {
        promised.addAll(Files.readAllLines(release.resolve(file)));
      }
    }
    assertFalse(promised.isEmpty(), "No release is recorded.");
    promised.removeAll(current);
    assertTrue(
        promised.isEmpty(),
        () -> "Released, and no longer in " + written + ":\n" + String.join("\n", promised));
  }
}

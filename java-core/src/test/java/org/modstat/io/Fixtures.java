package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.modstat.core.InputException;
import org.modstat.io.options.ReadOptions;

/** Reads small files written in the tests, and checks what comes out. */
final class Fixtures {
  static final ReadOptions DEFAULTS = ReadOptions.defaults();

  private Fixtures() {}

  static Reading read(byte[] bytes, ReadOptions options) {
    return SeriesReader.read(new ByteArrayInputStream(bytes), "data.csv", options);
  }

  static Reading read(String text, ReadOptions options) {
    return read(text.getBytes(StandardCharsets.UTF_8), options);
  }

  static Reading read(String text) {
    return read(text, DEFAULTS);
  }

  static Reading read(String text, String column) {
    return read(text, DEFAULTS.withColumns(List.of(column)));
  }

  static double[] values(Reading reading) {
    return reading.columns().get(0).series().values();
  }

  /** The labels joined by "|", or nothing if there are no times. */
  static String labels(Reading reading) {
    List<String> labels = new ArrayList<>();
    reading
        .columns()
        .get(0)
        .series()
        .axis()
        .ifPresent(
            axis -> {
              for (int i = 0; i < axis.length(); i++) {
                labels.add(axis.label(i));
              }
            });
    return String.join("|", labels);
  }

  static void assertReads(Reading reading, String labels, double... values) {
    assertArrayEquals(values, values(reading), reading.notes().toString());
    assertEquals(labels, labels(reading), reading.notes().toString());
  }

  static void assertNoted(Reading reading, String... parts) {
    assertHolds(String.join("\n", reading.notes()), parts);
  }

  static void assertRefused(String text, String... parts) {
    assertRefused(text, DEFAULTS, parts);
  }

  static void assertRefused(String text, ReadOptions options, String... parts) {
    assertRefused(() -> read(text, options), parts);
  }

  static void assertRefused(Executable reading, String... parts) {
    assertHolds(assertThrows(InputException.class, reading).getMessage(), parts);
  }

  private static void assertHolds(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), "No '" + part + "' in: " + text);
    }
  }
}

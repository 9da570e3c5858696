package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.io.Fixtures.DEFAULTS;
import static org.modstat.io.Fixtures.assertNoted;
import static org.modstat.io.Fixtures.read;
import static org.modstat.io.Fixtures.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.modstat.io.options.ReadOptions;

/** Every line and column that holds anything is either read or named as skipped, and never both. */
class AccountingTests {
  private static final Pattern RANGES =
      Pattern.compile("^Skipped .*? \\((line|column)s? ([\\d, toand]+)");
  private static final Pattern RANGE = Pattern.compile("(\\d+)(?: to (\\d+))?");
  private static final String[] TITLES = {"Gauge readings", "# checked", "Source: the survey", ""};

  /** A file in the making. Each value tells the line and the column in which it stands. */
  private static final class Sketch {
    private final Random random;
    private final String delimiter;
    private final List<String> lines = new ArrayList<>();
    private int width;

    Sketch(long seed) {
      random = new Random(seed);
      delimiter = "" + ",;\t".charAt(random.nextInt(3));
    }

    void add(List<String> cells) {
      lines.add(String.join(delimiter, cells));
      width = Math.max(width, cells.size());
    }

    void addTitles() {
      for (int i = random.nextInt(4); i > 0; i--) {
        lines.add(TITLES[random.nextInt(TITLES.length)]);
      }
    }

    String valueFor(List<String> cellsBefore) {
      return (100 * (lines.size() + 1) + cellsBefore.size() + 1) + ".5";
    }

    /** Checks the account, given what was read besides the values. */
    void check(Reading reading, Set<Integer> linesRead, Set<Integer> columnsRead) {
      for (double value : values(reading)) {
        linesRead.add((int) value / 100);
        columnsRead.add((int) value % 100);
      }
      String evidence = String.join("\n", lines) + "\n" + String.join("\n", reading.notes());
      List<Integer> skippedLines = skipped(reading, "line");
      for (int line = 1; line <= lines.size(); line++) {
        int mentions =
            Collections.frequency(skippedLines, line) + (linesRead.contains(line) ? 1 : 0);
        assertTrue(
            mentions == 1 || (mentions == 0 && lines.get(line - 1).isEmpty()),
            "Line " + line + " of\n" + evidence);
      }
      List<Integer> skippedColumns = skipped(reading, "column");
      for (int column = 1; column <= width; column++) {
        int mentions =
            Collections.frequency(skippedColumns, column) + (columnsRead.contains(column) ? 1 : 0);
        assertEquals(1, mentions, "Column " + column + " of\n" + evidence);
      }
    }
  }

  /** The numbers that the notes name as skipped, found as a user would find them. */
  private static List<Integer> skipped(Reading reading, String noun) {
    List<Integer> numbers = new ArrayList<>();
    for (String note : reading.notes()) {
      String bare = note.replaceAll("\"[^\"]*\"", "");
      Matcher ranges = RANGES.matcher(bare);
      String list =
          ranges.find() && ranges.group(1).equals(noun)
              ? ranges.group(2)
              : bare.startsWith("Skipped " + noun) ? bare : "";
      for (Matcher range = RANGE.matcher(list); range.find(); ) {
        int from = Integer.parseInt(range.group(1));
        IntStream.rangeClosed(
                from, range.group(2) == null ? from : Integer.parseInt(range.group(2)))
            .forEach(numbers::add);
      }
    }
    return numbers;
  }

  @Property(seed = "5", tries = 1000)
  void aTableWithTimesDownItsSide(@ForAll long seed) {
    Sketch file = new Sketch(seed);
    Random random = file.random;
    file.addTitles();
    List<String> header = new ArrayList<>(List.of("period", "site"));
    IntStream.rangeClosed(3, 3 + random.nextInt(30))
        .forEach(column -> header.add("gauge" + column));
    file.add(header);
    int headerLine = file.lines.size();
    boolean stacked = random.nextBoolean();
    boolean mixed = random.nextBoolean();
    int direction = random.nextBoolean() ? 1 : -1;
    // A note spells out twenty ranges, and counts the rest.
    int quarters = 6 + random.nextInt(6);
    for (int i = 0; i < quarters; i++) {
      int quarter = 8000 + direction * i;
      List<String> times = new ArrayList<>(List.of(quarter / 4 + "Q" + (quarter % 4 + 1)));
      if (mixed && quarter % 4 == 3) {
        times.add("" + quarter / 4);
      }
      for (String time : times) {
        for (String site : stacked ? List.of("north", "south") : List.of("north")) {
          List<String> cells = new ArrayList<>(List.of(time, site));
          while (cells.size() < header.size()) {
            cells.add(file.valueFor(cells));
          }
          file.add(cells);
        }
      }
      switch (random.nextInt(12)) {
        case 0 -> file.lines.add("# gauge moved");
        case 1 -> file.lines.add("");
        case 2 -> file.add(header);
        default -> {}
      }
    }
    file.addTitles();
    int footer = random.nextInt(3);
    file.lines.addAll(Collections.nCopies(footer, "12 13 14"));
    ReadOptions options =
        DEFAULTS
            .withColumns(List.of(header.get(2 + random.nextInt(header.size() - 2))))
            .withConditions(stacked ? List.of("site=south") : List.of())
            .withFrequency(mixed ? "quarter" : null)
            .withSkip(random.nextInt(headerLine))
            .withSkipFooter(footer);

    Reading reading = read(String.join("\n", file.lines) + "\n", options);

    assertEquals(quarters, values(reading).length);
    file.check(
        reading,
        new HashSet<>(Set.of(headerLine)),
        new HashSet<>(stacked ? Set.of(1, 2) : Set.of(1)));
  }

  @Property(seed = "6", tries = 1000)
  void aTableWithTimesAlongItsTop(@ForAll long seed) {
    Sketch file = new Sketch(seed);
    Random random = file.random;
    file.addTitles();
    int years = 8 + random.nextInt(30);
    int direction = random.nextBoolean() ? 1 : -1;
    List<String> header = new ArrayList<>(List.of("region"));
    for (int i = 0; i < years; i++) {
      header.add(
          (1990 + direction * i)
              + List.of("", "", "", "", " (p)", "*", "e").get(random.nextInt(7)));
    }
    for (int odd = random.nextInt(4); odd > 0; odd--) {
      header.add(
          2 + random.nextInt(header.size() - 1),
          List.of("1990W99", "Total", "19x5", "Change 1990-95", "1990Q7").get(random.nextInt(5)));
    }
    file.add(header);
    int headerLine = file.lines.size();
    int regions = 1 + random.nextInt(6);
    for (int region = 0; region < regions; region++) {
      List<String> cells = new ArrayList<>(List.of("region" + region));
      while (cells.size() < header.size()) {
        cells.add(file.valueFor(cells));
      }
      file.add(cells);
      file.addTitles();
    }

    Reading reading =
        read(String.join("\n", file.lines) + "\n", "region" + random.nextInt(regions));

    assertEquals(years, values(reading).length);
    file.check(reading, new HashSet<>(Set.of(headerLine)), new HashSet<>(Set.of(1)));
  }

  @Test
  void countsWhatIsTooScatteredToList() {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(i -> i % 2 + "," + i / 2 + ",1.5\n")
            .collect(Collectors.joining());
    assertNoted(
        read("site,t,x\n" + rows, DEFAULTS.withConditions(List.of("site=0"))),
        "Skipped 30 lines",
        "lines 3, 5, 7",
        "41 and 10 more");
  }

  @Test
  void namesRemarksBeyondTheLastColumn() {
    assertNoted(read("t,x\n1,5\n2,3,checked\n3,4\n"), "beyond the last column, on line 3");
  }
}

package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.modstat.io.Fixtures.DEFAULTS;
import static org.modstat.io.Fixtures.assertNoted;
import static org.modstat.io.Fixtures.assertReads;
import static org.modstat.io.Fixtures.assertRefused;
import static org.modstat.io.Fixtures.read;
import static org.modstat.io.Fixtures.values;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modstat.core.InputException;

/** Sheets, the kinds of cell, and workbooks that are damaged or too large. */
class WorkbookTests {
  private static final double NA = Double.NaN;

  private static Reading open(Workbooks book) {
    return read(book.bytes(), DEFAULTS);
  }

  private static String[] series(int first) {
    return IntStream.range(0, 20)
        .mapToObj(i -> (2001 + i) + "|" + (first + i * i % 7))
        .toArray(String[]::new);
  }

  @Test
  void readsATableAmongTitlesFromAFileOrAStream(@TempDir Path folder) throws IOException {
    byte[] bytes =
        new Workbooks()
            .sheet(
                "Flow",
                "Flow, in \"m3\"",
                "",
                "|year|x",
                "|2003|1.125",
                "|2002",
                "|2001|1.5E-3",
                "",
                "Source: gauge")
            .bytes();
    Path file = Files.write(folder.resolve("débit 1.xlsx"), bytes);
    for (Reading reading : List.of(read(bytes, DEFAULTS), SeriesReader.read(file, DEFAULTS))) {
      assertReads(reading, "2001|2002|2003", 0.0015, NA, 1.125);
      assertNoted(reading, "column 3 (\"x\")", "(sheet \"Flow\")", "line 8: \"Source");
    }
  }

  // In the standard, day 1 is 1900-01-01, day 61 is 1900-03-01, and day 43831 is 2020-01-01.
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      14                      => 43831    => 43832               => 2020-01-01|2020-01-02
      17                      => 43831    => 43862               => 2020-01-01|2020-02-01
      57                      => 43831    => 43832               => 2020-01-01|2020-01-02
      14                      => 59       => 61                  => 1900-02-28|1900-03-01
      22                      => 43831    => 43831.041666666664  => 2020-01-01 00:00|2020-01-01 01:00
      [$-409]d\\-mmm\\-yy;@   => 43831    => 43832               => 2020-01-01|2020-01-02
      yyyy-mm-dd hh:mm:ss.000 => 43831.25 => 43831.5             => 2020-01-01 06:00|2020-01-01 12:00
      h:mm AM/PM              => 0.25     => 0.5                 => 06:00|12:00
      0.0 "days"              => 43831    => 43832               => 43831|43832
      [Red]0.00               => 43831    => 43832               => 43831|43832
      General                 => 43831    => 43832               => 43831|43832
      """)
  void knowsADateByItsFormat(String format, String first, String second, String expected) {
    Workbooks book =
        new Workbooks()
            .format(format)
            .sheet("A", "period|x", "@" + first + "|5", "@" + second + "|3");
    assertReads(open(book), expected, 5, 3);
  }

  @Test
  void countsDaysFrom1904WhereTheWorkbookDoes() {
    Workbooks book =
        new Workbooks().from1904().format("14").sheet("A", "when|x", "@0|5", "@42369|3");
    assertReads(open(book), "1904-01-01|2020-01-01", 5, 3);
  }

  @Test
  void takesTheSavedResultOfAFormulaAndCalculatesNone() {
    Workbooks saved =
        new Workbooks()
            .sheet(
                "A",
                "t|x",
                "1|<f>1+1</f><v>7</v>",
                "2| t='e'><f>1/0</f><v>#DIV/0!</v>",
                "3| t='str'><f>IF(A4=3,\"\",1)</f><v></v>",
                "4|2.5");
    assertReads(open(saved), "1|2|3|4", 7, NA, NA, 2.5);
    Workbooks unsaved = new Workbooks().sheet("A", "t|x", "1|5", "2|<f>1+1</f><v/>", "3|4");
    assertRefused(() -> open(unsaved), "Line 3", "The formula in B3", "save it");
  }

  @Test
  void choosesTheOnlySheetThatHoldsASeries() {
    Reading reading =
        open(
            new Workbooks()
                .sheet("Notes", "Edition|3")
                .sheet("_old", series(50))
                .sheet("Data", series(10))
                .sheet("Empty"));
    assertEquals(10, values(reading)[0]);
    assertNoted(reading, "Skipped the sheets \"Notes\", \"_old\" and \"Empty\".");
  }

  @Test
  void asksWhichOfSeveralSheets() {
    byte[] bytes =
        new Workbooks()
            .sheet("2", series(10))
            .sheet("Süd", series(20))
            .sheet("West", series(30))
            .bytes();
    assertRefused(
        () -> read(bytes, DEFAULTS), "--sheet \"2\", --sheet \"Süd\" or --sheet \"West\"");
    assertEquals(10, values(read(bytes, DEFAULTS.withSheet("2")))[0]);
    assertEquals(20, values(read(bytes, DEFAULTS.withSheet("sud")))[0]);
    assertEquals(30, values(read(bytes, DEFAULTS.withSheet("3")))[0]);
    assertRefused(() -> read(bytes, DEFAULTS.withSheet("East")), "no sheet \"East\"", "West");
    assertRefused("x\n1\n2\n", DEFAULTS.withSheet("1"), "Leave out --sheet");
  }

  @Test
  void saysWhatToDoWithOtherFiles() {
    assertRefused(
        () -> read("\320\317\21\340rest".getBytes(StandardCharsets.ISO_8859_1), DEFAULTS),
        ".xls",
        "Save it as .xlsx");
    assertRefused(
        () -> read(Workbooks.zip(Map.of("a.csv", "1")), DEFAULTS), "zip archive", "Unpack");
    assertRefused(() -> read(Workbooks.zip(Map.of("content.xml", "")), DEFAULTS), "OpenDocument");
    assertRefused(() -> open(new Workbooks().sheet("A")), "is empty");
    assertRefused(() -> open(new Workbooks().sheetXml("A", "", "<row><c><v>1</row>")), "damaged");
  }

  @Property(seed = "7", tries = 200)
  void aDamagedWorkbookIsReadRightlyOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = new Workbooks().sheet("A", series(10)).bytes();
    double[] expected = values(read(bytes, DEFAULTS));
    bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
    try {
      assertArrayEquals(expected, values(read(bytes, DEFAULTS)));
    } catch (InputException refusal) {
      assertFalse(refusal.getMessage().contains("Exception"), refusal.getMessage());
    }
  }

  @Test
  void keepsToTheLimits() {
    assertRefused(
        () -> open(new Workbooks().sheet("A", "x".repeat(1_200_000))), "1,000,000 characters");
    assertRefused(
        () -> open(new Workbooks().sheet("A", ("x".repeat(400_000) + "|").repeat(3))),
        "Line 1",
        "1,000,000 characters");
    assertRefused(
        () -> open(new Workbooks().sheetXml("A", "", "<row r='2000000000'><c><v>1</v></c></row>")),
        "1,048,576 rows");
    assertRefused(
        () -> open(new Workbooks().sheetXml("A", "", "<row><c r='ZZZZ1'><v>1</v></c></row>")),
        "16,384 columns");
  }

  @Test
  void refusesWhatWouldUnpackBeyondTheLimit() {
    byte[] bytes = new Workbooks().sheet("A", series(10)).bytes();
    // The first entry of the zip directory has its unpacked size at offset 24.
    int entry = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 2_000_000_001);
    assertRefused(() -> read(bytes, DEFAULTS), "once unpacked", "2 GB");
  }

  @Test
  void loadsNoOtherFileThroughAnEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "7");
    String prologue = "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    assertRefused(
        () ->
            open(new Workbooks().sheetXml("A", prologue, "<row><c><v>&e;</v></c></row>".repeat(3))),
        "damaged");
  }
}

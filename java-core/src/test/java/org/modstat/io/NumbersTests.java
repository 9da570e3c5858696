package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.modstat.io.Fixtures.DEFAULTS;
import static org.modstat.io.Fixtures.assertNoted;
import static org.modstat.io.Fixtures.assertReads;
import static org.modstat.io.Fixtures.assertRefused;
import static org.modstat.io.Fixtures.read;
import static org.modstat.io.Fixtures.values;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.options.Transform;

/** Spellings of numbers, marks for missing values, sentinels and transforms. */
class NumbersTests {
  private static final double NA = Double.NaN;

  private static String file(char delimiter, String... cells) {
    StringBuilder text = new StringBuilder("t" + delimiter + "x\n");
    for (int i = 0; i < cells.length; i++) {
      text.append(i + 1).append(delimiter).append('"').append(cells[i]).append("\"\n");
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      -.30         | -0.3
      +5.          | 5
      1e150        | 1e150
      1,5E-3       | 0.0015
      1.0D+03      | 1000
      −2,5         | -2.5
      1,234.5      | 1234.5
      1.234,5      | 1234.5
      1.234.567    | 1234567
      1 234,5      | 1234.5
      1'234.5      | 1234.5
      12,34,567.5  | 1234567.5
      0,123        | 0.123
      12.5%        | 12.5
      12.5 ms      | 12.5
      -$1,200.50   | -1200.5
      12,5 €       | 12.5
      (12.5)       | -12.5
      12.5-        | -12.5
      4.1 p        | 4.1
      4.1(P)       | 4.1
      4.1*         | 4.1
      １２.５       | 12.5
      -inf         | -Infinity
      Infinity     | Infinity
      """)
  void readsASpelling(String cell, double expected) {
    assertReads(read(file(';', cell, "0", cell)), "1|2|3", expected, 0, expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.2.3", "12,34,5", "1 2", "5d", "0x10", "12k", "<0.5", "1e", "--5", "(-5)", "12²",
        "about 5", "1-2"
      })
  void refusesWhatIsNotANumberInAnyRow(String cell) {
    assertRefused(file(';', cell, "7", "4"), "Line 2", cell, "--na");
    assertRefused(file(';', "7", cell, "4"), "Line 3", cell, "--na");
    assertRefused(file(';', "7", "4", cell), "Line 4", cell, "--na");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "NA", "n/a", "NaN", "null", ".", "..", "-", "***", ":", ": c", "#N/A", "#DIV/0!"
      })
  void knowsTheUsualMarks(String mark) {
    assertReads(read(file(',', mark, "7", mark, "4")), "1|2|3|4", NA, 7, NA, 4);
    assertReads(
        read("x\n\"" + mark + "\"\n7\n" + mark + "\n4\n", "x"),
        "",
        mark.isEmpty() ? new double[] {7, NA, 4} : new double[] {NA, 7, NA, 4});
  }

  @Test
  void takesFurtherMarks() {
    ReadOptions options = DEFAULTS.withMissingMarks(List.of("M", "-1"));
    assertReads(read(file(',', "7", "M", "-1.0", "4"), options), "1|2|3|4", 7, NA, NA, 4);
    assertReads(read("x\nM\n7\nM\n4\n", options), "", NA, 7, NA, 4);
  }

  @Test
  void letsOneCellSettleTheDecimalMark() {
    assertReads(read(file(';', "1.120", "963", "1.210,5")), "1|2|3", 1120, 963, 1210.5);
    assertReads(read(file(';', "1.120", "963", "0.5")), "1|2|3", 1.12, 963, 0.5);
    assertReads(read(file(',', "1,120", "963", "1,210")), "1|2|3", 1120, 963, 1210);
    assertReads(
        read("t;x;y\n1;1.120;0,5\n2;1.300;0,7\n3;1.210;0,1\n", "x"), "1|2|3", 1120, 1300, 1210);
  }

  @Test
  void saysWhenTheDelimiterSettledTheDecimalMark() {
    assertNoted(read(file(',', "1,120", "1,963")), "commas as thousands", "--decimal comma");
    assertNoted(read(file(';', "1,120", "1,963")), "commas as decimal", "--decimal point");
    assertNoted(read(file('\t', "1.120", "1.963")), "points as decimal", "--decimal comma");
  }

  @Test
  void asksWhenNothingSettlesTheDecimalMark() {
    String text = file(';', "1.120", "963", "1.210");
    assertRefused(text, "Line 2", "1.120", "--decimal");
    assertReads(read(text, DEFAULTS.withDecimal("comma")), "1|2|3", 1120, 963, 1210);
    assertReads(read(text, DEFAULTS.withDecimal("point")), "1|2|3", 1.12, 963, 1.21);
  }

  @Test
  void refusesMixedSpellings() {
    assertRefused(file(';', "1.5", "2,5", "0.5"), "Line 3", "line 2", "decimal comma");
    assertRefused(file(';', "5%", "0.04", "6%"), "Line 3", "same unit");
    assertRefused(file(';', "980 ms", "1.2 s", "870 ms"), "Line 3", "same unit");
  }

  @Test
  void readsAClearSentinelAsMissingAndSaysSo() {
    String text = file(',', "1.5", "-999", "-2", "-99.99");
    assertReads(read(text), "1|2|3|4", 1.5, NA, -2, NA);
    assertNoted(read(text), "--keep=-999");
    assertReads(
        read(file(',', "1.5", "-999", "-2"), DEFAULTS.withRealValues(List.of("-999"))),
        "1|2|3",
        1.5,
        -999,
        -2);
    assertReads(read("Missing: 99.9\n" + file(',', "80", "99.9", "95")), "1|2|3", 80, NA, 95);
  }

  @Test
  void asksAboutADoubtfulSentinel() {
    assertRefused(file(',', "12", "9999", "15"), "Line 3", "--na=9999", "--keep=9999");
    assertRefused(file(',', "0", "1", "99", "1"), "Line 4", "--na=99");
    assertRefused(file(',', "0", "-99", "250"), "Line 3", "--na=-99");
    assertRefused(file(',', "-400", "-999", "400"), "Line 3", "--na=-999");
  }

  @Test
  void offersAFillValueWithAllItsDigits() {
    assertRefused(file(',', "12", "9.969209968386869e+36", "15"), "--na=9.969209968386869E36");
  }

  @Test
  void keepsNinesThatLieAmongTheData() {
    assertReads(read(file(',', "1120", "999", "963")), "1|2|3", 1120, 999, 963);
    assertReads(read(file(',', "98.1", "99.9", "98.2")), "1|2|3", 98.1, 99.9, 98.2);
    assertNoted(read(file(',', "-1500", "-999", "800")), "Kept -999", "--na=-999");
  }

  @Test
  void differencesTheValuesButNotTheCovariates() {
    String text = "year,y,z\n2001,2,7\n2002,5,1\n2003,4,3\n";
    ReadOptions options = DEFAULTS.withCovariates(List.of("z"));
    Reading reading = read(text, options.withTransform(Transform.DIFF));
    assertReads(reading, "2002|2003", 3, -1);
    assertArrayEquals(new double[] {1, 3}, reading.covariates().get(0).series().values());
    assertArrayEquals(
        new double[] {Math.log(2.5), Math.log(0.8)},
        values(read(text, options.withTransform(Transform.LOGDIFF))),
        1e-15);
  }

  @Test
  void refusesWhatCannotBeDifferenced() {
    ReadOptions logdiff = DEFAULTS.withTransform(Transform.LOGDIFF);
    assertRefused("year,y\n2001,2\n2002,0\n2003,4\n", logdiff, "positive", "2002");
    assertRefused(file(',', "inf", "inf", "2"), logdiff, "infinite");
  }
}

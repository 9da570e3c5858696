package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.modstat.core.Text;
import org.modstat.io.options.ReadOptions;

/** A file's own word on what marks a missing value, and sentences that only sound like it. */
class DeclaredMarksTests {
  private static final double NA = Double.NaN;

  private static String table(String cell) {
    return "year,level,spread\n2001,7.5,"
        + cell
        + "\n2002,"
        + cell
        + ",-2.5\n2003,-6.5,8.5\n2004,4.5,3.5\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      -1 no data for spread                           => -1
      Missing: 0                                      => 0
      Missing value = 5                               => 5
      missing_value: -9.9                             => -9.90
      _FillValue = 255                                => 255
      NODATA_value -1                                 => -1.0
      0 = not measured                                => 0
      0 no data                                       => 0.0
      Missing data are coded as 7                     => 7
      Missing months are denoted by -3.               => -3
      A value of -1 indicates that no data exist      => -1
      Gaps (missing values) are set to 0.0            => 0
      Missing values: -1, -2 or -3                    => -2
      Station at -5 m; missing: -1                    => -1
      Fehlwert: −7                                    => -7
      Valeur manquante : -1                           => -1
      na = 88.8                                       => 88.8
      -1 (missing)                                    => -1
      Missing value,-1                                => -1
      M = missing, T = trace                          => M
      Missing values are marked with 'x'              => x
      """)
  void honoursADeclaredMark(String sentence, String mark) {
    String text = "# " + sentence + "\n" + table(mark);
    assertArrayEquals(new double[] {NA, -2.5, 8.5, 3.5}, values(read(text, "spread")));
    ReadOptions skipping = DEFAULTS.withColumns(List.of("spread")).withHeader(2);
    assertArrayEquals(new double[] {NA, -2.5, 8.5, 3.5}, values(read(text, skipping)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      3 missing values were interpolated                 => 3
      0 missing values                                   => 0
      Number of missing values: 0                        => 0
      Rows: 4, missing: 0                                => 0
      Missing days: 2                                    => 2
      Months with 5 or more days missing are left out    => 5
      Values below -1 are set to missing                 => -1
      1) Not available before 1990                       => 1
      1 No data for 1990                                 => 1
      Version 2, no data missing                         => 2
      Missing: 5%                                        => 5
      Quality code (0='valid'; 1='suspect'; 9='missing') => 9
      -1 no data for level                               => -1
      level: missing = -1, spread: missing = -2          => -1
      Data for 2002-3 are missing                        => -3
      """)
  void keepsANumberThatIsOnlyMentioned(String sentence, double number) {
    Reading reading = read("# " + sentence + "\n" + table(Text.exact(number)), "spread");
    assertArrayEquals(new double[] {number, -2.5, 8.5, 3.5}, values(reading));
  }

  @Test
  void findsTheMarkInAFooterAHeadingOrARowOfMetadata() {
    String years = "2001|2002|2003|2004";
    assertReads(
        read(table("-1") + "\nNote: -1 means no data.\n", "spread"), years, NA, -2.5, 8.5, 3.5);
    assertReads(
        read(table("0").replace("spread", "spread (0 = missing)"), "3"), years, NA, -2.5, 8.5, 3.5);
    assertReads(read(table("-9.90") + " -9.9\n", "spread"), years, NA, -2.5, 8.5, 3.5);
    String spaced = "year x\n2001 5\n2002 -1\n2003 4\n2004 -2\n2005 1\n2006 3\n";
    for (String text : List.of(spaced + "-1 no data", spaced.replace(' ', ',') + "-1,no data")) {
      assertReads(read(text), years + "|2005|2006", 5, NA, 4, -2, 1, 3);
    }
    String each = table("-1").replace("spread\n", "spread\nMissing value,-1,-9\n");
    assertReads(read(each, "level"), years, 7.5, NA, -6.5, 4.5);
    assertReads(read(each, "spread"), years, -1, -2.5, 8.5, 3.5);
    assertReads(read("Fehlwert: -1,5\nt;x\n1;2,5\n2;-1,5\n3;-3,5\n"), "1|2|3", 2.5, NA, -3.5);
  }

  @Test
  void saysWhereTheMarkCameFromAndLetsTheUserOverruleIt() {
    String text = "# -1 = no data\n" + table("-1");
    assertNoted(read(text, "spread"), "The file says \"# -1 = no data\"", "--keep=-1");
    ReadOptions keep = DEFAULTS.withColumns(List.of("spread")).withRealValues(List.of("-1"));
    assertEquals(-1, values(read(text, keep))[0]);
  }

  @Test
  void takesNoSkippedRowOfDataOrSummaryForADeclaration() {
    String early = table("-1").replace("spread\n", "spread\n1999,NA,-1\n2000,missing,-1\n");
    ReadOptions later = DEFAULTS.withColumns(List.of("spread")).withHeader(1).withSkip(3);
    assertEquals(-1, values(read(early, later))[0]);
    assertEquals(0, values(read(table("0") + "Mean: 2.4\nMissing: 0\n", "spread"))[0]);
  }

  @Test
  void asksWhenACountCouldBeAMark() {
    assertRefused(
        "Missing values: 0\nt,x\n1,31\n2,0\n3,33\n", "Missing values: 0", "--na=0", "--keep=0");
    assertReads(read("Missing: 1\nt,x\n1,1\n2,\n3,2\n4,0\n"), "1|2|3|4", 1, NA, 2, 0);
  }
}

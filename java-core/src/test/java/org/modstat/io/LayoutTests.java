package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.io.Fixtures.DEFAULTS;
import static org.modstat.io.Fixtures.assertNoted;
import static org.modstat.io.Fixtures.assertReads;
import static org.modstat.io.Fixtures.assertRefused;
import static org.modstat.io.Fixtures.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.io.options.ReadOptions;

/** Delimiters, headers, titles, footers and the choice of a column. */
class LayoutTests {
  private static final double NA = Double.NaN;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,x\n2001,1.5\n2002,2.5\n2003,0.5",
        "2001,1.5\n2002,2.5\n2003,0.5",
        "x,year\n1.5,2001\n2.5,2002\n0.5,2003",
        "year;x\n2001;1,5\n2002;2,5\n2003;0,5",
        "2001;1,5\n2002;2,5\n2003;0,5",
        "year\tx\n2001\t1,5\n2002\t2,5\n2003\t0,5",
        "year,x\n2001,\"1,5\"\n2002,\"2,5\"\n2003,\"0,5\"",
        "year    mean flow\n2001  1.5\n2002  2.5\n2003  0.5",
        "2001 1,5\n2002 2,5\n2003 0,5",
        "\"year\", \"x\"\n\"2001\", \"1.5\"\n 2002 , 2.5 \n2003,0.5",
        "year,x,\n2001,1.5,\n2002,2.5,\n2003,0.5,\n,,\n,,",
        "year,x\n2001,1.5,\n2002,2.5,\n2003,0.5,",
        "sep=;\nyear;x\n2001;1.5\n2002;2.5\n2003;0.5",
        "| year | x |\n|---|---|\n| 2001 | 1.5 |\n| 2002 | 2.5 |\n| 2003 | 0.5 |",
        "```csv\nyear,x\n2001,1.5\n2002,2.5\n2003,0.5\n```",
        "Flow, 2001 to 2003\n\nyear,x\n2001,1.5\n2002,2.5\n2003,0.5",
        "Flow,\n2024,\n,\nyear,x\nyyyy,m3/s\n2001,1.5\n2002,2.5\n2003,0.5",
        "lat,lon,height\n52.5,13.4,38\n\nyear,x\n2001,1.5\n2002,2.5\n2003,0.5",
        "Source,Gauge\nRows,3\nyear,x\n2001,1.5\n2002,2.5\n2003,0.5",
        "# a \"comment\n# year x\n2001 1.5\n# checked\n2002 2.5\n2003 0.5",
        "year,x\n\n2001,1.5\n  \n2002,2.5\n,\n2003,0.5\n\n",
        "year,x\n2001,1.5\n2002,2.5\nyear,x\n2003,0.5",
        "year,x\n2001,1.5\n2002,2.5\n2003,0.5\nTotal,4.5\n\nSource: gauge 7, 2024\n1,Provisional",
        "year,x,note\n2001,1.5,\"two\nlines, \"\"quoted\"\"\"\n2002,2.5,5\" of rain\n2003,0.5,",
        "\"\",\"year\",\"x\"\n\"1\",2001,1.5\n\"2\",2002,2.5\n\"3\",2003,0.5",
        "\"year\" \"x\"\n\"1\" 2001 1.5\n\"2\" 2002 2.5\n\"3\" 2003 0.5",
        "\"year\",\"x\"\n\"1\",2001,1.5\n\"2\",2002,2.5\n\"3\",2003,0.5",
        ",year,x\n0,2001,1.5\n1,2002,2.5\n2,2003,0.5",
        "   year    x\n0  2001  1.5\n1  2002  2.5\n2  2003  0.5",
        ",0\n2001,1.5\n2002,2.5\n2003,0.5",
        "station_id,year,x,qc_flag,height\n7,2001,1.5,0,12.5\n7,2002,2.5,1,12.5\n7,2003,0.5,0,12.5"
      })
  void readsTheSameSeriesFromEveryLayout(String text) {
    assertReads(read(text), "2001|2002|2003", 1.5, 2.5, 0.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5\n2.5\n0.5\n",
        "x\n1.5\n2.5\n0.5\n",
        "time\n1.5\n2.5\n0.5\n",
        "mean flow\n1,5\n2,5\n0,5\n",
        "\"x\"\n\"1\" 1.5\n\"2\" 2.5\n\"3\" 0.5\n",
        ",x\n0,1.5\n1,2.5\n2,0.5\n",
        "x\n\n1.5\n\n2.5\n\n0.5\n",
        "x\nm3/s\n1.5\n2.5\n0.5\nSource: gauge 7\n",
        "kind,x\na,1.5\na,2.5\nb,0.5\nTotal,4.5\n"
      })
  void readsASeriesWithoutTimes(String text) {
    assertReads(read(text), "", 1.5, 2.5, 0.5);
  }

  @Test
  void readsPlainDataThatResembleSomethingElse() {
    assertReads(read("0\n1\n1\n0\n"), "", 0, 1, 1, 0);
    assertReads(read("t,x\n1,0\n2,1\n3,0\n"), "1|2|3", 0, 1, 0);
    assertReads(read("t,flag\n1,0\n2,1\n3,0\n"), "1|2|3", 0, 1, 0);
    assertReads(read("t,x\n1,5\n2,5\n3,5\n"), "1|2|3", 5, 5, 5);
    assertReads(read("t,x\n1,2\n2,4\n3,6\n"), "1|2|3", 2, 4, 6);
    assertReads(read("t,x\n1,2001\n2,2002\n3,2003\n"), "1|2|3", 2001, 2002, 2003);
    assertReads(read("1871,1120\n1872,1160\n1873,963\n"), "1871|1872|1873", 1120, 1160, 963);
    assertReads(read("2001,1\n2002,2\n2003,2\n"), "2001|2002|2003", 1, 2, 2);
    assertReads(
        read("x\n1000000000.5\n1000000001\n999999998\n"), "", 1000000000.5, 1000000001, 999999998);
  }

  @Test
  void keepsThePlaceOfAnEmptyCell() {
    assertNoted(read("x\n1.5\n\n0.5\n"), "Line 3 is empty");
    assertReads(read("x\n1.5\n\n0.5\n"), "", 1.5, NA, 0.5);
    assertReads(read("year,x\n2001,1.5\n2002\n2003,0.5\n"), "2001|2002|2003", 1.5, NA, 0.5);
    String aligned = "year    a    b\n2001  1.5  7.5\n2002       8.5\n2003  0.5  6.5\n";
    assertReads(read(aligned, "a"), "2001|2002|2003", 1.5, NA, 0.5);
    assertReads(read(aligned, "b"), "2001|2002|2003", 7.5, 8.5, 6.5);
  }

  @Test
  void refusesRowsWhoseCellsMayHaveShifted() {
    ReadOptions a = DEFAULTS.withColumns(List.of("a"));
    assertRefused("year a b\n2001 1.5 7.5\n2002 8.5\n2003 0.5 6.5\n", a, "Line 3 has 2 cells");
    assertRefused("year,x\n2001,963\n2002,1,120\n2003,813\n", "Line 3 has 3 cells");
    assertRefused("year,x\n2001,1,5\n2002,2,5\n2003,0,5\n", "Line 1 has 2 names");
    assertRefused("year,x,note\n2001,963,\n2002,1,120,\n2003,813,\n", "Line 3 has 4 cells");
    assertRefused(
        "year,x,note\n2001,1,\"open\n2002,2,\"shut\n2003,4,\n", "quotation mark on line 2");
    assertRefused("\"year,x\"\n\"2001,15\"\n\"2002,25\"\n\"2003,5\"\n", "Line 2", "one cell");
  }

  @Test
  void refusesTextAmongTheData() {
    assertRefused("x\n1.5\noops\n0.5\n", "Line 3", "oops");
    assertRefused("x\n1.5\n0.5\noops\n", "Line 4", "oops");
    assertRefused("x\nabout 5\n1.5\n0.5\n", "Line 2", "about 5");
    assertRefused("1.5x\n2.5\n0.5\n", "Line 1", "1.5x");
    String twoTables = "year,x\n2001,1.5\n2002,2.5\nSecond gauge\n2001,7\n";
    assertRefused(twoTables, "Line 4", "--skip-footer");
    assertReads(read(twoTables, DEFAULTS.withSkipFooter(2)), "2001|2002", 1.5, 2.5);
    assertReads(read(twoTables, DEFAULTS.withHeader(1).withSkip(4)), "2001", 7);
  }

  @Test
  void asksWhetherALineIsOneNumberOrTwo() {
    String text = "7,5\n2,25\n4,5\n";
    assertRefused(text, "7,5", "--delimiter none");
    assertReads(read(text, DEFAULTS.withDelimiter("none")), "", 7.5, 2.25, 4.5);
    assertReads(read(text, DEFAULTS.withDecimal("comma")), "", 7.5, 2.25, 4.5);
    assertReads(read(text, DEFAULTS.withDelimiter(",").withColumns(List.of("2"))), "", 5, 25, 5);
  }

  @Test
  void asksWhetherALoneZeroIsAHeader() {
    String text = "0\n1.5\n2.5\n0.5\n";
    assertRefused(text, "--header 0", "--header 1");
    assertReads(read(text, DEFAULTS.withHeader(0)), "", 0, 1.5, 2.5, 0.5);
    assertReads(read(text, DEFAULTS.withHeader(1)), "", 1.5, 2.5, 0.5);
  }

  @Test
  void findsColumnsByNameOrNumber() {
    String text = "year,Débit,rain,rain\n2001,1,7,4\n2002,5,2,9\n2003,2,3,1\n";
    assertRefused(text, "--column", "2 (\"Débit\")", "3 (\"rain\")");
    assertReads(read(text, "DEBIT"), "2001|2002|2003", 1, 5, 2);
    assertReads(read(text, "4"), "2001|2002|2003", 4, 9, 1);
    assertRefused(() -> read(text, "rain"), "a number instead");
    assertRefused(() -> read(text, "snow"), "no column \"snow\"", "Débit");
    assertRefused(() -> read(text, "5"), "no column \"5\"");
  }

  @Test
  void doesNotTakeBookkeepingForValues() {
    assertRefused("year\n2001\n2002\n2003\n", "no values");
    assertRefused("t,x\n1,3 bags\n2,5 bags\n3,4 bags\n", "Line 2", "3 bags");
    assertRefused("id,x\n1,3 bags\n2,5 bags\n3,4 bags\n", "Line 2", "3 bags");
  }

  @Test
  void saysWhatItReadAndSkipped() {
    assertEquals(
        List.of(
            "Read column 2 (\"x\") of data.csv: 3 rows (2 valid, 1 missing), from 2001 to 2003 by column 1 (\"year\").",
            "Skipped 1 line above the header (line 1: \"Flow\").",
            "Skipped 1 line under the header (line 3: \",m3\").",
            "Skipped 1 line below the data (line 7: \"Total,2\").",
            "Read \"NA\" as missing."),
        read("Flow\nyear,x\n,m3\n2001,1.5\n2002,NA\n2003,0.5\nTotal,2\n").notes());
  }
}

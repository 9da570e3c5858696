package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.io.Fixtures.DEFAULTS;
import static org.modstat.io.Fixtures.assertReads;
import static org.modstat.io.Fixtures.assertRefused;
import static org.modstat.io.Fixtures.read;
import static org.modstat.io.Fixtures.values;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What spreadsheets and the programs that write workbooks put in and around their cells. */
class WorkbookCellsTests {
  private static final double NA = Double.NaN;

  private static Workbooks book(String... rows) {
    return new Workbooks().sheet("Data", rows);
  }

  private static Reading open(Workbooks book) {
    return read(book.bytes(), DEFAULTS);
  }

  @Test
  void aZeroThatAwaitsRecalculationIsNoResult() {
    String[] rows = {"year|x", "2001|5", "2002|<f>B2+1</f><v>0</v>", "2003|7"};
    assertReads(open(book(rows)), "2001|2002|2003", 5, 0, 7);
    Workbooks stale = book(rows).after("sheets", "<calcPr fullCalcOnLoad='1'/>");
    assertRefused(() -> open(stale), "B3 has no saved result");
  }

  @Test
  void theFormatOfATablesStyleIsNotThatOfTheCells() {
    Workbooks book =
        book("month|x", "@42887|1", "@42917|2")
            .format("14")
            .after("cellXfs", "<dxfs><dxf><numFmt numFmtId='14' formatCode='0.00%'/></dxf></dxfs>");
    assertReads(open(book), "2017-06-01|2017-07-01", 1, 2);
  }

  @Test
  void aFormulaIsNeverParsed() {
    Workbooks book =
        book(
            "year|x",
            "2001|<f t='shared' ref='B2:B3' si='0'>DAYS360(A2,A3)+ATAN2(1,2)</f><v>4</v>",
            "2002|<f t='shared' si='0'/><v>6</v>");
    assertReads(open(book), "2001|2002", 4, 6);
    String[] arrays =
        IntStream.rangeClosed(1, 20_000)
            .mapToObj(row -> "<f t='array' ref='A" + row + "'>1</f><v>" + row % 7 + "</v>")
            .toArray(String[]::new);
    assertEquals(20_000, values(open(book(arrays))).length);
  }

  @Test
  void aMergedLabelHoldsForAllItsRows() {
    Workbooks book =
        book("site|year|x", "North|2001|1", "|2002|2", "South|2001|8", "|2002|9")
            .after(
                "sheetData",
                "<mergeCells><mergeCell ref='A2:A3'/><mergeCell ref='A4:A5'/></mergeCells>");
    assertReads(
        read(
            book.bytes(), DEFAULTS.withColumns(List.of("x")).withConditions(List.of("site=North"))),
        "2001|2002",
        1,
        2);
  }

  @Test
  void anEmptyResultAndAnyErrorAreMissing() {
    Workbooks book =
        book(
            "year|x",
            "2001|1",
            "2002| t='str'><f>IF(1,\"\")</f><v></v>",
            "2003| t='e'><v>#SPILL!</v>",
            "2004| t='e'><v>#CALC!</v>",
            "2005|5");
    assertReads(open(book), "2001|2002|2003|2004|2005", 1, NA, NA, NA, 5);
  }

  @Test
  void escapesInANameAreUndone() {
    Reading reading = open(book("year|Rate_x000D_\n(pct)", "2001|1", "2002|2"));
    assertEquals("Rate (pct)", reading.columns().get(0).name());
  }

  @Test
  void hoursThatWereAddedUpAreWhole() {
    Workbooks book = book("time|x", "@44080.916666652|1", "@44080.958333319|2").format("22");
    assertReads(open(book), "2020-09-06 22:00|2020-09-06 23:00", 1, 2);
  }
}

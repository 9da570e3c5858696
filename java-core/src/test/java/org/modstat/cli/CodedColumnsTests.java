package org.modstat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers and text that stand for something else: no reading, a month, or a category. */
class CodedColumnsTests {
  private static String table(String header, IntFunction<String> row) {
    return IntStream.range(0, 96)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", ""));
  }

  private static double noise(int i) {
    return Math.sin(i * i);
  }

  private static String withCode(int code) {
    return table("x", i -> i % 12 == 5 ? "" + code : "" + (50 + noise(i)));
  }

  @ParameterizedTest
  @ValueSource(ints = {-200, -1, 255, 7777})
  void aFarValueThatRepeatsIsNamedWithARemedyThatWorks(int code) {
    String said = Run.withInput(withCode(code), "mean-ci", "-").err();
    assertTrue(said.contains("--na=" + code), said);
    Run mended = Run.withInput(withCode(code), "mean-ci", "-", "--na=" + code, "--missing", "drop");
    assertTrue(mended.out().contains("n = 88"), mended.out());
  }

  @Test
  void theZerosOfAnOutageAreData() {
    Run run = Run.withInput(withCode(0), "mean-ci", "-");
    assertTrue(run.out().contains("n = 96"));
    assertFalse(run.err().contains("no reading"), run.err());
  }

  @Test
  void aYearWithAPointAndAMonthIsAMonth() {
    String months =
        table(
            "date,x",
            i -> (2010 + i / 12) + (i % 12 < 9 ? ".0" : ".") + (i % 12 + 1) + "," + noise(i));
    String said = Run.withInput(months, "mean-ci", "-").err();
    assertTrue(said.contains("from 2010-01 to 2017-12"), said);
  }

  @Test
  void aSpreadsheetsDayCountsAreDatesUnderTheNameOfAnyPeriod() {
    String said =
        Run.withInput(table("Week,x", i -> (43831 + 7 * i) + "," + noise(i)), "mean-ci", "-").err();
    assertTrue(said.contains("from 2020-01-01"), said);
  }

  @Test
  void aCovariateOfTextGivesWhatItsDummiesGive() {
    String[] shifts = {"night", "day", "late"};
    String rows =
        table(
            "y,shift,shiftlate,shiftnight",
            i ->
                (i % 3 + noise(i))
                    + ","
                    + shifts[i % 3]
                    + ","
                    + i % 3 / 2
                    + ","
                    + (i % 3 == 0 ? 1 : 0));
    Run ofText = regression(rows, "shift");
    assertEquals(0, ofText.status(), ofText.err());
    assertEquals(regression(rows, "shiftlate,shiftnight").out(), ofText.out());
  }

  private static Run regression(String rows, String covariates) {
    return Run.withInput(
        rows, "regression-ci", "-", "--column", "y", "--covariates", covariates, "--seed", "1");
  }
}

package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.sine;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;

class ShortReportTests {
  private static final Analysis ANALYSIS = Analysis.withDefaults().withReplicates(99).withSeed(1);

  @Test
  void aBusySeriesTakesFifteenLinesAtMostAndItsLatestLargeChangeLeads() {
    double[] levels = {0, 12, -9, 20, 5, -15, 9, 25, -5, 60};
    double[] x =
        plus(
            times(white(1, 1_200), i -> 1 + 2 * (i / 170 % 2) + i / 900),
            i -> levels[i / 120] + 4 * sine(i, 12) + (i % 97 == 50 ? 300 + i : 0));
    Analysis.Result result = ANALYSIS.analyze(x);
    List<String> lines = result.toString().lines().toList();
    assertTrue(lines.size() <= 15, result.toString());
    assertTrue(lines.get(0).contains("after observation 1080"), lines.get(0));
    // The last spike is the largest, and so is among the few that are named.
    assertTrue(result.toString().contains("1118 and 9 others"), result.toString());
    assertTrue(result.summary().lines().count() > 30, result.summary());
  }

  @Test
  void aSlopeIsGivenPerDayOrPerYearAsSuitsTheSpan() {
    double[] x = plus(white(1, 2_000), i -> 0.05 * i);
    for (double[] pace : new double[][] {{300, 14.4}, {86_400, 18.26}}) {
      Series series =
          Series.of(x, TimeAxis.of(TimeAxis.Kind.DATETIME, tabulate(2_000, i -> pace[0] * i)));
      String[] words = ANALYSIS.analyze(series).conclusion().split("the slope per ")[1].split(" ");
      assertEquals(pace[0] == 300 ? "day" : "year", words[0]);
      // The standard error of the slope is under a thousandth of it.
      assertEquals(pace[1], Double.parseDouble(words[2]), 0.003 * pace[1]);
    }
  }

  @Test
  void theBlocksWarningsAreInTheSummaryAndNotRaised() {
    double[] x = white(1, 200);
    for (int i = 0; i < 14; i++) {
      x[i] = 3 + 0.01 * (i % 2);
    }
    Analysis.Result result = ANALYSIS.withReplicates(499).analyze(x);
    assertEquals(List.of(), result.warnings());
    assertFalse(result.toString().contains("block"), result.toString());
    assertTrue(
        result.summary().contains(result.meanTest().warnings().get(0).message()), result.summary());
  }
}

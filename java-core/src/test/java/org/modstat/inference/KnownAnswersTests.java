package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.core.Series;

/** Series whose answer is known, from one call with the default options. */
class KnownAnswersTests {
  private static final Analysis ANALYSIS = Analysis.withDefaults().withSeed(1);

  private static List<String> dates(List<FindChanges.Change> changes) {
    return changes.stream().map(change -> change.at().toString()).toList();
  }

  // Cobb (1978).
  @Test
  void theNileFellAfter1898AndAtNoOtherTime() {
    Analysis.Result analysis = ANALYSIS.analyze(Data.nile());
    FindChanges.Result mean = analysis.changes().orElseThrow();
    assertEquals(FindChanges.Model.STEPS, mean.model());
    assertEquals(List.of("1898"), dates(mean.changes()));
    assertEquals(List.of(), mean.tentative());
    assertEquals(List.of(), analysis.varianceChanges().orElseThrow().changes());
    assertEquals(List.of(), analysis.seasonPeriods());
  }

  // McConnell and Perez-Quiros (2000).
  @Test
  void gdpGrowthGrewCalmIn1984() {
    Analysis.Result analysis = ANALYSIS.analyze(Data.gdpGrowth());
    FindChanges.Result variance = analysis.varianceChanges().orElseThrow();
    List<String> dates = dates(variance.changes());
    assertTrue(!dates.isEmpty() && dates.get(0).startsWith("1984"), analysis.conclusion());
    assertTrue(variance.sizes()[0] < 0);
  }

  // Cahill, Rahmstorf and Parnell (2015).
  @Test
  void globalWarmingLastChangedPaceBetween1960And1980() {
    FindChanges.Result result =
        FindChanges.withDefaults()
            .withSeed(1)
            .withModel(FindChanges.Model.TREND)
            .find(Data.globalTemperature());
    int last =
        Stream.concat(dates(result.changes()).stream(), dates(result.tentative()).stream())
            .mapToInt(Integer::parseInt)
            .max()
            .orElse(0);
    assertTrue(last >= 1960 && last <= 1980, result.conclusion());
  }

  @Test
  void aLateChangeIsInTheMeanAndNotInTheVariance() {
    Analysis.Result analysis = ANALYSIS.analyze(Data.file("late-change.csv"));
    FindChanges.Result mean = analysis.changes().orElseThrow();
    assertArrayEquals(new int[] {95}, mean.changePoints());
    assertEquals(100, mean.segments().get(0).mean().value(), 0.5);
    assertEquals(120, mean.segments().get(1).mean().value(), 0.5);
    assertArrayEquals(new int[0], mean.outlierPoints());
    assertEquals(List.of(), analysis.varianceChanges().orElseThrow().changes());
  }

  @Test
  void aHugeOutlierIsNamedAndHidesNoStep() {
    FindChanges.Result mean =
        ANALYSIS.analyze(Data.file("one-huge-outlier.csv")).changes().orElseThrow();
    assertArrayEquals(new int[] {20}, mean.outlierPoints());
    assertArrayEquals(new int[] {60}, mean.changePoints());
  }

  @Test
  void countsRoseFromExactlyZero() {
    Series counts = Data.file("zeros-then-counts.csv");
    Analysis.Result analysis = ANALYSIS.analyze(counts);
    ChangeTest.Result test =
        ChangeTest.withDefaults().withSeed(1).withMethod(ChangeTest.Method.ADAPTIVE).test(counts);
    assertArrayEquals(new int[] {60}, analysis.changes().orElseThrow().changePoints());
    assertEquals(60, test.changePoint());
    assertTrue(analysis.conclusion().contains("it rose from 0 to"), analysis.conclusion());
    assertTrue(test.conclusion().contains("it rose from 0 to"), test.conclusion());
  }

  @Test
  void absentYearsLeaveTheSlopeAsItIs() {
    TrendCi.Result fit =
        TrendCi.withDefaults().withSeed(1).fit(Data.file("trend-absent-years.csv"));
    assertEquals(0.999, fit.slopePerTime().orElseThrow().slope().value(), 0.0005);
  }
}

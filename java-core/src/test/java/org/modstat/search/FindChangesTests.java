package org.modstat.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertClose;
import static org.modstat.Data.assertRefused;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.Naive;
import org.modstat.core.Missing;
import org.modstat.core.Progress;
import org.modstat.core.Warning;
import org.modstat.inference.FindChanges;
import org.modstat.inference.Target;

class FindChangesTests {
  private static final FindChanges FIND = FindChanges.withDefaults().withReplicates(99).withSeed(1);

  @Test
  void findsTheDropInTheNile() {
    FindChanges.Result result = FIND.find(Data.nile());
    assertTrue(result.conclusion().startsWith("The mean changed after 1898"), result.conclusion());
    double[] flow = Data.nile().values();
    assertClose(
        Naive.mean(Naive.part(flow, 0, 28)), result.segments().get(0).mean().value(), 1e-12);
    assertClose(
        Naive.mean(Naive.part(flow, 28, 100)), result.segments().get(1).mean().value(), 1e-12);
  }

  @Test
  void seldomReportsAChangeInNoise() {
    assertRateAtMost(
        0.08,
        0.12,
        400,
        seed -> count(scaleStep(autoregression(seed, 120, i -> i < 60 ? 0.3 : 0.8)), seed) > 0);
    assertRateAtMost(
        0.08, 0.12, 400, seed -> count(Data.mapped(white(seed, 120), Math::exp), seed) > 0);
  }

  @Test
  void seldomReportsAChangeWhenTheCorrelationSwings() {
    assertRateAtMost(
        0.08,
        0.112,
        600,
        seed ->
            count(autoregression(seed, 500, i -> 0.4 + 0.4 * Math.sin(i * Math.PI / 250)), seed)
                > 0);
  }

  @Test
  void findsThreeShiftsUnderAChangingScale() {
    double[] level =
        Data.shifted(Data.shifted(Data.shifted(new double[600], 150, 0.4), 300, -1.2), 450, 1.2);
    assertRateAtLeast(
        0.8,
        0.68,
        100,
        seed ->
            count(plus(scaleStep(autoregression(seed, 600, i -> 0.3)), i -> level[i]), seed) == 3);
  }

  @Test
  void findsAShortBump() {
    assertRateAtLeast(
        0.8,
        0.68,
        100,
        seed -> count(plus(white(seed, 600), i -> i >= 300 && i < 315 ? 3 : 0), seed) == 2);
  }

  @Test
  void findsASmallStepBesideAHugeOne() {
    assertRateAtLeast(
        0.9,
        0.81,
        100,
        seed -> {
          int[] points =
              FIND.withSeed(seed)
                  .find(Data.shifted(Data.shifted(white(seed, 300), 100, 1e8), 200, 2))
                  .changePoints();
          return points.length == 2 && points[0] == 100 && Math.abs(points[1] - 200) <= 10;
        });
  }

  @Test
  void findsHundredsOfChangesInALongSeries() {
    FindChanges.Result result =
        FIND.withLevel(0.01).find(plus(white(1, 100_000), i -> 2 * (i / 500 % 2)));
    int[] points = result.changePoints();
    assertEquals(199, points.length);
    assertRateAtLeast(0.99, 0.969, 199, i -> Math.abs(points[i] - 500 * (i + 1)) <= 10);
    assertTrue(result.conclusion().contains("183 smaller main changes"), result.conclusion());
    assertTrue(result.summary().contains("... and 159 smaller changes"));
  }

  @Test
  void findsChangesThatComeOftenerThanTheDefaultBlock() {
    FindChanges.Result result =
        FIND.withLevel(0.01).find(plus(white(1, 20_000), i -> 3 * (i / 50 % 2)));
    assertEquals(399, result.changes().size());
  }

  @Test
  void anOutlierNeitherIsNorHidesAChange() {
    assertRateAtLeast(
        0.8,
        0.65,
        60,
        seed -> count(plus(white(seed, 300), i -> i == 50 ? 100 : i < 150 ? 0 : 2), seed) == 1);
  }

  @Test
  void doubtsTheStepsThatItFindsInATrend() {
    String conclusion = FIND.find(plus(white(1, 200), i -> i / 20.0)).conclusion();
    assertTrue(conclusion.startsWith("These results are unreliable. A trend"), conclusion);
  }

  @Test
  void findsChangesInVariance() {
    FindChanges find = FIND.withTarget(Target.VARIANCE);
    assertRateAtLeast(
        0.8,
        0.65,
        60,
        seed ->
            find.withSeed(seed)
                    .find(times(white(seed, 600), i -> i / 200 == 1 ? 3 : 1))
                    .changes()
                    .size()
                == 2);
  }

  @Test
  void ignoresUnitsAndThreads() {
    double[] x = plus(white(1, 3_000), i -> i / 1_000 % 2);
    FindChanges.Result plain = FIND.withThreads(1).find(x);
    assertEquals(plain.criticalValue(), FIND.withThreads(3).find(x).criticalValue());
    for (double[] same : Data.inOtherUnits(x)) {
      FindChanges.Result result = FIND.find(same);
      assertArrayEquals(plain.changePoints(), result.changePoints());
      assertClose(plain.statistic(), result.statistic(), 1e-5);
    }
  }

  @Test
  void countsMissingValuesInItsPositions() {
    double[] x = plus(white(1, 150), i -> 50 * (i / 50 % 2));
    x[0] = Double.NaN;
    x[70] = Double.NaN;
    assertArrayEquals(new int[] {50, 100}, FIND.withMissing(Missing.DROP).find(x).changePoints());
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    for (int replicates : new int[] {99, 999}) {
      Progress progress = new Progress();
      FIND.withReplicates(replicates).withProgress(progress).find(Data.nile());
      assertEquals(1, progress.fraction(), 1e-9);
      progress.cancel();
      assertThrows(
          CancellationException.class, () -> FIND.withProgress(progress).find(Data.nile()));
    }
  }

  @Test
  void warnsOfALevelThatItsReplicatesCannotReach() {
    FindChanges.Result result = FIND.withLevel(0.001).find(Data.nile());
    assertEquals(Warning.Kind.FEW_REPLICATES, result.warnings().get(0).kind());
  }

  @Test
  void refusesWhatItCannotSearch() {
    assertRefused("at least 2", () -> FIND.withMinLength(1));
    assertRefused("from 2 to 50", () -> FIND.withMinLength(51).find(Data.nile()));
  }

  @Test
  void aCycleThatCancelsInEveryBlockIsNoChange() {
    for (int period : new int[] {2, 3, 4, 6, 12}) {
      for (double noise : new double[] {0, 0.01}) {
        double[] x = plus(times(white(1, 240), i -> noise), i -> i % period);
        assertEquals(List.of(), FIND.withBlockLength(12).find(x).changes(), "period " + period);
      }
    }
  }

  private static int count(double[] x, int seed) {
    return FIND.withSeed(seed).find(x).changes().size();
  }
}

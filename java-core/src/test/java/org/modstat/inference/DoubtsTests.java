package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Processes.assertMostly;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.white;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.core.Warning;

/** The paper's methods say when they are out of their depth, and only then. */
class DoubtsTests {
  private static final int N = 120;
  private static final ChangeTest TEST = ChangeTest.withDefaults().withReplicates(99).withSeed(1);
  private static final MeanCi MEAN = MeanCi.withDefaults().withMethod(MeanCi.Method.ASYMPTOTIC);
  private static final TrendCi TREND = TrendCi.withDefaults().withMethod(IntervalMethod.ASYMPTOTIC);
  private static final RegressionCi REGRESSION =
      RegressionCi.withDefaults().withMethod(IntervalMethod.ASYMPTOTIC);

  private static double[] walk(int seed) {
    return autoregression(seed, N, i -> 1);
  }

  private static Report onAWalk(double[] y, int seed) {
    return REGRESSION.fit(y, Design.empty().with("x", walk(~seed)));
  }

  private static boolean warns(Report report, Warning.Kind kind, String call) {
    return report.warnings().stream().anyMatch(w -> w.kind() == kind && w.message().contains(call));
  }

  private static boolean doubts(Report report) {
    return report.warnings().stream().anyMatch(Doubts::includes);
  }

  @Test
  void anIntervalWarnsOfWandering() {
    Warning.Kind kind = Warning.Kind.WANDERING;
    assertRateAtLeast(0.9, 0.81, 100, seed -> warns(MEAN.estimate(walk(seed)), kind, "mean_ci()"));
    assertRateAtLeast(0.9, 0.81, 100, seed -> warns(TREND.fit(walk(seed)), kind, "trend_ci()"));
    assertRateAtLeast(
        0.9, 0.81, 100, seed -> warns(onAWalk(walk(seed), seed), kind, "regression_ci()"));
  }

  @Test
  void aTestWarnsOfWanderingAndOfATrend() {
    assertRateAtLeast(0.8, 0.68, 100, seed -> doubts(TEST.test(walk(seed))));
    assertMostly(
        seed ->
            warns(
                TEST.test(plus(white(seed, N), i -> i / 15.0)),
                Warning.Kind.TREND,
                "find_changes()"));
    assertTrue(warns(TEST.test(tabulate(100, i -> i + 1)), Warning.Kind.TREND, "find_changes()"));
  }

  @Test
  void aTestWarnsOfAChangeAtTheEdgeOfTheTrim() {
    double[] x = Data.shifted(white(1, N), 108, 20);
    assertTrue(warns(TEST.test(x), Warning.Kind.EDGE_OF_TRIM, "find_changes()"));
    assertFalse(doubts(TEST.withTrim(0.05).test(x)));
  }

  @Test
  void seriesThatFitTheModelAreLeftInPeace() {
    IntFunction<double[]> noise = seed -> scaleStep(autoregression(seed, N, i -> 0.5));
    assertRateAtMost(0.05, 0.095, 200, seed -> doubts(MEAN.estimate(noise.apply(seed))));
    assertRateAtMost(0.05, 0.095, 200, seed -> doubts(TREND.fit(plus(noise.apply(seed), i -> i))));
    assertRateAtMost(0.05, 0.095, 200, seed -> doubts(onAWalk(noise.apply(seed), seed)));
    assertRateAtMost(0.05, 0.095, 200, seed -> doubts(TEST.test(noise.apply(seed))));
    assertRateAtMost(
        0.05, 0.095, 200, seed -> doubts(TEST.test(Data.shifted(noise.apply(seed), 40, 2))));
    assertEquals(List.of(), TEST.test(Data.nile()).warnings());
  }
}

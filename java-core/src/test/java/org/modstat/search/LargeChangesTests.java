package org.modstat.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Processes.assertMostly;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.white;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.Data;
import org.modstat.inference.Analysis;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.Design;
import org.modstat.inference.FindChanges;
import org.modstat.inference.RegressionChanges;

/** A test must grow surer as a change grows, whatever its shape, and not mistake drift for one. */
class LargeChangesTests {
  private static final FindChanges FIND = FindChanges.withDefaults().withReplicates(99).withSeed(1);

  private static double[] noise(int seed) {
    return autoregression(seed, 120, i -> 0.5);
  }

  private static boolean establishes(double[] x) {
    return !FIND.find(x).changes().isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 30, 1e4})
  void aGradualRiseIsEstablishedByEveryTest(double size) {
    IntFunction<double[]> rising =
        seed -> plus(noise(seed), i -> size * Math.max(0, Math.min(1, (i - 56) / 6.0)));
    ChangeTest adaptive =
        ChangeTest.withDefaults()
            .withMethod(ChangeTest.Method.ADAPTIVE)
            .withReplicates(99)
            .withSeed(1);
    RegressionChanges regression = RegressionChanges.withDefaults().withReplicates(99).withSeed(1);
    Design design = Design.empty().with("x", white(-1, 120));
    assertMostly(seed -> establishes(rising.apply(seed)));
    assertMostly(seed -> !regression.find(rising.apply(seed), design).changes().isEmpty());
    assertMostly(
        seed -> {
          ChangeTest.Result test = adaptive.test(rising.apply(seed));
          return test.significant() && Math.abs(test.changePoint() - 60) <= 3;
        });
  }

  @Test
  void soAreADipAFadingJumpAndAJumpInARandomWalk() {
    assertRateAtLeast(
        0.9, 0.81, 100, seed -> establishes(plus(noise(seed), i -> i >= 57 && i < 62 ? -6 : 0)));
    assertRateAtLeast(
        0.9,
        0.81,
        100,
        seed -> establishes(plus(noise(seed), i -> i < 57 ? 0 : Math.max(0, 10 - (i - 57) / 2.0))));
    assertRateAtLeast(
        0.9,
        0.81,
        100,
        seed -> establishes(Data.shifted(autoregression(seed, 120, i -> 1), 57, 8)));
  }

  @Test
  void slowDriftIsNoChange() {
    assertRateAtMost(
        0.12,
        0.21,
        100,
        seed -> {
          double[] slow = autoregression(~seed, 3_000, i -> 0.99);
          return establishes(plus(white(seed, 3_000), i -> 0.07 * slow[i]));
        });
  }

  @Test
  void rareEventsThatBecomeCommonChangeOnce() {
    assertRateAtMost(
        0.1,
        0.19,
        100,
        seed -> {
          double[] z = white(seed, 500);
          double[] events = plus(new double[500], i -> z[i] > (i < 300 ? 2.05 : 0.67) ? 1 : 0);
          return FIND.withSeed(seed).find(events).changes().size() > 1;
        });
  }

  @Test
  void changesThatHoldOnlyTogetherKeepTheirOwnEvidence() {
    FindChanges.Result result = FIND.find(plus(white(1, 5_000), i -> 1.7 * (i / 20 % 2)));
    double[] statistics =
        result.changes().stream().mapToDouble(FindChanges.Change::statistic).sorted().toArray();
    double median = statistics[statistics.length / 2];
    List<FindChanges.Change> joint =
        result.changes().stream().filter(result::holdsOnlyJointly).toList();
    assertTrue(
        !joint.isEmpty() && joint.stream().allMatch(each -> each.statistic() < median),
        result.toString());
  }

  @Test
  void thousandsOfLargeShiftsAreAllFoundAndNoMore() {
    double[] x = plus(white(1, 160_000), i -> 8 * (i / 20 % 2));
    assertEquals(7_999, FIND.withReplicates(19).withSeason().find(x).changes().size());
  }

  @Test
  void noiselessStepsAreAnAnswer() {
    double[] bytes = plus(new double[120], i -> i < 50 ? 1024 : i < 80 ? 1040 : 1032);
    Analysis analysis = Analysis.withDefaults().withReplicates(99).withSeed(1);
    for (Analysis each : List.of(analysis, analysis.withBlockLength(30))) {
      assertArrayEquals(
          new int[] {50, 80}, each.analyze(bytes).changes().orElseThrow().changePoints());
    }
  }
}

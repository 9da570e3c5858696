package org.modstat.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertClose;
import static org.modstat.Data.assertRefused;
import static org.modstat.Processes.arma;
import static org.modstat.Processes.assertMostly;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.white;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.Target;

class OneChangeTests {
  private static final ChangeTest TEST =
      ChangeTest.withDefaults()
          .withMethod(ChangeTest.Method.ADAPTIVE)
          .withReplicates(99)
          .withSeed(1);

  private static boolean rejects(double[] x, int seed) {
    return TEST.withSeed(seed).test(x).significant();
  }

  @Test
  void holdsItsSizeWhenTheScaleAndTheCorrelationChange() {
    assertRateAtMost(
        0.08,
        0.12,
        400,
        seed -> rejects(scaleStep(autoregression(seed, 120, i -> i < 60 ? 0.3 : 0.8)), seed));
  }

  @Test
  void holdsItsSizeOnSkewedNoiseAndUnderAMemory() {
    assertRateAtMost(
        0.08, 0.12, 400, seed -> rejects(Data.mapped(white(seed, 120), Math::exp), seed));
    assertRateAtMost(0.08, 0.12, 400, seed -> rejects(arma(seed, 120), seed));
  }

  @Test
  void holdsItsSizeForTheVariance() {
    ChangeTest test = TEST.withTarget(Target.VARIANCE);
    assertRateAtMost(
        0.08,
        0.12,
        400,
        seed -> test.withSeed(seed).test(autoregression(seed, 120, i -> 0.5)).significant());
  }

  // A separate NumPy prototype had 76% here, and the paper's test has 48%.
  @Test
  void findsAShiftInTheQuietPart() {
    assertRateAtLeast(
        0.76,
        0.697,
        400,
        seed -> rejects(Data.shifted(scaleStep(white(seed, 120)), 40, 0.25), seed));
  }

  // The jump alone is six standard deviations of an innovation.
  @Test
  void findsAJumpInPersistentNoise() {
    assertMostly(seed -> rejects(Data.shifted(autoregression(seed, 120, i -> 0.8), 60, 6), seed));
  }

  @Test
  void findsAHugeStepExactly() {
    for (int n : new int[] {16, 100, 20_000}) {
      ChangeTest.Result result = TEST.test(Data.shifted(white(1, n), n / 4, 1e8));
      assertEquals(n / 4, result.changePoint());
      assertEquals(1.0 / 100, result.pValue());
    }
  }

  @Test
  void theStatisticIsThePeakOfThePath() {
    ChangeTest.Result result = TEST.test(Data.nile());
    assertEquals(28, result.changePoint());
    assertEquals(Arrays.stream(result.path()).max().orElseThrow(), result.statistic());
    assertEquals(result.statistic(), TEST.statistic(Data.nile().values()));
  }

  @Test
  void agreesWithThePaperOnTheVarianceOfGnpGrowth() {
    ChangeTest.Result result = TEST.withTarget(Target.VARIANCE).test(Data.gnpGrowth());
    assertTrue(result.significant());
    // The paper dates it after 1984Q2, observation 149, from squares; we use the sizes of shocks.
    assertEquals(149, result.changePoint(), 1);
  }

  @Test
  void ignoresUnits() {
    double[] x = Data.shifted(scaleStep(arma(1, 200)), 80, 1);
    for (Target target : Target.values()) {
      ChangeTest.Result plain = TEST.withTarget(target).test(x);
      for (double[] same : Data.inOtherUnits(x)) {
        ChangeTest.Result result = TEST.withTarget(target).test(same);
        assertEquals(plain.changePoint(), result.changePoint());
        assertClose(plain.statistic(), result.statistic(), 1e-5);
        assertClose(plain.criticalValue(), result.criticalValue(), 1e-5);
      }
    }
  }

  @Test
  void refusesWhatHasNoNoise() {
    assertRefused("noiseless step", () -> TEST.test(Data.shifted(new double[40], 20, 1)));
    double[] alternating = tabulate(40, i -> i % 2);
    assertRefused(
        "equally far", () -> TEST.withTarget(Target.VARIANCE).withSeason().test(alternating));
  }
}

package org.modstat.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertClose;
import static org.modstat.Data.assertRefused;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.white;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.modstat.Awkward;
import org.modstat.Data;
import org.modstat.Naive;
import org.modstat.core.InputException;
import org.modstat.core.Sums;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.Target;
import org.modstat.noise.Autoregression;
import org.modstat.noise.NoiseFit;
import org.modstat.noise.Weights;

class AdaptiveTests {
  private static final ChangeTest TEST =
      ChangeTest.withDefaults()
          .withMethod(ChangeTest.Method.ADAPTIVE)
          .withReplicates(199)
          .withSeed(1);

  @Property(seed = "1", tries = 100)
  void theStatisticFollowsTheFormula(
      @ForAll long seed, @ForAll @IntRange(min = 16, max = 200) int n, @ForAll Target target) {
    double[] x = scaleStep(Data.shifted(Data.noise(seed, n), n / 3, 1));
    double[] tested = target == Target.MEAN ? x : Data.mapped(Naive.centredWithin(x, n), Math::abs);
    ChangeTest.Result result = TEST.withTarget(target).test(x);
    int reach = Weights.reach(Naive.centredWithin(tested, n));
    assertClose(naive(tested, reach, result.blockLength()), result.statistic(), 1e-9);
  }

  @Property(seed = "1", tries = 100)
  void replicatesFollowTheFormula(
      @ForAll long key,
      @ForAll @IntRange(min = 16, max = 200) int n,
      @ForAll @IntRange(min = 8, max = 60) int reach,
      @ForAll @IntRange(min = 4, max = 8) int k) {
    Autoregression noise = new Autoregression(new double[] {0.4}, n, 0, 0, Data.noise(key, n));
    double[] x = new double[n];
    noise.draw(key, x);
    AdaptiveKernel kernel = new AdaptiveKernel(noise, reach, k, (n + 9) / 10, 9 * n / 10);
    assertClose(naive(x, reach, k), kernel.newWorker().applyAsDouble(key), 1e-9);
  }

  @Test
  void theNoiseModelRecoversADriftingCoefficient() {
    int n = 40_000;
    Autoregression fit =
        new NoiseFit(autoregression(1, n, i -> 0.8 - 1.3 * i / n)).unbiased(1, 3, false);
    // At an end the standard error is 2 / sqrt(n / 2), and a cell's middle is 0.01 away.
    for (int i : new int[] {0, n / 4, n / 2, n - 1}) {
      assertEquals(0.8 - 1.3 * i / n, fit.persistence(i), 0.01 + 3 * 2 / Math.sqrt(n / 2.0));
    }
  }

  @Test
  void theNoiseModelRecoversASecondLag() {
    int n = 10_000;
    double[] x = white(1, n);
    for (int i = 2; i < n; i++) {
      x[i] += 0.3 * x[i - 1] + 0.4 * x[i - 2];
    }
    Autoregression fit = new NoiseFit(x).unbiased(1, 3, true);
    assertEquals(1, fit.memory());
    assertEquals(0.4, fit.psi(), 3 / Math.sqrt(n));
  }

  @Test
  void holdsItsSizeWhenTheCorrelationChanges() {
    assertRateAtMost(
        0.08,
        600,
        seed -> rejects(scaleStep(autoregression(seed, 120, i -> i < 60 ? 0.3 : 0.8)), seed));
  }

  @Test
  void holdsItsSizeOnSkewedNoise() {
    assertRateAtMost(0.08, 600, seed -> rejects(Data.mapped(white(seed, 120), Math::exp), seed));
  }

  // A separate NumPy prototype had 76% here, and the paper's test has 48%.
  @Test
  void findsAShiftInTheQuietPart() {
    assertRateAtLeast(
        0.76, 400, seed -> rejects(Data.shifted(scaleStep(white(seed, 120)), 40, 0.25), seed));
  }

  @Test
  void findsAHugeStepExactly() {
    for (int n : new int[] {16, 100, 100_000}) {
      ChangeTest.Result result = TEST.test(Data.shifted(white(1, n), n / 4, 1e8));
      assertEquals(n / 4, result.changePoint());
      assertEquals(1.0 / 200, result.pValue());
    }
  }

  @Test
  void agreesWithThePaperOnTheVarianceOfGnpGrowth() {
    ChangeTest.Result result = TEST.withTarget(Target.VARIANCE).test(Data.gnpGrowth());
    assertTrue(result.significant());
    assertEquals("1984Q2", result.change().toString());
  }

  @Test
  void refusesWhatHasNoNoise() {
    assertRefused("noiseless step", () -> TEST.test(Data.shifted(new double[40], 20, 1)));
    double[] alternating = plus(new double[40], i -> i % 2);
    assertRefused("equally far", () -> TEST.withTarget(Target.VARIANCE).test(alternating));
  }

  @Property(seed = "1", tries = 400)
  void awkwardSeriesGiveFiniteResultsOrAReason(
      @ForAll long seed,
      @ForAll @IntRange(min = 16, max = 120) int n,
      @ForAll Awkward kind,
      @ForAll Target target) {
    try {
      ChangeTest.Result result = TEST.withTarget(target).test(kind.series(seed, n));
      assertFalse(result.toString().matches("(?s).*(NaN|Infinity).*"), result.toString());
      assertTrue(
          IntStream.range(0, 199).allMatch(i -> Double.isFinite(result.bootstrap().statistic(i))));
    } catch (InputException refused) {
      assertTrue(
          refused.getMessage().matches(".*(noiseless|constant|exact cycle).*"),
          refused.getMessage());
    }
  }

  private static boolean rejects(double[] x, int seed) {
    return TEST.withSeed(seed).test(x).significant();
  }

  private static double naive(double[] x, int reach, int k) {
    int n = x.length;
    int cell = (int) Math.max(2, Math.round((2 * reach + 1) / 9.0));
    double floor = 1e-3 * meanSquaredDifference(x, 0, n);
    double[] w = new double[n];
    Arrays.setAll(
        w,
        i ->
            1
                / Math.max(
                    floor, meanSquaredDifference(x, (i / cell - 4) * cell, (i / cell + 5) * cell)));
    double highest = 0;
    int split = 0;
    for (int j = (n + 9) / 10; j <= 9 * n / 10; j++) {
      double error = Math.sqrt(1 / Sums.sum(w, 0, j) + 1 / Sums.sum(w, j, n));
      double z = Math.abs(mean(x, w, 0, j) - mean(x, w, j, n)) / error;
      if (z > highest) {
        highest = z;
        split = j;
      }
    }
    double before = mean(x, w, 0, split);
    double after = mean(x, w, split, n);
    double squares = 0;
    for (int from = 0; from + k <= n; from++) {
      double sum = 0;
      for (int i = from; i < from + k; i++) {
        sum += (x[i] - (i < split ? before : after)) * Math.sqrt(w[i]);
      }
      squares += sum * sum / k;
    }
    return highest / Math.sqrt(squares / (n - k + 1));
  }

  private static double meanSquaredDifference(double[] x, int from, int to) {
    return IntStream.range(Math.max(2, from), Math.min(x.length - 2, to))
        .mapToDouble(m -> Math.pow(x[m + 2] - x[m - 2], 2))
        .average()
        .orElseThrow();
  }

  private static double mean(double[] x, double[] w, int from, int to) {
    return IntStream.range(from, to).mapToDouble(i -> w[i] * x[i]).sum() / Sums.sum(w, from, to);
  }
}

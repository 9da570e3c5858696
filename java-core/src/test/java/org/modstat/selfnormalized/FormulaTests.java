package org.modstat.selfnormalized;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.Data.assertClose;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.Naive;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.ContrastCi;
import org.modstat.inference.IntervalMethod;
import org.modstat.inference.MeanCi;
import org.modstat.inference.Target;

/** The statistics against their naive formulas, and under shifting, rescaling and negating. */
class FormulaTests {
  private static final ChangeTest TEST = ChangeTest.withDefaults().withSeed(1).withReplicates(199);
  private static final MeanCi MEAN = MeanCi.withDefaults().withSeed(1).withReplicates(199);
  private static final double NORMAL_975 = 1.959963984540054;

  @Property(seed = "1", tries = 100)
  void testsFollowTheFormulas(
      @ForAll long seed, @ForAll @IntRange(min = 16, max = 150) int n, @ForAll Target target) {
    double[] x = Data.shifted(Data.noise(seed, n), n / 3, 1);
    double[] tested =
        target == Target.MEAN ? x : Data.mapped(Naive.centredWithin(x, n), value -> value * value);
    Map.of(
            "SN",
            ChangeTest.Method.SELF_NORMALIZED,
            "T1",
            ChangeTest.Method.STANDARDIZED_CUSUM,
            "T2",
            ChangeTest.Method.CUSUM)
        .forEach(
            (name, method) -> {
              ChangeTest.Result result = TEST.withTarget(target).withMethod(method).test(x);
              Naive.Change naive = Naive.change(tested, result.blockLength(), (n + 9) / 10, name);
              assertClose(naive.statistic(), result.statistic(), 1e-9);
              assertClose(naive.tau(), result.tau(), 1e-9);
              assertEquals(naive.point(), result.changePoint());
              assertEquals((n + 9) / 10, result.candidates()[0]);
              assertEquals(9 * n / 10, result.candidates()[result.candidates().length - 1]);
            });
  }

  @Property(seed = "1", tries = 100)
  void intervalsFollowTheFormulas(@ForAll long seed, @ForAll @IntRange(min = 24, max = 150) int n) {
    double[] x = Data.shifted(Data.noise(seed, n), n / 3, 5);
    int[] ends = {n / 3, n - 3, n};
    double[] weights = {2, -0.5, 1};
    ContrastCi.Result contrast =
        ContrastCi.withDefaults()
            .withMethod(IntervalMethod.ASYMPTOTIC)
            .withBreaks(ends[0], ends[1])
            .withWeights(weights)
            .estimate(x);
    int k = contrast.blockLength();
    double error = Naive.contrastStandardError(x, k, ends, weights);
    assertEquals(Naive.contrast(x, ends, weights) + NORMAL_975 * error, contrast.upper(), 1e-9);
    assertEquals(
        Naive.mean(Naive.part(x, n / 3, n - 3)), contrast.periods().get(1).mean().value(), 1e-12);
    assertEquals(
        Naive.mean(x) - NORMAL_975 * Naive.stationaryTau(x, k) / Math.sqrt(n),
        MEAN.withMethod(MeanCi.Method.STATIONARY).estimate(x).lower(),
        1e-9);
  }

  @Property(seed = "1", tries = 150)
  void shiftingRescalingAndNegatingLeaveTestsUnchanged(
      @ForAll long seed,
      @ForAll ChangeTest.Method method,
      @ForAll Target target,
      @ForAll boolean negate,
      @ForAll @IntRange(min = -150, max = 150) int exponent,
      @ForAll @IntRange(min = -1000, max = 1000) int offset) {
    double[] x = Data.noise(seed, 70);
    double factor = (negate ? -1 : 1) * Math.pow(10, exponent);
    ChangeTest test = TEST.withMethod(method).withTarget(target);
    ChangeTest.Result plain = test.test(x);
    ChangeTest.Result moved = test.test(Data.mapped(x, value -> (value + offset) * factor));
    assertClose(plain.statistic(), moved.statistic(), 1e-8);
    assertEquals(plain.changePoint(), moved.changePoint());
    assertEquals(plain.pValue(), moved.pValue());
  }

  @Property(seed = "1", tries = 150)
  void intervalsMoveWithTheData(
      @ForAll long seed,
      @ForAll MeanCi.Method method,
      @ForAll boolean negate,
      @ForAll @IntRange(min = -150, max = 150) int exponent,
      @ForAll @IntRange(min = -1000, max = 1000) int offset) {
    double[] x = Data.noise(seed, 70);
    double factor = (negate ? -1 : 1) * Math.pow(10, exponent);
    MeanCi.Result plain = MEAN.withMethod(method).estimate(x);
    MeanCi.Result moved =
        MEAN.withMethod(method).estimate(Data.mapped(x, value -> (value + offset) * factor));
    assertEquals(plain.lower(), (negate ? moved.upper() : moved.lower()) / factor - offset, 1e-8);
    assertEquals(plain.upper(), (negate ? moved.lower() : moved.upper()) / factor - offset, 1e-8);
  }

  @Test
  void tiesGoToTheFirstCandidate() {
    double[] half = Data.shifted(Data.noise(1, 30), 12, 6);
    double[] mirrored = new double[60];
    for (int i = 0; i < 30; i++) {
      mirrored[i] = half[i];
      mirrored[59 - i] = half[i];
    }
    assertEquals(12, TEST.test(mirrored).changePoint());
  }
}

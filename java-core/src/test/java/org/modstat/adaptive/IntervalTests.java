package org.modstat.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertClose;
import static org.modstat.Processes.arma;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.sine;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.inference.Coefficient;
import org.modstat.inference.ContrastCi;
import org.modstat.inference.Design;
import org.modstat.inference.Estimate;
import org.modstat.inference.Interval;
import org.modstat.inference.IntervalMethod;
import org.modstat.inference.MeanCi;
import org.modstat.inference.RegressionCi;
import org.modstat.inference.TrendCi;

class IntervalTests {
  private static final int N = 120;
  private static final MeanCi MEAN =
      MeanCi.withDefaults().withMethod(MeanCi.Method.ADAPTIVE).withReplicates(99).withSeed(1);
  private static final ContrastCi CONTRAST =
      ContrastCi.withDefaults().withMethod(IntervalMethod.ADAPTIVE).withReplicates(99).withSeed(1);
  private static final TrendCi TREND =
      TrendCi.withDefaults().withMethod(IntervalMethod.ADAPTIVE).withReplicates(99).withSeed(1);
  private static final RegressionCi REGRESSION =
      RegressionCi.withDefaults()
          .withMethod(IntervalMethod.ADAPTIVE)
          .withReplicates(99)
          .withSeed(1);

  private static boolean covers(Estimate estimate, double truth) {
    return estimate.lower() <= truth && truth <= estimate.upper();
  }

  private static boolean covers(Interval interval, double truth) {
    return interval.lower() <= truth && truth <= interval.upper();
  }

  @Test
  void coversAMeanAndATrendUnderStrongPersistence() {
    IntFunction<double[]> noise = seed -> autoregression(seed, N, i -> 0.9);
    assertRateAtLeast(
        0.9,
        0.85,
        300,
        seed -> covers(MEAN.withSeed(seed).estimate(plus(noise.apply(seed), i -> 7)), 7));
    assertRateAtLeast(
        0.9,
        0.85,
        300,
        seed ->
            covers(
                TREND
                    .withSeed(seed)
                    .fit(plus(noise.apply(seed), i -> 0.1 * i))
                    .slopePerObservation(),
                0.1));
  }

  @Test
  void coversAContrastWhoseWeightsDoNotCancel() {
    ContrastCi contrast = CONTRAST.withBreaks(40, 80).withWeights(10, -20, 30);
    assertRateAtLeast(
        0.9,
        0.84,
        200,
        seed ->
            covers(
                contrast
                    .withSeed(seed)
                    .estimate(plus(scaleStep(white(seed, N)), i -> 100 + i / 40)),
                2_040));
  }

  @Test
  void coversTheCoefficientsOfARegression() {
    double[] x = plus(autoregression(-1, N, i -> 0.7), i -> 50);
    Design design = Design.empty().with("x", x);
    List<List<Coefficient>> fits =
        IntStream.range(0, 200)
            .mapToObj(
                seed ->
                    REGRESSION
                        .withSeed(seed)
                        .fit(plus(autoregression(seed, N, i -> 0.6), i -> 3 + 2 * x[i]), design)
                        .coefficients())
            .toList();
    assertRateAtLeast(0.9, 0.84, fits.size(), k -> covers(fits.get(k).get(0).estimate(), 3));
    assertRateAtLeast(0.9, 0.84, fits.size(), k -> covers(fits.get(k).get(1).estimate(), 2));
    RegressionCi throughZero = REGRESSION.withIntercept(false);
    assertRateAtLeast(
        0.9,
        0.81,
        100,
        seed ->
            covers(
                throughZero
                    .withSeed(seed)
                    .fit(plus(white(seed, N), i -> 2 * x[i]), design)
                    .coefficients()
                    .get(0)
                    .estimate(),
                2));
  }

  // With the scales known, weighting would narrow it by 40%.
  @Test
  void isNarrowerThanThePapersWhereTheScaleSteps() {
    Function<MeanCi, Double> width =
        method ->
            IntStream.range(0, 200)
                .mapToObj(seed -> method.withSeed(seed).estimate(scaleStep(white(seed, N))))
                .mapToDouble(interval -> interval.upper() - interval.lower())
                .sum();
    double ratio = width.apply(MEAN) / width.apply(MEAN.withMethod(MeanCi.Method.WILD));
    assertTrue(ratio < 0.8, "ratio " + ratio);
  }

  @Test
  void aSeasonNeitherWidensNorMovesIt() {
    double[] noise = white(1, 126);
    MeanCi.Result plain = MEAN.withSeason(12).estimate(plus(noise, i -> 10 * sine(i, 12)));
    MeanCi.Result strong = MEAN.withSeason(12).estimate(plus(noise, i -> 1_000 * sine(i, 12)));
    assertEquals(plain.lower(), strong.lower(), plain.standardError() / 2);
    assertEquals(0, strong.estimate(), 3 / Math.sqrt(126));
  }

  // Only the part of x that the season does not explain, of sd 0.05, tells of its coefficient.
  @Test
  void aStandardErrorAllowsForTheSeason() {
    double[] x = plus(times(white(2, N), i -> 0.05), i -> sine(i, 12));
    Estimate slope =
        REGRESSION
            .withSeason(12)
            .fit(plus(white(1, N), i -> x[i]), Design.empty().with("x", x))
            .coefficients()
            .get(1)
            .estimate();
    assertClose(1 / (0.05 * Math.sqrt(N)), slope.standardError(), 0.5);
  }

  @Test
  void followsUnitsAndIgnoresThreads() {
    double[] y = scaleStep(arma(1, 500));
    double[] x = white(2, 500);
    Estimate plain =
        REGRESSION
            .withThreads(1)
            .fit(y, Design.empty().with("x", x))
            .coefficients()
            .get(1)
            .estimate();
    Estimate scaled =
        REGRESSION
            .withThreads(3)
            .fit(
                Data.mapped(y, v -> 1e6 + 1e3 * v),
                Design.empty().with("x", Data.mapped(x, v -> 1e-100 * (v + 1e4))))
            .coefficients()
            .get(1)
            .estimate();
    assertClose(1e103 * plain.lower(), scaled.lower(), 1e-6);
    assertClose(1e103 * plain.upper(), scaled.upper(), 1e-6);
    assertEquals(TREND.withThreads(1).fit(y).toString(), TREND.withThreads(3).fit(y).toString());
  }
}

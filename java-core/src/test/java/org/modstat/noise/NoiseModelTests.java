package org.modstat.noise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.modstat.Data.assertClose;
import static org.modstat.Processes.arma;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.modstat.Dense;
import org.modstat.Naive;
import org.modstat.leastsquares.Columns;
import org.modstat.resampling.Streams;

class NoiseModelTests {
  private static NoiseModel fit(double[] x, Memory memory) {
    return NoiseModel.fit(x, Columns.intercept(x.length), memory);
  }

  @Test
  void recoversADriftingCoefficient() {
    int n = 40_000;
    IntToDoubleFunction phi = i -> 0.2 + 0.6 * Math.cos(Math.PI * i / n);
    double[] found = fit(autoregression(1, n, phi), Memory.NONE).filter().persistence();
    // Four terms have a standard error of at most sqrt(7 / n). These are the middles of cells.
    for (int i = n / 48; i < n; i += n / 24) {
      assertEquals(phi.applyAsDouble(i), found[i], 3 * Math.sqrt(7.0 / n));
    }
  }

  @Test
  void recoversASecondLag() {
    int n = 10_000;
    double[] x = white(1, n);
    for (int i = 2; i < n; i++) {
      x[i] += 0.3 * x[i - 1] + 0.4 * x[i - 2];
    }
    Filter filter = fit(x, Memory.LASTING).filter();
    assertEquals(0, filter.terms().decay());
    assertEquals(0.4, filter.psi(), 3 / Math.sqrt(n));
    assertEquals(0.7, filter.meanPersistence(), 3 / Math.sqrt(n));
    assertFalse(fit(x, Memory.NONE).filter().terms().hasMemory());
  }

  // tau^2 = ((1 - 0.5) / (1 - 0.8))^2 over a variance of 1.25. Its root is known to about 2%.
  @Test
  void recoversTheLongRunVarianceOfAnArma() {
    assertClose(Math.sqrt(5), fit(arma(1, 40_000), Memory.LASTING).tau(), 0.07);
  }

  @Test
  void weightsFollowAStepInScale() {
    int n = 4_000;
    double[] weights = fit(scaleStep(white(1, n)), Memory.BRIEF).weights();
    double error = Math.sqrt(2 / (n / 2.0));
    assertClose(1 / 0.04, weights[n / 4], 3 * error);
    assertClose(1 / 0.36, weights[3 * n / 4], 3 * error);
  }

  @Test
  void aConstantScaleMostlyGetsEqualWeights() {
    assertRateAtLeast(
        0.8,
        0.72,
        200,
        seed -> Arrays.stream(LocalVariance.precision(white(seed, 120))).distinct().count() == 1);
  }

  @Test
  void aReplicateKeepsTheSizesOfTheInnovations() {
    NoiseModel noise = fit(scaleStep(arma(1, 200)), Memory.BRIEF);
    Sampler sampler = noise.sampler(1);
    double[] x = new double[200];
    sampler.draw(7, x);
    assertArrayEquals(
        times(noise.innovations(), i -> Streams.sign(7, i)),
        Dense.whiten(sampler.filter(), x),
        1e-12);
  }

  // Least squares is low by (1 + 3 phi) / n, which is 0.057 here.
  @Test
  void theSamplerTakesOutMostOfTheBias() {
    double[] found =
        tabulate(
            400,
            seed ->
                fit(autoregression(seed, 60, i -> 0.8), Memory.NONE)
                    .sampler(seed)
                    .filter()
                    .meanPersistence());
    double error = Math.sqrt(Naive.variation(found)) / found.length;
    assertEquals(0.8, Naive.mean(found), 0.057 / 2 + 3 * error);
  }
}

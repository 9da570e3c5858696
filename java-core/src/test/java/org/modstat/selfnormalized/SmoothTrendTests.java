package org.modstat.selfnormalized;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertRefused;

import java.util.Arrays;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.core.Missing;
import org.modstat.inference.SmoothTrend;
import org.modstat.simulation.Errors;
import org.modstat.simulation.Simulator;

class SmoothTrendTests {
  private static double localLine(double[] x, int at, double halfWidth) {
    WeightedObservedPoints points = new WeightedObservedPoints();
    for (int i = 0; i < x.length; i++) {
      if (Math.abs(i - at) < halfWidth && !Double.isNaN(x[i])) {
        points.add(1 - Math.pow((i - at) / halfWidth, 2), i - at, x[i]);
      }
    }
    return PolynomialCurveFitter.create(1).fit(points.toList())[0];
  }

  @Test
  void theEstimateIsAWeightedLineAtEachTime() {
    double[] x = Data.noise(1, 100);
    Arrays.fill(x, 40, 44, Double.NaN);
    SmoothTrend.Result fit =
        SmoothTrend.withDefaults().withMissing(Missing.DROP).withBandwidth(0.15).fit(x);
    for (int i = 0; i < fit.n(); i++) {
      assertEquals(localLine(x, fit.positions()[i] - 1, 15), fit.estimate()[i], 1e-8);
    }
  }

  @Test
  void interpolatingBetweenKnotsCostsLittleBesideTheStandardError() {
    double[] x = Data.noise(1, 3000);
    SmoothTrend.Result fit = SmoothTrend.withDefaults().withBandwidth(0.1).fit(x);
    for (int i = 0; i < x.length; i += 37) {
      assertEquals(localLine(x, i, 300), fit.estimate()[i], 0.1 * fit.standardError()[i]);
    }
  }

  @Test
  void autocorrelationIsNotTakenForTrend() {
    int n = 400;
    int series = 300;
    Simulator errors = Simulator.withDefaults().withErrors(Errors.of(Errors.Kind.AR, 0.5));
    double flat = 0;
    double wavy = 0;
    int covered = 0;
    for (int seed = 0; seed < series; seed++) {
      double[] x = errors.withSeed(seed).simulate(n);
      SmoothTrend.Result fit = SmoothTrend.withDefaults().fit(x);
      flat += fit.bandwidth() / series;
      covered += fit.lower()[n / 2] <= 0 && 0 <= fit.upper()[n / 2] ? 1 : 0;
      Arrays.setAll(x, i -> x[i] + 2 * Math.sin(6 * Math.PI * i / n));
      wavy += SmoothTrend.withDefaults().fit(x).bandwidth() / series;
    }
    assertTrue(flat > 2 * wavy, flat + " against " + wavy);
    assertEquals(0.95, (double) covered / series, 4 * Math.sqrt(0.95 * 0.05 / series));
  }

  @Test
  void badBandwidthsAndExactLinesAreRefused() {
    assertRefused("bandwidth = 12", () -> SmoothTrend.withDefaults().withBandwidth(12));
    assertRefused(
        "at least 4", () -> SmoothTrend.withDefaults().withBandwidth(0.01).fit(Data.noise(1, 100)));
    double[] line = new double[100];
    Arrays.setAll(line, i -> 3 + 0.1 * i);
    assertRefused("perfect", () -> SmoothTrend.withDefaults().fit(line));
  }
}

package org.modstat.search;

import static org.modstat.Data.assertClose;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.modstat.Data;
import org.modstat.noise.Autoregression;

/** The scan against its formula, with every window summed afresh. */
class WindowScanTests {
  @Property(seed = "1", tries = 100)
  void theScanAndItsReplicatesFollowTheFormula(
      @ForAll long key,
      @ForAll @IntRange(min = 24, max = 200) int n,
      @ForAll @IntRange(min = 2, max = 12) int minLength,
      @ForAll @IntRange(min = 4, max = 12) int k) {
    double[] innovations = Data.shifted(Data.noise(key, n), n / 3, 1);
    Autoregression noise = new Autoregression(new double[] {0.3}, n, 0, 0, innovations);
    double[] x = new double[n];
    noise.draw(key, x);
    WindowScan.Shape shape = new WindowScan.Shape(n, minLength, k, 12);
    WindowScan scan = new WindowScan(shape).calibrate(x);
    double[] w = scan.weights();

    double roughness = 0;
    for (int i = 1; i < n; i++) {
      roughness += w[i] * Math.pow(x[i] - x[i - 1], 2) / (2 * n);
    }
    double variance = Math.max(roughness / k, cappedVariance(x, w, k));
    double highest = 0;
    for (int g = minLength; 2 * g <= n; g += g / 2) {
      double divisor = g < k ? Math.max(variance, cappedVariance(x, w, minLength)) : variance;
      divisor *= 1 + 0.1 * Math.log(n / (2.0 * g));
      for (int j = g; j <= n - g; j++) {
        if ((j - g) % Math.max(1, g / 5) == 0 || j == n - g) {
          for (int[] sides : new int[][] {{g, g}, {3 * g, g}, {g, 3 * g}}) {
            double contrast =
                contrast(x, w, Math.max(0, j - sides[0]), j, Math.min(n, j + sides[1]));
            highest = Math.max(highest, Math.sqrt(contrast / divisor));
          }
        }
      }
    }
    assertClose(highest, scan.scan(x, 0, n), 1e-9);
    assertClose(highest, shape.kernel(noise).newWorker().applyAsDouble(key), 1e-9);
  }

  private static double cappedVariance(double[] x, double[] w, int size) {
    List<Double> contrasts = new ArrayList<>();
    for (int j = size; j + size <= x.length; j += Math.max(1, size / 3)) {
      contrasts.add(contrast(x, w, j - size, j, j + size));
    }
    double mean = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 5; round++) {
      double cap = 4 * mean;
      mean = contrasts.stream().mapToDouble(each -> Math.min(each, cap)).average().orElseThrow();
    }
    return mean;
  }

  private static double contrast(double[] x, double[] w, int from, int at, int to) {
    double[] weights = new double[2];
    double[] sums = new double[2];
    for (int i = from; i < to; i++) {
      weights[i < at ? 0 : 1] += w[i];
      sums[i < at ? 0 : 1] += w[i] * x[i];
    }
    return Math.pow(sums[0] / weights[0] - sums[1] / weights[1], 2)
        / (1 / weights[0] + 1 / weights[1]);
  }
}

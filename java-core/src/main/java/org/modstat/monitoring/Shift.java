package org.modstat.monitoring;

import java.util.Arrays;
import org.modstat.noise.Filter;

/**
 * The step that best explains an alarm, by least squares on the innovations. In persistent noise
 * that uses the jump itself, which dates a step far better than the means do.
 *
 * @param start the index of the first observation after it
 */
record Shift(int start, double size) {
  /**
   * Fits the watched innovations {@code from} to {@code to - 1}, about what those before {@code
   * known} predict.
   */
  static Shift fit(
      double[] u, double[] times, Filter filter, Past past, int from, int to, int known, int sign) {
    int n = to - from;
    // Filtering the sums from the end gives the products with the filtered step at every date.
    double[] products = new double[n + 1];
    for (int k = 1; k <= n; k++) {
      products[k] = products[k - 1] + u[to - k] - past.prediction(known, times[to - k]);
    }
    double[] step = new double[n + 1];
    Arrays.fill(step, 1, n + 1, 1);
    filter.over(n + 1).whiten(products, products);
    filter.over(n + 1).whiten(step, step);
    Shift best = null;
    double most = Double.NEGATIVE_INFINITY;
    double squares = 0;
    for (int k = 1; k <= n; k++) {
      squares += step[k] * step[k];
      double evidence = sign * products[k] / Math.sqrt(squares);
      if (k >= Detector.SHORTEST && evidence > most) {
        most = evidence;
        best = new Shift(to - k, products[k] / squares);
      }
    }
    return best;
  }
}

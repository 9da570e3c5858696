package org.modstat.search;

import java.util.Optional;
import org.modstat.selfnormalized.Candidates;

/**
 * A change in the lag-1 autocorrelation, found by a CUSUM of the scores of a constant one.
 *
 * @param at the last observation before the change, from 0
 */
public record CorrelationChange(int at, double before, double after) implements Misfit {
  // About the 3% point of the highest squared score over the middle 70% of a series.
  private static final double SIGNIFICANT = 9.5;
  private static final double TRIM = 0.15;
  private static final double GAP_THAT_MATTERS = 0.2;

  /** The change in standardized residuals, if there is a clear one. */
  static Optional<CorrelationChange> in(double[] e) {
    int last = e.length - 1;
    double[] products = new double[e.length];
    double[] lagged = new double[e.length];
    for (int i = 1; i <= last; i++) {
      products[i] = products[i - 1] + e[i] * e[i - 1];
      lagged[i] = lagged[i - 1] + e[i - 1] * e[i - 1];
    }
    if (lagged[last] == 0) {
      return Optional.empty();
    }
    double phi = products[last] / lagged[last];
    double[] sums = new double[e.length];
    double[] squares = new double[e.length];
    for (int i = 1; i <= last; i++) {
      double score = (e[i] - phi * e[i - 1]) * e[i - 1];
      sums[i] = sums[i - 1] + score;
      squares[i] = squares[i - 1] + score * score;
    }
    // The scores are correlated when one lag does not describe the noise.
    double total = Math.max(squares[last], longRunSquares(sums));
    Candidates candidates = Candidates.of(e.length, TRIM);
    int best = 0;
    double highest = SIGNIFICANT;
    for (int i = candidates.first() - 1; i < candidates.last(); i++) {
      double t = lagged[i] / lagged[last];
      double sideBySide = (1 - t) * (1 - t) * squares[i] + t * t * (squares[last] - squares[i]);
      double variance = Math.max(sideBySide, t * (1 - t) * total);
      if (t > 0 && t < 1 && variance > 0 && sums[i] * sums[i] > highest * variance) {
        highest = sums[i] * sums[i] / variance;
        best = i;
      }
    }
    if (best == 0) {
      return Optional.empty();
    }
    double before = products[best] / lagged[best];
    double after = (products[last] - products[best]) / (lagged[last] - lagged[best]);
    return Math.abs(after - before) < GAP_THAT_MATTERS
        ? Optional.empty()
        : Optional.of(new CorrelationChange(best, before, after));
  }

  /** n times the long-run variance, from the running sums. */
  private static double longRunSquares(double[] sums) {
    int k = (int) Math.round(StrictMath.cbrt(sums.length));
    double squares = 0;
    for (int i = k; i < sums.length; i++) {
      squares += (sums[i] - sums[i - k]) * (sums[i] - sums[i - k]);
    }
    return squares / k * sums.length / (sums.length - k);
  }
}

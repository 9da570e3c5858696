package org.modstat.leastsquares;

import org.modstat.core.Sums;
import org.modstat.resampling.Execution;

/**
 * Chooses a smoother's half-width by Mallows' criterion, with the long-run variance in place of the
 * variance. The ordinary criterion would take autocorrelated noise for trend.
 */
public final class Bandwidth {
  private static final double RATIO = 1.25;
  private static final int MOST_TRIED = 24;

  // Smoothing less than the criterion asks trades width for bias, which the band does not include.
  private static final double UNDERSMOOTHING = 0.7;

  private Bandwidth() {}

  /** The half-width in observations, at least one block and at most half the span. */
  public static double choose(double[] x, double[] positions, int k, Execution execution) {
    double widest = (positions[x.length - 1] - positions[0] + 1) / 2.0;
    double[] widths = new double[MOST_TRIED];
    int count = 0;
    for (double width = widest; count < MOST_TRIED && (count == 0 || width >= k); width /= RATIO) {
      widths[count++] = width;
    }
    double noise = longRunVariance(x, k);
    double[] criteria = new double[count];
    execution.forEach(
        count,
        100L * x.length,
        () ->
            tried ->
                criteria[tried] =
                    criterion(
                        x, noise, new LocalLinear(positions, widths[tried], execution.progress())));
    int best = 0;
    for (int tried = 1; tried < count; tried++) {
      best = criteria[tried] < criteria[best] ? tried : best;
    }
    return Math.min(widest, Math.max(k, UNDERSMOOTHING * widths[best]));
  }

  private static double criterion(double[] x, double noise, LocalLinear smoother) {
    double[] fit = smoother.fit(x);
    double[] leverages = smoother.leverages();
    double criterion = 0;
    for (int i = 0; i < x.length; i++) {
      criterion += (x[i] - fit[i]) * (x[i] - fit[i]) + 2 * noise * leverages[i];
    }
    return criterion;
  }

  /** From second differences of block sums, which a trend that is locally a line does not enter. */
  private static double longRunVariance(double[] x, int blockLength) {
    int k = Math.min(blockLength, x.length / 4);
    double[] running = new double[x.length + 1];
    for (int i = 0; i < x.length; i++) {
      running[i + 1] = running[i] + x[i];
    }
    double[] squares = new double[x.length - 3 * k + 1];
    for (int i = 0; i < squares.length; i++) {
      double difference =
          running[i + 3 * k] - 3 * running[i + 2 * k] + 3 * running[i + k] - running[i];
      squares[i] = difference * difference / (6 * k);
    }
    return Sums.mean(squares, 0, squares.length);
  }
}

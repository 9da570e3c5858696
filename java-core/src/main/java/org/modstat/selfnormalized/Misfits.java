package org.modstat.selfnormalized;

import java.util.Arrays;
import org.modstat.core.Sums;

/**
 * Quick signs that a series is beyond the paper's model, from its lag-1 autocorrelation r. A random
 * walk keeps n (1 - r) small however long it is, and the more is fitted to it the larger that gets.
 */
public final class Misfits {
  // About the 95% points of n (1 - r) for a random walk, as in Dickey and Fuller's test.
  private static final double ABOUT_MEAN = 14;
  private static final double PER_SLOPE = 6;
  private static final double PER_CHANGE = 16;
  private static final int MOST_SLOPES = 2;
  private static final double LEAST_PERSISTENT = 0.6;
  private static final double TREND_T_RATIO = 3;

  /** What a series does, for a test of one step. */
  public enum Shape {
    LEVEL,
    TREND,
    WANDERING
  }

  private Misfits() {}

  /** Whether the residuals of a mean, with so many slopes and changes, could be a random walk's. */
  public static boolean wanders(double[] residuals, int slopes, int changes) {
    double r = correlation(residuals);
    double bound = ABOUT_MEAN + PER_SLOPE * Math.min(MOST_SLOPES, slopes) + PER_CHANGE * changes;
    return r > LEAST_PERSISTENT && residuals.length * (1 - r) < bound;
  }

  /** Compares a centred series' fit by a line with its fit by the best step. */
  public static Shape shape(double[] centred) {
    int n = centred.length;
    double[] aboutStep = aboutBestStep(centred);
    double[] aboutLine = aboutLine(centred);
    double total = Sums.dot(centred, centred);
    double left = Sums.dot(aboutLine, aboutLine);
    boolean exact = left < 1e-20 * total;
    if (!exact && wanders(aboutLine, 1, 0) && wanders(aboutStep, 0, 1) && wanders(centred, 1, 0)) {
      return Shape.WANDERING;
    }
    double r = Math.max(0, Math.min(1 - 1.0 / n, correlation(aboutLine)));
    boolean clear = total - left > TREND_T_RATIO * TREND_T_RATIO * left / n * (1 + r) / (1 - r);
    return clear && left < Sums.dot(aboutStep, aboutStep) ? Shape.TREND : Shape.LEVEL;
  }

  /** A centred series less the means on each side of the split that fits it best. */
  public static double[] aboutBestStep(double[] centred) {
    int n = centred.length;
    int split = 1;
    double most = 0;
    double sum = 0;
    for (int j = 1; j < n; j++) {
      sum += centred[j - 1];
      if (sum * sum > most * j * (n - j)) {
        most = sum * sum / j / (n - j);
        split = j;
      }
    }
    double[] residuals = centred.clone();
    Sums.centre(residuals, 0, split);
    Sums.centre(residuals, split, n);
    return residuals;
  }

  private static double[] aboutLine(double[] centred) {
    double[] time = new double[centred.length];
    Arrays.setAll(time, i -> i - (centred.length - 1) / 2.0);
    double slope = Sums.dot(time, centred) / Sums.dot(time, time);
    Arrays.setAll(time, i -> centred[i] - slope * time[i]);
    return time;
  }

  /** From the squared moves, so that large values at the ends do not lower it. */
  private static double correlation(double[] residuals) {
    double moves = 0;
    for (int i = 1; i < residuals.length; i++) {
      moves += (residuals[i] - residuals[i - 1]) * (residuals[i] - residuals[i - 1]);
    }
    double squares = Sums.dot(residuals, residuals);
    return squares > 0 ? 1 - moves / (2 * squares) : 0;
  }
}

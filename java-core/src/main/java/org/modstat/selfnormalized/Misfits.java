package org.modstat.selfnormalized;

import java.util.Arrays;
import org.modstat.core.Sums;
import org.modstat.core.Wandering;

/** Quick signs that a series is beyond the paper's model: it trends, or it wanders. */
public final class Misfits {
  // Noise passes this in about one series of 400.
  private static final double TREND_T_RATIO = 3;

  /** What a series does, for a test of one step. */
  public enum Shape {
    LEVEL,
    TREND,
    WANDERING
  }

  private Misfits() {}

  /** Compares a centred series' fit by a line with its fit by the best step. */
  public static Shape shape(double[] centred) {
    int n = centred.length;
    double[] aboutStep = aboutBestStep(centred);
    double[] aboutLine = aboutLine(centred);
    double total = Sums.dot(centred, centred);
    double left = Sums.dot(aboutLine, aboutLine);
    boolean exact = left < 1e-20 * total;
    if (!exact
        && Wandering.of(aboutLine, 1, 0)
        && Wandering.of(aboutStep, 0, 1)
        && Wandering.of(centred, 1, 0)) {
      return Shape.WANDERING;
    }
    double r = Math.max(0, Math.min(1 - 1.0 / n, Wandering.correlation(aboutLine)));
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
}

package org.modstat.season;

import java.util.Arrays;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Columns;

/**
 * Tells a cycle from steps that happen to be evenly spaced. Folded at their period, steps up and
 * down make two equal halves, and a staircase less its trend makes a ramp.
 */
final class Profile {
  // The search for a ramp takes the square of this.
  private static final int MOST_BINS = 400;
  // Those of steps: two dates and a size.
  private static final int PARAMETERS = 3;

  private final double[] sums;
  private final double[] counts;

  private Profile(double[] centred, double[] phases, double period) {
    int bins = (int) Math.min(MOST_BINS, Math.rint(period));
    sums = new double[bins];
    counts = new double[bins];
    for (int i = 0; i < centred.length; i++) {
      int bin = Math.floorMod(Math.round(phases[i] / period * bins), bins);
      sums[bin] += centred[i];
      counts[bin]++;
    }
  }

  /** Whether steps fit better than a cycle does, by Schwarz's criterion. */
  static boolean isSteps(double[] values, double[] phases, Cycle cycle) {
    int n = values.length;
    double[] ones = Columns.ones(n);
    double[] time = Arrays.stream(phases).map(t -> (t - phases[n / 2]) / n).toArray();
    double[] residuals = values.clone();
    double[] line = new Columns(ones, time).weighted(ones).removeFrom(residuals);
    // A few cycles give their period only roughly, and sharp edges need it exactly.
    double period = cycle.period();
    double rise = line[1] / n * period;
    int reach =
        (int)
            Math.min(OtherPeriods.MOST_NEARBY, period * period / (2 * (phases[n - 1] - phases[0])));
    double explained = new Profile(residuals, phases, period).explained(n, rise);
    for (int offset = -reach; offset <= reach; offset++) {
      explained =
          Math.max(
              explained,
              new Profile(residuals, phases, Math.rint(period) + offset).explained(n, rise));
    }
    double aboutSteps = Sums.dot(residuals, residuals) - explained;
    residuals = Season.NONE.and(cycle).folds(phases).beside(Columns.NONE).plainResiduals(residuals);
    double price = (cycle.freedom() - PARAMETERS) * StrictMath.log(n);
    return aboutSteps < Sums.dot(residuals, residuals) * StrictMath.exp(price / n);
  }

  private double explained(int n, double rise) {
    return Math.max(halves(n), ramp(n, -rise / sums.length));
  }

  /** The most squares that two equal halves explain. Unequal ones are working hours. */
  private double halves(int n) {
    double most = 0;
    for (int start = 0; start < sums.length; start++) {
      double sum = 0;
      double count = 0;
      for (int k = 0; k < sums.length / 2; k++) {
        sum += sums[(start + k) % sums.length];
        count += counts[(start + k) % sums.length];
      }
      most = count > 0 && count < n ? Math.max(most, sum * sum * n / (count * (n - count))) : most;
    }
    return most;
  }

  /** The most squares that a ramp explains, if its slope is the one that undoes the trend. */
  private double ramp(int n, double slope) {
    double most = 0;
    for (int start = 0; start < sums.length; start++) {
      double product = 0;
      double first = 0;
      double second = 0;
      for (int height = 0; height < sums.length; height++) {
        int bin = (start + height) % sums.length;
        product += height * sums[bin];
        first += height * counts[bin];
        second += counts[bin] * height * height;
      }
      double spread = second - first * first / n;
      most = Math.max(most, slope * (2 * product - slope * spread));
    }
    return most;
  }
}

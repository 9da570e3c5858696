package org.modstat.noise;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modstat.core.Sums;

/** Looks for a period whose seasonal means explain much of a series. */
public final class Seasonality {
  private static final int EVERY_PERIOD_UP_TO = 100;

  // A year of weeks, of trading days, of days or of hours; a week or a day of shorter steps.
  private static final double[] CALENDAR = {
    52.18, 120, 144, 168, 252, 261, 288, 336, 360, 365, 365.25, 672, 1440, 8766
  };
  private static final int PHASES_OF_A_LONG_PERIOD = 12;
  private static final int LEAST_CYCLES = 3;
  private static final int MOST_OBSERVATIONS = 30_000;
  private static final double STRONG_SHARE = 0.15;

  // A normal deviate that any of a hundred periods passes by chance well under 1% of the time.
  private static final double SIGNIFICANT = 3.9;

  private Seasonality() {}

  /** The period of a strong cycle in standardized residuals, if they have one. */
  public static OptionalDouble period(double[] residuals) {
    int n = Math.min(residuals.length, MOST_OBSERVATIONS);
    double[] raw = Arrays.copyOfRange(residuals, residuals.length - n, residuals.length);
    // Autocorrelation alone would pass for a long cycle, so significance is judged without it.
    double phi = Math.max(-1, Math.min(1, new NoiseFit(raw).correlation()));
    double[] white = new double[n - 1];
    Arrays.setAll(white, i -> raw[i + 1] - phi * raw[i]);
    Sums.centre(raw, 0, n);
    Sums.centre(white, 0, n - 1);
    OptionalDouble best = OptionalDouble.empty();
    double strongest = SIGNIFICANT;
    for (double period : periods(n)) {
      double share = share(white, period);
      double deviate = deviate(share, phases(period), white.length);
      double byChance = (phases(period) - 1.0) / n;
      if (deviate > strongest
          && Math.max(share, share(raw, period)) > byChance + STRONG_SHARE * (1 - byChance)) {
        strongest = deviate;
        best = OptionalDouble.of(period);
      }
    }
    return best;
  }

  private static double[] periods(int n) {
    return DoubleStream.concat(
            IntStream.rangeClosed(2, EVERY_PERIOD_UP_TO).asDoubleStream(), Arrays.stream(CALENDAR))
        .filter(period -> period * LEAST_CYCLES <= n)
        .toArray();
  }

  private static int phases(double period) {
    return period <= EVERY_PERIOD_UP_TO ? (int) period : PHASES_OF_A_LONG_PERIOD;
  }

  /** The seasonal mean at each observation. */
  public static double[] cycle(double[] x, double period) {
    int phases = phases(period);
    double[] sums = new double[phases];
    int[] counts = new int[phases];
    double perObservation = phases / period;
    for (int i = 0; i < x.length; i++) {
      int phase = (int) (i * perObservation) % phases;
      sums[phase] += x[i];
      counts[phase]++;
    }
    double[] cycle = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int phase = (int) (i * perObservation) % phases;
      cycle[i] = sums[phase] / counts[phase];
    }
    return cycle;
  }

  /** The share of a centred series' variation that lies between the phases of a period. */
  private static double share(double[] x, double period) {
    double between = Sums.squares(cycle(x, period), 0, x.length, 0);
    return between > 0 ? Math.min(1 - 1e-9, between / Sums.squares(x, 0, x.length, 0)) : 0;
  }

  /** The likelihood ratio for equal seasonal means, made normal by Wilson and Hilferty's rule. */
  private static double deviate(double share, int phases, int n) {
    double freedom = phases - 1;
    double chiSquared = -(n - 1 - phases / 2.0) * StrictMath.log(1 - share);
    double variance = 2 / (9 * freedom);
    return (StrictMath.cbrt(chiSquared / freedom) - 1 + variance) / Math.sqrt(variance);
  }
}

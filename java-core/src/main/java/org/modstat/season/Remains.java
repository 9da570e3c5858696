package org.modstat.season;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Columns;
import org.modstat.noise.Tail;
import org.modstat.resampling.Streams;

/**
 * What the cycles found so far leave of a series.
 *
 * @param raw the series, less its linear model
 * @param values the same less those cycles, and with its spikes and steps cut back
 */
record Remains(double[] raw, double[] phases, Season found, double[] values) {
  // The last observations that are examined, which bounds the cost of a long series.
  private static final int MOST_OBSERVATIONS = 50_000;
  // In standard deviations: too little to matter, and enough to keep a fit from being exact.
  private static final double DITHER = 1e-4;
  // Up to this period, a second lag of the series could itself follow the cycle, and so hide it.
  static final int SHORT = 7;
  // A peak may be a harmonic of the true period, up to that of a month in a year.
  static final int HIGHEST_HARMONIC = 12;

  static Remains of(double[] residuals, double[] allPhases) {
    int from = Math.max(0, residuals.length - MOST_OBSERVATIONS);
    double[] raw = Arrays.copyOfRange(residuals, from, residuals.length);
    return new Remains(
        raw, Arrays.copyOfRange(allPhases, from, residuals.length), Season.NONE, withoutJolts(raw));
  }

  double span() {
    return phases[phases.length - 1] - phases[0] + 1;
  }

  /** Less a further cycle. A line is fitted too, or part of it would pass for a long cycle. */
  Remains less(Cycle cycle) {
    double span = span();
    Columns line =
        new Columns(
            Columns.ones(phases.length),
            Arrays.stream(phases).map(phase -> (phase - phases[0]) / span).toArray());
    Season more = new Forms(raw, line, phases).sharpened(found.and(cycle), found.cycles().size());
    return new Remains(
        raw, phases, more, withoutJolts(more.folds(phases).beside(line).plainResiduals(raw)));
  }

  /** For a period that is expected. A second lag can itself swing with a short one, and hide it. */
  Evidence evidence(double period) {
    return evidence(period <= SHORT ? 1 : 2, true);
  }

  Evidence evidence(int lags, boolean remembers) {
    return new Evidence(values, phases, found, lags, remembers);
  }

  /** The squares that a cycle alone explains. */
  double explained(Cycle cycle, double[] x) {
    return cycle.fold(phases, Season.NONE).explained(Columns.ones(x.length), x);
  }

  /** The values, with no move beyond the tail of the rest, so that spikes and steps shrink. */
  private static double[] withoutJolts(double[] x) {
    double limit = Tail.ofMoves(x).limit(x.length / 10, 0);
    double[] calm = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      calm[i] = calm[i - 1] + Math.max(-limit, Math.min(limit, x[i] - x[i - 1]));
    }
    Sums.centre(calm, 0, calm.length);
    // Lags forecast a noiseless cycle exactly, and its harmonics could then add nothing. So add
    // noise.
    double dither = DITHER * Sums.standardDeviation(calm, 0, calm.length);
    for (int i = 0; i < calm.length; i++) {
      calm[i] += dither * Streams.sign(0, i);
    }
    return calm;
  }

  /** Whether it is most of the variance. Two lags forecast a wave that swells, and so hide it. */
  boolean isPlain(Cycle cycle) {
    return explained(cycle, values) / Sums.dot(values, values)
        > 0.5 + (double) cycle.freedom() / values.length;
  }

  /** A year of months may hold only a cycle of a quarter, if that leaves nothing for the year. */
  Evidence.Trial fundamental(Evidence evidence, Evidence.Trial whole, DoublePredicate allowed) {
    double period = whole.cycle().period();
    for (int parts = (int) Math.min(HIGHEST_HARMONIC, period / 2); parts > 1; parts--) {
      if (period % parts == 0 || allowed.test(period / parts)) {
        Evidence.Trial part = evidence.of(period / parts);
        if (part.merit() > whole.merit()
            && explained(part.cycle(), values) > explained(whole.cycle(), values) / 2
            && less(part.cycle()).evidence(period).of(period).deviate()
                < PeriodSearch.FOR_CALENDAR) {
          return part;
        }
      }
    }
    return whole;
  }
}

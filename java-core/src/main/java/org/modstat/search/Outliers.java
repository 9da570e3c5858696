package org.modstat.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modstat.core.Subset;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Regressors;
import org.modstat.noise.LocalVariance;
import org.modstat.noise.Tail;

/**
 * Finds isolated extreme values: those so far from the neighbours on both sides that the {@link
 * Tail} of the rest would not reach them.
 */
final class Outliers {
  // On each side. Their median stands aside from the rest of a spike.
  private static final int NEIGHBOURS = 5;
  // A longer run is an episode.
  private static final int LONGEST_SPIKE = 3;
  // A second look takes runs this long as a whole. Without it, a third of the runs of three are
  // missed,
  // since each value hides behind the other two.
  private static final int LONGEST_BURST = 9;
  // Deviations below this, in a series of size near 1, are rounding.
  private static final double TIED = 1e-9;
  // Normal noise has no value so far out in ten million.
  private static final double LEAST_DEVIATIONS = 5.5;
  // In that look, the top of a bump that is long enough to be a segment stands out a little.
  private static final double BURST_DEVIATIONS = 9;
  // If more are extreme, they are the nature of the series.
  private static final int ONE_IN_AT_MOST = 20;
  // Each pass takes the values within a factor of four of the worst, so these span 60,000-fold.
  private static final int MOST_PASSES = 8;
  // In units of a large value. Anything farther is cut to this, so that sums of squares keep their
  // digits.
  private static final double ABSURD = 1_000;

  private Outliers() {}

  /**
   * The values at a size near 1, with any that is absurdly far cut back so that sums survive it.
   */
  static double[] bounded(double[] values) {
    double median = median(values.clone(), values.length);
    double[] centred = Arrays.stream(values).map(value -> value / 2 - median / 2).toArray();
    double large = large(centred);
    return Arrays.stream(centred)
        .map(value -> Math.max(-ABSURD, Math.min(ABSURD, value / large)))
        .toArray();
  }

  /**
   * The observations that are not outliers, among {@link #bounded} values about a linear model.
   *
   * @param longestRun the most in a row that are too few to be a segment
   */
  static int[] others(double[] values, Regressors model, int longestRun) {
    double[] weights = Columns.ones(values.length);
    double quantum = Tail.quantum(values);
    int burst = Math.min(LONGEST_BURST, longestRun);
    int most = Math.max(LONGEST_SPIKE, values.length / ONE_IN_AT_MOST);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      int[] kept = kept(weights);
      double[] residuals = values.clone();
      model.weighted(weights).removeFrom(residuals);
      double[] x = withoutDrift(Subset.of(residuals, kept));
      int room = most - values.length + kept.length;
      int[] found = worst(x, Math.min(LONGEST_SPIKE, longestRun), quantum, room);
      if (found.length == 0 && burst > LONGEST_SPIKE && leaps(x)) {
        found = worst(x, burst, quantum, Math.max(room, burst - values.length + kept.length));
      }
      if (found.length == 0) {
        break;
      }
      Arrays.stream(found).forEach(k -> weights[kept[k]] = 0);
    }
    return kept(withoutLongRuns(weights, Math.min(LONGEST_SPIKE, longestRun)));
  }

  /** A burst that lasts longer than a spike is an episode, and so is put back. */
  private static double[] withoutLongRuns(double[] weights, int run) {
    for (int from = 0, to = 0; to <= weights.length; to++) {
      if (to == weights.length || weights[to] > 0) {
        if (to - from > run) {
          Arrays.fill(weights, from, to, 1);
        }
        from = to + 1;
      }
    }
    return weights;
  }

  /** Whether there are two moves far beyond the large ones, as a burst begins and ends with. */
  private static boolean leaps(double[] x) {
    double[] moves = new double[x.length - 1];
    Arrays.setAll(moves, i -> Math.abs(x[i + 1] - x[i]));
    double leap = 2 * large(moves);
    return Arrays.stream(moves).filter(move -> move > leap).count() > 1;
  }

  private static int[] kept(double[] weights) {
    return IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
  }

  /** The worst outliers only, since they distort the fit by which the others are judged. */
  private static int[] worst(double[] x, int run, double quantum, int room) {
    int n = x.length;
    // The median of so many neighbours stands aside from the rest of a run.
    int neighbours = Math.max(NEIGHBOURS, 2 * run - 1);
    double[] distances = new double[n];
    double[] deviations = new double[n];
    double[] scratch = new double[neighbours];
    for (int i = 0; i < n; i++) {
      // At an end, the next value stands for the missing side: a run there is a change.
      double before = x[i] - (i == 0 ? x[1] : median(x, Math.max(0, i - neighbours), i, scratch));
      double after =
          x[i]
              - (i == n - 1
                  ? x[n - 2]
                  : median(x, i + 1, Math.min(n, i + 1 + neighbours), scratch));
      distances[i] = before * after > 0 ? Math.min(Math.abs(before), Math.abs(after)) : 0;
      deviations[i] = Math.abs(before) < Math.abs(after) ? before : after;
    }
    double cap = 2 * large(deviations);
    Arrays.setAll(deviations, i -> Math.max(-cap, Math.min(cap, deviations[i])));
    // A burst would pass for a noisy stretch. And where most values are ties, as dry days are, the
    // few others say nothing of a local scale.
    boolean local =
        run <= LONGEST_SPIKE
            && 2 * Arrays.stream(deviations).filter(each -> Math.abs(each) > TIED).count() > n;
    double[] precision =
        local ? LocalVariance.precision(deviations) : LocalVariance.within(deviations, n);
    double[] sizes = new double[n];
    Arrays.setAll(sizes, i -> distances[i] * Math.sqrt(precision[i]));
    double limit =
        new Tail(sizes, 1, quantum * Math.sqrt(Sums.mean(precision, 0, n)))
            .limit(room, LEAST_DEVIATIONS);
    double least = Math.max(limit, run > LONGEST_SPIKE ? BURST_DEVIATIONS : 0);
    int[] isolated =
        IntStream.range(0, n)
            .filter(i -> sizes[i] > least && !isInRun(x, i, distances[i], run))
            .toArray();
    double most = Arrays.stream(isolated).mapToDouble(i -> distances[i]).max().orElse(0);
    return Arrays.stream(isolated).filter(i -> distances[i] > most / 4).toArray();
  }

  /**
   * On a slope no value would lie beyond its neighbours on both sides, and there would be no tail.
   */
  private static double[] withoutDrift(double[] x) {
    double[] moves = new double[x.length - NEIGHBOURS];
    Arrays.setAll(moves, i -> x[i + NEIGHBOURS] - x[i]);
    double drift = median(moves, moves.length) / NEIGHBOURS;
    double[] level = new double[x.length];
    Arrays.setAll(level, i -> x[i] - drift * i);
    return level;
  }

  /** Whether it is one of more than {@code run} in a row that are about as far out. */
  private static boolean isInRun(double[] x, int at, double distance, int run) {
    int from = at;
    int to = at + 1;
    while (from > 0 && to - from <= run && Math.abs(x[from - 1] - x[at]) < distance / 2) {
      from--;
    }
    while (to < x.length && to - from <= run && Math.abs(x[to] - x[at]) < distance / 2) {
      to++;
    }
    return to - from > run;
  }

  /** The size that a tenth of the values other than zero exceed. */
  private static double large(double[] values) {
    double[] sizes =
        Arrays.stream(values).map(Math::abs).filter(size -> size > 0).sorted().toArray();
    return sizes.length == 0
        ? 1
        : sizes[Math.max(0, Math.min(sizes.length * 9 / 10, sizes.length - 4))];
  }

  private static double median(double[] x, int from, int to, double[] scratch) {
    System.arraycopy(x, from, scratch, 0, to - from);
    return median(scratch, to - from);
  }

  private static double median(double[] values, int count) {
    Arrays.sort(values, 0, count);
    return values[count / 2] / 2 + values[(count - 1) / 2] / 2;
  }
}

package org.modstat.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Regressors;
import org.modstat.noise.LocalVariance;

/**
 * Finds isolated extreme values: those far from the neighbours on both sides, and set apart from
 * the tail of the rest by a gap that an exponential tail would seldom leave. The gap needed grows
 * with that tail, so storms and large counts stay in.
 */
final class Outliers {
  private static final int NEIGHBOURS = 5;
  private static final double LEAST_DEVIATIONS = 4.5;
  private static final double CHANCE = 0.015;
  private static final int TAIL = 15;
  private static final int LEAST_TAIL = 4;
  private static final int ONE_IN_AT_MOST = 20;
  private static final int MOST_PASSES = 8;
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

  /** The observations that are not outliers, among {@link #bounded} values about a linear model. */
  static int[] others(double[] values, Regressors model) {
    double[] weights = Columns.ones(values.length);
    double quantum = quantum(values);
    int room = Math.max(3, values.length / ONE_IN_AT_MOST);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      int[] kept = kept(weights);
      double[] residuals = values.clone();
      model.weighted(weights).removeFrom(residuals);
      int[] found =
          worst(
              Arrays.stream(kept).mapToDouble(i -> residuals[i]).toArray(),
              quantum,
              room - values.length + kept.length);
      if (found.length == 0) {
        return kept;
      }
      Arrays.stream(found).forEach(k -> weights[kept[k]] = 0);
    }
    return kept(weights);
  }

  private static int[] kept(double[] weights) {
    return IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
  }

  /** The worst outliers only, since they distort the fit by which the others are judged. */
  private static int[] worst(double[] residuals, double quantum, int room) {
    int n = residuals.length;
    double[] x = withoutDrift(residuals);
    double[] distances = new double[n];
    double[] deviations = new double[n];
    double[] scratch = new double[NEIGHBOURS];
    for (int i = 0; i < n; i++) {
      // At an end, the next value stands for the missing side: a run there is a change.
      double before = x[i] - (i == 0 ? x[1] : median(x, Math.max(0, i - NEIGHBOURS), i, scratch));
      double after =
          x[i]
              - (i == n - 1
                  ? x[n - 2]
                  : median(x, i + 1, Math.min(n, i + 1 + NEIGHBOURS), scratch));
      distances[i] = before * after > 0 ? Math.min(Math.abs(before), Math.abs(after)) : 0;
      deviations[i] = (before + after) / 2;
    }
    double limit = 2 * large(deviations);
    Arrays.setAll(deviations, i -> Math.max(-limit, Math.min(limit, deviations[i])));
    double[] precision = LocalVariance.precision(deviations);
    double[] sizes = new double[n];
    Arrays.setAll(sizes, i -> distances[i] * Math.sqrt(precision[i]));
    double threshold = threshold(sizes, quantum * Math.sqrt(Sums.mean(precision, 0, n)), room);
    int[] isolated =
        IntStream.range(0, n)
            .filter(i -> sizes[i] >= threshold && !isInRun(x, i, distances[i]))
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

  /** The least size above the lowest gap that the tail below it cannot explain. */
  private static double threshold(double[] sizes, double quantum, int room) {
    double[] falling =
        Arrays.stream(sizes)
            .filter(size -> size > 1)
            .map(size -> -size)
            .sorted()
            .map(size -> -size)
            .toArray();
    for (int count = Math.min(room, falling.length - 1 - LEAST_TAIL); count > 0; count--) {
      if (falling[count - 1] > LEAST_DEVIATIONS) {
        int tail = Math.min(TAIL, falling.length - 1 - count);
        double excess =
            Math.max(quantum, Sums.mean(falling, count, count + tail) - falling[count + tail]);
        double gap = excess * tail * (StrictMath.pow(CHANCE, -1.0 / tail) - 1);
        if (falling[count - 1] - falling[count] > gap) {
          return falling[count - 1];
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Whether it is one of more than three in a row that are about as far out. */
  private static boolean isInRun(double[] x, int at, double distance) {
    int from = at;
    int to = at + 1;
    while (from > 0 && to - from <= NEIGHBOURS && Math.abs(x[from - 1] - x[at]) < distance / 2) {
      from--;
    }
    while (to < x.length && to - from <= NEIGHBOURS && Math.abs(x[to] - x[at]) < distance / 2) {
      to++;
    }
    return to - from > 3;
  }

  /** The least move between neighbours: 1 for counts, whose tail goes up in such steps. */
  private static double quantum(double[] values) {
    return IntStream.range(1, values.length)
        .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
        .filter(move -> move > 0)
        .min()
        .orElse(0);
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

package org.modstat.monitoring;

import java.util.stream.IntStream;
import org.modstat.noise.NoiseModel;

/**
 * Compares the mean innovation in trailing windows with what everything before the window predicts.
 *
 * <p>Each window has its own variance, so a wider spread is no shift, and one large value cannot
 * make a large ratio. An instance is scratch space for one thread.
 */
final class Detector {
  /** The fewest observations that can ring the alarm. */
  static final int SHORTEST = 3;

  // A window's variance is pooled with this many observations' worth of the recent past's.
  private static final double POOLED = 3;
  // A few equal values are no sign of calm, so a window has at least this share of the recent
  // variance.
  private static final double LEAST_SHARE = 0.5;
  // Over its width, what a window pays for having a variance that is barely known.
  private static final double FOR_SHORTNESS = 20;
  // The leftover memory takes about this many observations to act.
  private static final double LAG = 3;

  private final int history;
  private final int sign;
  private final int[] widths;
  private final double[] handicaps;
  private final Past past;
  private final double[] sums;
  private final double[] squares;
  private final double[] sumsOfTime;

  /** A window, with its score and the sign of its departure. */
  record Window(int start, double score, int sign) {}

  /** For observations at these times, of which the first {@code history} are not watched. */
  Detector(double[] times, int history, boolean trend, Plan plan) {
    this.history = history;
    sign = plan.sign();
    widths = IntStream.iterate(SHORTEST, w -> w <= plan.horizon(), w -> w + w / 3).toArray();
    handicaps = IntStream.of(widths).mapToDouble(this::handicap).toArray();
    past = new Past(times, trend, history);
    sums = new double[times.length - history + 1];
    squares = new double[sums.length];
    sumsOfTime = new double[sums.length];
    for (int k = 1; k < sums.length; k++) {
      sumsOfTime[k] = sumsOfTime[k - 1] + times[history + k - 1];
    }
  }

  /** Short windows have more chances to stray, and a jump in the spread misleads the shortest. */
  private double handicap(int width) {
    return StrictMath.log1p((double) history / width) / 2 + FOR_SHORTNESS / width;
  }

  /** Takes the innovations about the history's fit. */
  void learn(double[] u) {
    past.learn(u);
    for (int k = 1; k < sums.length; k++) {
      double value = u[history + k - 1];
      sums[k] = sums[k - 1] + value;
      squares[k] = squares[k - 1] + value * value;
    }
  }

  Past past() {
    return past;
  }

  /** The best of the windows that end just before {@code end}, with a score of at least zero. */
  Window best(int end) {
    Window best = new Window(end, 0, 0);
    for (int w = 0; w < widths.length && widths[w] <= end - history; w++) {
      double ratio = signedSquare(end - history, widths[w]);
      double score = score(watched(ratio), w);
      if (score > best.score) {
        best = new Window(end - widths[w], score, ratio > 0 ? 1 : -1);
      }
    }
    return best;
  }

  /** The highest score at any time. */
  double highest() {
    double highest = 0;
    for (int w = 0; w < widths.length; w++) {
      double most = 0;
      for (int to = widths[w]; to < sums.length; to++) {
        double ratio = watched(signedSquare(to, widths[w]));
        most = ratio > most ? ratio : most;
      }
      highest = Math.max(highest, score(most, w));
    }
    return highest;
  }

  private double watched(double signedSquare) {
    return sign == 0 ? Math.abs(signedSquare) : Math.max(0, sign * signedSquare);
  }

  /** t |t|, for the window of a width that ends with the {@code to}-th watched observation. */
  private double signedSquare(int to, int width) {
    int from = to - width;
    int start = history + from;
    double share = 1.0 / width;
    double sum = sums[to] - sums[from];
    double time = (sumsOfTime[to] - sumsOfTime[from]) * share;
    double recent = past.recentVariance(start);
    double own = squares[to] - squares[from] - sum * sum * share;
    double pooled = (own + POOLED * recent) * (1 / (width - 1 + POOLED));
    double variance = Math.max(pooled, LEAST_SHARE * recent);
    double departure = sum * share - past.prediction(start, time);
    departure *= 1 - past.memory(start) * (width / (width + LAG));
    return departure
        * Math.abs(departure)
        / (variance * share + past.uncertainty(start, time) + NoiseModel.NOTHING);
  }

  /** A squared t ratio on the scale of a likelihood ratio, less its window's handicap. */
  private double score(double square, int w) {
    double freedom = widths[w] - 1 + POOLED;
    return freedom * StrictMath.log1p(square / freedom) - handicaps[w];
  }
}

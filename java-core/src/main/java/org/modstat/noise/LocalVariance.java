package org.modstat.noise;

import java.util.Arrays;
import org.modstat.core.Sums;

/**
 * The variance near each observation, from the squares of its neighbours and not its own.
 *
 * <p>It is constant, or level between jumps, or a moving mean: whichever has the least Gaussian
 * deviance once it is paid for. Squares vary more when tails are heavy, so prices rise with them.
 * Otherwise the jump of a change would pass for a noisy stretch, and be discounted.
 */
public final class LocalVariance {
  // Each window that is tried is this much wider than the last. The fit is flat between them.
  private static final double WIDENING = 1.6;
  // A moving mean pays Akaike's price for two parameters, its width and its level.
  private static final double PER_WINDOW = 4;
  // A jump pays for three: its date, its level, and the choice of how many there are.
  private static final double PER_JUMP = 6;
  // A square counts as at most this many local standard deviations, so that a spike is no scale.
  private static final double MOST_DEVIATIONS = 4;
  // The dates tried in a stretch, which keeps the cost of a long series linear.
  private static final int JUMPS_TRIED = 256;
  // A period of zeros has no spread of its own, so each borrows this many observations of the
  // whole.
  private static final int BORROWED = 20;
  // Each local variance has this much of an observation at the overall one, and so is never zero.
  private static final double PRIOR = 0.25;

  private final int n;
  private final int narrowest;
  private final double[] squares;
  private final double[] running;
  private final double tails;

  private LocalVariance(double[] values) {
    n = values.length;
    narrowest = (int) Math.max(6, 0.4 * StrictMath.pow(n, 2.0 / 3));
    squares = new double[n];
    running = new double[n + 1];
    Arrays.setAll(squares, i -> values[i] * values[i]);
    accumulate();
    double[] rough = moving(2 * narrowest, 1);
    double second = NoiseModel.NOTHING;
    double fourth = 0;
    for (int i = 0; i < n; i++) {
      squares[i] = Math.min(squares[i], MOST_DEVIATIONS * MOST_DEVIATIONS * rough[i]);
      double z = squares[i] / rough[i];
      second += z / n;
      fourth += z * z / n;
    }
    accumulate();
    tails = Math.max(1, (fourth / (second * second) - 1) / 2);
  }

  private void accumulate() {
    for (int i = 0; i < n; i++) {
      running[i + 1] = running[i] + squares[i];
    }
  }

  /** 1 / the variance at each of some values whose mean is zero. */
  public static double[] precision(double[] values) {
    double[] variances = new LocalVariance(values).best();
    Arrays.setAll(variances, i -> 1 / variances[i]);
    return variances;
  }

  /** The same in each of the periods that have these ends, so that it may jump between them. */
  static double[] apart(double[] values, int... ends) {
    double[] precision = new double[values.length];
    for (int k = 0, from = 0; k < ends.length; from = ends[k++]) {
      double[] own = precision(Arrays.copyOfRange(values, from, ends[k]));
      System.arraycopy(own, 0, precision, from, own.length);
    }
    return precision;
  }

  /** The same if the variance is constant within the periods that have these ends. */
  public static double[] within(double[] values, int... ends) {
    double overall = Sums.dot(values, values) / values.length + NoiseModel.NOTHING;
    double[] precision = new double[values.length];
    for (int k = 0, from = 0; k < ends.length; from = ends[k++]) {
      double squares = Sums.squares(values, from, ends[k], 0) + BORROWED * overall;
      Arrays.fill(precision, from, ends[k], (ends[k] - from + BORROWED) / squares);
    }
    return precision;
  }

  private double[] best() {
    double[] best = new double[n];
    int jumps = level(0, n, best);
    if (jumps == 0) {
      Arrays.fill(best, mean(Sums.sum(squares, 0, n), n, 0));
    }
    double lowest = deviance(best) + PER_JUMP * tails * jumps;
    for (double reach = narrowest; reach < n / 2.0; reach *= WIDENING) {
      double[] local = moving((int) reach, PRIOR);
      double criterion = deviance(local) + PER_WINDOW * tails;
      if (criterion < lowest) {
        lowest = criterion;
        best = local;
      }
    }
    return best;
  }

  /** The mean of some squares, with {@code extra} more that equal the overall mean. */
  private double mean(double sum, int count, double extra) {
    return (Math.max(0, sum) + extra * running[n] / n) / (count + extra) + NoiseModel.NOTHING;
  }

  private double[] moving(int reach, double extra) {
    double[] means = new double[n];
    for (int i = 0; i < n; i++) {
      int from = Math.max(0, i - reach);
      int to = Math.min(n, i + reach + 1);
      means[i] = mean(running[to] - running[from] - squares[i], to - from - 1, extra);
    }
    return means;
  }

  /** Splits a stretch while Schwarz's criterion says so, and returns the number of jumps. */
  private int level(int from, int to, double[] variances) {
    int jump = 0;
    double lowest = cost(from, to) - 2 * StrictMath.log(n) * tails;
    int stride = 1 + (to - from) / JUMPS_TRIED;
    for (int at = from + narrowest; at <= to - narrowest; at += stride) {
      double cost = cost(from, at) + cost(at, to);
      if (cost < lowest) {
        lowest = cost;
        jump = at;
      }
    }
    if (jump > 0) {
      return 1 + level(from, jump, variances) + level(jump, to, variances);
    }
    for (int i = from; i < to; i++) {
      variances[i] = mean(running[to] - running[from] - squares[i], to - from - 1, PRIOR);
    }
    return 0;
  }

  private double cost(int from, int to) {
    double sum = running[to] - running[from];
    double variance = mean(sum, to - from, PRIOR);
    return sum / variance + (to - from) * StrictMath.log(variance);
  }

  private double deviance(double[] variances) {
    double deviance = 0;
    // A logarithm is slow, so it is taken of products.
    double product = 1;
    for (int i = 0; i < n; i++) {
      deviance += squares[i] / variances[i];
      product *= variances[i];
      if (product < 1e-200 || product > 1e200) {
        deviance += StrictMath.log(product);
        product = 1;
      }
    }
    return deviance + StrictMath.log(product);
  }
}

package org.modstat.noise;

import java.util.Arrays;
import org.modstat.core.Sums;

/**
 * The variance near each observation, from the squares of its neighbours and not its own.
 *
 * <p>It is constant, or level between jumps, or a moving mean: whichever has the least Gaussian
 * deviance once it is paid for. Squares vary more when tails are heavy, so prices rise with them.
 */
public final class LocalVariance {
  private static final double WIDENING = 1.6;
  private static final double PER_WINDOW = 4;
  private static final double PER_JUMP = 6;
  private static final double MOST_DEVIATIONS = 4;
  private static final int JUMPS_TRIED = 256;

  private final int n;
  private final int narrowest;
  private final double[] squares;
  private final double[] running;
  private final double tails;
  private final double prior;

  private LocalVariance(double[] values) {
    n = values.length;
    narrowest = (int) Math.max(6, 0.4 * StrictMath.pow(n, 2.0 / 3));
    squares = new double[n];
    running = new double[n + 1];
    Arrays.setAll(squares, i -> values[i] * values[i]);
    accumulate();
    double[] rough = moving(2 * narrowest, 1);
    double second = NoiseModel.NOTHING;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < n; i++) {
      // A spike is no change of scale.
      squares[i] = Math.min(squares[i], MOST_DEVIATIONS * MOST_DEVIATIONS * rough[i]);
      double z = squares[i] / rough[i];
      second += z / n;
      third += Math.copySign(z * Math.sqrt(z), values[i]) / n;
      fourth += z * z / n;
    }
    accumulate();
    tails = Math.max(1, (fourth / (second * second) - 1) / 2);
    // In skewed noise a low mean comes with a low variance, so weights must not follow it closely.
    prior = 0.25 + 0.5 * third * third / (second * second * second);
  }

  /** 1 / the variance at each of some values whose mean is zero. */
  public static double[] precision(double[] values) {
    double[] variances = new LocalVariance(values).best();
    Arrays.setAll(variances, i -> 1 / variances[i]);
    return variances;
  }

  /** The same if the variance is constant. */
  public static double[] constant(double[] values) {
    double[] precision = new double[values.length];
    Arrays.fill(precision, values.length / (Sums.dot(values, values) + NoiseModel.NOTHING));
    return precision;
  }

  private void accumulate() {
    for (int i = 0; i < n; i++) {
      running[i + 1] = running[i] + squares[i];
    }
  }

  private double[] best() {
    double[] best = new double[n];
    int jumps = level(0, n, best);
    if (jumps == 0) {
      Arrays.fill(best, mean(Sums.sum(squares, 0, n), n, 0));
    }
    double lowest = deviance(best) + PER_JUMP * tails * jumps;
    for (double reach = narrowest; reach < n / 2.0; reach *= WIDENING) {
      double[] local = moving((int) reach, prior);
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
      variances[i] = mean(running[to] - running[from] - squares[i], to - from - 1, prior);
    }
    return 0;
  }

  private double cost(int from, int to) {
    double sum = running[to] - running[from];
    double variance = mean(sum, to - from, prior);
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

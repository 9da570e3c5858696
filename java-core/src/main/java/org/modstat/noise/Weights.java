package org.modstat.noise;

import java.util.Arrays;
import org.modstat.core.Sums;

/** A weight for each observation, and the means and contrasts that they give. */
public record Weights(double[] values) {
  private static final int LEAST_REACH = 8;
  private static final double CLIP = 4;
  private static final double PER_SQUARED_SKEWNESS = 0.75;

  /** Weights inverse to the local variance of a centred series. */
  public static Weights local(double[] centred) {
    return local(centred, reach(centred));
  }

  public static Weights local(double[] x, int reach) {
    return new Weights(new LocalScale(x.length, reach).fit(x).weights());
  }

  public static Weights equal(int n) {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    return new Weights(ones);
  }

  /** The half-width of the local scale for symmetric noise. It must outgrow sqrt(n). */
  public static int reach(int n) {
    return (int) Math.max(LEAST_REACH, Math.round(0.6 * StrictMath.pow(n, 2.0 / 3)));
  }

  /** The half-width for a centred series. */
  public static int reach(double[] centred) {
    return (int)
        Math.min(2L * centred.length, Math.round(reach(centred.length) * widening(centred)));
  }

  /**
   * 1 + 0.75 skewness^2. In skewed noise a low local mean comes with a low local variance, which
   * biases weighted means unless the window widens.
   */
  public static double widening(double[] centred) {
    Cells cells = Cells.of(centred.length);
    double[] squares = new double[cells.count()];
    for (int cell = 0; cell < squares.length; cell++) {
      squares[cell] = Sums.squares(centred, cells.start(cell), cells.start(cell + 1), 0);
    }
    double[] precision = cells.precision(squares, 2 * reach(centred.length));
    double second = 0;
    double third = 0;
    for (int cell = 0; cell < squares.length; cell++) {
      double inverse = Math.sqrt(precision[cell]);
      for (int i = cells.start(cell), to = cells.start(cell + 1); i < to; i++) {
        // One outlier is no skew, and only a narrow window can weigh it down.
        double z = Math.max(-CLIP, Math.min(CLIP, centred[i] * inverse));
        second += z * z;
        third += z * z * z;
      }
    }
    return second > 0
        ? 1 + PER_SQUARED_SKEWNESS * third * third * centred.length / (second * second * second)
        : 1;
  }

  /** The values less the weighted mean of their period; {@code ends} counts up to each end. */
  public double[] residuals(double[] x, int... ends) {
    double[] residuals = new double[x.length];
    int from = 0;
    for (int to : ends) {
      double mean = mean(x, from, to);
      for (int i = from; i < to; i++) {
        residuals[i] = x[i] - mean;
      }
      from = to;
    }
    return residuals;
  }

  public double mean(double[] x, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i] * (x[i] - x[from]);
    }
    return x[from] + sum / Sums.sum(values, from, to);
  }

  /** The weighted sum of products. */
  public double product(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += values[i] * x[i] * y[i];
    }
    return sum;
  }

  /** Each residual divided by its local scale. */
  public double[] standardized(double[] residuals) {
    double[] z = new double[residuals.length];
    Arrays.setAll(z, i -> residuals[i] * Math.sqrt(values[i]));
    return z;
  }

  /** Z_j^2 at index j: how much a step after j observations lowers the weighted sum of squares. */
  public double[] gains(double[] x) {
    double mean = mean(x, 0, x.length);
    double total = Sums.sum(values, 0, x.length);
    double[] gains = new double[x.length];
    double weight = 0;
    double sum = 0;
    for (int j = 1; j < x.length; j++) {
      weight += values[j - 1];
      sum += values[j - 1] * (x[j - 1] - mean);
      gains[j] = sum * sum * total / (weight * (total - weight));
    }
    return gains;
  }
}

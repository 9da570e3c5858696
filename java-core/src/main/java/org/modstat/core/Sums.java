package org.modstat.core;

/** Sums over the part of an array from {@code from} up to, but not including, {@code to}. */
@Internal
public final class Sums {
  private Sums() {}

  /** The sum. */
  public static double sum(double[] x, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += x[i];
    }
    return sum;
  }

  /** The mean. */
  public static double mean(double[] x, int from, int to) {
    return sum(x, from, to) / (to - from);
  }

  /** The sum of squared distances from {@code centre}. */
  public static double squares(double[] x, int from, int to, double centre) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += (x[i] - centre) * (x[i] - centre);
    }
    return sum;
  }

  /** The weighted inner product, in two independent sums. */
  public static double products(double[] weights, double[] x, double[] y) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < x.length; i += 2) {
      even += weights[i] * x[i] * y[i];
      odd += weights[i + 1] * x[i + 1] * y[i + 1];
    }
    return even + odd + (i < x.length ? weights[i] * x[i] * y[i] : 0);
  }

  /** The sample standard deviation, or 0 for a single value. */
  public static double standardDeviation(double[] x, int from, int to) {
    return Math.sqrt(squares(x, from, to, mean(x, from, to)) / Math.max(1, to - from - 1));
  }

  /** Subtracts the mean in place, and returns it. */
  public static double centre(double[] x, int from, int to) {
    double mean = mean(x, from, to);
    for (int i = from; i < to; i++) {
      x[i] -= mean;
    }
    return mean;
  }

  /** Whether every value is within {@code resolution} of the first. */
  public static boolean isFlat(double[] x, int from, int to, double resolution) {
    for (int i = from + 1; i < to; i++) {
      if (Math.abs(x[i] - x[from]) > resolution) {
        return false;
      }
    }
    return true;
  }

  /** The lag-1 autocorrelation of residuals about zero, or 0 if they are all zero. */
  public static double lagCorrelation(double[] residuals) {
    double products = 0;
    for (int i = 1; i < residuals.length; i++) {
      products += residuals[i] * residuals[i - 1];
    }
    return products == 0 ? 0 : products / dot(residuals, residuals);
  }

  /** The Gaussian deviance of residuals of size near 1 or less, whitened by one lag. */
  public static double whitenedDeviance(double[] e) {
    double r = lagCorrelation(e);
    double squares = (1 - r * r) * e[0] * e[0] + 1e-40;
    for (int i = 1; i < e.length; i++) {
      squares += (e[i] - r * e[i - 1]) * (e[i] - r * e[i - 1]);
    }
    return e.length * StrictMath.log(squares);
  }

  /** The inner product, in four independent sums so that the additions overlap. */
  public static double dot(double[] a, double[] b) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      sum0 += a[i] * b[i];
      sum1 += a[i + 1] * b[i + 1];
      sum2 += a[i + 2] * b[i + 2];
      sum3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      sum0 += a[i] * b[i];
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }
}

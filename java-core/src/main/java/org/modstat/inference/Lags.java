package org.modstat.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.modstat.leastsquares.Scaled;

/** Recognises the covariates that are the response's own past, in any units. */
final class Lags {
  // Two years of months.
  private static final int LONGEST = 24;
  // A lag that was rounded on its way through a file still agrees this closely.
  private static final double ROUNDING = 1e-4;

  private Lags() {}

  /** The lags of the response that are covariates. */
  static List<Integer> among(double[] response, double[][] covariates) {
    double[] y = Scaled.of(response, true).values();
    List<double[]> columns =
        Arrays.stream(covariates).map(x -> Scaled.of(x, true).values()).toList();
    return IntStream.rangeClosed(1, Math.min(LONGEST, y.length / 4))
        .filter(lag -> columns.stream().anyMatch(x -> isLag(x, y, lag)))
        .boxed()
        .toList();
  }

  /**
   * Whether x_i = a + b y_(i-lag) in nine rows of ten. A dropped row spoils its neighbours, so the
   * line is the one through the median ratio of their moves.
   */
  private static boolean isLag(double[] x, double[] y, int lag) {
    // The first rows are enough to tell.
    int n = Math.min(y.length, 1_000);
    double[] ratios =
        IntStream.range(lag + 1, n)
            .filter(i -> y[i - lag] != y[i - lag - 1])
            .mapToDouble(i -> (x[i] - x[i - 1]) / (y[i - lag] - y[i - lag - 1]))
            .toArray();
    double slope = ratios.length == 0 ? 0 : median(ratios);
    double[] gaps = IntStream.range(lag, n).mapToDouble(i -> x[i] - slope * y[i - lag]).toArray();
    double offset = median(gaps);
    return Math.abs(slope) > ROUNDING
        && Arrays.stream(gaps).filter(gap -> Math.abs(gap - offset) > ROUNDING).count() <= n / 10;
  }

  private static double median(double[] values) {
    return new Median().evaluate(values);
  }
}

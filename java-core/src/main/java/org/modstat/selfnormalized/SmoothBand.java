package org.modstat.selfnormalized;

import java.util.Arrays;
import org.modstat.core.Progress;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.leastsquares.LocalLinear;

/**
 * A local linear trend whose standard errors are tau sqrt(sum of (w_i r_i)^2), with smoothing
 * weights w_i and residuals r_i (after section 2.6).
 *
 * @param freedom the degrees of freedom of tau
 */
public record SmoothBand(double[] fit, double[] standardErrors, double tau, double freedom) {
  // A wider window, as vast gaps give, keeps all of a block and would only cost memory.
  private static final int WIDEST = 100_000;

  /** Smooths with a window of this half-width, in steps. */
  public static SmoothBand of(
      Standardized z, double[] positions, double halfWidth, int k, Progress progress) {
    int n = z.n();
    LocalLinear smoother = new LocalLinear(positions, halfWidth, progress);
    double[] fit = smoother.fit(z.values());
    double[] residuals = new double[n];
    Arrays.setAll(residuals, i -> z.values()[i] - fit[i]);
    LeastSquares.requireNoise(residuals, z.resolution());

    double kept = keptBySmoothing(k, Math.min(halfWidth, Math.max(WIDEST, 10.0 * n)));
    double tau = Math.sqrt(inflation(residuals, k) / kept);
    double[] errors = smoother.squaredScores(residuals);
    Arrays.setAll(errors, i -> tau * Math.sqrt(errors[i]) * z.unit());
    Arrays.setAll(fit, i -> z.restore(fit[i]));
    return new SmoothBand(fit, errors, tau, Math.max(1, kept * n / k));
  }

  /**
   * The mean square of all sums of k residuals, over k times the mean square of one. Normalizing
   * each block by itself, as Theorem 2.5 does, shrinks tau, and no bootstrap corrects for it here.
   */
  private static double inflation(double[] residuals, int k) {
    double sum = Sums.sum(residuals, 0, k);
    double squares = Sums.squares(residuals, 0, k, 0);
    double numerator = sum * sum;
    double denominator = squares;
    for (int i = k; i < residuals.length; i++) {
      sum += residuals[i] - residuals[i - k];
      squares += residuals[i] * residuals[i] - residuals[i - k] * residuals[i - k];
      numerator += sum * sum;
      denominator += squares;
    }
    return numerator / denominator;
  }

  /**
   * The share of a block sum's variance that is left in the residuals of white noise. The smoother
   * absorbs the rest, so tau would be too small without it.
   */
  private static double keptBySmoothing(int k, double halfWidth) {
    int reach = (int) halfWidth;
    double[] cumulative = new double[2 * reach + 2];
    for (int lag = -reach; lag <= reach; lag++) {
      cumulative[lag + reach + 1] =
          cumulative[lag + reach] + 1 - lag * (lag / halfWidth / halfWidth);
    }
    int last = cumulative.length - 1;
    double[] left = new double[k + 2 * reach];
    for (int i = 0; i < left.length; i++) {
      double smoothed = cumulative[Math.min(last, i + 1)] - cumulative[Math.max(0, i + 1 - k)];
      left[i] = (i >= reach && i < reach + k ? 1 : 0) - smoothed / cumulative[last];
    }
    return Sums.squares(left, 0, left.length, 0) / k;
  }
}

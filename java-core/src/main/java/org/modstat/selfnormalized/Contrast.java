package org.modstat.selfnormalized;

import java.util.Arrays;
import java.util.function.Function;
import org.modstat.core.InputException;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;
import org.modstat.selfnormalized.kernels.ContrastKernel;

/**
 * A weighted sum of period means (section 2.2). Its standard error is tau sqrt(sum of (w_j V_j /
 * n_j)^2), where V_j squared is the sum of squared deviations in period j.
 *
 * @param wildBootstrap gives the replicates of the error over the standard error, under seeded
 *     settings
 */
public record Contrast(
    double estimate, double standardError, Tau tau, Function<Settings, Replicates> wildBootstrap) {
  /** The contrast of the periods with these ends, with one tau from all their residuals. */
  public static Contrast of(Standardized z, int[] ends, double[] weights, int k) {
    double size = Arrays.stream(weights).map(Math::abs).max().orElseThrow();
    double[] w = Arrays.stream(weights).map(weight -> weight / size).toArray();
    double[] residuals = z.residuals(ends);
    double contrast = 0;
    double variance = 0;
    for (int j = 0, from = 0; j < ends.length; from = ends[j++]) {
      double perObservation = w[j] / (ends[j] - from);
      contrast += perObservation * Sums.sum(z.values(), from, ends[j]);
      variance += perObservation * perObservation * Sums.squares(residuals, from, ends[j], 0);
    }
    if (variance == 0) {
      throw new InputException(
          "The series is constant within each period of the contrast, so there is no noise to"
              + " measure. The contrast is exact and needs no interval.");
    }
    Tau tau = Tau.selfNormalized(residuals, k, z.resolution());
    double estimate = size * (z.mean() * Sums.sum(w, 0, w.length) + z.unit() * contrast);
    double standardError = size * z.unit() * tau.value() * Math.sqrt(variance);
    if (!Double.isFinite(estimate + standardError)) {
      throw new InputException(
          "The contrast is beyond the range of a double. Give smaller weights.");
    }
    return new Contrast(
        estimate,
        standardError,
        tau,
        seeded -> seeded.bootstrap(new ContrastKernel(residuals, k, ends, w)));
  }
}

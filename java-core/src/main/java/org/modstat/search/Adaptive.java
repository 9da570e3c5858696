package org.modstat.search;

import java.util.Arrays;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Sample;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.noise.Autoregression;
import org.modstat.noise.NoiseFit;
import org.modstat.noise.Weights;
import org.modstat.resampling.Blocks;
import org.modstat.selfnormalized.Candidates;
import org.modstat.selfnormalized.Cusum;
import org.modstat.selfnormalized.Scan;

/**
 * The adaptive test, which is not the paper's: a CUSUM weighted by local precision, bootstrapped
 * from an autoregression whose coefficient drifts.
 */
public final class Adaptive {
  // The residuals may still hold the step, which a second lag would absorb at the cost of power.
  private static final double EVIDENCE_OF_MEMORY = 3;
  private static final double EVIDENCE_IF_CLUSTERED = 1;
  private static final double CHARGE_PER_PERSISTENCE = 1;
  private static final double ROUNDING = 1e-11;

  private Adaptive() {}

  /** round(2 n^(1/3)), from 4 to n/5. */
  public static int defaultBlockLength(int n) {
    return (int) Math.max(Blocks.MINIMUM, Math.min(Math.round(2 * StrictMath.cbrt(n)), n / 5));
  }

  /** Z_j / tau, where Z_j is the difference of the weighted means over its standard error. */
  public static Scan scan(
      Sample sample, Standardized z, boolean ofVariance, Candidates candidates, int k) {
    int reach = Weights.reach(z.values());
    Weights weights = Weights.local(z.values(), reach);
    double[] gains = weights.gains(z.values());
    double[] path = new double[candidates.count()];
    Arrays.setAll(path, i -> Math.sqrt(gains[candidates.first() + i]));
    int split = candidates.highest(path);
    Cusum.noisyResiduals(sample, z, split);
    double tau = tau(weights.standardized(weights.residuals(z.values(), split, z.n())), k);
    Arrays.setAll(path, i -> path[i] / tau);
    return new Scan(
        path,
        split,
        tau,
        k,
        List.of(),
        settings ->
            settings
                .withinMemory(z.n(), 1)
                .bootstrap(
                    new AdaptiveKernel(
                        noise(z, ofVariance, weights, split),
                        reach,
                        k,
                        candidates.first(),
                        candidates.last())));
  }

  /** tau^2 is the mean of (sum of z)^2 / k over all windows of length k. */
  private static double tau(double[] z, int k) {
    double window = Sums.sum(z, 0, k);
    double squares = window * window;
    for (int i = k; i < z.length; i++) {
      window += z[i] - z[i - k];
      squares += window * window;
    }
    double tau = Math.sqrt(squares / k / (z.length - k + 1));
    if (!(tau > ROUNDING * Sums.standardDeviation(z, 0, z.length))) {
      throw new InputException(
          "Every run of "
              + k
              + " observations has the same mean, so the long-run variance is estimated as"
              + " zero. Remove the exact cycle from the series, or pass another block_length.");
    }
    return tau;
  }

  /** Centring each side would over-reject, so the step stays in unless it is plain. */
  private static Autoregression noise(
      Standardized z, boolean ofVariance, Weights weights, int split) {
    StepCriterion criterion = new StepCriterion(z, CHARGE_PER_PERSISTENCE);
    int[] both = {split, z.n()};
    int[] ends = criterion.of(both) < criterion.of(z.n()) ? both : new int[] {z.n()};
    boolean clustered = ofVariance && NoiseFit.clusters(weights.residuals(z.values(), both));
    return new NoiseFit(weights.residuals(z.values(), ends))
        .unbiased(ends.length, clustered ? EVIDENCE_IF_CLUSTERED : EVIDENCE_OF_MEMORY, clustered);
  }
}

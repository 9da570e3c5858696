package org.modstat.selfnormalized;

import java.util.Arrays;
import org.modstat.core.InputException;
import org.modstat.core.Sample;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.selfnormalized.kernels.BlockCusumKernel;
import org.modstat.selfnormalized.kernels.CusumKernel;

/** The CUSUM statistics of section 2.4, computed on the data as the paper writes them. */
public final class Cusum {
  private Cusum() {}

  /** T_n(j) = S_X(j) / sqrt((1 - j/n)^2 V_j^2 + (j/n)^2 W_j^2), with V before j and W after. */
  public static Scan selfNormalized(Sample sample, Standardized z, Candidates candidates, int k) {
    int n = z.n();
    double[] path = contrasts(z.values(), candidates);
    double[] before = variation(z.values(), candidates, true);
    double[] after = variation(z.values(), candidates, false);
    for (int i = 0; i < path.length; i++) {
      double t = (double) (candidates.first() + i) / n;
      path[i] /= Math.sqrt((1 - t) * (1 - t) * before[i] + t * t * after[i]);
    }
    int split = candidates.highest(path);
    double[] residuals = noisyResiduals(sample, z, split);
    Tau tau = Tau.selfNormalized(residuals, k, z.resolution());
    return new Scan(
        divided(path, tau.value()),
        split,
        tau.value(),
        k,
        tau.warnings(sample),
        seed -> new CusumKernel(residuals, k, candidates.first(), candidates.last()));
  }

  /**
   * T1, which divides S_X(j) by sqrt(j (1 - j/n)), or T2, which does not.
   *
   * @param unit what brings tau back to the units of the tested values
   */
  public static Scan stationary(
      Sample sample,
      Standardized z,
      Candidates candidates,
      int k,
      boolean standardized,
      double unit) {
    double[] path = contrasts(z.values(), candidates);
    double[] weights = new double[path.length];
    for (int i = 0; i < path.length; i++) {
      double j = candidates.first() + i;
      weights[i] = standardized ? 1 / Math.sqrt(j * (1 - j / z.n())) : 1;
      path[i] *= weights[i];
    }
    int split = candidates.highest(path);
    double[] residuals = noisyResiduals(sample, z, split);
    Tau tau = Tau.stationary(residuals, k);
    return new Scan(
        divided(path, tau.value()),
        split,
        tau.value() * unit,
        k,
        tau.warnings(sample),
        seed ->
            new BlockCusumKernel(residuals, k, candidates.first(), weights, tau.value()).batched());
  }

  /** |S_X(j)| at each candidate: the sum of the first j values, less j/n of the total. */
  private static double[] contrasts(double[] x, Candidates candidates) {
    double mean = Sums.mean(x, 0, x.length);
    double sum = Sums.sum(x, 0, candidates.first() - 1);
    double[] contrasts = new double[candidates.count()];
    for (int i = 0, j = candidates.first(); i < contrasts.length; i++, j++) {
      sum += x[j - 1];
      contrasts[i] = Math.abs(sum - j * mean);
    }
    return contrasts;
  }

  /**
   * The sum of squared deviations on one side of each candidate, by Welford's update: a difference
   * of sums would lose the noise beside a large step.
   */
  private static double[] variation(double[] x, Candidates candidates, boolean before) {
    double[] variation = new double[candidates.count()];
    double mean = 0;
    double squares = 0;
    for (int count = 1; count <= candidates.last(); count++) {
      double value = x[before ? count - 1 : x.length - count];
      double distance = value - mean;
      mean += distance * (1.0 / count);
      squares += distance * (value - mean);
      if (count >= candidates.first()) {
        variation[before ? count - candidates.first() : candidates.last() - count] = squares;
      }
    }
    return variation;
  }

  /** The values centred on each side of the split, unless that leaves nothing. */
  public static double[] noisyResiduals(Sample sample, Standardized z, int split) {
    double[] residuals = z.residuals(split, z.n());
    if (Sums.isFlat(residuals, 0, residuals.length, 0)) {
      throw new InputException(
          "The series is a noiseless step after "
              + sample.observation(split - 1)
              + ". That change is certain, and with no noise there is nothing to test.");
    }
    return residuals;
  }

  private static double[] divided(double[] path, double tau) {
    Arrays.setAll(path, i -> path[i] / tau);
    return path;
  }
}

package org.modstat.selfnormalized;

import java.util.Arrays;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;
import org.modstat.selfnormalized.kernels.BlockMeanKernel;
import org.modstat.selfnormalized.kernels.ContrastKernel;

/** The standard error of a mean, and the bootstraps of its error over that (sections 2.2, 2.3). */
public record Mean(Standardized z, Tau tau, double standardError) {
  /** tau V_n / n, where V_n squared is the sum of squared deviations. */
  public static Mean selfNormalized(Standardized z, int k) {
    Tau tau = Tau.selfNormalized(z.values(), k, z.resolution());
    return of(z, tau, Math.sqrt(Sums.squares(z.values(), 0, z.n(), 0)));
  }

  /** tau / sqrt(n), which assumes a constant variance. */
  public static Mean stationary(Standardized z, int k) {
    return of(z, Tau.stationary(z.values(), k), Math.sqrt(z.n()));
  }

  private static Mean of(Standardized z, Tau tau, double spread) {
    return new Mean(z, tau, tau.value() * spread / z.n() * z.unit());
  }

  /** For the self-normalized standard error. */
  public Replicates wildBootstrap(Settings seeded) {
    return seeded.bootstrap(
        new ContrastKernel(z.values(), tau.blockLength(), new int[] {z.n()}, new double[] {1}));
  }

  /** For the stationary one. If studentized, each replicate estimates tau again. */
  public Replicates blockBootstrap(Settings seeded, boolean studentized) {
    double[] scaled = Arrays.stream(tau.d()).map(d -> d / tau.value()).toArray();
    return seeded.bootstrap(new BlockMeanKernel(scaled, studentized));
  }
}

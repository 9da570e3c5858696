package org.modstat.inference;

import org.modstat.core.Checks;
import org.modstat.resampling.Replicates;

/** The bootstrap replicates of a statistic. */
public final class BootstrapDistribution {
  private final Replicates replicates;

  BootstrapDistribution(Replicates replicates) {
    this.replicates = replicates;
  }

  /** The number of replicates. */
  public int count() {
    return replicates.count();
  }

  /** The statistic of a replicate, from 0. */
  public double statistic(int replicate) {
    return replicates.get(replicate);
  }

  /** The quantile at a probability above 0 and at most 1, interpolated as R's type 7. */
  public double quantile(double probability) {
    if (!(probability > 0 && probability <= 1)) {
      throw Checks.outOfRange("probability", probability, "a number above 0 and at most 1");
    }
    return replicates.quantile(probability);
  }
}

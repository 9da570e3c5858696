package org.modstat.search;

import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.noise.Autoregression;
import org.modstat.noise.LocalScale;
import org.modstat.noise.NoiseFit;
import org.modstat.noise.Weights;

/**
 * A penalised likelihood that tells steps from persistent noise; lower is better.
 *
 * <p>A bootstrap that takes large steps for noise has no power against them, and one that takes
 * noise for steps raises false alarms. This decides which steps are plain enough to come out before
 * the noise is modelled. It reports no change by itself.
 */
final class StepCriterion {
  private static final double ANY_STEP = 2.5;
  private static final double PER_LOG_SPACING = 1.5;
  private static final int MOST_VARIANCES = 16;
  private static final int OBSERVATIONS_PER_VARIANCE = 14;
  private static final double FLOOR = 0.01;

  private final Standardized z;
  private final double perPersistence;
  private final double floor;

  /** {@code perPersistence} is the further charge for a step, per unit of correlation around it. */
  StepCriterion(Standardized z, double perPersistence) {
    this.z = z;
    this.perPersistence = perPersistence;
    // Skewed noise has near-flat stretches, which would reward any step that isolates them.
    floor = FLOOR * Math.min(Weights.widening(z.values()), 2.0 * z.n() / Weights.reach(z.n()));
  }

  /** The criterion for periods with these ends. */
  double of(int... ends) {
    Autoregression noise = new NoiseFit(z.residuals(ends)).positive();
    double criterion = deviance(noise.innovations()) / 2;
    int steps = ends.length - 1;
    for (int i = 0; i < steps; i++) {
      criterion += PER_LOG_SPACING * StrictMath.log((double) z.n() / steps);
      criterion += perPersistence * noise.persistence(ends[i]);
    }
    return steps == 0 ? criterion : criterion + ANY_STEP;
  }

  /** The Gaussian deviance with a variance for each stretch. The first value has no forecast. */
  private double deviance(double[] innovations) {
    int n = innovations.length - 1;
    int stretches = Math.max(1, Math.min(MOST_VARIANCES, n / OBSERVATIONS_PER_VARIANCE));
    double least = floor * Sums.squares(innovations, 1, n + 1, 0) / n + LocalScale.NOTHING;
    double deviance = 0;
    for (long stretch = 0; stretch < stretches; stretch++) {
      int from = 1 + (int) (stretch * n / stretches);
      int to = 1 + (int) ((stretch + 1) * n / stretches);
      double variance = Sums.squares(innovations, from, to, 0) / (to - from);
      deviance += (to - from) * StrictMath.log(variance + least);
    }
    return deviance;
  }
}

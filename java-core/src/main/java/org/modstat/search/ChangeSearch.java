package org.modstat.search;

import org.modstat.core.Checks;
import org.modstat.core.Standardized;
import org.modstat.noise.NoiseFit;
import org.modstat.noise.Weights;
import org.modstat.resampling.Blocks;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;

/**
 * The search behind find_changes. Changes inflate every estimate of the noise, so it goes in
 * rounds: model the noise about the changes found so far, bootstrap a threshold, and search again.
 *
 * @param z the values, or their {@link Distances} for changes in variance
 * @param level the chance of any false change
 */
public record ChangeSearch(
    Standardized z,
    boolean ofVariance,
    int minLength,
    int blockLength,
    double level,
    Settings seeded) {
  private static final int TRIAL_ROUNDS = 3;
  private static final int TRIAL_REPLICATES_IN_TAIL = 20;
  private static final double EVIDENCE_OF_MEMORY = 1.5;
  private static final double LIKELY_STEP = 3.5;
  private static final int SHORT_BLOCK = 13;
  private static final int PROBE_REPLICATES = 59;

  // Changes are frequent when there are this many, and one in at most this many blocks.
  private static final int FREQUENT = 10;

  /**
   * What a round found.
   *
   * @param ends the number of observations up to the end of each segment
   * @param replicates the strongest evidence in each series of pure noise
   */
  public record Round(int[] ends, Segmenter segmenter, Replicates replicates) {}

  /** 10, or a quarter of a short series. */
  public static int defaultMinLength(int n) {
    return Math.min(10, n / 4);
  }

  /** round(1.6 n^(1/3)): short, so that few blocks straddle a change. */
  public static int defaultBlockLength(int n) {
    return (int) Math.round(1.6 * StrictMath.cbrt(n));
  }

  /** The segments that are plain with no bootstrap. */
  public int[] plainSegments() {
    // Long blocks would straddle frequent steps, and tau would then hide every one.
    int shortest = Math.max(Blocks.MINIMUM, minLength / 2);
    return segmenter(withBlocks(shortest).shape(z.values()), z.values()).plain();
  }

  /**
   * This search, or one with short blocks if changes are so frequent that its own straddle them.
   */
  public ChangeSearch suitedTo(int[] plain) {
    if (blockLength <= SHORT_BLOCK) {
      return this;
    }
    Settings probe = seeded.withReplicates(PROBE_REPLICATES).share(0);
    int found =
        new ChangeSearch(z, ofVariance, minLength, SHORT_BLOCK, Checks.DEFAULT_SIGNIFICANCE, probe)
                .round(plain, probe)
                .ends
                .length
            - 1;
    return found >= Math.max(FREQUENT, z.n() / (FREQUENT * blockLength))
        ? withBlocks(SHORT_BLOCK)
        : this;
  }

  private ChangeSearch withBlocks(int length) {
    return new ChangeSearch(z, ofVariance, minLength, length, level, seeded);
  }

  /** The last round of a search that starts from these segments. */
  public Round from(int[] start) {
    int count = seeded.replicates();
    int few = (int) Math.min(count, Math.ceil(TRIAL_REPLICATES_IN_TAIL / level) - 1);
    double share = (double) few / (TRIAL_ROUNDS * few + count);
    int[] known = start;
    int trials = 0;
    while (trials < TRIAL_ROUNDS) {
      Round trial = round(known, seeded.withReplicates(few).share(share));
      trials++;
      if (trial.ends.length > known.length) {
        known = trial.ends;
      } else if (few == count) {
        seeded.share(1 - trials * share).execution().skip();
        return trial;
      } else {
        break;
      }
    }
    return round(known, seeded.share(1 - trials * share));
  }

  private Round round(int[] known, Settings settings) {
    double[] residuals = z.residuals(known);
    WindowScan.Shape shape = shape(residuals);
    Segmenter segmenter = segmenter(shape, residuals);
    boolean clustered = ofVariance && NoiseFit.clusters(z.residuals(segmenter.above(LIKELY_STEP)));
    double[] noise = new Weights(segmenter.scan().weights()).residuals(z.values(), known);
    // The most persistent stretch sets the threshold, so it must not be averaged away. But once
    // there are changes, a short window would take one that is yet to be found for such a stretch.
    NoiseFit fit = known.length == 1 ? NoiseFit.nimble(noise) : new NoiseFit(noise);
    Replicates replicates =
        settings
            .withinMemory(z.n(), 4)
            .bootstrap(
                shape.kernel(fit.unbiased(2 * known.length - 1, EVIDENCE_OF_MEMORY, clustered)));
    return new Round(segmenter.above(threshold(replicates)), segmenter, replicates);
  }

  private WindowScan.Shape shape(double[] residuals) {
    return new WindowScan.Shape(z.n(), minLength, blockLength, Weights.reach(residuals));
  }

  private Segmenter segmenter(WindowScan.Shape shape, double[] residuals) {
    return new Segmenter(
        z, new WindowScan(shape).calibrate(residuals), seeded.execution().progress());
  }

  /** Evidence is above this exactly when its p-value is at most the level. */
  private double threshold(Replicates replicates) {
    int count = replicates.count();
    int allowed = 0;
    while ((allowed + 1.0) / (count + 1) <= level) {
      allowed++;
    }
    return allowed == 0
        ? Double.POSITIVE_INFINITY
        : replicates.atRank(count - allowed) / (1 - Replicates.TIE);
  }
}

package org.modstat.selfnormalized;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Sample;
import org.modstat.core.Sums;
import org.modstat.core.Text;
import org.modstat.core.Warning;
import org.modstat.selfnormalized.kernels.RegressionKernel;

/**
 * A blockwise estimate of the long-run variance: tau squared is the mean of the D_j squared.
 *
 * @param d D_j for each block, NaN for a flat one
 */
public record Tau(double[] d, int blockLength, int usable, double value) {
  private static final int BLOCKS_TO_JUDGE_DOMINANCE = 10;

  // In multiples of an equal share. Among ten blocks of white noise, one often supplies half.
  private static final double DOMINANT_SHARE = 7.5;

  private static final double ROUNDING = 1e-11;

  /** Section 2.5, for values with mean zero: D_j = k (block mean) / V(j). */
  public static Tau selfNormalized(double[] centred, int k, double resolution) {
    double[] d = new double[centred.length / k];
    for (int j = 0; j < d.length; j++) {
      int from = j * k;
      double mean = Sums.mean(centred, from, from + k);
      d[j] =
          Sums.isFlat(centred, from, from + k, resolution)
              ? Double.NaN
              : k * mean / Math.sqrt(Sums.squares(centred, from, from + k, mean));
    }
    Tau tau = of(d, k);
    if (2 * tau.usable < d.length) {
      throw new InputException(
          tau.flatBlocks()
              + " no variation, and the long-run variance needs at least half to vary. Pass a"
              + " longer block_length, or aggregate the series to longer periods.");
    }
    return tau.requirePositive(1);
  }

  /** Section 3.2, for values with mean zero: D_j = sqrt(k) (block mean). */
  public static Tau stationary(double[] centred, int k) {
    double[] d = new double[centred.length / k];
    for (int j = 0; j < d.length; j++) {
      d[j] = Math.sqrt(k) * Sums.mean(centred, j * k, (j + 1) * k);
    }
    return of(d, k).requirePositive(Sums.standardDeviation(centred, 0, centred.length));
  }

  /** Section 2.6, for residuals or scores: D_j = (block sum) / sqrt(block sum of squares). */
  static Tau uncentred(double[] values, int k) {
    double least = RegressionKernel.EMPTY_BLOCK * Sums.squares(values, 0, values.length, 0);
    double[] d = new double[values.length / k];
    for (int j = 0; j < d.length; j++) {
      double squares = Sums.squares(values, j * k, (j + 1) * k, 0);
      d[j] =
          squares > least ? Sums.sum(values, j * k, (j + 1) * k) / Math.sqrt(squares) : Double.NaN;
    }
    return of(d, k).requirePositive(1);
  }

  private static Tau of(double[] d, int k) {
    double total = 0;
    int usable = 0;
    for (double value : d) {
      if (!Double.isNaN(value)) {
        total += value * value;
        usable++;
      }
    }
    return new Tau(d, k, usable, Math.sqrt(total / usable));
  }

  private Tau requirePositive(double scale) {
    if (!(value > ROUNDING * scale)) {
      throw new InputException(
          "Every block of "
              + blockLength
              + " observations has the same mean, so the long-run variance is estimated as zero."
              + " Remove the exact cycle from the series, or pass another block_length.");
    }
    return this;
  }

  List<Warning> flatBlockWarning() {
    if (usable == d.length) {
      return List.of();
    }
    return List.of(
        new Warning(
            Warning.Kind.FLAT_BLOCKS,
            flatBlocks()
                + " no variation, so the long-run variance comes from the others. A longer"
                + " block_length, or aggregating the series, would use all the data."));
  }

  /** Warnings about flat blocks and a dominant one, for an estimate from the whole sample. */
  public List<Warning> warnings(Sample sample) {
    List<Warning> warnings = new ArrayList<>(flatBlockWarning());
    for (int j = 0; j < d.length && usable >= BLOCKS_TO_JUDGE_DOMINANCE; j++) {
      double share = d[j] * d[j] / (value * value * usable);
      if (share > Math.max(0.5, DOMINANT_SHARE / usable)) {
        warnings.add(
            new Warning(
                Warning.Kind.DOMINANT_BLOCK,
                "The block from "
                    + sample.observation(j * blockLength)
                    + " to "
                    + sample.observation((j + 1) * blockLength - 1)
                    + " supplies "
                    + Math.round(100 * share)
                    + "% of the long-run variance. Check the data there, and whether another"
                    + " block_length gives the same answer."));
      }
    }
    return warnings;
  }

  private String flatBlocks() {
    int flat = d.length - usable;
    return Text.grouped(flat)
        + " of the "
        + Text.count(d.length, "block")
        + " of "
        + blockLength
        + (flat == 1 ? " observations has" : " observations have");
  }
}

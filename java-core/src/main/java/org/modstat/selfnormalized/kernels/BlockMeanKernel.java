package org.modstat.selfnormalized.kernels;

import java.util.function.LongToDoubleFunction;
import org.modstat.core.Sums;
import org.modstat.resampling.Kernel;
import org.modstat.resampling.Streams;

/** The non-overlapping block bootstrap of the mean, in units of its standard error. */
public final class BlockMeanKernel implements Kernel {
  private static final double ALL_ALIKE = 1e-12;

  private final double[] scaledMeans;
  private final boolean studentized;

  /** Takes the stationary D_j over tau, and whether each replicate estimates its own tau. */
  public BlockMeanKernel(double[] scaledMeans, boolean studentized) {
    this.scaledMeans = scaledMeans.clone();
    this.studentized = studentized;
    Sums.centre(this.scaledMeans, 0, scaledMeans.length);
  }

  @Override
  public long cost() {
    return 4L * scaledMeans.length;
  }

  @Override
  public LongToDoubleFunction newWorker() {
    int blocks = scaledMeans.length;
    return key -> {
      double sum = 0;
      double squares = 0;
      for (int i = 0; i < blocks; i++) {
        double drawn = scaledMeans[Streams.below(key, i, blocks)];
        sum += drawn;
        squares += drawn * drawn;
      }
      double variation = squares - sum * sum / blocks;
      // A replicate that draws one block throughout has no tau, and keeps the data's.
      return sum / Math.sqrt(studentized && variation > ALL_ALIKE * squares ? variation : blocks);
    };
  }
}

package org.modstat.selfnormalized.kernels;

import java.util.function.LongToDoubleFunction;
import org.modstat.resampling.Kernel;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Streams;

/**
 * The non-overlapping block bootstrap of the stationary CUSUM statistics. A last block is cut to
 * make up the n observations, because the plain CUSUM grows with the length of the series.
 */
public final class BlockCusumKernel implements Kernel {
  private static final double NO_VARIATION = 1e-20;

  private final double[] residuals;
  private final int blockLength;
  private final int first;
  private final double[] weights;
  private final double observedTau;

  /** Takes residuals, and the weight of |S_X(j)| at each candidate from {@code first} on. */
  public BlockCusumKernel(
      double[] residuals, int blockLength, int first, double[] weights, double observedTau) {
    this.residuals = residuals;
    this.blockLength = blockLength;
    this.first = first;
    this.weights = weights;
    this.observedTau = observedTau;
  }

  @Override
  public long cost() {
    return 2L * residuals.length;
  }

  @Override
  public LongToDoubleFunction newWorker() {
    double[] running = new double[residuals.length + 1];
    return key -> {
      resample(key, running);
      return statistic(running);
    };
  }

  private void resample(long key, double[] running) {
    int n = residuals.length;
    int blocks = n / blockLength;
    double sum = 0;
    for (int at = 0, drawn = 0; at < n; at += blockLength, drawn++) {
      int source = Streams.below(key, drawn, blocks) * blockLength;
      for (int i = 0, count = Math.min(blockLength, n - at); i < count; i++) {
        sum += residuals[source + i];
        running[at + i + 1] = sum;
      }
    }
  }

  private double statistic(double[] running) {
    int n = residuals.length;
    double mean = running[n] / n;
    double best = -1;
    int split = first;
    for (int i = 0, j = first; i < weights.length; i++, j++) {
      double value = Math.abs(running[j] - j * mean) * weights[i];
      if (value > best * (1 + Replicates.TIE)) {
        best = value;
        split = j;
      }
    }
    double meanBefore = running[split] / split;
    double meanAfter = (running[n] - running[split]) / (n - split);
    double total = 0;
    for (int to = blockLength; to <= n; to += blockLength) {
      int before = Math.max(0, Math.min(blockLength, split - to + blockLength));
      double sum =
          running[to]
              - running[to - blockLength]
              - before * meanBefore
              - (blockLength - before) * meanAfter;
      total += sum * sum;
    }
    double tauSquared = total / (n - n % blockLength);
    // A replicate whose centred blocks all sum to zero has no tau, and keeps the data's.
    boolean usable = tauSquared > NO_VARIATION * observedTau * observedTau;
    return best / (usable ? Math.sqrt(tauSquared) : observedTau);
  }
}

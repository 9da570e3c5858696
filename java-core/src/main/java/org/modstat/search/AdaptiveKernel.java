package org.modstat.search;

import java.util.function.LongToDoubleFunction;
import org.modstat.core.Sums;
import org.modstat.noise.Autoregression;
import org.modstat.noise.LocalScale;
import org.modstat.resampling.Kernel;

/**
 * Replicates of the adaptive test: each draws noise and repeats the weights, the search and tau.
 *
 * @param reach the half-width of the {@link LocalScale}
 * @param first the lowest candidate, as a number of observations before the change
 * @param last the highest candidate
 */
public record AdaptiveKernel(Autoregression noise, int reach, int blockLength, int first, int last)
    implements Kernel {
  private static final int PASSES = 6;

  @Override
  public long cost() {
    return (long) PASSES * noise.n();
  }

  @Override
  public LongToDoubleFunction newWorker() {
    double[] x = new double[noise.n()];
    LocalScale scale = new LocalScale(x.length, reach);
    return key -> {
      noise.draw(key, x);
      return statistic(x, scale.fit(x));
    };
  }

  /** Z_J / tau. It overwrites x. */
  private double statistic(double[] x, LocalScale scale) {
    double totalWeight = 0;
    double total = 0;
    for (int cell = 0, from = 0; from < x.length; from = scale.end(cell++)) {
      totalWeight += scale.weights[cell] * (scale.end(cell) - from);
      total += scale.weights[cell] * Sums.sum(x, from, scale.end(cell));
    }
    double mean = total / totalWeight;

    double best = -1;
    int split = first;
    double weightBefore = 0;
    double sumBefore = 0;
    double weight = 0;
    double sum = 0;
    for (int cell = 0, i = 0; i < last; cell++) {
      double w = scale.weights[cell];
      for (int to = Math.min(last, scale.end(cell)); i < to; i++) {
        weight += w;
        sum += w * (x[i] - mean);
        double variance = weight * (totalWeight - weight);
        if (sum * sum > best * variance && i + 1 >= first) {
          best = sum * sum / variance;
          split = i + 1;
          weightBefore = weight;
          sumBefore = sum;
        }
      }
    }
    double before = mean + sumBefore / weightBefore;
    double after = mean - sumBefore / (totalWeight - weightBefore);
    return Math.sqrt(best * totalWeight / tauSquared(x, scale, split, before, after));
  }

  private double tauSquared(double[] x, LocalScale scale, int split, double before, double after) {
    double running = 0;
    for (int cell = 0, i = 0; i < x.length; cell++) {
      double inverse = Math.sqrt(scale.weights[cell]);
      for (int to = scale.end(cell); i < to; i++) {
        running += inverse * (x[i] - (i < split ? before : after));
        x[i] = running;
      }
    }
    double squares = x[blockLength - 1] * x[blockLength - 1];
    for (int i = blockLength; i < x.length; i++) {
      double window = x[i] - x[i - blockLength];
      squares += window * window;
    }
    return Math.max(LocalScale.NOTHING, squares / blockLength / (x.length - blockLength + 1));
  }
}

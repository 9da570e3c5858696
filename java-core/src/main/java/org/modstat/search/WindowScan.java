package org.modstat.search;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.modstat.core.Sums;
import org.modstat.noise.Autoregression;
import org.modstat.noise.LocalScale;
import org.modstat.resampling.Kernel;
import org.modstat.resampling.Replicates;

/**
 * Looks for a step by comparing the weighted means of adjacent windows of every size.
 *
 * <p>The shorter window has G observations, from the least length upward by factors of 1.5, and the
 * other has G or 3G. Their boundary moves in strides of G / 5, so all sizes together take linear
 * time. An instance is scratch space for one thread.
 */
public final class WindowScan {
  private static final int STRIDES_PER_WINDOW = 5;
  private static final int IMBALANCE = 3;
  private static final double HANDICAP = 0.1;
  private static final int STRIDES_PER_BLOCK = 3;
  private static final double CAP = 4;
  private static final int CAPPINGS = 4;
  private static final int PASSES = 10;

  private final Shape shape;
  private final LocalScale scale;
  private final int[] sizes;
  private final double[] handicaps;
  private final double[] weightSums;
  private final double[] valueSums;
  private final double[] contrasts;
  private double tau;
  private double shortDiscount;
  private double strongest;
  private int strongestFrom;
  private int strongestTo;

  /**
   * What a scan of the data and its replicates have in common.
   *
   * @param minLength the shortest window
   * @param blockLength the size of the windows that give tau
   * @param reach the half-width of the {@link LocalScale}
   */
  public record Shape(int n, int minLength, int blockLength, int reach) {
    /** Replicates of the strongest evidence for a step in pure noise. */
    public Kernel kernel(Autoregression noise) {
      return new Kernel() {
        @Override
        public long cost() {
          return (long) PASSES * n;
        }

        @Override
        public LongToDoubleFunction newWorker() {
          double[] x = new double[n];
          WindowScan scan = new WindowScan(Shape.this);
          return key -> {
            noise.draw(key, x);
            return scan.calibrate(x).scanLoaded(0, n);
          };
        }
      };
    }
  }

  /** A scan that has yet to be calibrated. */
  public WindowScan(Shape shape) {
    this.shape = shape;
    scale = new LocalScale(shape.n, shape.reach);
    sizes =
        IntStream.iterate(shape.minLength, size -> size <= shape.n / 2, size -> size + size / 2)
            .toArray();
    // Short windows are many, and without a handicap would set the threshold for all.
    handicaps =
        Arrays.stream(sizes)
            .mapToDouble(size -> 1 / (1 + HANDICAP * StrictMath.log(shape.n / (2.0 * size))))
            .toArray();
    weightSums = new double[shape.n + 1];
    valueSums = new double[shape.n + 1];
    contrasts = new double[shape.n / stride(Math.min(shape.minLength, shape.blockLength)) + 1];
  }

  /** Takes the weights and tau from noise, in which a few steps may remain. */
  public WindowScan calibrate(double[] noise) {
    scale.fit(noise);
    load(noise, 0, shape.n);
    // A cycle can cancel in every block, and yet leave part of itself in other windows.
    double least = Math.max(LocalScale.NOTHING, roughness(noise) / shape.blockLength);
    double variance = Math.max(least, cappedVariance(shape.blockLength));
    tau = Math.sqrt(variance);
    // Under negative correlation, windows shorter than a block vary more than tau says.
    shortDiscount =
        shape.minLength < shape.blockLength
            ? variance / Math.max(variance, cappedVariance(shape.minLength))
            : 1;
    return this;
  }

  /** The calibrated weight of each observation. */
  public double[] weights() {
    return scale.weights();
  }

  /** The strongest evidence for a step within a stretch, or 0 if it is too short to hold one. */
  public double scan(double[] x, int from, int to) {
    load(x, from, to);
    return scanLoaded(from, to);
  }

  /** The likeliest step in the strongest windows of the stretch that was scanned last. */
  public int locateStrongest(int from, int to) {
    return highest(
        strongestFrom,
        strongestTo,
        Math.max(from + shape.minLength, strongestFrom + 1),
        Math.min(to - shape.minLength, strongestTo - 1));
  }

  /** The likeliest step in a stretch that holds just one. */
  public int locate(double[] x, int from, int to) {
    load(x, from, to);
    return highest(from, to, from + shape.minLength, to - shape.minLength);
  }

  // Each stretch gets sums of its own, so that a huge step elsewhere costs it no precision.
  private void load(double[] x, int from, int to) {
    double origin = x[from];
    double weight = 0;
    double sum = 0;
    weightSums[from] = 0;
    valueSums[from] = 0;
    for (int cell = from / scale.cellLength, i = from; i < to; cell++) {
      double w = scale.weights[cell];
      for (int end = Math.min(to, scale.end(cell)); i < end; i++) {
        weight += w;
        sum += w * (x[i] - origin);
        weightSums[i + 1] = weight;
        valueSums[i + 1] = sum;
      }
    }
  }

  private double scanLoaded(int from, int to) {
    strongest = 0;
    for (int layer = 0; layer < sizes.length && 2 * sizes[layer] <= to - from; layer++) {
      int size = sizes[layer];
      double factor = handicaps[layer] * (size < shape.blockLength ? shortDiscount : 1);
      int stride = Math.max(1, size / STRIDES_PER_WINDOW);
      for (int step = from + size; step < to - size + stride; step += stride) {
        int at = Math.min(step, to - size);
        consider(at - size, at, at + size, factor);
        consider(Math.max(from, at - IMBALANCE * size), at, at + size, factor);
        consider(at - size, at, Math.min(to, at + IMBALANCE * size), factor);
      }
    }
    return Math.sqrt(strongest) / tau;
  }

  private void consider(int from, int at, int to, double factor) {
    double evidence = factor * contrast(from, at, to);
    if (evidence > strongest * (1 + Replicates.TIE)) {
      strongest = evidence;
      strongestFrom = from;
      strongestTo = to;
    }
  }

  private int highest(int from, int to, int first, int last) {
    int best = first;
    double most = -1;
    for (int at = first; at <= last; at++) {
      double contrast = contrast(from, at, to);
      if (contrast > most * (1 + Replicates.TIE)) {
        most = contrast;
        best = at;
      }
    }
    return best;
  }

  /** The squared difference of two weighted means, over 1 / W_1 + 1 / W_2. */
  private double contrast(int from, int at, int to) {
    double before = weightSums[at] - weightSums[from];
    double after = weightSums[to] - weightSums[at];
    double difference =
        (valueSums[at] - valueSums[from]) * after - (valueSums[to] - valueSums[at]) * before;
    return difference * difference / (before * after * (before + after));
  }

  /** The mean contrast at one size, with those that straddle a step capped. */
  private double cappedVariance(int size) {
    int count = 0;
    for (int at = size, stride = stride(size); at + size <= shape.n; at += stride) {
      contrasts[count++] = contrast(at - size, at, at + size);
    }
    double mean = Sums.mean(contrasts, 0, count);
    for (int round = 0; round < CAPPINGS; round++) {
      double sum = 0;
      for (int i = 0; i < count; i++) {
        sum += Math.min(contrasts[i], CAP * mean);
      }
      mean = sum / count;
    }
    return mean;
  }

  /** Half the weighted mean square of the first differences. */
  private double roughness(double[] x) {
    double total = 0;
    for (int cell = 0, i = 1; i < x.length; cell++) {
      double sum = 0;
      for (int to = scale.end(cell); i < to; i++) {
        sum += (x[i] - x[i - 1]) * (x[i] - x[i - 1]);
      }
      total += scale.weights[cell] * sum;
    }
    return total / (2 * x.length);
  }

  private static int stride(int size) {
    return Math.max(1, size / STRIDES_PER_BLOCK);
  }
}

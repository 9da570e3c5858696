package org.modstat.adaptive;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.modstat.leastsquares.Columns;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;
import org.modstat.noise.Sampler;
import org.modstat.resampling.Kernel;

/** The adaptive test for one step: a {@link StepRatio}, bootstrapped from the null's noise. */
public final class AdaptiveTest {
  private static final int PASSES = 12;
  // In units of 1 / sqrt(n), which is about the standard error of psi.
  private static final double FALL = 0.5;

  private final int first;
  private final int last;
  private final int split;
  private final double[] path;
  private final NoiseModel without;
  private final NoiseModel with;

  /**
   * Computes the statistic.
   *
   * @param values of size near 1
   * @param season columns that are fitted beside the constant
   * @param first the lowest candidate, as a number of observations before the change
   * @param last the highest candidate
   */
  public AdaptiveTest(double[] values, Columns season, Memory memory, int first, int last) {
    int n = values.length;
    this.first = first;
    this.last = last;
    without = NoiseModel.fit(values, Columns.intercept(n).and(season), memory);
    StepRatio ratio = new StepRatio(without, first, last);
    double statistic = ratio.statistic(without.residuals());
    double highest = ratio.ratio(ratio.best());
    split = first + ratio.best();
    path = new double[last - first + 1];
    Arrays.setAll(path, j -> highest > 0 ? statistic * (ratio.ratio(j) / highest) : 0);
    with = without.about(values, Columns.periods(split, n).and(season));
  }

  /** The number of observations before the likeliest step. */
  public int split() {
    return split;
  }

  /** The ratio at each candidate, scaled so that its peak is the statistic. */
  public double[] path() {
    return path;
  }

  /** The tau of the noise about the likeliest step. */
  public double tau() {
    return with.tau();
  }

  /** The statistic of a series with no step. */
  public Kernel kernel(long seed) {
    NoiseModel noise = without.withoutJumps(with).withoutMemoryOf(with, FALL / Math.sqrt(with.n()));
    Sampler sampler = noise.sampler(seed);
    return new Kernel() {
      @Override
      public long cost() {
        return (long) PASSES * noise.n();
      }

      @Override
      public LongToDoubleFunction newWorker() {
        StepRatio ratio = new StepRatio(noise, first, last);
        double[] x = new double[noise.n()];
        return key -> {
          sampler.draw(key, x);
          noise.projection().removeFrom(x);
          return ratio.statistic(x);
        };
      }
    };
  }
}

package org.modstat.adaptive;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Folds;
import org.modstat.leastsquares.Regressors;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;
import org.modstat.noise.Sampler;
import org.modstat.resampling.Kernel;

/**
 * The adaptive test for one change: a {@link StepRatio}, or else a {@link Shape} that has more
 * evidence, bootstrapped from the null's noise.
 *
 * @param split the number of observations before the likeliest change
 * @param path the ratio at each candidate, scaled so that its peak is the statistic
 * @param tau that of the noise about the likeliest change
 * @param noise that from which replicates are drawn
 * @param shaped whether a shape leads, and so must be tried in the replicates too
 */
public record AdaptiveTest(
    int first, int last, int split, double[] path, double tau, NoiseModel noise, boolean shaped) {
  // About how often a replicate visits each observation, for sharing out the work.
  private static final int PASSES = 12;
  // In units of 1 / sqrt(n), which is about the standard error of psi.
  private static final double FALL = 0.5;
  // A shape must lead a step by this much. With half of it, 60 values whose correlation and spread
  // both jump have a false change in one series of ten.
  private static final double FOR_SHAPES = 12;

  /**
   * Computes the statistic.
   *
   * @param values of size near 1
   * @param season terms that are fitted beside the constant
   * @param first the lowest candidate, as a number of observations before the change
   * @param last the highest candidate
   * @param triesShapes false for a variance, where a cluster of volatility would pass for one
   */
  public static AdaptiveTest of(
      double[] values, Folds season, Memory memory, int first, int last, boolean triesShapes) {
    int n = values.length;
    Regressors level = season.beside(Columns.intercept(n));
    NoiseModel without = NoiseModel.fit(values, level, memory);
    StepRatio ratio = new StepRatio(without, first, last);
    double statistic = ratio.statistic(without.residuals());
    double highest = ratio.ratio(ratio.best());
    double[] path = new double[last - first + 1];
    Arrays.setAll(path, j -> highest > 0 ? statistic * (ratio.ratio(j) / highest) : 0);
    double fall = FALL / Math.sqrt(n);
    Shaped shaped =
        !triesShapes
            ? null
            : Shaped.of(
                    values,
                    level,
                    without,
                    other -> NoiseModel.fit(other, level, memory),
                    noise -> shapes(noise, first, last),
                    highest + FOR_SHAPES)
                .orElse(null);
    if (shaped != null) {
      int split = shaped.found().shape().date();
      path[split - first] = shaped.found().evidence();
      return new AdaptiveTest(
          first, last, split, path, shaped.changed().tau(), shaped.forReplicates(fall), true);
    }
    int split = first + ratio.best();
    NoiseModel with = without.about(values, season.beside(Columns.periods(split, n)));
    NoiseModel noise = without.withoutJumps(with, split).withoutMemoryOf(with, fall);
    return new AdaptiveTest(first, last, split, path, with.tau(), noise, false);
  }

  private static Shapes shapes(NoiseModel noise, int first, int last) {
    // A ramp of one observation is the step itself.
    return new Shapes(
        noise, shape -> shape.width() > 1 && first <= shape.date() && shape.date() <= last, false);
  }

  /** The statistic of a series with no change. */
  public Kernel kernel(long seed) {
    Sampler sampler = noise.sampler(seed);
    return new Kernel() {
      @Override
      public long cost() {
        return (long) PASSES * noise.n();
      }

      @Override
      public LongToDoubleFunction newWorker() {
        StepRatio ratio = new StepRatio(noise, first, last);
        Shapes shapes = shaped ? shapes(noise, first, last) : null;
        double[] x = new double[noise.n()];
        return key -> {
          sampler.draw(key, x);
          noise.projection().removeFrom(x);
          return Math.max(ratio.statistic(x), shaped ? shapes.evidence(x) : 0);
        };
      }
    };
  }
}

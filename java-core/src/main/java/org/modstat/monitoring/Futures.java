package org.modstat.monitoring;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.modstat.core.Clock;
import org.modstat.core.Sums;
import org.modstat.noise.Filter;
import org.modstat.noise.FilterFit;
import org.modstat.noise.NoiseModel;
import org.modstat.resampling.Kernel;
import org.modstat.resampling.Streams;

/**
 * The detector's highest score in series that go on like the history, with no shift.
 *
 * <p>The detector's filter is fixed, and what is unknown is the true one. So each replicate first
 * fits a simulated history, to see how far a fit can miss, and then draws its series from the
 * detector's filter less that error. Innovations are resampled, since signs would lose their skew.
 */
final class Futures implements Kernel {
  /** About how many arrays of the replicates' length a thread holds. */
  static final int ARRAYS = 14;

  private final Baseline baseline;
  private final Plan plan;
  private final NoiseModel noise;
  private final Filter unbiased;
  private final Baseline.Design design;
  private final double[] times;
  private final double[] scales;
  private final double[] shocks;

  Futures(Baseline baseline, Plan plan, long seed) {
    this.baseline = baseline;
    this.plan = plan;
    noise = baseline.noise();
    unbiased = noise.sampler(seed).filter();
    Clock ahead = baseline.ahead(plan.horizon());
    design = baseline.design(ahead);
    times = baseline.times(ahead);
    scales = new double[times.length];
    Arrays.setAll(scales, i -> 1 / Math.sqrt(noise.weights()[Math.min(i, noise.n() - 1)]));
    // The first value has no forecast, and so is no innovation.
    shocks = new double[noise.n() - 1];
    Arrays.setAll(shocks, i -> noise.innovations()[i + 1] / scales[i + 1]);
    Sums.centre(shocks, 0, shocks.length);
  }

  @Override
  public long cost() {
    return 30L * times.length;
  }

  @Override
  public LongToDoubleFunction newWorker() {
    int n = times.length;
    Detector detector = new Detector(times, noise.n(), baseline.trend(), plan);
    Filter used = noise.filter().over(n);
    FilterFit fit = noise.newFit();
    double[] x = new double[n];
    double[] history = new double[noise.n()];
    return key -> {
      for (int i = 0; i < n; i++) {
        x[i] = scales[i] * shocks[Streams.below(key, i, shocks.length)];
      }
      System.arraycopy(x, 0, history, 0, history.length);
      unbiased.colour(history);
      noise.projection().removeFrom(history);
      fit.fit(history);
      lessErrorOf(fit.filter().stable()).over(n).colour(x);
      System.arraycopy(x, 0, history, 0, history.length);
      design.addTo(x, -1, noise.projection().removeFrom(history));
      used.whiten(x, x);
      detector.learn(x);
      return detector.highest();
    };
  }

  /** The history's filter, less the error of one that was fitted to a simulated history. */
  private Filter lessErrorOf(Filter found) {
    Filter own = noise.filter();
    double[] phi = {own.phi()[0] - (found.phi()[0] - unbiased.phi()[0])};
    return new Filter(own.terms(), phi, own.psi() - (found.psi() - unbiased.psi())).stable();
  }
}

package org.modstat.monitoring;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modstat.core.Clock;
import org.modstat.core.Sample;
import org.modstat.core.Subset;
import org.modstat.leastsquares.Scaled;
import org.modstat.noise.Filter;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;

/**
 * Runs the detector along the observations after a history. Each stage reads the series forwards,
 * so that a longer one repeats every bit of a shorter one's path. Indexes are those of the sample.
 */
public final class Watch {
  /**
   * The first time that the detector passed its threshold, and the shift as it looked then.
   *
   * @param size in the data's units
   */
  public record Alarm(int at, int lastBefore, double size) {}

  // On the history's scale. The squares of anything larger could overflow.
  private static final double FARTHEST = 1e100;

  private final Baseline baseline;
  private final int first;
  private final double threshold;
  private final double[] fitted;
  private final Spikes spikes;
  private final double[] times;
  private final double[] innovations;
  private final Detector detector;
  private final double[] path;
  private Alarm alarm;

  /** Watches a sample that starts with the baseline's history. */
  public Watch(Baseline baseline, Sample sample, Plan plan, Settings seeded) {
    this.baseline = baseline;
    first = baseline.clock().times().length;
    threshold = threshold(baseline, plan, seeded);
    Clock clock = baseline.clock().carriedOn(sample);
    Scaled scale = baseline.response();
    fitted = baseline.fitted(clock);
    double[] residuals = new double[sample.n()];
    for (int i = 0; i < residuals.length; i++) {
      double value = (sample.values()[i] - scale.centre()) / scale.unit();
      residuals[i] = Math.max(-FARTHEST, Math.min(FARTHEST, value - fitted[i]));
      fitted[i] = scale.centre() + scale.unit() * fitted[i];
    }
    spikes = Spikes.among(residuals, baseline.kept(), first);
    times = baseline.times(clock.at(spikes.kept()));
    innovations = Subset.of(residuals, spikes.kept());
    baseline.noise().filter().over(innovations.length).whiten(innovations, innovations);
    detector = new Detector(times, baseline.kept().length, baseline.trend(), plan);
    detector.learn(levelled(innovations, spikes.jumps(), baseline.noise().filter()));
    path = new double[sample.n() - first];
    for (int k = 0; k < path.length; k++) {
      Detector.Window best = detector.best(spikes.known()[k]);
      path[k] = best.score();
      if (alarm == null && path[k] > threshold) {
        alarm = alarm(first + k, spikes.known()[k], best);
      }
    }
  }

  /**
   * The innovations, with each jump leaving at once the level that it leaves in the end. In
   * persistent noise its first is far above that, and would pass for the variance of its window.
   */
  private static double[] levelled(double[] innovations, double[] jumps, Filter filter) {
    double[] u = new double[jumps.length];
    filter.over(u.length).whiten(jumps, u);
    double lasting = 1 - filter.meanPersistence();
    Arrays.setAll(u, i -> innovations[i] - u[i] + lasting * jumps[i]);
    return u;
  }

  /** The score that the highest in a series with no shift passes with a chance of the level. */
  private static double threshold(Baseline baseline, Plan plan, Settings seeded) {
    Replicates highest =
        seeded
            .withinMemory(baseline.kept().length + plan.horizon(), Futures.ARRAYS)
            .bootstrap(new Futures(baseline, plan, seeded.seed()));
    int above = (int) (plan.level() * (highest.count() + 1) * (1 + Replicates.TIE));
    return highest.atRank(highest.count() - Math.max(1, above));
  }

  private Alarm alarm(int at, int end, Detector.Window window) {
    Filter filter = baseline.noise().filter();
    int from = baseline.kept().length;
    Shift shift = new Shift(window.start(), 0);
    // The window may start well after the shift, and then what came before it holds some of it.
    for (int pass = 0; pass < 2; pass++) {
      shift =
          Shift.fit(
              innovations, times, filter, detector.past(), from, end, shift.start(), window.sign());
    }
    int lastBefore = Math.max(first - 1, spikes.kept()[shift.start() - 1]);
    return new Alarm(at, lastBefore, shift.size() * baseline.response().unit());
  }

  /** The alarm, if it has rung. */
  public Optional<Alarm> alarm() {
    return Optional.ofNullable(alarm);
  }

  /** The score above which it rings. */
  public double threshold() {
    return threshold;
  }

  /** The score at the alarm, or else the highest. */
  public double statistic() {
    return alarm != null ? path[alarm.at - first] : Arrays.stream(path).max().orElse(0);
  }

  /** The score at each observation after the history. */
  public double[] path() {
    return path;
  }

  /** The history's fit at every observation, in the data's units. */
  public double[] fitted() {
    return fitted;
  }

  /** The observations that were set aside, in the history and since. */
  public int[] outliers() {
    IntStream early =
        IntStream.range(0, first).filter(i -> Arrays.binarySearch(baseline.kept(), i) < 0);
    return IntStream.concat(early, Arrays.stream(spikes.outliers())).toArray();
  }
}

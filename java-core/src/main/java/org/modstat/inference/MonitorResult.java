package org.modstat.inference;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.monitoring.Plan;
import org.modstat.monitoring.Watch;

/** Whether a {@link Monitor} has rung, and what it saw. An alarm is as it stood when it rang. */
public final class MonitorResult extends Report {
  final Sample sample;
  final Watch watch;
  private final int history;
  private final Plan plan;
  private final Monitor.Direction watched;
  private final boolean trend;

  MonitorResult(
      Provenance provenance,
      Sample sample,
      int history,
      Plan plan,
      Monitor.Direction watched,
      boolean trend,
      Watch watch) {
    super(provenance);
    this.sample = sample;
    this.history = history;
    this.plan = plan;
    this.watched = watched;
    this.trend = trend;
    this.watch = watch;
  }

  /** Whether the detector has passed its threshold. */
  public boolean alarm() {
    return watch.alarm().isPresent();
  }

  /** The observation with which it first did. */
  public Optional<Observation> alarmAt() {
    return watch.alarm().map(alarm -> sample.observation(alarm.at()));
  }

  /** The estimate of the last observation before the shift. */
  public Optional<Observation> change() {
    return watch.alarm().map(alarm -> sample.observation(alarm.lastBefore()));
  }

  /**
   * The shift, with its sign, in the data's units. Chance helps an alarm, so it tends to be high.
   */
  public OptionalDouble size() {
    return watch.alarm().stream().mapToDouble(Watch.Alarm::size).findFirst();
  }

  /** The way the series shifted. */
  public Optional<Monitor.Direction> direction() {
    return watch
        .alarm()
        .map(alarm -> alarm.size() > 0 ? Monitor.Direction.UP : Monitor.Direction.DOWN);
  }

  /** The detector's value at the alarm, or else its highest so far. */
  public double statistic() {
    return watch.statistic();
  }

  /** The value above which the detector rings. It follows from the history alone. */
  public double threshold() {
    return watch.threshold();
  }

  /** The last observation of the history. */
  public Observation historyEnd() {
    return sample.series().observation(history - 1);
  }

  /** The number of observations after the history that the level covers. */
  public int horizon() {
    return plan.horizon();
  }

  /** How many of those are still to come. */
  public int remaining() {
    return Math.max(0, horizon() - MonitorReport.elapsed(sample, history));
  }

  /** The chance of any false alarm within the horizon. */
  public double level() {
    return plan.level();
  }

  /** The shifts that can ring the alarm. */
  public Monitor.Direction watched() {
    return watched;
  }

  /** Whether the history's line was extended, rather than its level. */
  public boolean hasTrend() {
    return trend;
  }

  /** The positions, from 1, of the spikes that were set aside, in the history and since. */
  public int[] outlierPoints() {
    return Arrays.stream(watch.outliers()).map(i -> sample.index(i) + 1).toArray();
  }

  /** The position, from 1, of each observation that is not missing. */
  public int[] positions() {
    return sample.positions();
  }

  /** The history's level or line, with its season, at each of the {@link #positions}. */
  public double[] fitted() {
    return watch.fitted().clone();
  }

  /** The detector's value at each of the {@link #positions} after the history. */
  public double[] path() {
    return watch.path().clone();
  }

  @Override
  public String title() {
    return "Monitor for "
        + switch (watched) {
          case BOTH -> "a shift";
          case UP -> "a rise";
          case DOWN -> "a fall";
        }
        + " from the history's "
        + (trend ? "line" : "level");
  }

  @Override
  public String conclusion() {
    return MonitorReport.conclusion(this);
  }

  @Override
  String evidence() {
    return MonitorReport.evidence(this);
  }
}

package org.modstat.inference;

import java.util.Objects;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Limits;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.monitoring.Plan;
import org.modstat.monitoring.Watch;
import org.modstat.resampling.Settings;

/**
 * Watches a series as it arrives for a shift from its stable history. This method is not from the
 * paper.
 *
 * <p>It keeps no state: run it again on the longer series. Nothing that it says of a time depends
 * on later data, and its seed is fixed by default, so a later run never changes an earlier
 * decision. A change in the variance alone does not ring it.
 */
public final class Monitor extends SeasonalProcedure<Monitor> {
  /** The way of a shift. */
  public enum Direction {
    /** Either way. The default. */
    BOTH,
    /** A rise. */
    UP,
    /** A fall. */
    DOWN
  }

  /** The seed, unless another is given. */
  public static final long DEFAULT_SEED = 1;

  private static final int HORIZON_IN_HISTORIES = 2;
  private static final double SHARE_OF_HISTORY = 0.2;

  private final HistoryEnd end;
  private final Integer horizon;
  private final double level;
  private final boolean trend;
  private final Direction direction;

  private Monitor(
      Settings settings,
      HistoryEnd end,
      Integer horizon,
      double level,
      boolean trend,
      Direction direction) {
    super(settings);
    this.end = end;
    this.horizon = horizon;
    this.level = level;
    this.trend = trend;
    this.direction = direction;
  }

  /**
   * For a shift either way from a level, with a 5% chance of any false alarm. It needs a history.
   */
  public static Monitor withDefaults() {
    return new Monitor(
        Settings.defaults(), null, null, Checks.DEFAULT_SIGNIFICANCE, false, Direction.BOTH);
  }

  @Override
  @Internal
  public Monitor with(Settings other) {
    return new Monitor(other, end, horizon, level, trend, direction);
  }

  /** With this many first observations, missing ones counted, as the stable history. */
  public Monitor withHistory(int observations) {
    if (observations < History.SHORTEST) {
      throw new InputException("history = " + observations + " is too short." + History.REMEDY);
    }
    return new Monitor(settings, HistoryEnd.after(observations), horizon, level, trend, direction);
  }

  /** With a history up to and including a time, such as "2024-03-31", "2024-03" or "2024". */
  public Monitor withHistoryUntil(String time) {
    return new Monitor(settings, HistoryEnd.at(time), horizon, level, trend, direction);
  }

  /** With the level covering this many observations after the history; by default, twice it. */
  public Monitor withHorizon(int observations) {
    Checks.between("horizon", observations, Plan.LEAST_HORIZON, Limits.MAX_OBSERVATIONS);
    return new Monitor(settings, end, observations, level, trend, direction);
  }

  /** With another chance of any false alarm within the horizon. */
  public Monitor withLevel(double significance) {
    return new Monitor(settings, end, horizon, Checks.significance(significance), trend, direction);
  }

  /** With the history's line extended, or else its level, as by default. */
  public Monitor withTrend(boolean extendsLine) {
    return new Monitor(settings, end, horizon, level, extendsLine, direction);
  }

  /** With only the shifts of one direction ringing the alarm, which finds those sooner. */
  public Monitor withDirection(Direction watched) {
    return new Monitor(settings, end, horizon, level, trend, Objects.requireNonNull(watched));
  }

  /** Refuses to go on without a history. */
  @Internal
  public void requireHistory() {
    if (end == null) {
      throw new InputException(
          "A monitor needs a history that is known to be stable. Give its number of observations, as in history = 100, or its last time with history_until.");
    }
  }

  /** Watches values with no times. */
  public MonitorResult watch(double[] values) {
    return watch(Series.of(values));
  }

  /** Watches a series, which may end with its history. */
  public MonitorResult watch(Series series) {
    requireHistory();
    int rows = end.rowsIn(series);
    if (rows < History.SHORTEST) {
      throw History.tooShort(rows);
    }
    Sample sample = sample(series);
    Settings seeded = settings.seed() == null ? settings.withSeed(DEFAULT_SEED) : settings;
    History history = new History(sample, rows, trend, seeded.share(SHARE_OF_HISTORY));
    int sign = direction == Direction.BOTH ? 0 : direction == Direction.UP ? 1 : -1;
    Plan plan = new Plan(horizon != null ? horizon : HORIZON_IN_HISTORIES * rows, level, sign);
    Settings drawn =
        seeded.effort().fixed() != null ? seeded : seeded.withReplicates(plan.replicates(rows));
    Watch watch = new Watch(history.baseline(), sample, plan, drawn.share(1 - SHARE_OF_HISTORY));
    Seasons periods = Seasons.of(history.baseline().season(), history.baseline().clock());
    Provenance provenance =
        Provenance.of(sample, drawn, drawn.blockLengthFor(sample.usableAmong(rows)), true)
            .withNoiseModel(periods)
            .warn(history.doubts())
            .warn(MonitorReport.ifOutrun(sample, rows, plan.horizon(), watch))
            .warn(Checks.enoughReplicates(drawn.replicates(), level));
    return new MonitorResult(provenance, sample, rows, plan, direction, trend, watch);
  }
}

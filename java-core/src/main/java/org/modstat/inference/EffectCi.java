package org.modstat.inference;

import java.util.Objects;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.resampling.Settings;

/**
 * The effect of an intervention at a known date, beside a trend, a season and any controls. This
 * method is not from the paper.
 */
public final class EffectCi extends SeasonalProcedure<EffectCi> {
  /** How the effect unfolds. */
  public enum Shape {
    /** At once, and for good. The default. */
    STEP,
    /** It grows steadily from nothing. */
    SLOPE,
    /** A step, and then steady growth or fading. */
    BOTH
  }

  // With fewer on a side, the fit leaves no noise there to measure.
  private static final int FEWEST = 8;

  private final HistoryEnd end;
  private final Shape shape;
  private final boolean trend;
  private final double level;

  private EffectCi(Settings settings, HistoryEnd end, Shape shape, boolean trend, double level) {
    super(settings);
    this.end = end;
    this.shape = shape;
    this.trend = trend;
    this.level = level;
  }

  /** A 95% interval for a step beside a trend. It needs a history. */
  public static EffectCi withDefaults() {
    return new EffectCi(Settings.defaults(), null, Shape.STEP, true, Checks.DEFAULT_CONFIDENCE);
  }

  @Override
  @Internal
  public EffectCi with(Settings other) {
    return new EffectCi(other, end, shape, trend, level);
  }

  /** With this many observations, missing ones counted, before the intervention. */
  public EffectCi withHistory(int observations) {
    return new EffectCi(settings, HistoryEnd.after(observations), shape, trend, level);
  }

  /** With the last time before the intervention, such as "2024-03-31", "2024-03" or "2024". */
  public EffectCi withHistoryUntil(String time) {
    return new EffectCi(settings, HistoryEnd.at(time), shape, trend, level);
  }

  /** With another shape. */
  public EffectCi withShape(Shape other) {
    return new EffectCi(settings, end, Objects.requireNonNull(other), trend, level);
  }

  /** With a trend, as by default, or without, which narrows the interval. */
  public EffectCi withTrend(boolean allowed) {
    return new EffectCi(settings, end, shape, allowed, level);
  }

  /** With another confidence level, such as 0.99. */
  public EffectCi withLevel(double confidence) {
    return new EffectCi(settings, end, shape, trend, Checks.confidence(confidence));
  }

  /** Refuses to go on without a history. */
  @Internal
  public void requireHistory() {
    if (end == null) {
      throw new InputException(
          "An effect needs the date of its intervention. Give the last time before it with history_until, or the number of observations before it, as in history = 36.");
    }
  }

  /** The effect on values with no times. */
  public EffectResult estimate(double[] values) {
    return estimate(Series.of(values));
  }

  /** The effect on a series. */
  public EffectResult estimate(Series series) {
    return estimate(series, Design.empty());
  }

  /** The effect on a series, beside others that the intervention did not touch. */
  public EffectResult estimate(Series series, Design controls) {
    requireHistory();
    int rows = end.rowsIn(series);
    Sample sample = controls.completeRows(series, settings.missing());
    int before = sample.usableAmong(Math.max(0, rows));
    if (Math.min(before, sample.n() - before) < FEWEST) {
      throw new InputException(
          "The series has "
              + Text.count(before, "observation")
              + " before the intervention and "
              + Text.grouped(sample.n() - before)
              + " after, and an effect needs "
              + FEWEST
              + " on each side. Check the history, or give more data.");
    }
    Settings seeded = drawingWholeCap().seeded();
    Intervention fit = new Intervention(sample, rows, controls, shape, trend, level, seeded);
    return new EffectResult(fit.provenance().ofWholeCap(settings, true), fit);
  }
}

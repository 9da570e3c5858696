package org.modstat.inference;

import java.util.Optional;
import org.modstat.core.Clock;
import org.modstat.core.Sample;
import org.modstat.core.TimeAxis;

/** The mean time between observations, in the unit that a reader would expect. */
record TimeStep(String unit, double size) {
  private static final double DAYS_PER_YEAR = 365.2425;
  private static final double SECONDS_PER_DAY = 86_400;

  /** The step of a series that has no times. */
  static final TimeStep OBSERVATION = new TimeStep("observation", 1);

  /** The step of a sample's clock, if it has times that are not text. */
  static Optional<TimeStep> of(Sample sample, Clock clock) {
    return sample
        .series()
        .axis()
        .filter(axis -> axis.kind() != TimeAxis.Kind.TEXT)
        .map(
            axis ->
                of(
                    axis,
                    (axis.time(sample.index(sample.n() - 1)) - axis.time(sample.index(0)))
                        / (clock.span() - 1)));
  }

  private static TimeStep of(TimeAxis axis, double step) {
    return switch (axis.kind()) {
      case NUMBER, TEXT -> new TimeStep("unit of time", step);
      case QUARTER -> new TimeStep("year", step / 4);
      case MONTH -> new TimeStep("year", step / 12);
      case DATE -> ofSeconds(step * SECONDS_PER_DAY);
      case DATETIME -> ofSeconds(step);
    };
  }

  // The margins keep a change of the clocks from changing the unit.
  private static TimeStep ofSeconds(double seconds) {
    double days = seconds / SECONDS_PER_DAY;
    if (days > 27) {
      return new TimeStep("year", days / DAYS_PER_YEAR);
    }
    if (days > 0.9) {
      return new TimeStep("day", days);
    }
    if (seconds > 0.9 * 3600) {
      return new TimeStep("hour", seconds / 3600);
    }
    return seconds > 0.9 * 60
        ? new TimeStep("minute", seconds / 60)
        : new TimeStep("second", seconds);
  }
}

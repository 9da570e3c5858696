package org.modstat.inference;

import java.util.List;
import org.modstat.core.Clock;
import org.modstat.core.Sample;
import org.modstat.core.TimeAxis;

/**
 * The unit in which a report gives slopes: the longest that the series holds twice. Fields keep the
 * unit of its step.
 *
 * @param factor the number of the fields' units in the report's
 */
record Pace(String ofFields, String unit, double factor) {
  private static final List<String> UNITS = List.of("second", "minute", "hour", "day", "year");
  private static final double[] IN_THE_NEXT = {60, 60, 24, 365.2425};

  static Pace of(Sample sample, Clock clock) {
    TimeStep step = TimeStep.of(sample, clock).orElse(TimeStep.OBSERVATION);
    if (sample.series().axis().filter(TimeAxis::holdsYears).isPresent()) {
      return new Pace(step.unit(), "year", 1);
    }
    Pace pace = new Pace(step.unit(), step.unit(), 1);
    for (int k = UNITS.indexOf(step.unit()); k >= 0 && k < IN_THE_NEXT.length; k++) {
      double factor = pace.factor * IN_THE_NEXT[k];
      if (step.size() * clock.span() < 2 * factor) {
        break;
      }
      pace = new Pace(step.unit(), UNITS.get(k + 1), factor);
    }
    return pace;
  }

  /** A field's growth in percent, over this unit. */
  double growth(double percent) {
    return 100 * StrictMath.expm1(factor * StrictMath.log1p(percent / 100));
  }

  /** "a year", "an hour" or "per observation". */
  String each() {
    return (unit.equals("hour") ? "an " : UNITS.contains(unit) ? "a " : "per ") + unit;
  }
}

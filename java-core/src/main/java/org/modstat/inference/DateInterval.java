package org.modstat.inference;

import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Text;

/**
 * An interval for the date of a change. It is not from the paper.
 *
 * @param lower the earliest observation that may be the last before the change
 * @param upper the latest such observation
 * @param level the confidence level
 */
public record DateInterval(Observation lower, Observation upper, double level) {
  /** From the numbers of usable observations before the earliest and the latest date. */
  static DateInterval of(Sample sample, int lower, int upper, double significance) {
    return new DateInterval(
        sample.observation(lower - 1), sample.observation(upper - 1), 1 - significance);
  }

  String range() {
    if (lower.position() == upper.position()) {
      return lower + " only";
    }
    return lower.time().isPresent()
        ? lower + " to " + upper
        : "observations " + lower.position() + " to " + upper.position();
  }

  String sentence() {
    return "The " + Text.percent(level) + " interval for that date is " + range() + ".";
  }

  @Override
  public String toString() {
    return Text.percent(level) + " interval for the date: " + range();
  }
}

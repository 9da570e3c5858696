package org.modstat.inference;

import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Text;
import org.modstat.search.Dating;

/**
 * A bootstrap interval for the date of a change. It is not from the paper.
 *
 * @param lower the earliest observation that may be the last before the change
 * @param upper the latest such observation
 * @param level the confidence level
 */
public record DateInterval(Observation lower, Observation upper, double level) {
  /** For a span within a stretch that follows {@code offset} usable observations. */
  static DateInterval of(Sample sample, int offset, Dating.Span span, double significance) {
    return new DateInterval(
        sample.observation(offset + span.lower() - 1),
        sample.observation(offset + span.upper() - 1),
        1 - significance);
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

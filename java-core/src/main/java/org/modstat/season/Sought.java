package org.modstat.season;

import java.util.List;

/**
 * The cycles that a search may find.
 *
 * @param given the periods that the user gave, or null to look for them
 * @param likely those that are tried as the calendar's are
 * @param longestOther the longest period that nothing suggests
 */
public record Sought(List<Double> given, List<Double> likely, double longestOther) {
  /** Half of a cycle this long could be a segment between two changes. */
  static final int LONG = 20;

  /** These periods, or any if they are null. */
  public static Sought of(List<Double> given) {
    return new Sought(given, List.of(), Double.POSITIVE_INFINITY);
  }

  /** For a variance, whose bursts would pass for cycles: only the calendar's and the mean's. */
  public static Sought ofVariance(List<Double> given, Season ofMean) {
    return new Sought(given, ofMean.periods(), 0);
  }

  /**
   * About the changes that were found beside a first season. What changes leave looks like a long
   * cycle, so only the calendar can now add one.
   */
  public Sought after(Season first) {
    double longest = first.periods().stream().mapToDouble(period -> period).max().orElse(0);
    return new Sought(given, likely, Math.min(longestOther, Math.max(LONG, 1.1 * longest)));
  }
}

package org.modstat.core;

import java.util.List;

/** Checks of options that several methods share. */
@Internal
public final class Checks {
  /** The default confidence level of intervals. */
  public static final double DEFAULT_CONFIDENCE = 0.95;

  /** The default significance level of tests. */
  public static final double DEFAULT_SIGNIFICANCE = 0.05;

  private Checks() {}

  /** Returns a whole number that lies in a closed range. */
  public static int between(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw outOfRange(
          option,
          value,
          "a whole number from " + Text.grouped(least) + " to " + Text.grouped(most));
    }
    return value;
  }

  /** Returns the confidence level of an interval. */
  public static double confidence(double level) {
    if (!(level >= 0.5 && level < 1)) {
      throw outOfRange(
          "level", level, "a confidence level of at least 0.5 and below 1, such as 0.95");
    }
    return level;
  }

  /** Returns the significance level of a test. */
  public static double significance(double level) {
    if (!(level > 0 && level <= 0.5)) {
      throw outOfRange(
          "level", level, "a significance level above 0 and at most 0.5, such as 0.05");
    }
    return level;
  }

  /** The error for an option outside its range; {@code wanted} completes "Give ...". */
  public static InputException outOfRange(String option, double value, String wanted) {
    return new InputException(
        option + " = " + Text.exact(value) + " is out of range. Give " + wanted + ".");
  }

  /** Warns when a tail of this probability would hold no replicate. */
  public static List<Warning> enoughReplicates(int replicates, double tail) {
    return enoughReplicates(replicates, tail, "replicates");
  }

  /** The same, where this option sets their number. */
  public static List<Warning> enoughReplicates(int replicates, double tail, String option) {
    double needed = Math.ceil(1 / tail - 1e-6) - 1;
    if (replicates >= needed) {
      return List.of();
    }
    return List.of(
        new Warning(
            Warning.Kind.FEW_REPLICATES,
            Text.count(replicates, "replicate")
                + " cannot resolve a tail of "
                + Text.percent(tail)
                + ". Pass "
                + option
                + " = "
                + Text.exact(needed)
                + " or more, or choose a less extreme level."));
  }
}

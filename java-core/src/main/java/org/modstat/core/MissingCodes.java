package org.modstat.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Notices a code for "no reading": a repeated value, other than zero, that is far from all the
 * rest.
 */
final class MissingCodes {
  private static final int FEWEST = 3;
  // Fewer levels than this are categories, or a series with no noise.
  private static final int LEVELS = 8;
  // The gap to the rest, in their ranges; and that which suffices for the one negative value.
  private static final double FAR = 2;
  private static final double FAR_BELOW_ZERO = 0.1;

  private MissingCodes() {}

  static List<Warning> among(double[] values) {
    double low = values[0];
    double high = low;
    for (double value : values) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    int[] counts = new int[2];
    for (double value : values) {
      counts[0] += value == low ? 1 : 0;
      counts[1] += value == high ? 1 : 0;
    }
    double[] ends = {low, high};
    List<Warning> warnings = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      if (counts[side] >= FEWEST && ends[side] != 0) {
        double code = ends[side];
        // The other end may be a code too, and is then no part of the range.
        double other = counts[1 - side] >= FEWEST && ends[1 - side] != 0 ? ends[1 - side] : code;
        double[] rest =
            Arrays.stream(values).filter(value -> value != code && value != other).toArray();
        if (Arrays.stream(rest).distinct().limit(LEVELS).count() == LEVELS) {
          judge(code, counts[side], rest, warnings);
        }
      }
    }
    return warnings;
  }

  private static void judge(double code, int count, double[] rest, List<Warning> warnings) {
    double least = Arrays.stream(rest).min().orElseThrow();
    double most = Arrays.stream(rest).max().orElseThrow();
    double needed = (code < 0 && least >= 0 ? FAR_BELOW_ZERO : FAR) * (most - least);
    if (Math.max(least - code, code - most) > needed) {
      warnings.add(
          new Warning(
              Warning.Kind.MISSING_CODE,
              "The value "
                  + Text.exact(code)
                  + " occurs "
                  + Text.count(count, "time")
                  + ", far from the others, and was taken as data. If it is a code for no reading, make it missing (on the command line, with --na="
                  + Text.exact(code)
                  + ") and pass missing = \"drop\"."));
    }
  }
}

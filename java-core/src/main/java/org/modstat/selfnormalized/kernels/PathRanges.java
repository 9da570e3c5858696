package org.modstat.selfnormalized.kernels;

import static org.modstat.selfnormalized.kernels.SignedSums.GROUP;

/**
 * The exact range of the running sum within each group, for each byte of signs. A short series
 * needs it: beside its short path, the bound by absolute sums rules out too little.
 */
final class PathRanges {
  private static final int PATTERNS = 1 << GROUP;
  private static final int HALF_PATTERNS = 16;

  // Single precision halves the table, and the radius allows for its rounding.
  private final float[] table;

  PathRanges(CusumRatio ratio, SpanBounds groups) {
    table = new float[2 * (groups.last + 1) * PATTERNS];
    Half early = new Half();
    Half late = new Half();
    for (int group = groups.first; group <= groups.last; group++) {
      early.walk(ratio, group * GROUP);
      late.walk(ratio, group * GROUP + GROUP / 2);
      tabulate(group, early, late, SpanBounds.SLACK * groups.halfSize(group));
    }
  }

  private void tabulate(int group, Half early, Half late, double slack) {
    // Reversing every sign mirrors the path, so half the patterns give the rest.
    for (int pattern = 0; pattern < PATTERNS / 2; pattern++) {
      int first = pattern & 15;
      int second = pattern >>> 4;
      double high = larger(early.high[first], early.end[first] + late.high[second]);
      double low = -larger(early.high[15 - first], late.high[15 - second] - early.end[first]);
      float centre = (float) ((high + low) / 2);
      float radius = (float) ((high - low) / 2 + slack);
      int at = 2 * (group * PATTERNS + pattern);
      int mirror = 2 * (group * PATTERNS + PATTERNS - 1 - pattern);
      table[at] = centre;
      table[at + 1] = radius;
      table[mirror] = -centre;
      table[mirror + 1] = radius;
    }
  }

  // Quicker than Math.max, and exact enough beside the slack.
  private static double larger(double a, double b) {
    return (a + b + Math.abs(a - b)) / 2;
  }

  /** The middle of the range, relative to the sum before the group. */
  double centre(int group, int pattern) {
    return table[2 * (group * PATTERNS + pattern)];
  }

  double radius(int group, int pattern) {
    return table[2 * (group * PATTERNS + pattern) + 1];
  }

  /** Where four steps end, and their highest point, under each pattern of signs. */
  private static final class Half {
    final double[] end = new double[HALF_PATTERNS];
    final double[] high = new double[HALF_PATTERNS];

    void walk(CusumRatio ratio, int start) {
      end[0] = high[0] = ratio.value(start);
      end[1] = high[1] = -ratio.value(start);
      for (int step = 1, known = 2; known < HALF_PATTERNS; step++, known *= 2) {
        for (int pattern = 0; pattern < known; pattern++) {
          end[pattern + known] = end[pattern] - ratio.value(start + step);
          high[pattern + known] = larger(high[pattern], end[pattern + known]);
          end[pattern] += ratio.value(start + step);
          high[pattern] = larger(high[pattern], end[pattern]);
        }
      }
    }
  }
}

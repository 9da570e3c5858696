package org.modstat.search;

import java.util.Arrays;
import java.util.List;
import org.modstat.core.Sums;
import org.modstat.piecewise.Kind;

/**
 * Puts the evidence for any number of changes on the scale of the evidence for one. How much pure
 * noise gives each number depends on the noise, so it is measured on pilot replicates.
 */
record Handicaps(double[] handicaps) {
  static final Handicaps NONE = new Handicaps(new double[Greedy.MANY + 1]);
  // Enough to know the spread of the evidence within about a tenth.
  static final int PILOTS = 40;

  // The classes: a lone bend, and then each number of changes.
  private static final int BEND = 0;
  private static final int ONE = 1;
  // Evidence is skewed, so its 98% point is about this many standard deviations above its mean.
  private static final double DEVIATIONS = 2.5;
  // Added for two or more changes. Those nine classes would otherwise use up most of the false
  // alarms that the level allows, and leave little power for one change.
  private static final double FOR_SEVERAL = 2;
  // A gentle bend is the commonest change in a trend, so it gets a larger share of the level.
  private static final double FOR_BEND = -1;

  /** Takes the {@link #byClass} of each pilot. */
  static Handicaps of(double[][] pilots) {
    double[] handicaps = new double[Greedy.MANY + 1];
    for (int c = 0; c < handicaps.length; c++) {
      int at = c;
      double[] values = Arrays.stream(pilots).mapToDouble(row -> row[at]).toArray();
      // The evidence that noise seldom reaches.
      handicaps[c] =
          Sums.mean(values, 0, PILOTS)
              + DEVIATIONS * Sums.standardDeviation(values, 0, PILOTS)
              + (c == BEND ? FOR_BEND : c == ONE ? 0 : FOR_SEVERAL);
    }
    double one = handicaps[ONE];
    Arrays.setAll(handicaps, c -> handicaps[c] - one);
    return new Handicaps(handicaps);
  }

  private static int classOf(Greedy.Option option) {
    return option.isLoneBend() ? BEND : Math.min(Greedy.MANY, option.cuts().size());
  }

  /**
   * The evidence in each class. One that was skipped or not reached takes that of its neighbour.
   */
  static double[] byClass(List<Greedy.Option> options) {
    double[] evidence = new double[Greedy.MANY + 1];
    int filled = 0;
    for (Greedy.Option option : options) {
      int c = classOf(option);
      double value = c < filled ? Math.max(evidence[c], option.evidence()) : option.evidence();
      Arrays.fill(evidence, Math.min(filled, c), evidence.length, value);
      filled = c + 1;
    }
    return evidence;
  }

  double statistic(Greedy.Option option) {
    return option.evidence() - handicaps[classOf(option)];
  }

  /** The highest statistic of any option, or 0. */
  double statistic(List<Greedy.Option> options) {
    double highest = 0;
    for (Greedy.Option option : options) {
      highest = Math.max(highest, statistic(option));
    }
    return highest;
  }

  /** What comes off the evidence for one change of a kind. */
  double ofOne(Kind kind) {
    return kind == Kind.BEND ? handicaps[BEND] : 0;
  }
}

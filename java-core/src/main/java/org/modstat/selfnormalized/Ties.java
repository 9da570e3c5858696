package org.modstat.selfnormalized;

import java.util.List;
import org.modstat.core.Sample;
import org.modstat.core.Text;
import org.modstat.core.Warning;

/**
 * Spots a change that rests on a run of tied values, as dry days and 0/1 data give by chance. Such
 * a side has next to no variation, which inflates the self-normalized statistic, and random signs
 * do not reproduce that in the bootstrap.
 */
public final class Ties {
  private static final int MOST_EXCEPTIONS = 3;
  private static final int SHORTEST_RUN = 3;

  private Ties() {}

  /** Warns if one side of the split is all but constant. */
  public static List<Warning> around(Sample sample, int split) {
    boolean before = isTied(sample.values(), 0, split);
    if (!before && !isTied(sample.values(), split, sample.n())) {
      return List.of();
    }
    return List.of(
        new Warning(
            Warning.Kind.TIED_VALUES,
            "The "
                + Text.count(before ? split : sample.n() - split, "observation")
                + (before ? " up to " : " after ")
                + sample.observation(split - 1)
                + " are all or nearly all equal, and this test often takes such a run for a change."
                + " Confirm it with change_test() and method = \"adaptive\"."));
  }

  private static boolean isTied(double[] values, int from, int to) {
    int allowed = Math.min(MOST_EXCEPTIONS, (to - from) / 4);
    // With so few exceptions, the common value is among the first few.
    for (int guess = from; guess <= from + allowed && to - from >= SHORTEST_RUN; guess++) {
      int others = 0;
      for (int i = from; i < to && others <= allowed; i++) {
        others += values[i] == values[guess] ? 0 : 1;
      }
      if (others <= allowed) {
        return true;
      }
    }
    return false;
  }
}

package org.modstat.monitoring;

import org.modstat.core.Limits;

/**
 * What to watch for.
 *
 * @param horizon the number of observations after the history that the level covers
 * @param level the chance of any false alarm among them
 * @param sign 1 for a rise, -1 for a fall, and 0 for either
 */
public record Plan(int horizon, double level, int sign) {
  /** The shortest horizon in which the alarm can ring. */
  public static final int LEAST_HORIZON = Detector.SHORTEST;

  // The replicates wanted above the threshold, the fewest allowed, and the observations drawn in
  // all.
  private static final double IN_TAIL = 100;
  private static final double LEAST_IN_TAIL = 10;
  private static final double AFFORDABLE_OBSERVATIONS = 1e7;

  /** Enough replicates to put a hundred above the threshold, or ten if they are long or many. */
  public int replicates(int history) {
    double affordable = AFFORDABLE_OBSERVATIONS / ((double) history + horizon);
    double wanted = Math.min(IN_TAIL / level, Math.max(LEAST_IN_TAIL / level, affordable));
    return (int) Math.min(Limits.MAX_REPLICATES, Math.rint(wanted) - 1);
  }
}

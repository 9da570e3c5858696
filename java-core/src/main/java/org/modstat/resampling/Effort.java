package org.modstat.resampling;

import org.modstat.core.Limits;

/**
 * How many replicates were asked for: a number, or as many as needed, or neither.
 *
 * @param fixed the number, or null
 * @param auto whether "auto" was asked for by name
 * @param cap the most that "auto" may draw, or null for the default
 */
public record Effort(Integer fixed, boolean auto, Integer cap) {
  static final Effort UNSTATED = new Effort(null, false, null);

  /** The number for a method that does not stop early, and the highest default cap. */
  static final int USUAL = 9_999;

  private static final int REPLICATES_IN_TAIL = 10;

  /** Whether a method draws as many as needed. Our own do by default, and the paper's do not. */
  public boolean isAuto(boolean byDefault) {
    return fixed == null && (byDefault || auto || cap != null);
  }

  /** The cap that was given, or else about {@code affordable}, if the level needs no more. */
  public int capOr(int affordable, double level) {
    return cap != null ? cap : Math.max(neededAt(level), Math.min(USUAL, roundCap(affordable)));
  }

  /** The fewest replicates that give a fair verdict at a level. */
  public static int neededAt(double level) {
    return (int) Math.min(Limits.MAX_REPLICATES, Math.ceil(REPLICATES_IN_TAIL / level - 1e-6) - 1);
  }

  /** One less than the count cut to its first digit, so that the least p-value is a plain one. */
  public static int roundCap(double count) {
    int within = (int) Math.min(count, Limits.MAX_REPLICATES);
    int unit = 1;
    while (within / unit >= 10) {
      unit *= 10;
    }
    return within / unit * unit - 1;
  }
}

package org.modstat.piecewise;

/** What may move at a change. */
public enum Kind {
  /** Every coefficient that is not fixed. */
  FREE,
  /**
   * The level of a line, and not its slope. In a regression it is weighed as one coefficient, and
   * fitted as all.
   */
  JUMP,
  /** The slope of a line, which stays continuous at the last observation before. */
  BEND
}

package org.modstat.piecewise;

/** What may move at a change. */
public enum Kind {
  /** Every coefficient that is not fixed. */
  FREE,
  /** The level of a line, and not its slope. */
  JUMP,
  /** The slope of a line, which stays continuous at the last observation before. */
  BEND
}

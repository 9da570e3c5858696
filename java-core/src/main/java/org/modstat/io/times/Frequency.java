package org.modstat.io.times;

/** The length of the period that a time names. */
public enum Frequency {
  YEAR,
  HALF_YEAR,
  QUARTER,
  MONTH,
  DAY
}

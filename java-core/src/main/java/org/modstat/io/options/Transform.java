package org.modstat.io.options;

/** What is done to a column after it has been read. */
public enum Transform {
  /** Nothing. */
  NONE,
  /** Each value minus the one before. */
  DIFF,
  /** The logarithm of each value minus that of the one before. */
  LOGDIFF
}

package org.modstat.core;

/**
 * A reason to doubt a result, which carries it.
 *
 * @param kind what went wrong, for programs
 * @param message the cause and the remedy, for people
 */
public record Warning(Kind kind, String message) {
  /** The kinds of warning. R and Python give each its own class. */
  public enum Kind {
    /** Blocks with no variation were left out of the long-run variance. */
    FLAT_BLOCKS,
    /** One block supplies most of the long-run variance. */
    DOMINANT_BLOCK,
    /** The times are not evenly spaced. */
    UNEVEN_SPACING,
    /** There are too few replicates for the level. */
    FEW_REPLICATES,
    /** A regression all but fits one observation exactly. */
    HIGH_LEVERAGE,
    /** A change rests on a run of equal values. */
    TIED_VALUES,
    /** The series, or what a fit leaves of it, wanders too slowly for the method. */
    WANDERING,
    /** A series that is tested for a step follows a trend. */
    TREND,
    /** A change was placed at the edge of the dates that were tried, and may lie beyond. */
    EDGE_OF_TRIM,
    /** The history that a monitor or an effect takes as stable holds a change. */
    UNSTABLE_HISTORY,
    /** A monitored series has outrun the horizon that the level covers. */
    BEYOND_HORIZON,
    /** One repeated value, far from the rest, may be a code for no reading. */
    MISSING_CODE
  }
}

package org.modstat.inference;

/**
 * A change with its size, in the data's units.
 *
 * <p>For a jump, {@code before} and {@code after} are the old fit and the new at the first
 * observation after it. For a bend they are the means of the pieces on each side, and for a
 * variance the standard deviations. For a regression they are the mean fit of the next segment, by
 * the old coefficients and by the new.
 *
 * @param percent the size as a percentage of {@code before}; NaN if that is zero, or if the series
 *     has negative values
 * @param share that of the series' variance which it explains, once the season is out
 * @param slopeBefore per unit of time; NaN unless the model is a trend
 * @param established whether the test confirms it; if not, it is tentative
 */
public record Movement(
    FindChanges.Change change,
    FindChanges.Kind kind,
    double before,
    double after,
    double percent,
    double share,
    double slopeBefore,
    double slopeAfter,
    boolean established) {
  /** The value after less the value before. */
  public double size() {
    return after - before;
  }

  Movement as(FindChanges.Kind other) {
    return new Movement(
        change, other, before, after, percent, share, slopeBefore, slopeAfter, established);
  }

  /** The number of observations before it, in the series as it was given. */
  public int point() {
    return change.at().position();
  }
}

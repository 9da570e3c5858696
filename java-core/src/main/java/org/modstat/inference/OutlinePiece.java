package org.modstat.inference;

import org.modstat.core.Observation;

/**
 * A flat or sloped piece of a series' outline, without the season, in the data's units.
 *
 * @param startValue its value at its first observation
 * @param endValue that at its last
 * @param slope per unit of time, on average; zero if it is flat
 * @param growth in percent per unit of time, if logarithms were fitted; else NaN
 */
public record OutlinePiece(
    Observation start,
    Observation end,
    int n,
    double startValue,
    double endValue,
    double slope,
    double growth) {
  /** Whether it has a slope. */
  public boolean sloped() {
    return slope != 0;
  }
}

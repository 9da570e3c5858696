package org.modstat.inference;

import org.modstat.core.Observation;
import org.modstat.core.Sample;

/**
 * A departure and its return, which are two or more of the main changes, or a jump that fades.
 *
 * @param start the first observation that is away
 * @param end the last
 * @param baseline the level that it left
 * @param depth the fit's greatest distance from that, which is negative for a dip
 * @param percent that as a percentage of the baseline, or NaN as for a {@link Movement}
 * @param established whether all its changes are
 */
public record Episode(
    Observation start,
    Observation end,
    Kind kind,
    double baseline,
    double depth,
    double percent,
    boolean established) {
  /** How it went. */
  public enum Kind {
    /** It stayed away, and then returned. */
    RETURN,
    /** It was farthest at once, and then faded. */
    FADE
  }

  /** Whether a change begins it, ends it or lies within it. */
  boolean holds(Movement movement, Sample sample) {
    int before = sample.usableAmong(movement.point());
    return sample.usableAmong(start.position()) - 1 <= before && movement.point() <= end.position();
  }
}

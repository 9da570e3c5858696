package org.modstat.outline;

/**
 * A fit of the observations {@code from} to {@code to - 1}, in the data's units.
 *
 * @param next where it would have been at the first observation after it
 * @param slope for each step of the clock, on average
 * @param rate the slope of its logarithm, if that is what was fitted; else 0
 */
public record Piece(
    int from,
    int to,
    double first,
    double last,
    double next,
    double mean,
    double slope,
    double rate) {
  /** With no slope. */
  public static Piece flat(int from, int to, double level) {
    return new Piece(from, to, level, level, level, level, 0, 0);
  }

  /** Where it would have been at a later observation, among those at these times. */
  double extended(int index, double[] times) {
    double steps = times[index] - times[to];
    return rate == 0 ? next + slope * steps : next * StrictMath.exp(rate * steps);
  }

  /** The number of observations. */
  public int length() {
    return to - from;
  }
}

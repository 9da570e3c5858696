package org.modstat.monitoring;

import org.modstat.noise.FadingMean;
import org.modstat.noise.NoiseModel;

/**
 * The memory that the history's filter missed, learnt as the series grows: the coefficient of each
 * standardized innovation on a fading mean of those before the last.
 */
final class Leftover {
  // Any more, and the departures of a persistent series would be explained away whole.
  private static final double MOST = 0.8;

  private double last;
  private double memory;
  private double products;
  private double squares = NoiseModel.NOTHING;

  void add(double standardized) {
    products += memory * standardized;
    squares += memory * memory;
    memory = FadingMean.next(memory, last, FadingMean.USUAL);
    last = standardized;
  }

  /** Never negative, which would let a chance estimate enlarge every departure. */
  double coefficient() {
    return products > 0 ? Math.min(MOST, products / squares) : 0;
  }
}

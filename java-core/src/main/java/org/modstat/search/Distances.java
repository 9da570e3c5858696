package org.modstat.search;

import org.modstat.core.InputException;
import org.modstat.core.Standardized;

/** Distances from the mean, which carry a change in variance with far less skew than squares. */
public final class Distances {
  private Distances() {}

  /** The distances from the means of the periods with these ends. They must not all be equal. */
  public static Standardized of(Standardized z, int... ends) {
    double[] distances = z.residuals(ends);
    for (int i = 0; i < distances.length; i++) {
      distances[i] = Math.abs(distances[i]);
    }
    Standardized own = Standardized.ofAny(distances);
    double resolution = Math.max(own.resolution(), z.resolution() / own.unit());
    return varying(new Standardized(own.values(), own.mean(), own.unit(), resolution));
  }

  /** Returns distances or their squares, unless they are constant. */
  public static Standardized varying(Standardized distances) {
    if (distances.isConstant()) {
      throw new InputException(
          "Every observation is equally far from the mean, so the variance is constant and there"
              + " is nothing to test. Test the mean instead.");
    }
    return distances;
  }
}

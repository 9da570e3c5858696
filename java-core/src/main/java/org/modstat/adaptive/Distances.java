package org.modstat.adaptive;

import java.util.Arrays;
import org.modstat.core.InputException;
import org.modstat.core.Standardized;

/** Distances from the mean, which carry a change in variance with far less skew than squares. */
public final class Distances {
  private Distances() {}

  /** The sizes of residuals that carry this much rounding. They must not all be equal. */
  public static Standardized of(double[] residuals, double rounding) {
    double[] distances = Arrays.stream(residuals).map(Math::abs).toArray();
    Standardized own = Standardized.ofAny(distances);
    double resolution = Math.max(own.resolution(), rounding / own.unit());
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

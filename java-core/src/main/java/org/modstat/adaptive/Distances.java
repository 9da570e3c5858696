package org.modstat.adaptive;

import java.util.Arrays;
import org.modstat.core.InputException;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.leastsquares.LeastSquares;

/** Distances from the mean, which carry a change in variance with far less skew than squares. */
public final class Distances {
  private Distances() {}

  /**
   * The sizes of residuals that carry this much rounding. They must not all be equal. What each
   * owes to the last is taken out, so that one shock does not count as a noisy stretch.
   */
  public static Standardized of(double[] residuals, double rounding) {
    sized(residuals, rounding);
    double lag = Sums.lagCorrelation(residuals);
    double[] shocks = new double[residuals.length];
    Arrays.setAll(
        shocks,
        i ->
            i == 0
                ? residuals[0] * Math.sqrt(1 - lag * lag)
                : residuals[i] - lag * residuals[i - 1]);
    return sized(shocks, rounding);
  }

  private static Standardized sized(double[] values, double rounding) {
    Standardized own = Standardized.ofAny(Arrays.stream(values).map(Math::abs).toArray());
    double resolution =
        Math.max(own.resolution(), Math.max(rounding, LeastSquares.FIT_ROUNDING) / own.unit());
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

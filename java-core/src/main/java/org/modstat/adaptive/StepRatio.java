package org.modstat.adaptive;

import org.modstat.noise.Filter;
import org.modstat.noise.FilterFit;
import org.modstat.noise.NoiseModel;
import org.modstat.resampling.Replicates;

/**
 * The likelihood ratio for one step, with the noise's coefficients fitted with it and without. An
 * instance is scratch space for one thread.
 */
final class StepRatio {
  // A candidate this far below the best in deviance adds nothing to their mean.
  private static final double NEGLIGIBLE = 40;

  private final StepFits fits;
  private final FilterFit filterFit;
  private final double[] rest;
  private final double[] squares;
  private final double negligibleShare;
  private double nullSquares;
  private int best;

  StepRatio(NoiseModel noise, int first, int last) {
    fits = new StepFits(noise.weights(), first, last);
    filterFit = noise.newFit();
    rest = new double[noise.n()];
    squares = new double[last - first + 1];
    negligibleShare = StrictMath.exp(-NEGLIGIBLE / noise.n());
  }

  /** 2 log of the mean of exp(ratio / 2) over the candidates, for residuals of the null model. */
  double statistic(double[] e) {
    filterFit.fit(e);
    Filter without = filterFit.filter();
    // A null fit takes a step for persistence, and all of it would hide where the step is.
    fits.fit(e, without.times(0.5));
    fits.removeBest(e, rest);
    filterFit.fit(rest);
    fits.fit(e, filterFit.filter());
    System.arraycopy(fits.squares, 0, squares, 0, squares.length);
    nullSquares = fits.fit(e, without);
    best = 0;
    for (int j = 0; j < squares.length; j++) {
      squares[j] = squares[j] < fits.squares[j] ? squares[j] : fits.squares[j];
      best = squares[j] < squares[best] * (1 - Replicates.TIE) ? j : best;
    }
    double sum = 0;
    for (double each : squares) {
      double share = squares[best] / each;
      sum += share > negligibleShare ? power(Math.sqrt(share), e.length) : 0;
    }
    return Math.max(0, ratio(best) + 2 * StrictMath.log(sum / squares.length));
  }

  /** The ratio at a candidate, counted from the first. */
  double ratio(int candidate) {
    return rest.length * StrictMath.log(nullSquares / squares[candidate]);
  }

  /** The candidate with the highest ratio, counted from the first. */
  int best() {
    return best;
  }

  private static double power(double base, int exponent) {
    double result = 1;
    double square = base;
    for (int left = exponent; left > 0; left >>= 1, square *= square) {
      result *= (left & 1) == 0 ? 1 : square;
    }
    return result;
  }
}

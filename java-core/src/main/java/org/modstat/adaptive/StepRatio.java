package org.modstat.adaptive;

import org.modstat.core.Sums;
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
  // Candidates at a time, so that their scratch arrays stay in the cache.
  private static final int BATCH = 512;

  private final StepFits fits;
  private final FilterFit filterFit;
  private final double[] rest;
  private final double[] squares;
  private final double[] bases = new double[BATCH];
  private final double[] powers = new double[BATCH];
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
    double toBeat = Double.POSITIVE_INFINITY;
    for (int j = 0; j < squares.length; j++) {
      squares[j] = Math.min(squares[j], fits.squares[j]);
    }
    for (int j = 0; j < squares.length; j++) {
      if (squares[j] < toBeat) {
        best = j;
        toBeat = squares[j] * (1 - Replicates.TIE);
      }
    }
    double sum = 0;
    for (int from = 0; from < squares.length; from += BATCH) {
      sum += relativeLikelihoods(from, Math.min(squares.length, from + BATCH));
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

  /**
   * The sum of (least squares / squares)^(n/2) over some candidates. They are raised to that power
   * by repeated squaring, all together, which the compiler turns into vector instructions.
   */
  private double relativeLikelihoods(int from, int to) {
    double least = squares[best];
    double negligible = least / negligibleShare;
    int count = 0;
    for (int j = from; j < to; j++) {
      bases[count] = squares[j];
      count += squares[j] < negligible ? 1 : 0;
    }
    for (int k = 0; k < count; k++) {
      bases[k] = Math.sqrt(least / bases[k]);
      powers[k] = 1;
    }
    for (int left = rest.length; left > 0; left >>= 1) {
      if ((left & 1) == 1) {
        for (int k = 0; k < count; k++) {
          powers[k] *= bases[k];
        }
      }
      for (int k = 0; k < count; k++) {
        bases[k] *= bases[k];
      }
    }
    return Sums.sum(powers, 0, count);
  }
}

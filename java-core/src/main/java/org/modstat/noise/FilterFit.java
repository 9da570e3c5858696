package org.modstat.noise;

import java.util.Arrays;
import org.modstat.leastsquares.Cholesky;

/** Fits a {@link Filter} by weighted least squares. An instance is scratch space for one thread. */
public final class FilterFit {
  // What is left below this share of the squares is rounding.
  private static final double ROUNDING = 1e-14;

  private final Terms terms;
  private final LagSums sums;
  private final Cholesky normal;
  private final double[] coefficients;
  private double squares;

  FilterFit(Terms terms, double[] weights) {
    this.terms = terms;
    sums = new LagSums(terms, weights);
    normal = new Cholesky(terms.lagCoefficients() + 1);
    coefficients = new double[terms.lagCoefficients() + 1];
  }

  /** Fits residuals, and returns the weighted squares of their innovations, which exceed zero. */
  public double fit(double[] e) {
    restart();
    sums.start(e[0]);
    for (int cell = 0; cell < terms.cells(); cell++) {
      sums.add(e, Math.max(1, terms.start(cell)), terms.start(cell + 1), 0);
      take(cell, sums);
    }
    return solve();
  }

  void restart() {
    for (double[] row : normal.gram) {
      Arrays.fill(row, 0);
    }
    Arrays.fill(coefficients, 0);
    squares = 0;
  }

  /** Moves the sums of a cell into the normal equations. */
  void take(int cell, LagSums own) {
    double[] cosines = terms.cosines()[cell];
    int lags = cosines.length;
    for (int row = 0; row < lags; row++) {
      for (int column = 0; column <= row; column++) {
        normal.gram[row][column] += cosines[row] * cosines[column] * own.lagLag;
      }
      normal.gram[lags][row] += cosines[row] * own.lagMemory;
      coefficients[row] += cosines[row] * own.lagValue;
    }
    normal.gram[lags][lags] += own.memoryMemory;
    coefficients[lags] += own.memoryValue;
    squares += own.valueValue;
    own.clear();
  }

  double solve() {
    double explained = normal.factor(terms.coefficients()).solve(coefficients);
    return Math.max(squares - explained, ROUNDING * Math.abs(squares) + NoiseModel.NOTHING);
  }

  /** The filter that was fitted last. */
  public Filter filter() {
    return Filter.of(terms, coefficients);
  }
}

package org.modstat.noise;

import java.util.Arrays;
import org.modstat.leastsquares.Cholesky;

/** Fits a {@link Filter} by weighted least squares. An instance is scratch space for one thread. */
public final class FilterFit {
  // What is left below this share of the squares is rounding.
  private static final double ROUNDING = 1e-14;

  private final Terms terms;
  private final double[] weights;
  private final Cholesky normal;
  private final double[] coefficients;

  FilterFit(Terms terms, double[] weights) {
    this.terms = terms;
    this.weights = weights;
    normal = new Cholesky(terms.lagCoefficients() + 1);
    coefficients = new double[terms.lagCoefficients() + 1];
  }

  /** Fits residuals, and returns the weighted squares of their innovations, which exceed zero. */
  public double fit(double[] e) {
    for (double[] row : normal.gram) {
      Arrays.fill(row, 0);
    }
    Arrays.fill(coefficients, 0);
    double decay = terms.decay();
    double last = e[0];
    double memory = last;
    double squares = weights[0] * last * last;
    for (int cell = 0, i = 1; cell < terms.cells(); cell++) {
      double lagLag = 0;
      double lagValue = 0;
      double lagMemory = 0;
      double memoryMemory = 0;
      double memoryValue = 0;
      for (int to = terms.start(cell + 1); i < to; i++) {
        double value = e[i];
        double weight = weights[i];
        squares += weight * value * value;
        lagLag += weight * last * last;
        lagValue += weight * last * value;
        if (terms.hasMemory()) {
          lagMemory += weight * last * memory;
          memoryMemory += weight * memory * memory;
          memoryValue += weight * memory * value;
          memory = decay * memory + (1 - decay) * last;
        }
        last = value;
      }
      double[] cosines = terms.cosines()[cell];
      int lags = cosines.length;
      for (int row = 0; row < lags; row++) {
        for (int column = 0; column <= row; column++) {
          normal.gram[row][column] += cosines[row] * cosines[column] * lagLag;
        }
        normal.gram[lags][row] += cosines[row] * lagMemory;
        coefficients[row] += cosines[row] * lagValue;
      }
      normal.gram[lags][lags] += memoryMemory;
      coefficients[lags] += memoryValue;
    }
    double explained = normal.factor(terms.coefficients()).solve(coefficients);
    return Math.max(squares - explained, ROUNDING * squares + NoiseModel.NOTHING);
  }

  /** The filter that was fitted last. */
  public Filter filter() {
    return Filter.of(terms, coefficients);
  }
}

package org.modstat.adaptive;

import java.util.Arrays;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Cholesky;
import org.modstat.leastsquares.Columns;
import org.modstat.noise.Filter;
import org.modstat.noise.FilterFit;
import org.modstat.noise.NoiseModel;

/**
 * Weighted least squares of a whitened response on its whitened design, with sandwich standard
 * errors. An instance is scratch space for one thread.
 */
final class Prewhitened {
  final double[] coefficients;
  final double[] estimates;
  final double[] standardErrors;

  private final NoiseModel noise;
  private final Columns design;
  private final double[][] contrasts;
  private final Pools pools;
  private final FilterFit filterFit;
  private final Columns white;
  private final Cholesky normal;
  private final double[] innovations;
  private final double[] scores;
  private final double[] loadings;

  /** Each contrast has a weight for each column of the design. */
  Prewhitened(NoiseModel noise, Columns design, double[][] contrasts, Pools pools) {
    this.pools = pools;
    this.noise = noise;
    this.design = design;
    this.contrasts = contrasts;
    filterFit = noise.newFit();
    white = new Columns(new double[design.count()][noise.n()]);
    normal = new Cholesky(design.count());
    innovations = new double[noise.n()];
    scores = new double[noise.n()];
    loadings = new double[design.count()];
    coefficients = new double[design.count()];
    estimates = new double[contrasts.length];
    standardErrors = new double[contrasts.length];
  }

  /** Fits a response, which it overwrites. */
  void fit(double[] response) {
    double[] weights = noise.weights();
    double[] start = noise.projection().removeFrom(response);
    filterFit.fit(response);
    Filter filter = filterFit.filter().stable();
    filter.whiten(response, innovations);
    double[][] columns = white.values();
    for (int row = 0; row < columns.length; row++) {
      filter.whiten(design.values()[row], columns[row]);
      for (int column = 0; column <= row; column++) {
        normal.gram[row][column] = Sums.products(weights, columns[row], columns[column]);
      }
      coefficients[row] = Sums.products(weights, columns[row], innovations);
    }
    normal.factor(columns.length).solve(coefficients);
    white.addTo(innovations, -1, coefficients);
    for (int c = 0; c < columns.length; c++) {
      coefficients[c] += start[c];
    }
    pools.square(innovations, weights);
    for (int k = 0; k < contrasts.length; k++) {
      estimates[k] = 0;
      for (int c = 0; c < columns.length; c++) {
        estimates[k] += contrasts[k][c] * coefficients[c];
        loadings[c] = contrasts[k][c];
      }
      normal.solve(loadings);
      Arrays.fill(scores, 0);
      white.addTo(scores, 1, loadings);
      standardErrors[k] =
          Math.sqrt(Sums.products(innovations, scores, scores) + NoiseModel.NOTHING);
    }
  }
}

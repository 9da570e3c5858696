package org.modstat.inference;

import java.util.Arrays;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Cholesky;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Scaled;

/** The correlations of a regression's coefficients, from the sandwich of its squared residuals. */
final class Correlations {
  private Correlations() {}

  /** Row by row, the intercept first. */
  static double[] of(double[] response, double[][] raw, boolean intercept, double[] weights) {
    Covariates covariates = Covariates.of(raw, intercept, intercept, response.length);
    Columns columns = covariates.columns();
    double[] residuals = Scaled.of(response, intercept).values().clone();
    columns.weighted(weights).removeFrom(residuals);
    Cholesky normal = columns.normal(weights);
    int count = columns.count();
    // What each observation adds to each coefficient.
    double[][] shares = new double[count][response.length];
    for (int c = 0; c < count; c++) {
      double[] loadings =
          intercept && c == 0 ? covariates.interceptLoadings(true) : covariates.loadings(c);
      normal.solve(loadings);
      double[] own = shares[c];
      columns.addTo(own, 1, loadings);
      Arrays.setAll(own, i -> own[i] * weights[i] * residuals[i]);
    }
    double[] sizes =
        Arrays.stream(shares).mapToDouble(own -> Math.sqrt(Sums.dot(own, own))).toArray();
    double[] all = new double[count * count];
    for (int row = 0; row < count; row++) {
      for (int c = 0; c < count; c++) {
        double product = sizes[row] * sizes[c];
        all[row * count + c] =
            row == c ? 1 : product > 0 ? Sums.dot(shares[row], shares[c]) / product : 0;
      }
    }
    return all;
  }
}

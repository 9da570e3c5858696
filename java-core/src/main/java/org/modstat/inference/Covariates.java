package org.modstat.inference;

import java.util.Arrays;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Scaled;

/** Covariates at a size near 1, after the intercept if there is one. */
record Covariates(Columns columns, double[] centres, double[] units) {
  static Covariates of(double[][] raw, boolean intercept, boolean centred, int n) {
    int offset = intercept ? 1 : 0;
    double[][] columns = new double[raw.length + offset][];
    double[] centres = new double[columns.length];
    double[] units = Columns.ones(columns.length);
    for (int c = 0; c < columns.length; c++) {
      Scaled column =
          c < offset ? new Scaled(Columns.ones(n), 0, 1, 0) : Scaled.of(raw[c - offset], centred);
      columns[c] = column.values();
      centres[c] = column.centre() / column.unit();
      units[c] = column.unit();
    }
    return new Covariates(new Columns(columns), centres, units);
  }

  /** The weight of each column's coefficient in the coefficient of one column. */
  double[] loadings(int column) {
    double[] loadings = new double[units.length];
    loadings[column] = 1;
    return loadings;
  }

  /** Those in an intercept, which must give back what centring took; 1 for itself if it is here. */
  double[] interceptLoadings(boolean isHere) {
    double[] loadings = new double[units.length];
    Arrays.setAll(loadings, c -> isHere && c == 0 ? 1 : -centres[c]);
    return loadings;
  }
}

package org.modstat.leastsquares;

import static org.modstat.core.Sums.dot;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.modstat.core.InputException;
import org.modstat.core.Sums;
import org.modstat.core.Text;

/**
 * A design, factorised by QR.
 *
 * @param basis orthonormal columns that span the design
 * @param weights the rows of (U'U)^-1 U', the intercept's first, each in its own {@code units}
 * @param units what each row of weights is to be divided by
 */
public record LeastSquares(double[][] basis, double[][] weights, double[] units) {
  /** What a fit may leave by rounding alone, of a response whose size is near 1. */
  public static final double FIT_ROUNDING = 1e-14;

  // As in R's lm: a column is redundant when the earlier ones leave this share of its length.
  private static final double REDUNDANT = 1e-7;

  /** Factorises covariates, and refuses the first that the earlier ones determine. */
  public static LeastSquares of(
      List<String> names, double[][] covariates, boolean intercept, int n) {
    int offset = intercept ? 1 : 0;
    int p = covariates.length + offset;
    double[][] columns = new double[p][];
    double[] units = new double[p];
    double[] centres = new double[p];
    if (intercept) {
      columns[0] = new double[n];
      Arrays.fill(columns[0], 1);
      units[0] = 1;
    }
    for (int c = offset; c < p; c++) {
      Scaled column = Scaled.of(covariates[c - offset], intercept);
      units[c] = column.unit();
      centres[c] = column.centre() / column.unit();
      columns[c] = column.values();
      if (intercept && Sums.isFlat(columns[c], 0, n, column.resolution())) {
        throw redundant(names.get(c - offset), "is constant, like the intercept");
      }
    }
    // Only R is taken from the library, whose Q would be n by n.
    RealMatrix r = new QRDecomposition(MatrixUtils.createRealMatrix(columns).transpose()).getR();
    double[][] basis = new double[p][];
    for (int c = 0; c < p; c++) {
      if (!(Math.abs(r.getEntry(c, c)) > REDUNDANT * Math.sqrt(dot(columns[c], columns[c])))) {
        throw redundant(
            names.get(c - offset),
            c == 0 ? "is all zeros" : "is a linear combination of the columns before it");
      }
      basis[c] = columns[c];
      for (int earlier = 0; earlier < c; earlier++) {
        subtract(basis[c], r.getEntry(earlier, c), basis[earlier]);
      }
      divide(basis[c], r.getEntry(c, c));
    }
    double[][] weights = new double[p][];
    for (int c = p - 1; c >= 0; c--) {
      weights[c] = basis[c].clone();
      for (int later = c + 1; later < p; later++) {
        subtract(weights[c], r.getEntry(c, later), weights[later]);
      }
      divide(weights[c], r.getEntry(c, c));
    }
    for (int c = 1; intercept && c < p; c++) {
      subtract(weights[0], centres[c], weights[c]);
    }
    return new LeastSquares(basis, weights, units);
  }

  /** Refuses residuals that are only the rounding of the response or of the fit. */
  public static void requireNoise(double[] residuals, double resolution) {
    double size = Math.sqrt(Sums.squares(residuals, 0, residuals.length, 0) / residuals.length);
    if (size <= Math.max(resolution / 2, 10 * FIT_ROUNDING)) {
      throw new InputException(
          "The fit is perfect: the residuals are all zero, so there is no noise to measure. Check"
              + " that the series is not computed from the time or the covariates.");
    }
  }

  /** What the design leaves of a response. */
  public double[] residuals(double[] response) {
    double[] residuals = response.clone();
    // The second pass takes out what rounding left of the first.
    for (int pass = 0; pass < 2; pass++) {
      for (double[] column : basis) {
        subtract(residuals, dot(column, residuals), column);
      }
    }
    return residuals;
  }

  /** How far observation {@code i} determines its own fitted value, from 0 to 1. */
  public double leverage(int i) {
    double leverage = 0;
    for (double[] column : basis) {
      leverage += column[i] * column[i];
    }
    return leverage;
  }

  private static InputException redundant(String name, String reason) {
    return new InputException(
        "The design is rank-deficient: column "
            + Text.quoted(name)
            + " "
            + reason
            + ". Remove it.");
  }

  private static void subtract(double[] from, double factor, double[] other) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= factor * other[i];
    }
  }

  private static void divide(double[] values, double divisor) {
    for (int i = 0; i < values.length; i++) {
      values[i] /= divisor;
    }
  }
}

package org.modstat.leastsquares;

import java.util.Arrays;
import org.modstat.core.Sums;

/** A design that is held column by column. The columns are shared, so leave them as they are. */
public record Columns(double[]... values) implements Regressors {
  /** No columns. */
  public static final Columns NONE = new Columns();

  /** A constant. */
  public static Columns intercept(int n) {
    return new Columns(ones(n));
  }

  /** An indicator of each period; {@code ends} counts up to the end of each. */
  public static Columns periods(int... ends) {
    double[][] indicators = new double[ends.length][ends[ends.length - 1]];
    for (int period = 0; period < ends.length; period++) {
      Arrays.fill(indicators[period], period == 0 ? 0 : ends[period - 1], ends[period], 1);
    }
    return new Columns(indicators);
  }

  /** Equal weights, or the column of an intercept. */
  public static double[] ones(int n) {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The number of columns. */
  public int count() {
    return values.length;
  }

  /** Some of the rows. */
  public Columns at(int[] rows) {
    double[][] kept = new double[count()][];
    Arrays.setAll(kept, c -> Arrays.stream(rows).mapToDouble(i -> values[c][i]).toArray());
    return new Columns(kept);
  }

  /** These columns, and then the others. */
  public Columns and(Columns others) {
    double[][] all = Arrays.copyOf(values, count() + others.count());
    System.arraycopy(others.values, 0, all, count(), others.count());
    return new Columns(all);
  }

  /** Adds a multiple of the sum of the columns, each times its coefficient. */
  public void addTo(double[] x, double multiple, double[] coefficients) {
    for (int c = 0; c < values.length; c++) {
      double[] column = values[c];
      double factor = multiple * coefficients[c];
      for (int i = 0; i < x.length; i++) {
        x[i] += factor * column[i];
      }
    }
  }

  /** The weighted cross-products, factored. */
  public Cholesky normal(double[] weights) {
    Cholesky normal = new Cholesky(count());
    crossProducts(weights, normal.gram);
    return normal.factor(count());
  }

  /** Writes the weighted cross-products, on and below the diagonal. */
  public void crossProducts(double[] weights, double[][] gram) {
    for (int row = 0; row < count(); row++) {
      for (int column = 0; column <= row; column++) {
        gram[row][column] = Sums.products(weights, values[row], values[column]);
      }
    }
  }

  @Override
  public Projection weighted(double[] weights) {
    Cholesky normal = normal(weights);
    return response -> {
      double[] coefficients = new double[count()];
      Arrays.setAll(coefficients, c -> Sums.products(weights, values[c], response));
      normal.solve(coefficients);
      addTo(response, -1, coefficients);
      return coefficients;
    };
  }
}

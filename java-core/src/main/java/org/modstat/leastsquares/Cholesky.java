package org.modstat.leastsquares;

/**
 * Solves small normal equations without allocating, which a library's solver would do in every
 * replicate. A column that the earlier ones determine gets a coefficient of zero. An instance is
 * scratch space for one thread.
 */
public final class Cholesky {
  /** A column with no more than this share of its squares to itself is rounding. */
  public static final double REDUNDANT = 1e-11;

  /** The cross-products, to be filled in on and below the diagonal. Factoring overwrites them. */
  public final double[][] gram;

  private final double[] inversePivots;
  private int size;

  /** For up to this many columns. */
  public Cholesky(int capacity) {
    gram = new double[capacity][capacity];
    inversePivots = new double[capacity];
  }

  /** Factors the first columns as L D L'. */
  public Cholesky factor(int columns) {
    return factor(0, columns);
  }

  /** The same, where the columns before {@code from} are factored already. */
  public Cholesky factor(int from, int columns) {
    size = columns;
    for (int row = from; row < size; row++) {
      double[] lower = gram[row];
      for (int column = 1; column < row; column++) {
        double[] earlier = gram[column];
        double rest = lower[column];
        for (int k = 0; k < column; k++) {
          rest -= lower[k] * earlier[k];
        }
        lower[column] = rest;
      }
      double pivot = lower[row];
      for (int column = 0; column < row; column++) {
        double multiplier = lower[column] * inversePivots[column];
        pivot -= multiplier * lower[column];
        lower[column] = multiplier;
      }
      inversePivots[row] = pivot > REDUNDANT * lower[row] && pivot > 0 ? 1 / pivot : 0;
    }
    return this;
  }

  /** Whether the earlier columns determine this one. */
  public boolean isRedundant(int column) {
    return inversePivots[column] == 0;
  }

  /** Takes out of each of a response's products with the columns what the earlier ones explain. */
  public void reduce(double[] products) {
    for (int row = 1; row < size; row++) {
      double[] lower = gram[row];
      double rest = products[row];
      for (int column = 0; column < row; column++) {
        rest -= lower[column] * products[column];
      }
      products[row] = rest;
    }
  }

  /** The squares that a range of columns explains beyond the earlier, from reduced products. */
  public double explained(double[] reduced, int from, int to) {
    double sum = 0;
    for (int column = from; column < to; column++) {
      sum += reduced[column] * reduced[column] * inversePivots[column];
    }
    return sum;
  }

  /** The squares that one column alone explains beyond the first few, from reduced products. */
  public double explainedAlone(double[] reduced, int first, int column) {
    double product = 0;
    double square = 0;
    for (int k = first; k <= column; k++) {
      if (inversePivots[k] > 0) {
        double multiplier = k == column ? 1 : gram[column][k];
        product += multiplier * reduced[k];
        square += multiplier * multiplier / inversePivots[k];
      }
    }
    return isRedundant(column) ? 0 : product * product / square;
  }

  /** Turns a response's products into its coefficients, and returns the squares they explain. */
  public double solve(double[] products) {
    reduce(products);
    double explained = explained(products, 0, size);
    for (int row = size - 1; row >= 0; row--) {
      products[row] *= inversePivots[row];
      for (int later = row + 1; later < size; later++) {
        products[row] -= gram[later][row] * products[later];
      }
    }
    return explained;
  }
}

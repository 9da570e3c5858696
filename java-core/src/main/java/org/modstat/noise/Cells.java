package org.modstat.noise;

import org.modstat.core.Sums;

/**
 * A series cut into a bounded number of cells, for what changes slowly enough to be held in one.
 */
record Cells(int n, int length) {
  private static final int MOST = 64;

  static Cells of(int n) {
    return new Cells(n, (n + MOST - 1) / MOST);
  }

  int count() {
    return (n + length - 1) / length;
  }

  /** The first observation of a cell, or n beyond the last. */
  int start(int cell) {
    return Math.min(n, cell * length);
  }

  /** From each cell's sum of squares, 1 / (the mean square within {@code reach} observations). */
  double[] precision(double[] squares, int reach) {
    double total = Sums.sum(squares, 0, squares.length);
    double floor = total > LocalScale.NOTHING ? LocalScale.FLOOR * total / n : 1;
    int neighbours = (reach + length / 2) / length;
    double[] precision = new double[squares.length];
    for (int cell = 0; cell < squares.length; cell++) {
      int from = Math.max(0, cell - neighbours);
      int to = Math.min(squares.length, cell + neighbours + 1);
      precision[cell] = 1 / (Sums.sum(squares, from, to) / (start(to) - start(from)) + floor);
    }
    return precision;
  }
}

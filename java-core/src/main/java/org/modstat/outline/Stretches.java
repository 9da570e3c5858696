package org.modstat.outline;

import org.modstat.leastsquares.Cholesky;
import org.modstat.piecewise.Model;

/** Least squares on any stretch of a series in constant time, from running sums. */
public interface Stretches {
  /**
   * The sum of squares that one piece leaves of the observations {@code from} to {@code to - 1}.
   *
   * @param flat whether a line's slope is held at zero
   */
  double squares(int from, int to, boolean flat);

  /** For the varying columns of a model. The result is scratch space for one thread. */
  static Stretches of(double[] y, Model model) {
    return model.form() == Model.Form.REGRESSION ? ofRegression(y, model) : LineSums.of(y, model);
  }

  private static Stretches ofRegression(double[] y, Model model) {
    double[][] columns = model.varying().values();
    int width = columns.length;
    double[] squares = running(y, y);
    double[][] products = new double[width][];
    double[][][] gram = new double[width][width][];
    for (int row = 0; row < width; row++) {
      products[row] = running(columns[row], y);
      for (int c = 0; c <= row; c++) {
        gram[row][c] = running(columns[row], columns[c]);
      }
    }
    Cholesky normal = new Cholesky(width);
    double[] scores = new double[width];
    return (from, to, flat) -> {
      for (int row = 0; row < width; row++) {
        scores[row] = products[row][to] - products[row][from];
        for (int c = 0; c <= row; c++) {
          normal.gram[row][c] = gram[row][c][to] - gram[row][c][from];
        }
      }
      normal.factor(width).reduce(scores);
      return Math.max(0, squares[to] - squares[from] - normal.explained(scores, 0, width));
    };
  }

  /** Running sums of the products of two columns; entry i ends before i. */
  static double[] running(double[] one, double[] other) {
    double[] sums = new double[one.length + 1];
    for (int i = 0; i < one.length; i++) {
      sums[i + 1] = sums[i] + one[i] * other[i];
    }
    return sums;
  }
}

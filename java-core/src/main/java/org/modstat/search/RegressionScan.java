package org.modstat.search;

import java.util.Arrays;
import org.modstat.leastsquares.Cholesky;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;

/**
 * The scan for a change in a regression: the columns, and then the same from the change on. All
 * coefficients may change, or one alone, which is far cheaper and is weighed as a {@link
 * Kind#JUMP}.
 */
final class RegressionScan extends Scan {
  private static final int ALL = -1;
  private static final int NONE = -2;

  private final double[][] columns;
  private final double[][][] products;
  private final double[][] values;
  private final Cholesky normal;
  private final double[] scores;
  private final double[] plain;
  private final double[] whitened;
  private final double price;
  private final double priceOfOne;
  private int alone;
  private int factoredFrom;
  private int factoredTo;

  RegressionScan(Model model, double[] weights, double[] rho) {
    super(model, weights, rho);
    columns = model.varying().values();
    products = new double[columns.length][columns.length][];
    for (int row = 0; row < columns.length; row++) {
      for (int c = 0; c <= row; c++) {
        products[row][c] = running(columns[row], columns[c]);
        products[c][row] = products[row][c];
      }
    }
    values = new double[columns.length][weights.length + 1];
    normal = new Cholesky(2 * columns.length);
    scores = new double[2 * columns.length];
    plain = new double[columns.length];
    whitened = new double[columns.length];
    price = Prices.of(model, Kind.FREE);
    priceOfOne = Prices.of(model, Kind.JUMP);
  }

  @Override
  double load(double[] series) {
    x = series;
    double squares = 0;
    for (int i = 1; i < x.length; i++) {
      double u = white(x, i);
      for (int c = 0; c < columns.length; c++) {
        values[c][i + 1] = values[c][i] + weights[i] * u * white(columns[c], i);
      }
      squares += weights[i] * u * u;
    }
    return squares / x.length;
  }

  @Override
  double worth(int from, int at, int to) {
    int width = columns.length;
    prepare(from, at, to, ALL);
    normal.reduce(scores);
    double best = normal.explained(scores, width, 2 * width) * perVariance - price;
    alone = ALL;
    for (int c = 0; c < width && width > 1 && only != Kind.FREE; c++) {
      double worth = normal.explainedAlone(scores, width, width + c) * perVariance - priceOfOne;
      if (worth > best || (only == Kind.JUMP && c == 0)) {
        best = worth;
        alone = c;
      }
    }
    kind = alone == ALL ? Kind.FREE : Kind.JUMP;
    return best;
  }

  /** Factors the equations in which one coefficient changes, or all, or none. */
  private void prepare(int from, int at, int to, int changing) {
    int width = columns.length;
    // The columns themselves are the same at every date in a stretch.
    boolean isNew = from != factoredFrom || to != factoredTo;
    factoredFrom = from;
    factoredTo = to;
    for (int c = 0; c < width; c++) {
      plain[c] = columns[c][at];
      whitened[c] = white(columns[c], at);
    }
    double value = white(x, at);
    for (int row = 0; row < width; row++) {
      double first = weights[at] * plain[row];
      double[] changed = normal.gram[width + row];
      for (int c = 0; c < width; c++) {
        double[] sums = products[row][c];
        double later = sums[to] - sums[at + 1];
        changed[c] = later + first * whitened[c];
        changed[width + c] = later + first * plain[c];
        if (isNew) {
          normal.gram[row][c] = sums[to] - sums[from + 1];
        }
      }
      scores[row] = values[row][to] - values[row][from + 1];
      scores[width + row] = values[row][to] - values[row][at + 1] + first * value;
      if (changing != ALL && changing != row) {
        // A column of zeros counts as redundant, and so gets no coefficient.
        Arrays.fill(changed, 0);
      }
    }
    normal.factor(isNew ? 0 : width, 2 * width);
  }

  @Override
  void remove(int from, int at, int to, double[] residuals) {
    worth(from, at, to);
    subtract(from, at, to, alone, residuals);
  }

  /**
   * In persistent noise, whitening finds far better coefficients than the plain fit did. Any change
   * would be credited with that gain, unless the fit with no change had it too.
   */
  @Override
  void keep(int from, int to, double[] residuals) {
    subtract(from, from + 1, to, NONE, residuals);
  }

  private void subtract(int from, int at, int to, int changing, double[] residuals) {
    prepare(from, at, to, changing);
    normal.solve(scores);
    System.arraycopy(x, from, residuals, from, to - from);
    for (int c = 0; c < columns.length; c++) {
      for (int i = from; i < to; i++) {
        residuals[i] -= columns[c][i] * (scores[c] + (i < at ? 0 : scores[columns.length + c]));
      }
    }
  }
}

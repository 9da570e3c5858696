package org.modstat.noise;

import java.util.Arrays;

/**
 * Weights that are inverse to the local variance, which a step in the mean barely disturbs.
 *
 * <p>The series is cut into cells. A cell's s^2 is the mean of (x[i+2] - x[i-2])^2 over the nine
 * cells around it, and its weight is 1 / s^2. An instance is scratch space for one thread.
 */
public final class LocalScale {
  /** No local variance counts as less than this share of the average: stretches can be flat. */
  public static final double FLOOR = 1e-3;

  /** In a series of size near 1, a mean square below this is no variation at all. */
  public static final double NOTHING = 1e-40;

  private static final int NEIGHBOURS = 4;
  private static final int HALF_LAG = 2;

  final int n;
  public final int cellLength;
  public final double[] weights;
  private final double[] squares;

  /** For series of length n, and a window of about {@code reach} observations on either side. */
  public LocalScale(int n, int reach) {
    this.n = n;
    cellLength = (int) Math.max(2, Math.round((2.0 * reach + 1) / (2 * NEIGHBOURS + 1)));
    weights = new double[(n + cellLength - 1) / cellLength];
    squares = new double[weights.length];
  }

  /** Estimates the weights from a series. */
  public LocalScale fit(double[] x) {
    double total = 0;
    for (int cell = 0; cell < squares.length; cell++) {
      double sum = 0;
      for (int i = start(cell), to = start(cell + 1); i < to; i++) {
        double difference = x[i + HALF_LAG] - x[i - HALF_LAG];
        sum += difference * difference;
      }
      squares[cell] = sum;
      total += sum;
    }
    double floor = total > NOTHING ? FLOOR * total / (n - 2 * HALF_LAG) : 1;
    for (int cell = 0; cell < squares.length; cell++) {
      int from = Math.max(0, cell - NEIGHBOURS);
      int to = Math.min(squares.length, cell + NEIGHBOURS + 1);
      double sum = 0;
      for (int other = from; other < to; other++) {
        sum += squares[other];
      }
      int count = Math.max(1, start(to) - start(from));
      weights[cell] = sum > floor * count ? count / sum : 1 / floor;
    }
    return this;
  }

  /** The weight of each observation. */
  public double[] weights() {
    double[] each = new double[n];
    for (int cell = 0; cell < weights.length; cell++) {
      Arrays.fill(each, cell * cellLength, end(cell), weights[cell]);
    }
    return each;
  }

  public int end(int cell) {
    return Math.min(n, (cell + 1) * cellLength);
  }

  /** The first observation from this cell on that has a difference. */
  private int start(int cell) {
    return Math.max(HALF_LAG, Math.min(n - HALF_LAG, cell * cellLength));
  }
}

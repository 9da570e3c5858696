package org.modstat.season;

import java.util.function.UnaryOperator;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Fold;

/** A mean for each slot. Those that hold observations sum to zero, so the level is their own. */
record Means(int slots) implements Fold.Basis {
  @Override
  public int size() {
    return slots;
  }

  @Override
  public double[] values(double[] coefficients) {
    return coefficients;
  }

  @Override
  public double[] products(double[] sums) {
    return sums;
  }

  @Override
  public UnaryOperator<double[]> solver(double[] weights) {
    double[] inverses = new double[slots];
    for (int slot = 0; slot < slots; slot++) {
      inverses[slot] = weights[slot] > 0 ? 1 / weights[slot] : 0;
    }
    double total = Sums.sum(inverses, 0, slots);
    return sums -> {
      // Lagrange's multiplier for the sum.
      double shift = total > 0 ? Sums.dot(sums, inverses) / total : 0;
      double[] means = new double[slots];
      for (int slot = 0; slot < slots; slot++) {
        means[slot] = (sums[slot] - shift) * inverses[slot];
      }
      return means;
    };
  }
}

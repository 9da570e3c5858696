package org.modstat;

import static org.modstat.Processes.plus;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.modstat.noise.Filter;
import org.modstat.noise.Terms;

/** Least squares and whitening as a textbook has them, to check the fast versions against. */
public final class Dense {
  private Dense() {}

  /** A weighted fit; {@code squares} is the weighted sum of its squared residuals. */
  public record Solution(double[] coefficients, double[] residuals, double squares) {}

  /** By singular values, so the columns may be redundant. */
  public static Solution fit(double[] y, double[] weights, double[]... columns) {
    RealMatrix design = MatrixUtils.createRealMatrix(columns).transpose();
    RealMatrix weighted = design.copy();
    for (int i = 0; i < y.length; i++) {
      weighted.setRowVector(i, design.getRowVector(i).mapMultiply(Math.sqrt(weights[i])));
    }
    double[] coefficients =
        new SingularValueDecomposition(weighted)
            .getSolver()
            .solve(MatrixUtils.createRealVector(times(y, i -> Math.sqrt(weights[i]))))
            .toArray();
    double[] fitted = design.operate(coefficients);
    double[] residuals = plus(y, i -> -fitted[i]);
    double squares = Arrays.stream(times(residuals, i -> weights[i] * residuals[i])).sum();
    return new Solution(coefficients, residuals, squares);
  }

  public static double[] ones(int n) {
    return tabulate(n, i -> 1);
  }

  /** Uneven positive weights. */
  public static double[] weights(long seed, int n) {
    return Data.mapped(white(~seed, n), value -> Math.exp(value / 2));
  }

  /** m_i, the fading mean of the values before the last; the first stands for all before it. */
  public static double memory(double[] e, int i, double decay) {
    double sum = Math.pow(decay, i - 1) * e[0];
    for (int lag = 2; lag <= i; lag++) {
      sum += (1 - decay) * Math.pow(decay, lag - 2) * e[i - lag];
    }
    return sum;
  }

  /** The cell that holds an observation. */
  public static int cell(Terms terms, int i) {
    return IntStream.range(0, terms.cells()).filter(c -> terms.start(c) <= i).max().orElseThrow();
  }

  /** e_i - phi_i e_(i-1) - psi m_i. */
  public static double[] whiten(Filter filter, double[] e) {
    Terms terms = filter.terms();
    return plus(
        e,
        i ->
            i == 0
                ? 0
                : -filter.phi()[cell(terms, i)] * e[i - 1]
                    - filter.psi() * memory(e, i, terms.decay()));
  }
}

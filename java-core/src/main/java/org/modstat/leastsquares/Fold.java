package org.modstat.leastsquares;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.modstat.core.Sums;

/**
 * Terms that are the same for all the observations in a slot, as those of a cycle are. The series
 * is summed by slot and fitted there, so a pass over it costs the same however many terms there
 * are.
 *
 * @param cells for each observation, its spell times the number of slots, plus its slot
 * @param spells the number of stretches that each have coefficients of their own
 */
public record Fold(int[] cells, int spells, Basis basis) {
  /** The terms, as functions of the slot. */
  public interface Basis {
    /** The number of slots. */
    int slots();

    /** The number of coefficients. */
    int size();

    /** The fit in each slot. */
    double[] values(double[] coefficients);

    /** The product of each term with some sums by slot. */
    double[] products(double[] sums);

    /** From such products to coefficients, by least squares with these weights by slot. */
    UnaryOperator<double[]> solver(double[] weights);
  }

  int size() {
    return spells * basis.size();
  }

  /** The weighted sum of some values in each cell. */
  public double[] sums(double[] weights, double[] x) {
    double[] sums = new double[spells * basis.slots()];
    for (int i = 0; i < cells.length; i++) {
      sums[cells[i]] += weights[i] * x[i];
    }
    return sums;
  }

  /** Adds a multiple of the fit whose coefficients begin at {@code first}. */
  void addTo(double[] x, double multiple, double[] coefficients, int first) {
    int slots = basis.slots();
    double[] values = new double[spells * slots];
    for (int s = 0, from = first; s < spells; s++, from += basis.size()) {
      double[] own = basis.values(Arrays.copyOfRange(coefficients, from, from + basis.size()));
      System.arraycopy(own, 0, values, s * slots, slots);
    }
    for (int i = 0; i < cells.length; i++) {
      x[i] += multiple * values[cells[i]];
    }
  }

  /** Fits a response by these terms alone. */
  interface Solver {
    /** Writes the coefficients from {@code first} on, and returns the squares that they explain. */
    double solve(double[] response, double[] coefficients, int first);
  }

  Solver weighted(double[] weights) {
    double[] totals = sums(weights, Columns.ones(cells.length));
    List<UnaryOperator<double[]>> solvers =
        IntStream.range(0, spells).mapToObj(s -> basis.solver(ofSpell(totals, s))).toList();
    return (response, coefficients, first) -> {
      double[] sums = sums(weights, response);
      double explained = 0;
      for (int s = 0; s < spells; s++) {
        double[] products = basis.products(ofSpell(sums, s));
        double[] own = solvers.get(s).apply(products);
        explained += Sums.dot(products, own);
        System.arraycopy(own, 0, coefficients, first + s * own.length, own.length);
      }
      return explained;
    };
  }

  /** The weighted squares of a response that these terms alone explain. */
  public double explained(double[] weights, double[] response) {
    return weighted(weights).solve(response, new double[size()], 0);
  }

  private double[] ofSpell(double[] sums, int spell) {
    return Arrays.copyOfRange(sums, spell * basis.slots(), (spell + 1) * basis.slots());
  }
}

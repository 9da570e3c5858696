package org.modstat.leastsquares;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.white;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.modstat.Dense;
import org.modstat.core.Sums;

class CholeskyTests {
  private static final int N = 30;

  private static double[][] columns(long seed, int count) {
    return IntStream.range(0, count).mapToObj(c -> white(seed + c + 1, N)).toArray(double[][]::new);
  }

  private static double[] products(double[][] columns, double[] weights, double[] y) {
    return tabulate(columns.length, c -> Sums.products(weights, columns[c], y));
  }

  @Property(seed = "1", tries = 100)
  void solvesTheNormalEquations(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int count) {
    double[][] columns = columns(seed, count);
    double[] weights = Dense.weights(seed, N);
    double[] y = white(seed, N);
    Dense.Solution expected = Dense.fit(y, weights, columns);
    double[] coefficients = products(columns, weights, y);
    double explained = new Columns(columns).normal(weights).solve(coefficients);
    assertArrayEquals(expected.coefficients(), coefficients, 1e-10);
    assertEquals(Sums.products(weights, y, y) - expected.squares(), explained, 1e-9);
  }

  @Property(seed = "1", tries = 100)
  void tellsWhatLaterColumnsAdd(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int first) {
    double[][] columns = columns(seed, 6);
    double[] weights = Dense.weights(seed, N);
    double[] y = white(seed, N);
    Cholesky normal = new Columns(columns).normal(weights);
    double[] products = products(columns, weights, y);
    normal.reduce(products);
    assertEquals(
        Dense.fit(y, weights, Arrays.copyOf(columns, first)).squares()
            - Dense.fit(y, weights, columns).squares(),
        normal.explained(products, first, 6),
        1e-9);
  }

  @Property(seed = "1", tries = 100)
  void aRedundantColumnGetsNoCoefficient(@ForAll long seed, @ForAll boolean zero) {
    double[][] free = columns(seed, 3);
    double[] redundant = tabulate(N, i -> zero ? 0 : 0.3 * free[0][i] - 7 * free[1][i]);
    Columns all = new Columns(free[0], free[1], redundant, free[2]);
    double[] weights = Dense.weights(seed, N);
    double[] y = white(seed, N);
    Dense.Solution expected = Dense.fit(y, weights, free);
    double[] b = expected.coefficients();
    assertTrue(all.normal(weights).isRedundant(2));
    assertFalse(all.normal(weights).isRedundant(3));
    assertArrayEquals(
        new double[] {b[0], b[1], 0, b[2]}, all.weighted(weights).removeFrom(y), 1e-9);
    assertArrayEquals(expected.residuals(), y, 1e-9);
  }
}

package org.modstat.noise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertClose;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.modstat.Dense;

class FilterTests {
  private static Terms terms(int n, long choice) {
    List<Terms> all = Terms.all(n, Memory.LASTING, Terms.MOST_COSINES);
    return all.get(Math.floorMod(choice, all.size()));
  }

  private static Filter filter(long seed, int n, double size) {
    return Filter.of(terms(n, seed), times(white(seed, 5), i -> size));
  }

  @Property(seed = "1", tries = 200)
  void whiteningFollowsTheFormulaAndColouringUndoesIt(
      @ForAll long seed, @ForAll @IntRange(min = 16, max = 90) int n) {
    Filter filter = filter(seed, n, 0.1);
    double[] x = white(seed, n);
    double[] inPlace = x.clone();
    filter.whiten(inPlace, inPlace);
    assertArrayEquals(Dense.whiten(filter, x), inPlace, 1e-12);
    filter.colour(inPlace);
    assertArrayEquals(x, inPlace, 1e-10);
  }

  @Property(seed = "1", tries = 200)
  void theFitIsWeightedLeastSquaresOnThePast(
      @ForAll long seed, @ForAll @IntRange(min = 16, max = 90) int n) {
    Terms terms = terms(n, seed);
    double[] e = autoregression(seed, n, i -> 0.5);
    double[] weights = Dense.weights(seed, n);
    List<double[]> past = new ArrayList<>();
    for (int k = 0; k < terms.lagCoefficients(); k++) {
      double frequency = Math.PI * k / terms.cells();
      past.add(
          tabulate(
              n, i -> i == 0 ? 0 : e[i - 1] * Math.cos(frequency * (Dense.cell(terms, i) + 0.5))));
    }
    if (terms.hasMemory()) {
      past.add(tabulate(n, i -> i == 0 ? 0 : Dense.memory(e, i, terms.decay())));
    }
    Dense.Solution expected = Dense.fit(e, weights, past.toArray(double[][]::new));
    FilterFit fit = new FilterFit(terms, weights);
    // It is scratch space, so an earlier fit must leave no trace.
    fit.fit(white(seed + 1, n));
    assertClose(expected.squares(), fit.fit(e), 1e-9);
    assertArrayEquals(expected.residuals(), Dense.whiten(fit.filter(), e), 1e-8);
  }

  // With its memory the recursion is an ARMA(2, 1), whose roots solve z^2 = a z + b.
  @Property(seed = "1", tries = 500)
  void aStableFilterHasItsRootsInsideTheUnitCircle(
      @ForAll long seed, @ForAll @IntRange(min = 16, max = 500) int n) {
    Filter filter = filter(seed, n, 2).stable();
    double decay = filter.terms().decay();
    for (double phi : filter.phi()) {
      double a = phi + decay;
      double b = filter.psi() * (1 - decay) - phi * decay;
      assertTrue(a + b < 1 && b - a < 1 && b > -1, "a = " + a + ", b = " + b);
    }
  }

  @Test
  void aFilterThatIsStableAlreadyStaysAsItIs() {
    for (Terms terms : Terms.all(120, Memory.LASTING, 0)) {
      Filter filter = Filter.of(terms, new double[] {0.3, 0.4});
      assertArrayEquals(filter.persistence(), filter.stable().persistence());
    }
  }
}

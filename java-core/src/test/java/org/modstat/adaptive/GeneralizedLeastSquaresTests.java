package org.modstat.adaptive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.Data.assertClose;
import static org.modstat.Processes.arma;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.modstat.Data;
import org.modstat.Dense;
import org.modstat.Naive;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Columns;
import org.modstat.noise.Filter;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;
import org.modstat.noise.Terms;

/** The running sums and the reused scratch space give what explicit matrices give. */
class GeneralizedLeastSquaresTests {
  private static double[] step(int n, int after) {
    return Data.shifted(new double[n], after, 1);
  }

  @Property(seed = "1", tries = 60)
  void everyCandidateStepIsFitted(
      @ForAll long seed,
      @ForAll @IntRange(min = 16, max = 60) int n,
      @ForAll @IntRange(min = 1, max = 7) int first,
      @ForAll @IntRange(min = 1, max = 30) int cells,
      @ForAll @DoubleRange(min = 0, max = 0.75) double decay,
      @ForAll @DoubleRange(min = -0.4, max = 0.4) double psi) {
    Terms terms = new Terms(n, new double[cells][1], true, decay);
    Filter filter = new Filter(terms, times(white(seed, cells), i -> 0.3), psi);
    double[] x = Data.shifted(white(seed, n), n / 3, 1);
    double[] weights = Dense.weights(seed, n);
    double[] y = Dense.whiten(filter, x);
    double[] constant = Dense.whiten(filter, Dense.ones(n));
    StepFits fits = new StepFits(weights, first, n - first);
    assertClose(Dense.fit(y, weights, constant).squares(), fits.fit(x, filter), 1e-9);
    double least = Double.POSITIVE_INFINITY;
    for (int j = first; j <= n - first; j++) {
      double squares = Dense.fit(y, weights, constant, Dense.whiten(filter, step(n, j))).squares();
      assertClose(squares, fits.squares[j - first], 1e-9);
      least = Math.min(least, squares);
    }
    double[] rest = new double[n];
    fits.removeBest(x, rest);
    double[] innovations = Dense.whiten(filter, rest);
    assertClose(least, Sums.products(weights, innovations, innovations), 1e-9);
  }

  @Property(seed = "1", tries = 40)
  void theStatisticIsTheLogOfTheMeanLikelihoodRatio(
      @ForAll long seed, @ForAll @IntRange(min = 16, max = 200) int n) {
    double[] x = Data.shifted(autoregression(seed, n, i -> 0.4), n / 2, 2);
    NoiseModel noise = NoiseModel.fit(x, Columns.intercept(n), Memory.BRIEF);
    StepRatio ratio = new StepRatio(noise, 2, n - 2);
    double statistic = ratio.statistic(noise.residuals());
    double[] ratios = tabulate(n - 3, ratio::ratio);
    double mean = Naive.mean(Data.mapped(ratios, each -> Math.exp(each / 2)));
    assertEquals(2 * Math.log(mean), statistic, 1e-6);
    assertEquals(Arrays.stream(ratios).max().orElseThrow(), ratios[ratio.best()], 1e-6);
  }

  @Property(seed = "1", tries = 60)
  void prewhitenedEstimatesHaveSandwichErrors(
      @ForAll long seed, @ForAll @IntRange(min = 16, max = 90) int n) {
    Columns design = new Columns(Dense.ones(n), white(seed + 1, n), step(n, n / 3));
    double[] y = plus(scaleStep(arma(seed, n)), i -> 1 + design.values()[1][i]);
    NoiseModel noise = NoiseModel.fit(y, design, Memory.LASTING);
    double[] contrast = {0, 2, -1};
    Prewhitened fit = new Prewhitened(noise, design, new double[][] {contrast}, new Pools());
    fit.fit(white(seed + 2, n));
    fit.fit(y.clone());

    double[] w = noise.weights();
    double[][] columns =
        Arrays.stream(design.values())
            .map(c -> Dense.whiten(noise.filter(), c))
            .toArray(double[][]::new);
    Dense.Solution expected = Dense.fit(Dense.whiten(noise.filter(), y), w, columns);
    assertArrayEquals(expected.coefficients(), fit.coefficients, 1e-8);
    assertEquals(Sums.dot(contrast, expected.coefficients()), fit.estimates[0], 1e-8);
    RealMatrix whitened = MatrixUtils.createRealMatrix(columns);
    RealMatrix weighted = whitened.multiply(MatrixUtils.createRealDiagonalMatrix(w));
    RealMatrix bread = MatrixUtils.inverse(weighted.multiply(whitened.transpose()));
    double[] scores =
        times(bread.multiply(weighted).preMultiply(contrast), i -> expected.residuals()[i]);
    assertClose(Math.sqrt(Sums.dot(scores, scores)), fit.standardErrors[0], 1e-7);
  }
}

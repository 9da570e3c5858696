package org.modstat.selfnormalized;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertClose;
import static org.modstat.Data.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.Data;
import org.modstat.Naive;
import org.modstat.core.Missing;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;
import org.modstat.inference.Design;
import org.modstat.inference.Estimate;
import org.modstat.inference.Fit;
import org.modstat.inference.RegressionCi;
import org.modstat.inference.TrendCi;
import org.modstat.resampling.Streams;
import org.modstat.simulation.Errors;
import org.modstat.simulation.Scale;
import org.modstat.simulation.Simulator;

class RegressionTests {
  private static final RegressionCi REGRESSION =
      RegressionCi.withDefaults().withSeed(1).withReplicates(39);
  private static final TrendCi TREND = TrendCi.withDefaults().withSeed(1).withReplicates(39);

  private static double[] column(int n, IntToDoubleFunction value) {
    return IntStream.range(0, n).mapToDouble(value).toArray();
  }

  /** A coefficient by the normal equations. */
  private record NaiveFit(double estimate, double error, double[] residuals) {
    static NaiveFit of(double[] y, double[][] columns, int p, int k, boolean trend) {
      RealMatrix transposed = MatrixUtils.createRealMatrix(columns);
      RealMatrix weights =
          MatrixUtils.inverse(transposed.multiply(transposed.transpose())).multiply(transposed);
      double[] estimates = weights.operate(y);
      double[] fitted = transposed.preMultiply(estimates);
      double[] residuals = column(y.length, i -> y[i] - fitted[i]);
      double[] scores = column(y.length, i -> weights.getEntry(p, i) * residuals[i]);
      double spread = Math.sqrt(Arrays.stream(scores).map(score -> score * score).sum());
      return new NaiveFit(
          estimates[p], Naive.uncentredTau(trend ? residuals : scores, k) * spread, residuals);
    }
  }

  private static void checkAgainstNaive(Fit fit, double[] y, double[][] columns, boolean trend) {
    int k = fit.blockLength();
    for (int p = 0; p < columns.length; p++) {
      NaiveFit naive = NaiveFit.of(y, columns, p, k, trend);
      double[] ratios = new double[fit.replicates()];
      for (int replicate = 0; replicate < ratios.length; replicate++) {
        long key = Streams.key(1, replicate);
        NaiveFit again =
            NaiveFit.of(
                column(y.length, i -> naive.residuals[i] * Streams.sign(key, i)),
                columns,
                p,
                k,
                trend);
        ratios[replicate] = again.estimate / again.error;
      }
      double quantile =
          new Percentile().withEstimationType(Percentile.EstimationType.R_7).evaluate(ratios, 97.5);
      Estimate estimate = fit.coefficients().get(p).estimate();
      assertEquals(naive.estimate, estimate.value(), 1e-9);
      // Theorem 2.5's constants differ from the exact weights by at most 1/n.
      assertClose(naive.error, estimate.standardError(), trend ? 1.01 / y.length : 1e-9);
      assertEquals(naive.estimate - quantile * naive.error, estimate.lower(), 1e-8);
    }
  }

  @Property(seed = "1", tries = 30)
  void fitsAndTheirBootstrapFollowTheFormulas(
      @ForAll long seed, @ForAll @IntRange(min = 16, max = 90) int n, @ForAll boolean intercept) {
    double[] y = Data.shifted(Data.noise(seed, n), 0, 3);
    double[] ones = column(n, i -> 1);
    double[] a = Data.shifted(Data.noise(seed + 1, n), 0, 2);
    double[] time = column(n, i -> (i + 1.0) / n);
    checkAgainstNaive(
        REGRESSION.withIntercept(intercept).fit(y, Design.empty().with("a", a).with("time", time)),
        y,
        intercept ? new double[][] {ones, a, time} : new double[][] {a, time},
        false);
    checkAgainstNaive(
        TREND.withIntercept(intercept).fit(y),
        y,
        intercept ? new double[][] {ones, time} : new double[][] {time},
        true);
  }

  @Test
  void theSlopeIsGivenPerObservationAndPerUnitOfTime() {
    double[] y = column(48, i -> 0.5 * i + 1e-6 * Math.sin(i * i));
    y[20] = Double.NaN;
    TrendCi.Result fit =
        TREND
            .withMissing(Missing.DROP)
            .fit(Series.of(y, TimeAxis.of(TimeAxis.Kind.QUARTER, column(48, i -> 8000 + i))));
    assertEquals(0.5, fit.slopePerObservation().value(), 1e-6);
    assertEquals(2, fit.slopePerTime().orElseThrow().slope().value(), 1e-5);
    assertEquals("year", fit.slopePerTime().orElseThrow().unit());
  }

  @Test
  void aCovariateWithAHugeOffsetOrScaleKeepsItsSlope() {
    double[] y = Data.noise(1, 80);
    double[] a = column(80, i -> i * i % 17);
    Estimate plain =
        REGRESSION.fit(y, Design.empty().with("a", a)).coefficients().get(1).estimate();
    double[] moved = Data.mapped(a, value -> (value + 1e9) * 0x1p300);
    assertClose(
        plain.lower(),
        REGRESSION.fit(y, Design.empty().with("a", moved)).coefficients().get(1).estimate().lower()
            * 0x1p300,
        1e-9);
  }

  @Test
  void badDesignsAreRefusedByName() {
    double[] y = Data.noise(1, 40);
    double[] a = Data.noise(2, 40);
    Design design = Design.empty().with("a", a);
    assertRefused(
        "\"b\" is a linear combination",
        () -> REGRESSION.fit(y, design.with("b", Data.mapped(a, x -> 3 * x + 1))));
    assertRefused(
        "\"b\" is constant", () -> REGRESSION.fit(y, design.with("b", column(40, i -> 2))));
    assertRefused("\"b\" has 39", () -> REGRESSION.fit(y, design.with("b", Data.noise(3, 39))));
    assertRefused("two columns named \"a\"", () -> design.with("a", a));
    assertRefused("perfect", () -> REGRESSION.fit(Data.mapped(a, x -> 0.3 * x + 1e6), design));
    assertRefused("perfect", () -> TREND.fit(column(5000, i -> 0.1 * i)));
    assertRefused(
        "different time indexes",
        () ->
            REGRESSION.fit(
                Series.of(y, TimeAxis.ofYears(1900, 40)),
                Design.empty().with("a", Series.of(a, TimeAxis.ofYears(1901, 40)))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, -0.5})
  void wildIntervalsCoverUnderChangingScaleAndCorrelation(double correlation) {
    int n = 240;
    int series = 1000;
    Simulator errors =
        Simulator.withDefaults()
            .withScale(Scale.A1)
            .withErrors(Errors.of(Errors.Kind.AR, correlation));
    Design season = Design.empty().with("season", column(n, i -> Math.cos(2 * Math.PI * i / 12)));
    int[] covered = new int[3];
    for (int seed = 0; seed < series; seed++) {
      double[] y = errors.withSeed(seed).simulate(n);
      RegressionCi regression = REGRESSION.withSeed(seed).withReplicates(399);
      List<Fit> fits =
          List.of(
              TREND.withSeed(seed).withReplicates(399).fit(y),
              regression.fit(y, season),
              regression.fit(y, Design.empty().with("random", Data.noise(seed, n))));
      for (int design = 0; design < 3; design++) {
        Estimate slope = fits.get(design).coefficients().get(1).estimate();
        covered[design] += slope.lower() <= 0 && 0 <= slope.upper() ? 1 : 0;
      }
    }
    assertTrue(
        Arrays.stream(covered).allMatch(count -> count >= 0.90 * series && count <= 0.99 * series),
        Arrays.toString(covered));
  }
}

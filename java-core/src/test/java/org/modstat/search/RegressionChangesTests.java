package org.modstat.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertClose;
import static org.modstat.Data.assertRefused;
import static org.modstat.Processes.assertMostly;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.Dense;
import org.modstat.Naive;
import org.modstat.core.Warning;
import org.modstat.inference.Design;
import org.modstat.inference.Estimate;
import org.modstat.inference.RegressionChanges;

class RegressionChangesTests {
  private static final int N = 120;
  private static final RegressionChanges FIND =
      RegressionChanges.withDefaults().withReplicates(99).withSeed(1);
  private static final double[] X = plus(white(-1, N), i -> 5);
  private static final double[] Z = plus(white(-2, N), i -> -3);
  private static final double[] EARLY = tabulate(N, i -> i < 70 ? 1 : 0);
  private static final double[] LATE = tabulate(N, i -> i < 70 ? 0 : 1);
  private static final Design DESIGN = Design.empty().with("x", X).with("z", Z);
  private static final double[] Y = plus(white(1, N), i -> 4 + 2 * Z[i] + X[i] * (i < 70 ? 1 : 6));

  private static double[] early(double[] column) {
    return times(column, i -> EARLY[i]);
  }

  private static double[] late(double[] column) {
    return times(column, i -> LATE[i]);
  }

  private static double[] estimates(RegressionChanges.Result result) {
    return result.coefficients().stream().mapToDouble(term -> term.estimate().value()).toArray();
  }

  /** The coefficients, segment by segment, are those at these places in a fit of the columns. */
  private static void assertFits(RegressionChanges find, int[] places, double[]... columns) {
    RegressionChanges.Result result = find.find(Y, DESIGN);
    Dense.Solution expected = Dense.fit(Y, Dense.ones(N), columns);
    assertArrayEquals(new int[] {70}, result.changePoints());
    assertArrayEquals(
        tabulate(places.length, k -> expected.coefficients()[places[k]]), estimates(result), 1e-8);
    assertArrayEquals(plus(Y, i -> -expected.residuals()[i]), result.fitted(), 1e-8);
  }

  private static RegressionChanges.Result onItsLag(double[] y) {
    return FIND.find(
        Naive.part(y, 1, y.length), Design.empty().with("lag", Naive.part(y, 0, y.length - 1)));
  }

  @Test
  void eachSegmentHasItsLeastSquaresCoefficients() {
    assertFits(
        FIND, new int[] {0, 1, 2, 3, 4, 5}, EARLY, early(X), early(Z), LATE, late(X), late(Z));
  }

  @Test
  void fixedTermsAreFittedOnce() {
    assertFits(
        FIND.withFixed("z"), new int[] {0, 1, 2, 3, 4, 2}, EARLY, early(X), Z, LATE, late(X));
    assertFits(
        FIND.withFixed("intercept", "z"),
        new int[] {0, 1, 2, 0, 3, 2},
        Dense.ones(N),
        early(X),
        Z,
        late(X));
    assertEquals(
        List.of(false, false, true, false, false, true),
        FIND.withFixed("z").find(Y, DESIGN).coefficients().stream()
            .map(RegressionChanges.Term::fixed)
            .toList());
  }

  @Test
  void aFixedTrendMakesNoStaircase() {
    Design trend = Design.empty().with("t", tabulate(N, i -> i));
    assertMostly(
        seed ->
            FIND.withFixed("t").find(Data.shifted(white(seed, N), 60, 4), trend).changes().size()
                == 1);
  }

  @Test
  void theInterceptCanBeLeftOut() {
    assertFits(
        FIND.withIntercept(false), new int[] {0, 1, 2, 3}, early(X), early(Z), late(X), late(Z));
  }

  @Test
  void holdsItsSizeAndCoversWithAnAutocorrelatedCovariate() {
    List<RegressionChanges.Result> results = new ArrayList<>();
    for (int seed = 0; seed < 150; seed++) {
      double[] x = autoregression(~seed, N, i -> 0.7);
      double[] y = plus(scaleStep(autoregression(seed, N, i -> 0.5)), i -> 1 + 2 * x[i]);
      results.add(FIND.withSeed(seed).find(y, Design.empty().with("x", x)));
    }
    assertRateAtMost(0.08, 0.14, results.size(), k -> !results.get(k).changes().isEmpty());
    List<Estimate> slopes =
        results.stream()
            .filter(r -> r.changes().isEmpty())
            .map(r -> r.coefficients().get(1).estimate())
            .toList();
    assertRateAtLeast(
        0.9, 0.826, slopes.size(), k -> slopes.get(k).lower() < 2 && 2 < slopes.get(k).upper());
  }

  @Test
  void aLaggedResponseIsAllowed() {
    assertRateAtMost(
        0.08, 0.16, 100, seed -> !onItsLag(autoregression(seed, N, i -> 0.7)).changes().isEmpty());
    assertMostly(
        seed ->
            onItsLag(autoregression(seed, 300, i -> i < 150 ? -0.3 : 0.7)).changes().size() == 1);
  }

  @Test
  void aSpikeThatReturnsAsALagIsNoChange() {
    assertRateAtMost(
        0.08,
        0.135,
        200,
        seed ->
            !onItsLag(plus(autoregression(seed, 200, i -> 0.7), i -> i == 100 ? 30 : 0))
                .changes()
                .isEmpty());
  }

  @Test
  void aLagIsRecognisedInAnyUnits() {
    double[] x = plus(autoregression(1, 200, i -> 0.7), i -> i == 100 ? 30 : 0);
    RegressionChanges.Result exact = onItsLag(x);
    Design other =
        Design.empty().with("lag", Data.mapped(Naive.part(x, 0, 199), v -> 100 * (v - 0.4)));
    RegressionChanges.Result scaled = FIND.find(Naive.part(x, 1, 200), other);
    assertArrayEquals(new int[] {100, 101}, scaled.outlierPoints());
    assertClose(exact.statistic(), scaled.statistic(), 1e-6);
  }

  @Test
  void aDummyThatIsOnOnceInASegmentIsWarnedOf() {
    double[] holiday = tabulate(N, i -> i == 30 || i == 100 ? 1 : 0);
    double[] y = plus(white(1, N), i -> 5 * LATE[i] + 10 * holiday[i]);
    RegressionChanges.Result result = FIND.find(y, Design.empty().with("holiday", holiday));
    assertEquals(Warning.Kind.HIGH_LEVERAGE, result.warnings().get(0).kind());
  }

  @Test
  void aDummyThatIsConstantInASegmentHasNoCoefficientThere() {
    double[] dummy = tabulate(N, i -> i >= 70 && i % 3 == 0 ? 1 : 0);
    double[] y = plus(white(1, N), i -> 20 * LATE[i] + 3 * dummy[i]);
    RegressionChanges.Result result =
        FIND.withSeason().find(y, Design.empty().with("dummy", dummy));
    double[] b = Dense.fit(y, Dense.ones(N), EARLY, LATE, dummy).coefficients();
    assertArrayEquals(new double[] {b[0], Double.NaN, b[1], b[2]}, estimates(result), 1e-8);
    assertTrue(result.summary().contains("none"), result.summary());
  }

  @Test
  void aFixedTermThatTheSegmentsDetermineHasNoCoefficient() {
    double[] y = plus(white(1, N), i -> LATE[i] * (3 + 30 * X[i]));
    RegressionChanges.Result result =
        FIND.withFixed("late").find(y, Design.empty().with("x", X).with("late", LATE));
    assertArrayEquals(new int[] {70}, result.changePoints());
    assertEquals(Double.NaN, estimates(result)[2]);
  }

  @Test
  void followsUnitsAndIgnoresThreads() {
    RegressionChanges.Result plain = FIND.withThreads(1).find(Y, DESIGN);
    assertEquals(plain.toString(), FIND.withThreads(3).find(Y, DESIGN).toString());
    Design other =
        Design.empty()
            .with("x", Data.mapped(X, v -> 1e-100 * v))
            .with("z", Data.mapped(Z, v -> v + 1e8));
    RegressionChanges.Result scaled = FIND.find(Data.mapped(Y, v -> 1e50 * v), other);
    assertArrayEquals(plain.changePoints(), scaled.changePoints());
    assertClose(plain.statistic(), scaled.statistic(), 1e-5);
    assertClose(
        1e150 * plain.coefficients().get(4).estimate().lower(),
        scaled.coefficients().get(4).estimate().lower(),
        1e-5);
  }

  @Test
  void refusesWhatItCannotSearch() {
    assertRefused("not a term", () -> FIND.withFixed("w").find(Y, DESIGN));
    assertRefused("Hold fewer", () -> FIND.withFixed("intercept", "x", "z").find(Y, DESIGN));
    assertRefused("from 4 to 60", () -> FIND.withMinLength(3).find(Y, DESIGN));
    assertRefused("twice", () -> FIND.find(Y, DESIGN.with("twice", Data.mapped(X, v -> 2 * v))));
    assertRefused("same length", () -> FIND.find(Naive.part(Y, 0, 100), DESIGN));
    assertRefused("is perfect", () -> FIND.find(Data.mapped(X, v -> 1 + 2 * v), DESIGN));
  }
}

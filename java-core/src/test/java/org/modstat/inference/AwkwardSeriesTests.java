package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.white;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.modstat.Awkward;
import org.modstat.core.InputException;
import org.modstat.resampling.Settings;

/** Whatever the series, the methods on the noise model give a coherent result or a reason. */
class AwkwardSeriesTests {
  private static final int REPLICATES = 39;

  private static <R extends Report> Optional<R> attempt(Supplier<R> call) {
    try {
      R result = call.get();
      assertFalse(result.toString().matches("(?s).*(NaN|Infinity).*"), result.toString());
      return Optional.of(result);
    } catch (InputException refused) {
      assertTrue(
          refused.getMessage().matches(".*(noiseless|constant|is perfect).*"),
          refused.getMessage());
      return Optional.empty();
    }
  }

  private static void assertOrdered(double lower, double value, double upper) {
    assertTrue(
        Double.isFinite(upper - lower) && lower <= value && value <= upper,
        lower + ", " + value + ", " + upper);
  }

  private static void assertOrdered(Estimate estimate) {
    assertOrdered(estimate.lower(), estimate.value(), estimate.upper());
  }

  private static void assertCoherent(SearchResult result, List<Period> segments) {
    String printout = result.toString();
    assertEquals(result.n(), segments.stream().mapToInt(Period::n).sum(), printout);
    assertEquals(result.changes().size() + 1, segments.size(), printout);
    assertEquals(result.pValue() <= result.level(), !result.changes().isEmpty(), printout);
    assertTrue(Arrays.stream(result.fitted()).allMatch(Double::isFinite), printout);
    List<FindChanges.Change> all =
        Stream.concat(result.changes().stream(), result.tentative().stream()).toList();
    assertEquals(
        all.size(),
        all.stream().map(change -> change.at().position()).distinct().count(),
        printout);
    for (FindChanges.Change change : result.changes()) {
      boolean alone =
          change.pValue() <= result.level() && change.statistic() >= result.criticalValue();
      assertEquals(!alone, result.holdsOnlyJointly(change), printout);
      assertTrue(alone || result.changes().size() > 1, printout);
    }
    for (Movement main : result.main()) {
      assertEquals(main.established(), result.changes().contains(main.change()), printout);
      assertEquals(!main.established(), result.tentative().contains(main.change()), printout);
      assertOrdered(0, main.share(), 1);
      assertTrue(Double.isFinite(main.size()), printout);
    }
    for (FindChanges.Change change : all) {
      DateInterval dates = change.dateInterval();
      assertOrdered(dates.lower().position(), change.at().position(), dates.upper().position());
    }
  }

  private static void assertCoherent(FindChanges.Result result) {
    assertCoherent(result, result.segments());
    for (Period segment : result.segments()) {
      assertOrdered(segment.mean());
      segment.slope().ifPresent(AwkwardSeriesTests::assertOrdered);
    }
    assertEquals(result.n(), result.outline().stream().mapToInt(OutlinePiece::n).sum());
    assertTrue(Arrays.stream(result.mainTrend()).allMatch(Double::isFinite));
    assertTrue(Arrays.stream(result.tentativeTrend()).allMatch(Double::isFinite));
  }

  @Property(seed = "1", tries = 300)
  void theTestForOneChange(
      @ForAll long seed,
      @ForAll @IntRange(min = 16, max = 120) int n,
      @ForAll Awkward kind,
      @ForAll Target target) {
    ChangeTest test =
        ChangeTest.withDefaults().withMethod(ChangeTest.Method.ADAPTIVE).withTarget(target);
    attempt(() -> test.withReplicates(REPLICATES).withSeed(1).test(kind.series(seed, n)))
        .ifPresent(
            result ->
                assertTrue(
                    IntStream.range(0, REPLICATES)
                        .mapToDouble(result.bootstrap()::statistic)
                        .allMatch(Double::isFinite)));
  }

  @Property(seed = "1", tries = 200)
  void theIntervals(
      @ForAll long seed, @ForAll @IntRange(min = 16, max = 120) int n, @ForAll Awkward kind) {
    double[] x = kind.series(seed, n);
    Settings settings = Settings.defaults().withReplicates(REPLICATES).withSeed(1);
    IntervalMethod method = IntervalMethod.ADAPTIVE;
    Consumer<Interval> ordered = each -> assertOrdered(each.lower(), each.estimate(), each.upper());
    Consumer<Fit> allOrdered = fit -> fit.coefficients().forEach(c -> assertOrdered(c.estimate()));
    Design design = Design.empty().with("x", white(seed + 1, n));
    attempt(
            () ->
                MeanCi.withDefaults().with(settings).withMethod(MeanCi.Method.ADAPTIVE).estimate(x))
        .ifPresent(ordered);
    attempt(
            () ->
                ContrastCi.withDefaults()
                    .with(settings)
                    .withMethod(method)
                    .withBreaks(2)
                    .estimate(x))
        .ifPresent(ordered);
    attempt(() -> TrendCi.withDefaults().with(settings).withMethod(method).fit(x))
        .ifPresent(allOrdered);
    attempt(() -> RegressionCi.withDefaults().with(settings).withMethod(method).fit(x, design))
        .ifPresent(allOrdered);
  }

  @Property(seed = "1", tries = 300)
  void theSearchWithALeastLength(
      @ForAll long seed,
      @ForAll @IntRange(min = 16, max = 80) int n,
      @ForAll @IntRange(min = 3, max = 8) int minLength,
      @ForAll Awkward kind,
      @ForAll Target target,
      @ForAll FindChanges.Model model) {
    FindChanges find =
        FindChanges.withDefaults().withTarget(target).withModel(model).withMinLength(minLength);
    attempt(() -> find.withReplicates(REPLICATES).withSeed(1).find(kind.series(seed, n)))
        .ifPresent(
            result -> {
              assertCoherent(result);
              assertTrue(
                  result.segments().stream().allMatch(segment -> segment.n() >= minLength),
                  result.toString());
              assertTrue(
                  result.outline().stream().allMatch(piece -> piece.n() >= minLength),
                  result.toString());
              assertTrue(
                  result.story().stream().allMatch(piece -> piece.n() >= minLength),
                  result.toString());
            });
  }

  @Property(seed = "1", tries = 150)
  void theSearchOfARegression(
      @ForAll long seed,
      @ForAll @IntRange(min = 16, max = 80) int n,
      @ForAll Awkward kind,
      @ForAll boolean intercept) {
    Design design =
        Design.empty()
            .with("x", white(seed + 1, n))
            .with("later", tabulate(n, i -> i < n / 3 ? 0 : 1));
    RegressionChanges find = RegressionChanges.withDefaults().withIntercept(intercept);
    attempt(() -> find.withReplicates(REPLICATES).withSeed(1).find(kind.series(seed, n), design))
        .ifPresent(result -> assertCoherent(result, result.segments()));
  }

  @Property(seed = "1", tries = 150)
  void theAnalysis(
      @ForAll long seed, @ForAll @IntRange(min = 16, max = 80) int n, @ForAll Awkward kind) {
    attempt(
            () ->
                Analysis.withDefaults()
                    .withReplicates(REPLICATES)
                    .withSeed(1)
                    .analyze(kind.series(seed, n)))
        .ifPresent(
            result -> {
              result.changes().ifPresent(AwkwardSeriesTests::assertCoherent);
              result.varianceChanges().ifPresent(AwkwardSeriesTests::assertCoherent);
            });
  }
}

package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.white;

import java.util.List;
import java.util.function.IntFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.modstat.Awkward;
import org.modstat.Data;
import org.modstat.core.Missing;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Sums;
import org.modstat.io.SeriesReader;
import org.modstat.io.options.ReadOptions;

class DiagnosticsTests {
  private static final Analysis ANALYSIS = Analysis.withDefaults().withReplicates(199).withSeed(1);

  @Test
  void theNileIsReportedPlainly() {
    Analysis.Result result = ANALYSIS.analyze(Data.nile());
    assertEquals(List.of(), result.diagnostics());
    assertTrue(result.conclusion().startsWith("The mean changed after 1898"));
    assertTrue(result.conclusion().contains("interval for that date is 189"));
  }

  @Test
  void gnpGrowthIsReportedPlainly() {
    Analysis.Result result = ANALYSIS.analyze(Data.gnpGrowth());
    assertEquals(List.of(), result.diagnostics());
    assertTrue(result.conclusion().contains("The variance changed after 1984"));
    assertEquals("1984Q2", result.varianceTest().orElseThrow().change().toString());
  }

  @Test
  void gdpLevelsOpenWithTheirGrowthAndThenTheDoubt() {
    Series levels =
        SeriesReader.read(Data.ROOT.resolve("examples/data/us-gdp.csv"), ReadOptions.defaults())
            .columns()
            .get(0)
            .series();
    Analysis.Result result = ANALYSIS.analyze(levels);
    assertEquals(Diagnostic.Kind.PERSISTENCE, result.diagnostics().get(0).kind());
    String opening = result.conclusion().lines().findFirst().orElseThrow();
    assertTrue(opening.startsWith("The series grows by 3."), opening);
    assertTrue(result.conclusion().contains("so difference it"), result.conclusion());
  }

  @Test
  void seriesThatFitTheModelSeldomFire() {
    assertRateAtMost(
        0.15, 0.225, 200, seed -> !kinds(scaleStep(autoregression(seed, 120, i -> 0.5))).isEmpty());
    assertRateAtMost(
        0.15, 0.225, 200, seed -> !kinds(Data.shifted(white(seed, 120), 40, 1)).isEmpty());
  }

  @Test
  void aRandomWalkIsPersistent() {
    assertFiresAlone(Diagnostic.Kind.PERSISTENCE, seed -> autoregression(seed, 200, i -> 1));
  }

  @Test
  void aLineIsATrendAndNotPersistence() {
    assertFiresAlone(Diagnostic.Kind.TREND, seed -> plus(white(seed, 200), i -> i / 20.0));
    assertEquals(List.of(Diagnostic.Kind.TREND), kinds(Awkward.LINE.series(1, 100)));
  }

  @Test
  void aSmoothCycleIsSeasonalAndNotPersistence() {
    IntFunction<double[]> monthly =
        seed -> plus(white(seed, 120), i -> 30 * Math.sin(i * Math.PI / 6));
    assertFiresAlone(Diagnostic.Kind.SEASONALITY, monthly);
    String conclusion =
        ANALYSIS.withMethod(Analysis.Method.SELF_NORMALIZED).analyze(monthly.apply(1)).conclusion();
    assertTrue(conclusion.contains("a cycle of 12 observations"), conclusion);
  }

  @Property(seed = "1", tries = 300)
  void awkwardSeriesGiveOneSentenceEach(
      @ForAll long seed, @ForAll @IntRange(min = 16, max = 120) int n, @ForAll Awkward kind) {
    double[] x = kind.series(seed, n);
    Assume.that(!Sums.isFlat(x, 0, n, 0));
    for (Diagnostic diagnostic : diagnostics(x)) {
      assertTrue(
          diagnostic.message().matches("[A-Z]((?!\\. |NaN).)*, so ((?!\\. ).)*\\."),
          diagnostic.message());
    }
  }

  private static void assertFiresAlone(Diagnostic.Kind kind, IntFunction<double[]> process) {
    assertRateAtLeast(0.8, 0.65, 60, seed -> kinds(process.apply(seed)).equals(List.of(kind)));
  }

  private static List<Diagnostic.Kind> kinds(double[] x) {
    return diagnostics(x).stream().map(Diagnostic::kind).toList();
  }

  private static List<Diagnostic> diagnostics(double[] x) {
    return Diagnostics.ofPaper(Sample.of(Series.of(x), Missing.ERROR));
  }
}

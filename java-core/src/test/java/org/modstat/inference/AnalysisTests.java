package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertRefused;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.core.Progress;
import org.modstat.core.Series;

/** The analysis leads with the search, and keeps the paper's workflow as a cross-check. */
class AnalysisTests {
  private static final Analysis ANALYSIS = Analysis.withDefaults().withReplicates(199).withSeed(1);
  private static final Analysis PAPER = ANALYSIS.withMethod(Analysis.Method.SELF_NORMALIZED);
  private static final FindChanges FIND =
      FindChanges.withDefaults().withReplicates(199).withSeed(1);

  @Test
  void itsSearchesAreTheSeparateCalls() {
    double[] x =
        plus(scaleStep(white(1, 144)), i -> i / 50.0 + (i % 12 < 3 ? 3 : 0) + (i < 40 ? 0 : 2));
    Analysis.Result analysis = ANALYSIS.analyze(x);
    FindChanges.Result mean = FIND.withModel(FindChanges.Model.AUTO).find(x);
    assertEquals(mean.toString(), analysis.changes().orElseThrow().toString());
    assertEquals(
        FIND.withTarget(Target.VARIANCE).find(x).toString(),
        analysis.varianceChanges().orElseThrow().toString());
    assertEquals(mean.conclusion().lines().findFirst(), analysis.toString().lines().findFirst());
    assertEquals(List.of(12.0), analysis.seasonPeriods());
  }

  @Test
  void theCrossCheckHasThePapersNumbers() {
    for (Series series : List.of(Data.nile(), Data.gdpGrowth())) {
      Analysis.Result both = ANALYSIS.withSeason(4).analyze(series);
      Analysis.Result alone = PAPER.analyze(series);
      assertEquals(
          ChangeTest.withDefaults().withReplicates(199).withSeed(1).test(series).toString(),
          both.meanTest().toString());
      assertEquals(alone.varianceTest().toString(), both.varianceTest().toString());
      assertEquals(alone.sensitivity(), both.sensitivity());
      assertEquals(alone.periods().toString(), both.periods().toString());
      assertTrue(alone.changes().isEmpty() && alone.varianceChanges().isEmpty());
    }
  }

  @Test
  void oneLineGivesThePapersTestByName() {
    String bump = ANALYSIS.analyze(plus(white(1, 300), i -> i / 20 == 7 ? 6 : 0)).toString();
    assertTrue(bump.startsWith("From observation 141 to observation 160 the mean was"), bump);
    assertEquals(
        1, bump.lines().filter(line -> line.startsWith("Zhao and Li's test")).count(), bump);
    assertFalse(bump.contains("paper"), bump);
  }

  @Test
  void answersWhereTheCrossCheckCannotRun() {
    double[] x = plus(times(white(1, 120), i -> i < 90 ? 0 : 1), i -> i < 90 ? 0 : 8);
    Analysis.Result analysis = ANALYSIS.analyze(x);
    assertArrayEquals(new int[] {90}, analysis.changes().orElseThrow().changePoints());
    assertFalse(analysis.hasMeanTest());
    assertTrue(analysis.toString().contains("cannot run"), analysis.toString());
    assertEquals(List.of(), analysis.sensitivity());
    assertRefused("blocks", analysis::meanTest);
    assertRefused("blocks", () -> PAPER.analyze(x));
  }

  @Test
  void aSeriesThatWandersIsToldWhatMovedAndThatItWanders() {
    assertRateAtLeast(
        0.8,
        0.62,
        40,
        seed -> {
          String conclusion =
              ANALYSIS.withReplicates(39).analyze(autoregression(seed, 200, i -> 1)).conclusion();
          assertFalse(conclusion.contains("unreliable"), conclusion);
          return conclusion
                  .lines()
                  .findFirst()
                  .orElseThrow()
                  .matches(".* (rose|fell|bent|was|wanders|slope) .*")
              && conclusion.matches("(?s).*(wanders|random walk).*");
        });
  }

  @Test
  void aStraightLineIsATrendAndDoesNotWander() {
    Analysis.Result analysis = ANALYSIS.analyze(tabulate(100, i -> i + 1));
    assertEquals(List.of(), analysis.diagnostics());
    assertTrue(
        analysis.conclusion().startsWith("The series rises along a trend"), analysis.conclusion());
  }

  @Test
  void optionsReachTheSearchOrAreRefused() {
    double[] x = plus(white(1, 100), i -> i == 30 ? 20 : 0);
    assertArrayEquals(new int[] {31}, ANALYSIS.analyze(x).changes().orElseThrow().outlierPoints());
    FindChanges.Result search =
        ANALYSIS
            .withOutliers(SearchProcedure.Outliers.KEEP)
            .withMemory(SearchProcedure.Memory.SHORT)
            .withMinLength(25)
            .withLevel(0.1)
            .analyze(x)
            .changes()
            .orElseThrow();
    assertArrayEquals(new int[0], search.outlierPoints());
    assertEquals(SearchProcedure.Memory.SHORT, search.memory());
    assertEquals(25, search.minLength());
    assertEquals(0.1, search.level());
    assertRefused("min_length = 51", () -> ANALYSIS.withMinLength(51).analyze(x));
    assertRefused("fewer than 2 blocks", () -> ANALYSIS.withBlockLength(51).analyze(x));
    assertRefused("no search", () -> PAPER.withMinLength(20).analyze(x));
    assertRefused("no season", () -> PAPER.withSeason(4).analyze(x));
  }

  @Test
  void progressReachesOne() {
    for (double[] x : List.of(Data.nile().values(), plus(white(1, 100), i -> i / 10.0))) {
      Progress progress = new Progress();
      ANALYSIS.withProgress(progress).analyze(x);
      assertEquals(1, progress.fraction(), 1e-9);
    }
  }
}

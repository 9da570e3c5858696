package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.Naive;

/** The paper's workflow is made of the separate calls, and says what they show. */
class WorkflowTests {
  private static final Analysis ANALYSIS =
      Analysis.withDefaults().withMethod(Analysis.Method.SELF_NORMALIZED).withSeed(1);

  @Test
  void aChangedMeanGivesPeriodsAndTheVarianceAboutThem() {
    double[] nile = Data.nile().values();
    Analysis.Result analysis = ANALYSIS.analyze(Data.nile());
    assertTrue(analysis.toString().startsWith("The mean changed after 1898"));
    assertTrue(analysis.toString().contains("take the date as known"));
    assertTrue(analysis.mean().isEmpty());
    assertEquals(
        ContrastCi.withDefaults().withSeed(1).withBreaks(28).estimate(nile).lower(),
        analysis.difference().orElseThrow().lower());
    assertEquals(
        MeanCi.withDefaults().withSeed(1).estimate(Naive.part(nile, 28, 100)).upper(),
        analysis.periods().get(1).mean().upper());
    double[] squares = Data.mapped(Naive.centredWithin(nile, 28, 100), value -> value * value);
    Data.assertClose(
        Naive.change(squares, 12, 10, "SN").statistic(),
        analysis.varianceTest().orElseThrow().statistic(),
        1e-9);
  }

  @Test
  void anUnchangedMeanGivesOneInterval() {
    Analysis.Result analysis = ANALYSIS.analyze(Data.gdpGrowth());
    assertTrue(analysis.difference().isEmpty());
    assertEquals(1, analysis.periods().size());
    assertEquals(
        MeanCi.withDefaults().withSeed(1).estimate(Data.gdpGrowth()).lower(),
        analysis.mean().orElseThrow().lower());
  }

  @Test
  void aVerdictThatTurnsOnTheBlockLengthIsCalledUnsettled() {
    Analysis.Result settled = ANALYSIS.analyze(Data.nile());
    assertFalse(settled.dependsOnBlockLength());
    List<Double> p =
        settled.sensitivity().stream().map(Analysis.Sensitivity::meanPValue).sorted().toList();
    Analysis.Result between =
        ANALYSIS.withLevel((p.get(0) + p.get(p.size() - 1)) / 2).analyze(Data.nile());
    assertTrue(between.dependsOnBlockLength());
    assertTrue(between.conclusion().contains("verdict on the mean depends on the block length"));
    for (Analysis.Sensitivity row : settled.sensitivity()) {
      assertEquals(
          ChangeTest.withDefaults()
              .withSeed(1)
              .withBlockLength(row.blockLength())
              .test(Data.nile())
              .pValue(),
          row.meanPValue());
    }
  }

  @Test
  void aPeriodTooShortForItsOwnTauStillHasAnInterval() {
    double[] x = Data.shifted(Data.noise(1, 50), 6, 30);
    Analysis.Result analysis = ANALYSIS.analyze(x);
    Estimate early = analysis.periods().get(0).mean();
    double student5 = 2.570581836; // R's qt(0.975, 5)
    double error =
        analysis.difference().orElseThrow().tau()
            * Math.sqrt(Naive.variation(Naive.part(x, 0, 6)) / 5 / 6);
    assertEquals(Naive.mean(Naive.part(x, 0, 6)) + student5 * error, early.upper(), 1e-7);
  }
}

package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modstat.Data;
import org.modstat.core.Progress;

class ChangePeriodsTests {
  private static final ChangeTest TEST = ChangeTest.withDefaults().withSeed(1);

  /** 100 normal values, whose mean and scale step after {@code at}. */
  private static double[] series(int at, double shift, double scale) {
    Random random = new Random(1);
    double[] x = new double[100];
    Arrays.setAll(x, i -> i < at ? random.nextGaussian() : shift + scale * random.nextGaussian());
    return x;
  }

  private static List<Double> limits(List<Period> periods) {
    return periods.stream()
        .flatMap(period -> List.of(period.mean().lower(), period.mean().upper()).stream())
        .toList();
  }

  // A period of 12 is too short for a tau of its own.
  @ParameterizedTest
  @CsvSource({
    "SELF_NORMALIZED, 40, 0.05, 999",
    "SELF_NORMALIZED, 12, 0.01, 4999",
    "CUSUM, 12, 0.1, 499"
  })
  void aChangeInTheMeanHasThePeriodsOfTheContrast(
      ChangeTest.Method method, int at, double level, int replicates) {
    double[] x = series(at, 10, 1);
    ChangeTest.Result test = TEST.withMethod(method).withLevel(level).test(x);
    ContrastCi contrast =
        ContrastCi.withDefaults().withSeed(1).withLevel(1 - level).withReplicates(replicates);
    assertEquals(limits(contrast.withBreaks(at).estimate(x).periods()), limits(test.periods()));
  }

  @Test
  void withNoChangeThereIsOnePeriod() {
    double[] x = series(100, 0, 1);
    MeanCi.Result mean = MeanCi.withDefaults().withSeed(1).withReplicates(999).estimate(x);
    assertEquals(List.of(mean.lower(), mean.upper()), limits(TEST.test(x).periods()));
  }

  @Test
  void aChangeInTheVarianceHasSpreadsAboutTheWholeMean() {
    double[] x = series(50, 0, 10);
    ChangeTest.Result test = TEST.withTarget(Target.VARIANCE).test(x);
    double mean = Arrays.stream(x).average().orElseThrow();
    assertEquals(2, test.periods().size());
    for (Period period : test.periods()) {
      double square =
          Arrays.stream(x, period.start().position() - 1, period.end().position())
              .map(value -> (value - mean) * (value - mean))
              .average()
              .orElseThrow();
      assertEquals(Math.sqrt(square), period.standardDeviation(), 1e-12);
      assertTrue(Double.isNaN(period.mean().lower()));
    }
  }

  @Test
  void blocksTooFlatForAnIntervalLeaveTheMeansAlone() {
    double[] x = new double[96];
    Arrays.setAll(x, i -> i / 24 % 2);
    x[95] = 0;
    List<Period> periods =
        TEST.withMethod(ChangeTest.Method.CUSUM).withLevel(1e-4).test(x).periods();
    assertEquals(List.of(Double.NaN, Double.NaN), limits(periods));
    assertEquals(47.0 / 96, periods.get(0).mean().value(), 1e-15);
  }

  @Test
  void theyOutliveTheProgressOfTheCall() {
    Progress progress = new Progress();
    ChangeTest.Result test =
        ChangeTest.withDefaults().withSeed(1).withProgress(progress).test(Data.nile());
    progress.cancel();
    assertEquals(28, test.periods().get(0).n());
  }

  @Test
  void thoseOfTheAdaptiveTestUseNoBlocks() {
    ChangeTest test = ChangeTest.withDefaults().withSeed(1).withMethod(ChangeTest.Method.ADAPTIVE);
    assertEquals(
        test.withBlockLength(4).test(Data.nile()).periods().toString(),
        test.withBlockLength(7).test(Data.nile()).periods().toString());
  }
}

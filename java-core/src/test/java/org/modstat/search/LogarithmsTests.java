package org.modstat.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertClose;
import static org.modstat.Data.assertRefused;
import static org.modstat.Processes.assertMostly;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.sine;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.Dense;
import org.modstat.Naive;
import org.modstat.core.Series;
import org.modstat.core.Sums;
import org.modstat.core.TimeAxis;
import org.modstat.inference.Analysis;
import org.modstat.inference.FindChanges;
import org.modstat.inference.Period;

class LogarithmsTests {
  private static final int N = 144;
  private static final FindChanges FIND = FindChanges.withDefaults().withReplicates(99).withSeed(1);
  private static final FindChanges AUTO = FIND.withModel(FindChanges.Model.AUTO);
  private static final TimeAxis MONTHS =
      TimeAxis.of(TimeAxis.Kind.MONTH, tabulate(N, i -> 12 * 2000 + i));

  private static double[] exponential(int seed, IntToDoubleFunction log) {
    return Data.mapped(plus(times(white(seed, N), i -> 0.05), log), Math::exp);
  }

  private static double[] growing(int seed) {
    return exponential(seed, i -> Math.log(1.18) * i / 12 + 0.2 * sine(i, 12));
  }

  @Test
  void steadyGrowthWithAGrowingSeasonIsNoChange() {
    assertMostly(
        seed -> {
          FindChanges.Result result = AUTO.find(Series.of(growing(seed), MONTHS));
          return result.scale() == FindChanges.Scale.LOG
              && result.main().isEmpty()
              && result
                  .conclusion()
                  .matches("(?s)The series grows by 1[78][.0-9]*% a year.*log scale.*");
        });
  }

  @Test
  void linesStepsAndSkewedNoiseStayLinear() {
    assertMostly(seed -> isLinear(plus(white(seed, N), i -> 10 + 0.3 * i)));
    assertMostly(seed -> isLinear(exponential(seed, i -> i < 70 ? 0 : 2)));
    assertMostly(seed -> isLinear(Data.mapped(white(seed, N), Math::exp)));
  }

  private static boolean isLinear(double[] x) {
    return AUTO.find(x).scale() == FindChanges.Scale.LINEAR;
  }

  @Test
  void theOptionOverridesTheChoice() {
    assertEquals(
        FindChanges.Scale.LINEAR,
        AUTO.withScale(FindChanges.Scale.LINEAR).find(growing(1)).scale());
    FindChanges trend = FIND.withModel(FindChanges.Model.TREND);
    assertEquals(FindChanges.Scale.LINEAR, trend.find(growing(1)).scale());
    assertEquals(
        FindChanges.Scale.LOG, trend.withScale(FindChanges.Scale.AUTO).find(growing(1)).scale());
    assertRefused(
        "logarithms need values above zero",
        () -> Analysis.withDefaults().withScale(FindChanges.Scale.LOG).analyze(white(1, N)));
  }

  @Test
  void fieldsStayInTheDatasUnits() {
    double[] y = exponential(1, i -> 3 + 0.01 * i + (i < 80 ? 0 : 1));
    double[] ones = Dense.ones(N);
    Dense.Solution logs =
        Dense.fit(
            Data.mapped(y, Math::log),
            ones,
            ones,
            tabulate(N, i -> i),
            tabulate(N, i -> i < 80 ? 0 : 1));
    double smear = Naive.mean(Data.mapped(logs.residuals(), Math::exp));
    double[] expected = times(y, i -> smear * Math.exp(-logs.residuals()[i]));
    FindChanges.Result result = AUTO.withSeason().withScale(FindChanges.Scale.LOG).find(y);
    assertArrayEquals(new int[] {80}, result.changePoints());
    assertArrayEquals(expected, result.fitted(), 1e-8);
    double[] b = logs.coefficients();
    assertClose(100 * Math.expm1(b[2]), result.main().get(0).percent(), 1e-8);
    assertClose(expected[79] * Math.expm1(b[2]), result.sizes()[0], 1e-8);
    Period later = result.segments().get(1);
    double mean = Naive.mean(Naive.part(expected, 80, N));
    assertClose(mean, later.mean().value(), 1e-9);
    assertTrue(later.mean().lower() < mean && mean < later.mean().upper());
    assertClose(b[1] * mean, later.slope().orElseThrow().value(), 1e-8);
    assertClose(100 * Math.expm1(b[1]), later.growth().orElseThrow().value(), 1e-8);
    double[] left = Naive.part(plus(y, i -> -expected[i]), 80, N);
    assertClose(Math.sqrt(Sums.dot(left, left) / (N - 81)), later.standardDeviation(), 1e-8);
  }
}

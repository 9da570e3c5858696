package org.modstat.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.Data.assertClose;
import static org.modstat.Processes.assertMostly;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.Dense;
import org.modstat.Naive;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;
import org.modstat.inference.Estimate;
import org.modstat.inference.FindChanges;

class TrendChangesTests {
  private static final int N = 120;
  private static final FindChanges TREND =
      FindChanges.withDefaults().withModel(FindChanges.Model.TREND).withReplicates(99).withSeed(1);
  private static final FindChanges AUTO = TREND.withModel(FindChanges.Model.AUTO);

  /** A line of slope 0.2 that jumps and bends after observation 70. */
  private static double[] line(int seed, double jump, double bend) {
    return plus(white(seed, N), i -> 0.2 * i + (i < 70 ? 0 : jump + bend * (i - 69)));
  }

  private static boolean isOneChange(FindChanges.Result result, FindChanges.Kind kind) {
    return result.changes().size() == 1
        && result.kind(result.changes().get(0)) == kind
        && Math.abs(result.changePoints()[0] - 70) <= 5;
  }

  private static Estimate slope(FindChanges.Result result, int segment) {
    return result.segments().get(segment).slope().orElseThrow();
  }

  @Test
  void tellsAJumpFromABendAndFromBoth() {
    assertMostly(seed -> isOneChange(TREND.find(line(seed, 8, 0)), FindChanges.Kind.JUMP));
    assertMostly(seed -> isOneChange(TREND.find(line(seed, 0, 0.4)), FindChanges.Kind.BEND));
    assertMostly(seed -> isOneChange(TREND.find(line(seed, 8, -0.4)), FindChanges.Kind.BOTH));
  }

  @Test
  void itsLinesAreLeastSquaresInTheUnitOfTime() {
    double[] y = line(1, 30, -0.5);
    TimeAxis months = TimeAxis.of(TimeAxis.Kind.MONTH, tabulate(N, i -> 12 * 2000 + i));
    FindChanges.Result result = TREND.withSeason().find(Series.of(y, months));
    assertArrayEquals(new int[] {70}, result.changePoints());
    double[] years = tabulate(N, i -> (i - 69) / 12.0);
    double[] later = tabulate(N, i -> i < 70 ? 0 : 1);
    Dense.Solution expected =
        Dense.fit(y, Dense.ones(N), Dense.ones(N), years, later, times(years, i -> later[i]));
    double[] b = expected.coefficients();
    assertEquals("year", result.timeUnit());
    assertClose(b[1], slope(result, 0).value(), 1e-9);
    assertClose(b[1] + b[3], slope(result, 1).value(), 1e-9);
    assertClose(b[2], result.sizes()[0], 1e-9);
    assertClose(Naive.mean(Naive.part(y, 70, N)), result.segments().get(1).mean().value(), 1e-9);
    assertArrayEquals(plus(y, i -> -expected.residuals()[i]), result.fitted(), 1e-9);
  }

  @Test
  void aSteadyLineIsNoChangeAndItsSlopeIsCovered() {
    List<FindChanges.Result> results =
        IntStream.range(0, 150)
            .mapToObj(
                seed ->
                    TREND
                        .withSeed(seed)
                        .find(plus(scaleStep(autoregression(seed, N, i -> 0.5)), i -> 0.2 * i)))
            .toList();
    assertRateAtMost(0.08, 0.14, results.size(), k -> !results.get(k).changes().isEmpty());
    List<Estimate> slopes =
        results.stream().filter(r -> r.changes().isEmpty()).map(r -> slope(r, 0)).toList();
    assertRateAtLeast(
        0.9, 0.826, slopes.size(), k -> slopes.get(k).lower() < 0.2 && 0.2 < slopes.get(k).upper());
  }

  // The drift of a random walk has a standard error of 1 / sqrt(N), and a line's slope 10% more.
  @Test
  void theSlopeOfARandomWalkHasAnIntervalOfTheRightOrder() {
    assertMostly(
        seed -> {
          double[] walk = white(seed, N);
          Arrays.parallelPrefix(walk, Double::sum);
          Estimate slope = slope(TREND.withMinLength(N / 2).find(walk), 0);
          return slope.upper() - slope.lower() < 20 / Math.sqrt(N);
        });
  }

  @Test
  void findsAGentleBendInPersistentNoise() {
    assertRateAtLeast(
        0.65,
        0.51,
        100,
        seed ->
            !TREND
                .withSeed(seed)
                .find(plus(autoregression(seed, N, i -> 0.5), i -> 0.1 * Math.max(0, i - 69)))
                .changes()
                .isEmpty());
  }

  @Test
  void choosesBetweenStepsAndATrend() {
    assertMostly(seed -> AUTO.find(white(seed, N)).model() == FindChanges.Model.STEPS);
    assertMostly(
        seed -> AUTO.find(Data.shifted(white(seed, N), 50, 3)).model() == FindChanges.Model.STEPS);
    assertMostly(
        seed ->
            AUTO.find(plus(white(seed, N), i -> 4 * (i / 40))).model() == FindChanges.Model.STEPS);
    assertMostly(seed -> AUTO.find(line(seed, 0, 0)).model() == FindChanges.Model.TREND);
    assertMostly(seed -> AUTO.find(line(seed, 0, -0.4)).model() == FindChanges.Model.TREND);
  }

  @Test
  void ignoresUnitsAndThreads() {
    double[] x = line(1, 8, -0.4);
    FindChanges.Result plain = AUTO.withThreads(1).find(x);
    assertEquals(plain.toString(), AUTO.withThreads(3).find(x).toString());
    for (double[] same : Data.inOtherUnits(x)) {
      assertArrayEquals(plain.changePoints(), AUTO.find(same).changePoints());
      assertClose(plain.statistic(), AUTO.find(same).statistic(), 1e-5);
    }
  }
}

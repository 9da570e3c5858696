package org.modstat.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.Naive;
import org.modstat.core.Missing;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.DateInterval;
import org.modstat.inference.Target;

class DateIntervalTests {
  private static final ChangeTest TEST = ChangeTest.withDefaults().withReplicates(199).withSeed(1);

  @Test
  void coversTheDateWhereTheScaleStepsToo() {
    assertCovers(
        TEST, 120, seed -> Data.shifted(scaleStep(autoregression(seed, 240, i -> 0.3)), 120, 0.7));
  }

  @Test
  void coversTheDateOfAChangeInVariance() {
    assertCovers(TEST.withTarget(Target.VARIANCE), 120, seed -> scaleStep(white(seed, 240)));
  }

  // The fit falls by shift^2 an observation, and a walk's peak passes 2 log(40) with a chance of
  // 2.5%, so with a known variance the two sides span about 4 log(40) / shift^2 observations.
  @Test
  void isAboutAsWideAsTheoryGives() {
    double[] widths = new double[200];
    Arrays.setAll(
        widths, seed -> width(interval(TEST, Data.shifted(white(seed, 2_000), 1_000, 0.5))));
    double ratio = Naive.mean(widths) / (4 * Math.log(40) / 0.25);
    assertTrue(ratio > 0.75 && ratio < 1.5, "ratio " + ratio);
  }

  // One variance for both sides would be a fifth of the noisy side's, and the interval too short.
  @Test
  void coversTheDateBesideAShortNoisyStretch() {
    ChangeTest test = TEST.withMethod(ChangeTest.Method.ADAPTIVE);
    assertCovers(
        test,
        400,
        seed -> plus(times(white(seed, 500), i -> i < 400 ? 1 : 10), i -> i < 400 ? 0 : 6));
    assertCovers(
        test,
        100,
        seed -> plus(times(white(seed, 500), i -> i < 100 ? 10 : 1), i -> i < 100 ? 0 : 6));
  }

  @Test
  void holdsTheReportedDateForEveryMethod() {
    for (ChangeTest.Method method : ChangeTest.Method.values()) {
      ChangeTest.Result result = TEST.withMethod(method).test(Data.nile());
      assertTrue(covers(result.dateInterval().orElseThrow(), 28));
      assertTrue(result.toString().contains("95% interval for the date: 189"), result.toString());
    }
  }

  @Test
  void widensWithTheConfidence() {
    double[] x = Data.shifted(white(1, 1_000), 500, 0.5);
    assertTrue(width(interval(TEST.withLevel(0.01), x)) > width(interval(TEST.withLevel(0.3), x)));
  }

  @Test
  void isAbsentWithoutASignificantChange() {
    assertTrue(TEST.test(Data.gdpGrowth()).dateInterval().isEmpty());
  }

  @Test
  void isOneDateForAHugeStepAndCountsMissingValues() {
    double[] x = Data.shifted(white(1, 100), 40, 1e8);
    x[0] = Double.NaN;
    x[20] = Double.NaN;
    DateInterval dates = interval(TEST.withMissing(Missing.DROP), x);
    assertEquals(40, dates.lower().position());
    assertEquals(40, dates.upper().position());
  }

  private static void assertCovers(ChangeTest test, int date, IntFunction<double[]> process) {
    List<DateInterval> intervals =
        IntStream.range(0, 400)
            .mapToObj(seed -> test.withSeed(seed).test(process.apply(seed)))
            .flatMap(result -> result.dateInterval().stream())
            .toList();
    assertTrue(intervals.size() >= 320, "significant " + intervals.size());
    assertRateAtLeast(0.9, 0.855, intervals.size(), i -> covers(intervals.get(i), date));
  }

  private static DateInterval interval(ChangeTest test, double[] x) {
    return test.test(x).dateInterval().orElseThrow();
  }

  private static boolean covers(DateInterval dates, int date) {
    return dates.lower().position() <= date && date <= dates.upper().position();
  }

  private static int width(DateInterval dates) {
    return dates.upper().position() - dates.lower().position() + 1;
  }
}

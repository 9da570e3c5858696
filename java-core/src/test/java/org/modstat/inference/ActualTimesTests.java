package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.Data.assertClose;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modstat.Dense;
import org.modstat.core.Missing;
import org.modstat.core.Series;
import org.modstat.core.Sums;
import org.modstat.core.TimeAxis;

/** Trends follow the times, whether rows are absent or irregular. */
class ActualTimesTests {
  private static final int N = 80;
  private static final TrendCi TREND = TrendCi.withDefaults().withReplicates(99).withSeed(1);
  private static final FindChanges FIND =
      FindChanges.withDefaults().withModel(FindChanges.Model.TREND).withReplicates(99).withSeed(1);
  private static final double[] ABSENT = tabulate(N, i -> 1900 + (i < 30 ? i : i + 40));
  private static final double[] IRREGULAR =
      tabulate(N, i -> 1900 + Sums.sum(Dense.weights(1, N), 0, i) + (i < 30 ? 0 : 40));

  private static Series line(double[] years, double noise) {
    double[] y = plus(times(white(1, N), i -> noise), i -> 0.5 * (years[i] - 1900));
    return Series.of(y, TimeAxis.of(TimeAxis.Kind.NUMBER, years));
  }

  /** The series with a blank row for each absent year. */
  private static Series withBlanks(Series series) {
    double[] y = tabulate(N + 40, i -> Double.NaN);
    IntStream.range(0, N).forEach(i -> y[(int) ABSENT[i] - 1900] = series.value(i));
    return Series.of(y, TimeAxis.ofYears(1900, y.length));
  }

  private static Estimate slope(TrendCi method, Series series) {
    return method.fit(series).slopePerTime().orElseThrow().slope();
  }

  @Test
  void aSlopeIsLeastSquaresOnTheTimes() {
    for (double[] years : List.of(ABSENT, IRREGULAR)) {
      Series series = line(years, 1);
      double expected =
          Dense.fit(series.values(), Dense.ones(N), Dense.ones(N), years).coefficients()[1];
      assertClose(expected, slope(TREND, series).value(), 1e-9);
      assertClose(
          expected, slope(TREND.withMethod(IntervalMethod.ASYMPTOTIC), series).value(), 1e-9);
      assertClose(
          expected, FIND.find(series).segments().get(0).slope().orElseThrow().value(), 1e-9);
      // This one is weighted and prewhitened, which in white noise moves it little.
      Estimate adaptive = slope(TREND.withMethod(IntervalMethod.ADAPTIVE), series);
      assertEquals(expected, adaptive.value(), adaptive.standardError());
    }
  }

  @Test
  void absentRowsGiveWhatBlankOnesGive() {
    Series absent = line(ABSENT, 1);
    Series blank = withBlanks(absent);
    for (IntervalMethod method : IntervalMethod.values()) {
      TrendCi trend = TREND.withMethod(method).withMissing(Missing.DROP);
      assertClose(slope(trend, blank).lower(), slope(trend, absent).lower(), 1e-9);
    }
    FindChanges find = FIND.withMissing(Missing.DROP);
    assertArrayEquals(find.find(blank).fitted(), find.find(absent).fitted(), 1e-9);
    SmoothTrend smooth = SmoothTrend.withDefaults().withMissing(Missing.DROP).withBandwidth(0.2);
    assertArrayEquals(smooth.fit(blank).estimate(), smooth.fit(absent).estimate(), 1e-9);
    assertArrayEquals(smooth.fit(blank).standardError(), smooth.fit(absent).standardError(), 1e-9);
  }

  @Test
  void aSmoothTrendRecoversALineAcrossAGap() {
    for (double[] years : List.of(ABSENT, IRREGULAR)) {
      double[] fit =
          SmoothTrend.withDefaults().withBandwidth(0.5).fit(line(years, 1e-6)).estimate();
      assertArrayEquals(line(years, 0).values(), fit, 1e-5);
    }
  }

  @Test
  void aGapInALineIsNoChange() {
    Analysis.Result analysis =
        Analysis.withDefaults().withReplicates(99).withSeed(1).analyze(line(ABSENT, 1));
    assertEquals(FindChanges.Model.TREND, analysis.changes().orElseThrow().model());
    assertEquals(List.of(), analysis.changes().orElseThrow().changes());
  }
}

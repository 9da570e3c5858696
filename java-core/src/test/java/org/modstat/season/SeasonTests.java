package org.modstat.season;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertRefused;
import static org.modstat.Processes.arma;
import static org.modstat.Processes.assertMostly;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.scaleStep;
import static org.modstat.Processes.sine;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.white;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;
import org.modstat.inference.Analysis;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.ContrastCi;
import org.modstat.inference.DateInterval;
import org.modstat.inference.FindChanges;
import org.modstat.inference.MeanCi;
import org.modstat.inference.TrendCi;

class SeasonTests {
  private static final FindChanges FIND = FindChanges.withDefaults().withReplicates(39).withSeed(1);
  private static final MeanCi MEAN =
      MeanCi.withDefaults().withMethod(MeanCi.Method.ADAPTIVE).withReplicates(39).withSeed(1);
  private static final double[] WEEK = {1, 2, 2, 2, 1, -3, -5};

  private static List<Double> periods(double[] x) {
    return MEAN.estimate(x).seasonPeriods();
  }

  private static List<Double> periods(double[] x, TimeAxis.Kind kind, double step) {
    return MEAN.estimate(Series.of(x, TimeAxis.of(kind, tabulate(x.length, i -> step * i))))
        .seasonPeriods();
  }

  private static double[] wave(int seed, int n, double period, double amplitude) {
    return plus(white(seed, n), i -> amplitude * sine(i, period));
  }

  @Test
  void findsTheCalendarsCycles() {
    assertMostly(
        seed -> periods(wave(seed, 120, 12, 1.5), TimeAxis.Kind.MONTH, 1).equals(List.of(12.0)));
    assertMostly(
        seed -> periods(wave(seed, 80, 4, 1.5), TimeAxis.Kind.QUARTER, 1).equals(List.of(4.0)));
    assertMostly(
        seed -> periods(wave(seed, 260, 52.18, 2), TimeAxis.Kind.DATE, 7).equals(List.of(52.18)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 30, 1_000})
  void findsAPlainWaveWithNoCalendar(double amplitude) {
    assertMostly(seed -> periods(wave(seed, 120, 12, amplitude)).equals(List.of(12.0)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 12, 24})
  void namesThePeriodOfASawtoothAndNeverAMultiple(int period) {
    assertMostly(
        seed ->
            periods(plus(white(seed, 240), i -> 8.0 * (i % period) / period))
                .equals(List.of((double) period)));
  }

  @Test
  void aQuarterlyCycleInMonthsIsNotAYear() {
    assertMostly(
        seed -> periods(wave(seed, 120, 3, 3), TimeAxis.Kind.MONTH, 1).equals(List.of(3.0)));
  }

  // A period that is off by this much slips a tenth of a cycle over the series.
  @Test
  void findsAFractionalPeriod() {
    assertMostly(
        seed -> {
          List<Double> found = periods(wave(seed, 300, 9.4, 3));
          return found.size() == 1 && Math.abs(found.get(0) - 9.4) < 0.1 * 9.4 * 9.4 / 300;
        });
  }

  @Test
  void findsTwoCyclesAtOnce() {
    assertMostly(
        seed ->
            periods(
                    plus(wave(seed, 840, 24, 3), i -> i / 24 % 7 < 5 ? 0 : -4),
                    TimeAxis.Kind.DATETIME,
                    3_600)
                .equals(List.of(24.0, 168.0)));
    assertMostly(
        seed -> periods(plus(wave(seed, 420, 12, 3), i -> WEEK[i % 7])).equals(List.of(7.0, 12.0)));
  }

  @Test
  void seldomFindsACycleInNoise() {
    assertRateAtMost(
        0.05,
        0.095,
        200,
        seed -> !periods(scaleStep(autoregression(seed, 120, i -> 0.5))).isEmpty());
    assertRateAtMost(
        0.05, 0.095, 200, seed -> !periods(arma(seed, 120), TimeAxis.Kind.MONTH, 1).isEmpty());
  }

  @Test
  void spikesAndEvenStepsAreNoCycle() {
    assertMostly(
        seed ->
            FIND.find(plus(white(seed, 200), i -> i % 57 == 30 ? 15 : 0))
                .seasonPeriods()
                .isEmpty());
    assertMostly(
        seed -> FIND.find(plus(white(seed, 100), i -> 2 * (i / 20 % 2))).seasonPeriods().isEmpty());
  }

  @Test
  void aGivenSeasonIsFittedAndNoneIsNot() {
    double[] x = plus(wave(1, 300, 9.4, 30), i -> 10 * WEEK[i % 7]);
    FindChanges.Result given = FIND.withSeason(9.4, 7).find(x);
    assertEquals(List.of(7.0, 9.4), given.seasonPeriods());
    assertEquals(1, given.segments().get(0).standardDeviation(), 3 / Math.sqrt(2 * 300));
    assertTrue(
        given.conclusion().contains("a cycle of 7 observations and a cycle of 9.4"),
        given.conclusion());
    assertEquals(List.of(), FIND.withSeason().find(x).seasonPeriods());
    assertEquals(List.of(5.0), MEAN.withSeason(5).estimate(white(1, 100)).seasonPeriods());
  }

  @Test
  void aSeasonKeepsItsPhaseAcrossAbsentRows() {
    double[] days = tabulate(200, i -> i < 90 ? i : i + 10);
    double[] x = plus(white(1, 200), i -> 5 * WEEK[(int) days[i] % 7]);
    FindChanges.Result result = FIND.find(Series.of(x, TimeAxis.of(TimeAxis.Kind.DATE, days)));
    assertEquals(List.of(7.0), result.seasonPeriods());
    assertEquals(1, result.segments().get(0).standardDeviation(), 3 / Math.sqrt(2 * 200));
  }

  @Test
  void aStepInAWeeklyCycleIsDatedClosely() {
    ChangeTest test =
        ChangeTest.withDefaults()
            .withMethod(ChangeTest.Method.ADAPTIVE)
            .withReplicates(39)
            .withSeed(1);
    IntFunction<double[]> process =
        seed -> plus(white(seed, 140), i -> 4 * WEEK[i % 7] + (i < 80 ? 0 : 3));
    assertMostly(
        seed ->
            test.test(process.apply(seed))
                .dateInterval()
                .filter(SeasonTests::isCloseTo80)
                .isPresent());
    assertMostly(
        seed -> {
          FindChanges.Result result = FIND.find(process.apply(seed));
          return result.seasonPeriods().equals(List.of(7.0))
              && result.changes().size() == 1
              && isCloseTo80(result.changes().get(0).dateInterval());
        });
  }

  private static boolean isCloseTo80(DateInterval dates) {
    return dates.lower().position() >= 73 && dates.upper().position() <= 87;
  }

  @Test
  void aSeasonThatCannotBeFittedIsRefused() {
    double[] x = white(1, 100);
    assertRefused("season = 1.5", () -> FIND.withSeason(1.5));
    assertRefused("season = NaN", () -> FIND.withSeason(Double.NaN));
    assertRefused("at most 50", () -> FIND.withSeason(51).find(x));
    assertEquals(List.of(50.0), FIND.withSeason(50).find(x).seasonPeriods());
    assertRefused("at most 50", () -> Analysis.withDefaults().withSeason(51).analyze(x));
  }

  @Test
  void thePapersMethodsRefuseASeasonAndAcceptNone() {
    double[] x = white(1, 100);
    String remedy = "method = \"adaptive\"";
    assertRefused(remedy, () -> MeanCi.withDefaults().withSeason(4).estimate(x));
    assertRefused(remedy, () -> ContrastCi.withDefaults().withBreaks(50).withSeason(4).estimate(x));
    assertRefused(remedy, () -> TrendCi.withDefaults().withSeason(4).fit(x));
    assertRefused(remedy, () -> ChangeTest.withDefaults().withSeason(4).test(x));
    assertEquals(
        ChangeTest.withDefaults().statistic(x),
        ChangeTest.withDefaults().withSeason().statistic(x));
  }
}

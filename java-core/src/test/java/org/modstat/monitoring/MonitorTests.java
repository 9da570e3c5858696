package org.modstat.monitoring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertRefused;
import static org.modstat.Data.shifted;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;
import org.modstat.core.Warning;
import org.modstat.inference.Monitor;
import org.modstat.inference.MonitorResult;

class MonitorTests {
  private static final Monitor MONITOR = Monitor.withDefaults().withHistory(100).withReplicates(99);

  @Test
  void ringsSoonAfterTheDropInTheNile() {
    MonitorResult result = Monitor.withDefaults().withHistoryUntil("1895").watch(Data.nile());
    // Cobb (1978) dates it after 1898, with means of about 1100 and 850.
    assertEquals("1898", result.change().orElseThrow().toString());
    assertEquals(Monitor.Direction.DOWN, result.direction().orElseThrow());
    assertEquals(-250, result.size().orElseThrow(), 2 * 125 / Math.sqrt(10));
    assertTrue(result.alarmAt().orElseThrow().position() <= 28 + 15);
  }

  @Test
  void seldomRingsWithoutAShift() {
    assertQuiet(MONITOR, seed -> times(autoregression(seed, 300, i -> 0.5), i -> i < 150 ? 1 : 3));
    assertQuiet(MONITOR, seed -> autoregression(seed, 300, i -> 0.8));
    assertQuiet(MONITOR, seed -> Data.mapped(white(seed, 300), Math::exp));
    assertQuiet(MONITOR, seed -> plus(white(seed, 300), i -> i % 7 < 2 ? -4 : 0));
    assertQuiet(MONITOR.withTrend(true), seed -> plus(white(seed, 300), i -> 0.1 * i));
  }

  private static void assertQuiet(Monitor monitor, IntFunction<double[]> process) {
    assertRateAtMost(0.08, 0.135, 200, seed -> monitor.watch(process.apply(seed)).alarm());
  }

  @Test
  void findsAShiftSoonWithItsDateAndSize() {
    for (Monitor monitor : List.of(MONITOR, MONITOR.withTrend(true))) {
      assertRateAtLeast(
          0.85,
          0.75,
          100,
          seed -> {
            MonitorResult result = monitor.watch(shifted(white(seed, 300), 150, 4));
            return ringsBetween(result, 151, 162)
                && Math.abs(result.change().orElseThrow().position() - 150) <= 1
                && Math.abs(result.size().orElseThrow() - 4) < 1.5;
          });
    }
  }

  private static boolean ringsBetween(MonitorResult result, int from, int to) {
    return result.alarmAt().filter(at -> at.position() >= from && at.position() <= to).isPresent();
  }

  @Test
  void aSpikeNeitherRingsNorHidesAShift() {
    for (double spike : new double[] {15, -1e3, 1e200}) {
      assertRateAtLeast(
          0.85,
          0.7,
          40,
          seed -> {
            double[] x = shifted(white(seed, 300), 150, 2);
            x[40] = x[99] = x[120] = x[121] = x[153] = spike;
            MonitorResult result = MONITOR.watch(x);
            return ringsBetween(result, 151, 175)
                && Arrays.stream(result.outlierPoints()).filter(at -> x[at - 1] == spike).count()
                    == 5;
          });
    }
  }

  @Test
  void aHugeShiftRingsAtItsThirdValue() {
    for (double phi : new double[] {-0.5, 0, 0.8}) {
      MonitorResult result = MONITOR.watch(shifted(autoregression(1, 120, i -> phi), 105, 1e6));
      assertEquals(108, result.alarmAt().orElseThrow().position());
      assertEquals(105, result.change().orElseThrow().position());
      assertEquals(1e6, result.size().orElseThrow(), 10);
    }
  }

  @Test
  void watchesOnlyTheDirectionAskedFor() {
    double[] fall = shifted(white(1, 140), 110, -4);
    assertTrue(MONITOR.withDirection(Monitor.Direction.DOWN).watch(fall).alarm());
    assertFalse(MONITOR.withDirection(Monitor.Direction.UP).watch(fall).alarm());
  }

  @Test
  void theSeasonFollowsTheCalendarAcrossLaterGaps() {
    // Day 0 is a Thursday, so 2 and 3 are the weekend.
    assertFollowsWeek(day -> day < 150 || day % 11 > 2);
    assertFollowsWeek(day -> day % 7 != 2 && day % 7 != 3 && (day < 150 || day % 11 > 0));
  }

  private static void assertFollowsWeek(IntPredicate observed) {
    double[] days = IntStream.range(0, 350).filter(observed).asDoubleStream().toArray();
    double[] week = Data.mapped(days, day -> day % 7 == 4 ? 20 : 0);
    double[] x = plus(white(1, days.length), i -> week[i]);
    MonitorResult result = MONITOR.watch(Series.of(x, TimeAxis.of(TimeAxis.Kind.DATE, days)));
    assertArrayEquals(week, result.fitted(), 4 / Math.sqrt(100 / 7.0));
  }

  @Test
  void theSeedIsFixedAndThreadsChangeNothing() {
    double[] x = white(1, 150);
    double threshold = MONITOR.watch(x).threshold();
    assertEquals(threshold, MONITOR.withThreads(1).watch(x).threshold());
    assertEquals(threshold, MONITOR.withSeed(Monitor.DEFAULT_SEED).watch(x).threshold());
    assertTrue(threshold != MONITOR.withSeed(2).watch(x).threshold());
  }

  @Test
  void warnsOfAHistoryThatIsNotStable() {
    assertRateAtLeast(
        0.9,
        0.77,
        40,
        seed -> warns(shifted(white(seed, 100), 50, 3), Warning.Kind.UNSTABLE_HISTORY));
    assertRateAtLeast(
        0.9, 0.77, 40, seed -> warns(plus(white(seed, 100), i -> 0.1 * i), Warning.Kind.TREND));
    assertRateAtLeast(
        0.9,
        0.77,
        40,
        seed -> !MONITOR.watch(autoregression(seed, 100, i -> 1)).warnings().isEmpty());
    assertRateAtMost(
        0.03, 0.08, 100, seed -> !MONITOR.watch(white(seed, 100)).warnings().isEmpty());
  }

  private static boolean warns(double[] x, Warning.Kind kind) {
    return MONITOR.watch(x).warnings().stream().anyMatch(each -> each.kind() == kind);
  }

  @Test
  void saysHowToRestartBeyondTheHorizonAndKeepsWatching() {
    Monitor brief = MONITOR.withHorizon(10).withLevel(0.01);
    assertEquals(List.of(), brief.watch(white(1, 110)).warnings());
    double[] x = white(1, 111);
    Warning warning = brief.watch(x).warnings().get(0);
    assertEquals(Warning.Kind.BEYOND_HORIZON, warning.kind());
    assertTrue(warning.message().contains("pass history = 111"), warning.message());
    assertEquals(10, brief.withHistory(111).watch(x).remaining());
    String later = brief.watch(shifted(white(1, 130), 115, 9)).conclusion();
    assertTrue(later.contains("beyond the horizon"), later);
  }

  @Test
  void aHistoryEndsAtOrBeforeTheTimeGiven() {
    long first = LocalDate.of(2024, 1, 1).toEpochDay();
    double[] mondays = IntStream.range(0, 60).mapToDouble(week -> first + 7 * week).toArray();
    Series weekly = Series.of(white(1, 60), TimeAxis.of(TimeAxis.Kind.DATE, mondays));
    for (String time : List.of("2024-12-30", "2025-01-05", "2024-12", "2024")) {
      assertEquals(53, MONITOR.withHistoryUntil(time).watch(weekly).historyEnd().position(), time);
    }
    for (String time : List.of("2023", "2026-01-01", "Christmas", "2024-13")) {
      assertRefused("not a time within", () -> MONITOR.withHistoryUntil(time).watch(weekly));
    }
  }

  @Test
  void refusesAHistoryThatCannotServe() {
    double[] x = white(1, 120);
    assertRefused("needs a history", () -> Monitor.withDefaults().watch(x));
    assertRefused("at least 20", () -> MONITOR.withHistory(19));
    assertRefused("longer than the series", () -> MONITOR.withHistory(121).watch(x));
    assertRefused("has none", () -> MONITOR.withHistoryUntil("2020").watch(x));
    assertRefused("too short", () -> MONITOR.watch(times(x, i -> i < 90 ? Double.NaN : 1)));
    assertRefused("is constant", () -> MONITOR.watch(times(x, i -> i < 100 ? 0 : 1)));
    assertRefused("no noise", () -> MONITOR.withTrend(true).watch(plus(new double[120], i -> i)));
    assertRefused("hold twice", () -> MONITOR.withSeason(52).watch(x));
    assertRefused("horizon = 2", () -> MONITOR.withHorizon(2));
  }
}

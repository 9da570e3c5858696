package org.modstat.season;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Processes.assertMostly;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.sine;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.white;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.Data;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;
import org.modstat.inference.FindChanges;
import org.modstat.inference.Monitor;
import org.modstat.inference.MonitorResult;
import org.modstat.inference.Target;
import org.modstat.io.SeriesReader;
import org.modstat.io.options.ReadOptions;

/** Seasons as metrics and economic series have them: sharp, nested, local and changing. */
class RealisticSeasonTests {
  private static final FindChanges FIND =
      FindChanges.withDefaults().withModel(FindChanges.Model.AUTO).withReplicates(39).withSeed(1);
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final double MARCH_2023 = Instant.parse("2023-03-05T23:00:00Z").getEpochSecond();

  private static Series every(double seconds, double[] x) {
    return Series.of(x, TimeAxis.of(TimeAxis.Kind.DATETIME, tabulate(x.length, i -> seconds * i)));
  }

  private static double working(int i, int perDay) {
    double hour = 24.0 * (i % perDay) / perDay;
    return hour >= 9 && hour < 17.3 ? 10 : 0;
  }

  /** Means take one observation's worth for each step. Three standard errors are allowed. */
  private static void assertLeavesOnlyNoise(FindChanges.Result result, int n, int period) {
    assertEquals(
        Math.sqrt(1 - (double) period / n),
        result.segments().get(0).standardDeviation(),
        3 / Math.sqrt(2 * n));
  }

  @ParameterizedTest
  @ValueSource(ints = {96, 288})
  void workingHoursAreFittedInFull(int perDay) {
    double[] x = plus(white(1, 12 * perDay), i -> working(i, perDay));
    for (Series series : List.of(Series.of(x), every(86_400.0 / perDay, x))) {
      FindChanges.Result result = FIND.find(series);
      assertEquals(List.of((double) perDay), result.seasonPeriods());
      assertLeavesOnlyNoise(result, x.length, perDay);
    }
  }

  @Test
  void aWorkingWeekIsNamedInWords() {
    double[] x = plus(white(1, 8 * 168), i -> i / 24 % 7 < 5 ? working(i, 24) : 0);
    FindChanges.Result result = FIND.find(every(3_600, x));
    assertTrue(result.toString().contains("a daily and a weekly cycle"), result.toString());
    assertLeavesOnlyNoise(result, x.length, 168);
  }

  private static ZonedDateTime inBerlin(int hour) {
    return Instant.ofEpochSecond((long) MARCH_2023 + 3_600L * hour).atZone(BERLIN);
  }

  private static double[] acrossTheClockChange() {
    return plus(white(1, 1_000), i -> working(inBerlin(i).getHour(), 24));
  }

  private static void assertFollowsTheClock(Series series) {
    FindChanges.Result result = FIND.find(series);
    assertTrue(result.toString().contains("for a daily cycle."), result.toString());
    assertLeavesOnlyNoise(result, 1_000, 24);
    // The clocks change after the history, and a misplaced hour would be ten deviations out.
    MonitorResult watched =
        Monitor.withDefaults().withHistory(400).withReplicates(39).withSeed(1).watch(series);
    double[] fit = watched.fitted();
    assertEquals(
        0,
        IntStream.range(0, fit.length)
            .filter(i -> Math.abs(fit[i] - series.values()[i]) > 6)
            .count());
  }

  @Test
  void aDailyCycleFollowsTheClockOfAZone() {
    double[] times = tabulate(1_000, i -> MARCH_2023 + 3_600 * i);
    assertFollowsTheClock(Series.of(acrossTheClockChange(), TimeAxis.ofInstants(times, BERLIN)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDailyCycleFollowsTheOffsetsInAFile(boolean newestFirst, @TempDir Path folder)
      throws IOException {
    double[] x = acrossTheClockChange();
    StringBuilder text = new StringBuilder("time,load\n");
    for (int row = 0; row < x.length; row++) {
      int i = newestFirst ? x.length - 1 - row : row;
      text.append(inBerlin(i).toOffsetDateTime()).append(',').append(x[i]).append('\n');
    }
    Path file = Files.writeString(folder.resolve("load.csv"), text);
    assertFollowsTheClock(
        SeriesReader.read(file, ReadOptions.defaults()).columns().get(0).series());
  }

  @ParameterizedTest
  @ValueSource(ints = {365, 425})
  void aStepInTwoYearsIsNoYearlyCycle(int at) {
    assertMostly(
        seed -> {
          FindChanges.Result result =
              FIND.find(every(86_400, plus(white(seed, 731), i -> i < at ? 0 : 3)));
          return result.seasonPeriods().isEmpty() && result.mainPoints().length == 1;
        });
  }

  @Test
  void aSeasonThatChangesShapeIsNamedAndIsNoChangeInVariance() {
    assertMostly(
        seed -> {
          double[] x =
              plus(
                  autoregression(seed, 240, i -> 0.3),
                  i -> i < 90 ? 4 * sine(i, 12) : 4 * sine(i + 2, 12) + 2 * sine(i, 6));
          FindChanges.Result result =
              FIND.withModel(FindChanges.Model.STEPS).withTarget(Target.VARIANCE).find(x);
          return result.changes().isEmpty() && result.toString().contains("that changes over time");
        });
  }

  // Its phase swings by a fifth of a turn each way, about as that of sunspots does.
  @Test
  void aCycleThatLosesItsPhaseIsNoSeason() {
    assertMostly(
        seed ->
            FIND.find(plus(white(seed, 330), i -> 4 * sine(i + 2.2 * sine(i, 165), 11)))
                .seasonPeriods()
                .isEmpty());
  }

  @Test
  void tradingDaysInMonthsAreAnAliasOfTheWeek() {
    double[] months = tabulate(480, i -> 24_000 + i);
    assertMostly(
        seed -> {
          double[] x = plus(white(seed, 480), i -> 2 * sine(i * 365.25 / 12, 7));
          return FIND.find(Series.of(x, TimeAxis.of(TimeAxis.Kind.MONTH, months)))
              .seasonPeriods()
              .isEmpty();
        });
  }

  @ParameterizedTest
  @CsvSource({
    "us_unemp, 12",
    "nab_rds, 12 288",
    "nab_taxi, 48 336",
    "pr_deaths, 365.25",
    "sunspots, ''"
  })
  void realSeriesHaveThePeriodsThatAUserWouldName(String name, String periods) {
    List<Double> expected =
        Arrays.stream(periods.split(" "))
            .filter(word -> !word.isEmpty())
            .map(Double::valueOf)
            .toList();
    assertEquals(expected, FIND.find(Data.real(name)).seasonPeriods());
    assertEquals(
        expected,
        FIND.withModel(FindChanges.Model.STEPS)
            .withTarget(Target.VARIANCE)
            .withSeed(2)
            .find(Data.real(name))
            .seasonPeriods());
  }
}

package org.modstat.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.white;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.modstat.Dense;

class ClockTests {
  private static final LocalDate MONDAY = LocalDate.of(2021, 1, 4);
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final int N = 200;
  private static final IntUnaryOperator ALL = i -> i;
  private static final IntUnaryOperator SOME_ABSENT = i -> i < 50 ? i : i < 120 ? i + 1 : i + 61;

  private static Clock clock(TimeAxis axis) {
    return Clock.of(Sample.of(Series.of(white(1, axis.length()), axis), Missing.ERROR));
  }

  private static Clock clock(TimeAxis.Kind kind, IntToDoubleFunction time) {
    return clock(TimeAxis.of(kind, tabulate(N, time)));
  }

  /** With every row or with some absent, the clock counts steps and knows these cycles. */
  private static void assertCounts(TimeAxis.Kind kind, IntToDoubleFunction time, double... cycles) {
    for (IntUnaryOperator step : List.of(ALL, SOME_ABSENT)) {
      Clock clock = clock(kind, i -> time.applyAsDouble(step.applyAsInt(i)));
      assertArrayEquals(tabulate(N, step::applyAsInt), clock.times(), 1e-9);
      assertArrayEquals(cycles, clock.calendar(), 0.01);
    }
  }

  @Test
  void withoutTimesItCountsRowsAndBlankOnesToo() {
    double[] x = white(1, 20);
    x[0] = Double.NaN;
    x[5] = Double.NaN;
    Clock clock = Clock.of(Sample.of(Series.of(x), Missing.DROP));
    assertArrayEquals(tabulate(18, i -> i < 4 ? i : i + 1), clock.times());
    assertEquals(19, clock.span());
    assertEquals(0, clock.calendar().length);
  }

  @Test
  void countsYearsQuartersAndMonths() {
    assertCounts(TimeAxis.Kind.NUMBER, k -> 1700 + k);
    assertCounts(TimeAxis.Kind.NUMBER, k -> 1990 + k / 12.0, 12);
    assertCounts(TimeAxis.Kind.QUARTER, k -> 4 * 1950 + k, 4);
    assertCounts(TimeAxis.Kind.MONTH, k -> 12 * 1990 + k, 12);
  }

  @Test
  void countsMonthsInRoundedDecimalYears() {
    assertCounts(TimeAxis.Kind.NUMBER, k -> Math.rint(1000 * (1990 + k / 12.0)) / 1000, 12);
  }

  @Test
  void countsMonthsOfUnequalLength() {
    LocalDate end = LocalDate.of(2000, 1, 31);
    assertCounts(TimeAxis.Kind.DATE, k -> end.plusMonths(k).toEpochDay(), 12);
    assertCounts(TimeAxis.Kind.DATE, k -> end.plusMonths(3L * k).toEpochDay(), 4);
    assertCounts(TimeAxis.Kind.DATE, k -> end.plusYears(k).toEpochDay());
  }

  @Test
  void countsHoursDaysAndWeeks() {
    assertCounts(TimeAxis.Kind.DATETIME, k -> 3_600.0 * k, 24, 168, 8_766);
    assertCounts(TimeAxis.Kind.DATE, k -> k, 7, 365.25);
    assertCounts(TimeAxis.Kind.DATE, k -> 7 * k, 52.18);
  }

  @Test
  void fourWeeksAreNoMonthAndADayAndAHalfIsNotTwo() {
    assertCounts(TimeAxis.Kind.DATE, k -> 28 * k, 365.25 / 28);
    assertCounts(TimeAxis.Kind.DATETIME, k -> 36 * 3_600.0 * k, 7 / 1.5, 365.25 / 1.5);
  }

  @Test
  void oneLateReadingLeavesTheStepAsItIs() {
    Clock clock = clock(TimeAxis.Kind.DATE, i -> 7 * SOME_ABSENT.applyAsInt(i) + (i == 20 ? 2 : 0));
    assertArrayEquals(new double[] {52.18}, clock.calendar(), 0.01);
    assertArrayEquals(tabulate(N, SOME_ABSENT::applyAsInt), clock.times(), 0.3);
  }

  @Test
  void aChangeOfTheClocksTakesNoTime() {
    for (IntUnaryOperator step : List.of(ALL, SOME_ABSENT)) {
      double[] midnights =
          tabulate(
              N, i -> MONDAY.plusDays(step.applyAsInt(i)).atStartOfDay(BERLIN).toEpochSecond());
      Clock clock = clock(TimeAxis.ofInstants(midnights, BERLIN));
      assertArrayEquals(tabulate(N, step::applyAsInt), clock.phases());
      assertEquals(7, clock.calendar()[0]);
    }
  }

  @Test
  void aWeekOfBusinessDaysHasFiveAndAHolidayKeepsItsPlace() {
    for (IntUnaryOperator step : List.of(ALL, i -> i < 50 ? i : i + 1, SOME_ABSENT)) {
      IntUnaryOperator day = i -> step.applyAsInt(i) / 5 * 7 + step.applyAsInt(i) % 5;
      Clock clock = clock(TimeAxis.Kind.DATE, i -> MONDAY.plusDays(day.applyAsInt(i)).toEpochDay());
      assertArrayEquals(tabulate(N, step::applyAsInt), clock.phases());
      assertArrayEquals(new double[] {5, 365.25 * 5 / 7}, clock.calendar(), 0.01);
    }
  }

  @Property(seed = "1", tries = 50)
  void irregularTimesKeepTheirProportions(@ForAll long seed) {
    double[] gaps = Dense.weights(seed, N);
    Clock clock = clock(TimeAxis.Kind.NUMBER, i -> 5 + Sums.sum(gaps, 0, i));
    double scale = (clock.span() - 1) / Sums.sum(gaps, 0, N - 1);
    assertArrayEquals(tabulate(N, i -> scale * Sums.sum(gaps, 0, i)), clock.times(), 1e-8);
  }
}

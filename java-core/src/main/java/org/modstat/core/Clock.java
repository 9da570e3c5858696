package org.modstat.core;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * When each usable observation was made, in steps of the series from the first. An absent row takes
 * up its step, just as a blank one does.
 *
 * @param times what a trend follows
 * @param phases what a season follows: the same, but that days of rest take no time
 * @param calendar the periods, in steps, of the calendar's cycles; the shortest first
 */
@Internal
public record Clock(double[] times, double[] phases, double[] calendar) {
  private static final double DAYS_PER_YEAR = 365.25;
  private static final double DAYS_PER_MONTH = DAYS_PER_YEAR / 12;
  private static final double SECONDS_PER_DAY = 86_400;
  private static final int DAYS_PER_WEEK = 7;

  /** The clock of a sample. */
  public static Clock of(Sample sample) {
    double[] rows = new double[sample.n()];
    Arrays.setAll(rows, i -> sample.index(i) - sample.index(0));
    TimeAxis axis = sample.series().axis().orElse(null);
    if (axis == null || axis.kind() == TimeAxis.Kind.TEXT) {
      return new Clock(rows, rows, new double[0]);
    }
    boolean even =
        sample.warnings().stream().noneMatch(each -> each.kind() == Warning.Kind.UNEVEN_SPACING);
    double[] elapsed = new double[rows.length];
    double perDay = axis.kind() == TimeAxis.Kind.DATETIME ? SECONDS_PER_DAY : 1;
    Arrays.setAll(elapsed, i -> (axis.time(sample.index(i)) - axis.time(sample.index(0))) / perDay);
    double[] times = even ? rows : inSteps(elapsed, axis);
    double step = elapsed[rows.length - 1] / times[rows.length - 1];
    return switch (axis.kind()) {
      case NUMBER, TEXT -> new Clock(times, times, periods(step, 1));
      case QUARTER -> new Clock(times, times, periods(step, 4));
      case MONTH -> new Clock(times, times, periods(step, 12));
      case DATE, DATETIME -> ofDays(elapsed, times, step);
    };
  }

  /** The number of steps from the first observation to the last, both included. */
  public double span() {
    return times[times.length - 1] - times[0] + 1;
  }

  /** The clock of some of the observations. */
  public Clock at(int[] kept) {
    return new Clock(
        Arrays.stream(kept).mapToDouble(i -> times[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> phases[i]).toArray(),
        calendar);
  }

  /** In usual steps, and whole ones where a gap is nearly a multiple of that. */
  private static double[] inSteps(double[] elapsed, TimeAxis axis) {
    double[] gaps = new double[elapsed.length - 1];
    Arrays.setAll(gaps, i -> elapsed[i + 1] - elapsed[i]);
    double rough = Arrays.stream(gaps).sorted().skip(gaps.length / 4).findFirst().orElseThrow();
    double usual =
        Arrays.stream(gaps)
            .filter(gap -> isWhole(gap / rough) && gap < 1.5 * rough)
            .average()
            .orElseThrow();
    boolean dated = axis.kind() == TimeAxis.Kind.DATE || axis.kind() == TimeAxis.Kind.DATETIME;
    double step =
        dated && isMonths(usual) ? DAYS_PER_MONTH * Math.rint(usual / DAYS_PER_MONTH) : usual;
    long whole = Arrays.stream(gaps).filter(gap -> isWhole(gap / step)).count();
    double[] steps = new double[elapsed.length];
    for (int i = 0; i < gaps.length; i++) {
      if (whole == gaps.length) {
        steps[i + 1] = steps[i] + Math.rint(gaps[i] / step);
      } else {
        // Times with no usual step are counted in mean ones.
        steps[i + 1] =
            elapsed[i + 1]
                / (4 * whole > 3L * gaps.length ? step : elapsed[gaps.length] / gaps.length);
      }
    }
    return steps;
  }

  private static boolean isWhole(double steps) {
    return steps > 0.5 && Math.abs(steps - Math.rint(steps)) < Spacing.JITTER;
  }

  /** Whether a mean step in days is a number of months, as four weeks is not. */
  private static boolean isMonths(double days) {
    double months = days / DAYS_PER_MONTH;
    return months > 0.5 && Math.abs(months / Math.rint(months) - 1) < 0.03;
  }

  private static Clock ofDays(double[] days, double[] times, double step) {
    if (isMonths(step)) {
      return new Clock(times, times, periods(Math.rint(step / DAYS_PER_MONTH), 12));
    }
    int[] counts = new int[DAYS_PER_WEEK];
    for (double day : days) {
      counts[(int) (Math.round(day) % DAYS_PER_WEEK)]++;
    }
    int[] workedBefore = new int[DAYS_PER_WEEK + 1];
    for (int day = 0; day < DAYS_PER_WEEK; day++) {
      workedBefore[day + 1] =
          workedBefore[day] + (Spacing.isRare(counts[day], days.length) ? 0 : 1);
    }
    int worked = workedBefore[DAYS_PER_WEEK];
    if (step < 1 - Spacing.JITTER || step >= 2 || worked == DAYS_PER_WEEK) {
      // Clocks jitter, and change in spring and autumn.
      double whole =
          isWhole(step) && Math.abs(step / Math.rint(step) - 1) < 0.02 ? Math.rint(step) : step;
      return new Clock(times, times, periods(whole, 1.0 / 24, 1, DAYS_PER_WEEK, DAYS_PER_YEAR));
    }
    double[] phases = new double[days.length];
    for (int i = 0; i < phases.length; i++) {
      long day = Math.round(days[i]);
      phases[i] = day / DAYS_PER_WEEK * worked + workedBefore[(int) (day % DAYS_PER_WEEK)];
    }
    return new Clock(times, phases, periods(1, worked, DAYS_PER_YEAR * worked / DAYS_PER_WEEK));
  }

  /** The cycles that take at least two steps, to two decimals. */
  private static double[] periods(double step, double... cycles) {
    return DoubleStream.of(cycles)
        .map(cycle -> Math.rint(100 * cycle / step) / 100)
        .filter(period -> period >= 2)
        .toArray();
  }
}

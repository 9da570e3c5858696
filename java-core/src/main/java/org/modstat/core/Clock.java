package org.modstat.core;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * When each usable observation was made, in steps of the series from the first. An absent row takes
 * up its step, just as a blank one does.
 *
 * @param times what a trend follows
 * @param phases what a season follows: the same, but on the local clock, and days of rest take no
 *     time
 * @param calendar the periods, in steps, of the calendar's cycles; the shortest first
 * @param daysPerStep the days that a step of the phases takes on average, or NaN if nothing says
 */
@Internal
public record Clock(double[] times, double[] phases, double[] calendar, double daysPerStep) {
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
      return new Clock(rows, rows, new double[0], Double.NaN);
    }
    boolean even =
        sample.warnings().stream().noneMatch(each -> each.kind() == Warning.Kind.UNEVEN_SPACING);
    double[] elapsed = elapsed(sample);
    double[] times = even ? rows : inSteps(elapsed, axis);
    double step = elapsed[rows.length - 1] / times[rows.length - 1];
    return switch (axis.kind()) {
      case NUMBER, TEXT ->
          new Clock(
              times,
              times,
              periods(step, 1),
              axis.holdsYears() ? step * DAYS_PER_YEAR : Double.NaN);
      case QUARTER -> ofMonths(times, 3 * step);
      case MONTH -> ofMonths(times, step);
      case DATE, DATETIME -> ofDays(sample, elapsed, times, step);
    };
  }

  /** The time since the first observation: in days if it is dated, and in rows if it has none. */
  private static double[] elapsed(Sample sample) {
    TimeAxis axis = sample.series().axis().orElse(null);
    double perDay = axis != null && axis.kind() == TimeAxis.Kind.DATETIME ? SECONDS_PER_DAY : 1;
    IntToDoubleFunction time = axis == null ? row -> row : axis::time;
    double first = time.applyAsDouble(sample.index(0));
    double[] elapsed = new double[sample.n()];
    Arrays.setAll(elapsed, i -> (time.applyAsDouble(sample.index(i)) - first) / perDay);
    return elapsed;
  }

  /**
   * This clock of a sample's first observations, carried on to the rest. It keeps its step and its
   * working week, so no reading depends on a later one.
   */
  public Clock carriedOn(Sample whole) {
    int known = times.length;
    double[] elapsed = elapsed(whole);
    double step = elapsed[known - 1] / times[known - 1];
    boolean inWholeSteps = Arrays.stream(times).allMatch(time -> time == Math.rint(time));
    boolean rests = rests();
    // Its times skip the days of rest too if the sample was evenly spaced.
    boolean closedUp = rests && inWholeSteps && step > 1.1;
    int[] workedBefore = rests ? workedBefore(Arrays.copyOf(elapsed, known)) : null;
    double[] allTimes = Arrays.copyOf(times, whole.n());
    double[] allPhases = Arrays.copyOf(phases, whole.n());
    for (int i = known; i < allTimes.length; i++) {
      double gap = elapsed[i] - elapsed[i - 1];
      double steps = gap / step;
      double rounded = Math.rint(steps);
      if (closedUp && gap <= DAYS_PER_WEEK) {
        steps = whole.index(i) - whole.index(i - 1);
      } else if (inWholeSteps && rounded > 0 && Math.abs(steps - rounded) < 2 * Spacing.JITTER) {
        steps = rounded;
      }
      allTimes[i] = allTimes[i - 1] + steps;
      allPhases[i] = rests ? workingDay(elapsed[i], workedBefore) : 0;
    }
    return new Clock(
        allTimes, rests ? allPhases : local(whole, allTimes, daysPerStep), calendar, daysPerStep);
  }

  /** The number of steps from the first observation to the last, both included. */
  public double span() {
    return times[times.length - 1] - times[0] + 1;
  }

  /** The same in the steps that a season follows. */
  public double phaseSpan() {
    return phases[phases.length - 1] - phases[0] + 1;
  }

  /** This clock of a sample at any times, held as its axis holds them, or else at positions. */
  public Clock at(Sample sample, double[] wanted) {
    TimeAxis axis =
        sample.series().axis().filter(own -> own.kind() != TimeAxis.Kind.TEXT).orElse(null);
    double[] elapsed = elapsed(sample);
    int last = elapsed.length - 1;
    double first = axis == null ? sample.index(0) + 1 : axis.time(sample.index(0));
    boolean dated =
        axis != null
            && (axis.kind() == TimeAxis.Kind.DATE || axis.kind() == TimeAxis.Kind.DATETIME);
    double perDay = dated && axis.kind() == TimeAxis.Kind.DATETIME ? SECONDS_PER_DAY : 1;
    double step = elapsed[last] / times[last];
    int[] workedBefore = rests() ? workedBefore(elapsed) : null;
    double[] atTimes = new double[wanted.length];
    double[] atPhases = new double[wanted.length];
    for (int k = 0; k < wanted.length; k++) {
      double own = (wanted[k] - first) / perDay;
      atTimes[k] = own / step;
      double phase = phases[last] + (own - elapsed[last]) / (dated ? daysPerStep : step);
      if (dated && daysPerStep < 1) {
        phase +=
            Math.rint(
                (axis.offset(wanted[k]) - axis.offset(axis.time(sample.index(last))))
                    / SECONDS_PER_DAY
                    / daysPerStep);
      }
      // Months differ in length, so a phase that is nearly whole is taken to be.
      atPhases[k] =
          rests()
              ? workingDay(own, workedBefore)
              : Math.abs(phase - Math.rint(phase)) < Spacing.JITTER ? Math.rint(phase) : phase;
    }
    return new Clock(atTimes, atPhases, calendar, daysPerStep);
  }

  /** Of the clocks whose steps are days, only a working week has phases of its own. */
  private boolean rests() {
    return daysPerStep > 1 && phases != times;
  }

  /** The clock of some of the observations. */
  public Clock at(int[] kept) {
    return new Clock(Subset.of(times, kept), Subset.of(phases, kept), calendar, daysPerStep);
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

  private static Clock ofMonths(double[] times, double step) {
    return new Clock(times, times, periods(step, 12), step * DAYS_PER_MONTH);
  }

  /**
   * The times with the steps that the local clock has gained or lost, or the same array if none.
   */
  private static double[] local(Sample sample, double[] times, double step) {
    TimeAxis axis = sample.series().axis().orElse(null);
    if (axis == null || step >= 1 || !axis.hasClockChanges()) {
      return times;
    }
    double first = axis.offset(axis.time(sample.index(0)));
    double[] phases = new double[times.length];
    Arrays.setAll(
        phases,
        i ->
            times[i]
                + Math.rint(
                    (axis.offset(axis.time(sample.index(i))) - first) / SECONDS_PER_DAY / step));
    return phases;
  }

  private static Clock ofDays(Sample sample, double[] days, double[] times, double step) {
    if (isMonths(step)) {
      return ofMonths(times, Math.rint(step / DAYS_PER_MONTH));
    }
    int[] workedBefore = workedBefore(days);
    int worked = workedBefore[DAYS_PER_WEEK];
    if (step < 1 - Spacing.JITTER || step >= 2 || worked == DAYS_PER_WEEK) {
      // Clocks jitter, and change in spring and autumn.
      double whole =
          isWhole(step) && Math.abs(step / Math.rint(step) - 1) < 0.02 ? Math.rint(step) : step;
      return new Clock(
          times,
          local(sample, times, whole),
          periods(whole, 1.0 / 24, 1, DAYS_PER_WEEK, DAYS_PER_YEAR),
          whole);
    }
    double[] phases = new double[days.length];
    Arrays.setAll(phases, i -> workingDay(days[i], workedBefore));
    return new Clock(
        times,
        phases,
        periods(1, worked, DAYS_PER_YEAR * worked / DAYS_PER_WEEK),
        (double) DAYS_PER_WEEK / worked);
  }

  /** The number of working days in a week before each of its days, and then in all of it. */
  private static int[] workedBefore(double[] days) {
    int[] counts = new int[DAYS_PER_WEEK];
    for (double day : days) {
      counts[(int) (Math.round(day) % DAYS_PER_WEEK)]++;
    }
    int[] workedBefore = new int[DAYS_PER_WEEK + 1];
    for (int day = 0; day < DAYS_PER_WEEK; day++) {
      workedBefore[day + 1] =
          workedBefore[day] + (Spacing.isRare(counts[day], days.length) ? 0 : 1);
    }
    return workedBefore;
  }

  private static double workingDay(double elapsed, int[] workedBefore) {
    long day = Math.round(elapsed);
    return Math.floorDiv(day, DAYS_PER_WEEK) * workedBefore[DAYS_PER_WEEK]
        + workedBefore[Math.floorMod(day, DAYS_PER_WEEK)];
  }

  /** The cycles that take at least two steps, to two decimals. */
  private static double[] periods(double step, double... cycles) {
    return DoubleStream.of(cycles)
        .map(cycle -> Math.rint(100 * cycle / step) / 100)
        .filter(period -> period >= 2)
        .toArray();
  }
}

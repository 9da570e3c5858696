package org.modstat.core;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Checks that times rise in even steps, as the calendar counts them. */
final class Spacing {
  private static final double SECONDS_PER_DAY = 86_400;

  // Steps this close to the usual one are even: clocks jitter, and decimal years are rounded.
  static final double JITTER = 0.15;

  // Easter closes some markets for four days, and Christmas for five or six.
  private static final double LONGEST_HOLIDAY_DAYS = 7;

  private Spacing() {}

  /** Refuses missing, repeated or unsorted times, and warns of uneven ones. */
  static Optional<Warning> check(Series series, int from, int to) {
    TimeAxis axis = series.axis().orElse(null);
    if (axis == null) {
      return Optional.empty();
    }
    if (axis.kind() == TimeAxis.Kind.TEXT) {
      requireDistinct(axis);
      return axis.unknownClass()
          .map(
              name ->
                  new Warning(
                      Warning.Kind.UNEVEN_SPACING,
                      "The times are of the class "
                          + Text.quoted(name)
                          + ", which gives no dates, so they are assumed to be in order and evenly spaced. If they are not, convert them to dates or numbers."));
    }
    requireRising(axis);
    double[] steps = steps(axis::time, from, to);
    int first = firstUneven(steps, usual(steps), 0);
    if (first < 0) {
      return Optional.empty();
    }
    boolean dated = axis.kind() == TimeAxis.Kind.DATE || axis.kind() == TimeAxis.Kind.DATETIME;
    if (dated) {
      try {
        steps = calendarSteps(axis, from, to, steps);
      } catch (DateTimeException | ArithmeticException beyondTheCalendar) {
        throw new InputException("The series has a time beyond the calendar. Check its units.");
      }
    }
    return describeUneven(axis, from, steps);
  }

  private static void requireRising(TimeAxis axis) {
    for (int i = 0; i < axis.length(); i++) {
      if (!Double.isFinite(axis.time(i))) {
        throw new InputException(
            "The time of observation " + (i + 1) + " is missing. Fill it, or remove that row.");
      }
      if (i > 0 && axis.time(i) == axis.time(i - 1)) {
        throw duplicated(axis, i - 1, i);
      }
      if (i > 0 && axis.time(i) < axis.time(i - 1)) {
        throw new InputException(
            "The times are not sorted: "
                + axis.label(i - 1)
                + " comes before "
                + axis.label(i)
                + places(i - 1, i)
                + "Sort the series by time, oldest first. If several series are stacked, split"
                + " them; R and Python do so with the argument by.");
      }
    }
  }

  private static void requireDistinct(TimeAxis axis) {
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < axis.length(); i++) {
      Integer earlier = seen.putIfAbsent(axis.label(i), i);
      if (earlier != null) {
        throw duplicated(axis, earlier, i);
      }
    }
  }

  private static InputException duplicated(TimeAxis axis, int earlier, int later) {
    return new InputException(
        "The time "
            + axis.label(later)
            + " is duplicated"
            + places(earlier, later)
            + "Keep one value for each time, or split the data into separate series.");
  }

  private static String places(int earlier, int later) {
    return " (observations " + (earlier + 1) + " and " + (later + 1) + "). ";
  }

  private static double[] steps(IntToDoubleFunction time, int from, int to) {
    double[] steps = new double[to - from - 1];
    double previous = time.applyAsDouble(from);
    for (int i = 0; i < steps.length; i++) {
      double next = time.applyAsDouble(from + i + 1);
      steps[i] = next - previous;
      previous = next;
    }
    return steps;
  }

  /** The median of an evenly spread sample of the steps. */
  private static double usual(double[] steps) {
    double[] sample = new double[Math.min(steps.length, 1009)];
    Arrays.setAll(sample, i -> steps[(int) ((long) i * steps.length / sample.length)]);
    Arrays.sort(sample);
    return sample[(sample.length - 1) / 2];
  }

  /** Steps in days on the local clock, with weekends and holidays closed up. */
  private static double[] calendarSteps(TimeAxis axis, int from, int to, double[] steps) {
    double usualDays = usual(steps) / (axis.kind() == TimeAxis.Kind.DATE ? 1 : SECONDS_PER_DAY);
    if (usualDays < 1 - JITTER) {
      return steps;
    }
    double[] days = steps(i -> localDays(axis.calendarTime(axis.time(i))), from, to);
    if (Math.round(usualDays) == 1 && skipsWeekends(axis, from, to)) {
      Arrays.setAll(days, i -> days[i] < LONGEST_HOLIDAY_DAYS + JITTER ? 1 : days[i]);
    } else if (Math.round(usualDays) == 7) {
      // A holiday moves a weekly reading by a day or two.
      Arrays.setAll(days, i -> Math.abs(days[i] - 7) < 2 + JITTER ? 7 : days[i]);
    } else if (usualDays >= 28 && usualDays <= 32) {
      // So does a month that starts or ends on a weekend.
      Arrays.setAll(days, i -> Math.abs(days[i] - 30.5) < 7 ? 30.5 : days[i]);
    }
    return days;
  }

  private static double localDays(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC) / SECONDS_PER_DAY;
  }

  /** Whether some day of the week all but never occurs; weekends differ between countries. */
  private static boolean skipsWeekends(TimeAxis axis, int from, int to) {
    int[] counts = new int[DayOfWeek.values().length];
    for (int i = from; i < to; i++) {
      counts[axis.calendarTime(axis.time(i)).getDayOfWeek().ordinal()]++;
    }
    return isRare(Arrays.stream(counts).min().orElseThrow(), to - from);
  }

  /** Whether a day of the week that occurs so often among so many is a day of rest. */
  static boolean isRare(int count, int total) {
    return count * 50L < total;
  }

  private static int firstUneven(double[] steps, double usual, int start) {
    for (int i = start; i < steps.length; i++) {
      if (Math.abs(steps[i] - usual) > JITTER * usual) {
        return i;
      }
    }
    return -1;
  }

  private static Optional<Warning> describeUneven(TimeAxis axis, int from, double[] steps) {
    double usual = usual(steps);
    int first = firstUneven(steps, usual, 0);
    if (first < 0) {
      return Optional.empty();
    }
    int count = 0;
    for (int at = first; at >= 0; at = firstUneven(steps, usual, at + 1)) {
      count++;
    }
    return Optional.of(
        new Warning(
            Warning.Kind.UNEVEN_SPACING,
            "The times are unevenly spaced in "
                + Text.count(count, "place")
                + ", first from "
                + axis.label(from + first)
                + " to "
                + axis.label(from + first + 1)
                + ". Trends and seasons follow the times, but for the noise the observations are"
                + " treated as consecutive; fill the gaps or aggregate to even steps if that is"
                + " not what you want."));
  }
}

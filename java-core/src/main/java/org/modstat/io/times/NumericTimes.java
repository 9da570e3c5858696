package org.modstat.io.times;

import java.util.Arrays;
import org.modstat.core.TimeAxis;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Words;

/** Interprets times that are bare numbers: 20200131, Unix times and spreadsheets' day counts. */
public final class NumericTimes {
  private static final double SPREADSHEET_DAYS_TO_1970 = 25_569;
  private static final String[] UNIX_UNITS = {
    "seconds", "milliseconds", "microseconds", "nanoseconds"
  };

  private static final double[] PER_SECOND = {1, 1e3, 1e6, 1e9};

  private NumericTimes() {}

  static Times of(double[] numbers, String name, Notes notes) {
    int decimals = dottedDecimals(numbers);
    if (decimals > 0) {
      Arrays.setAll(numbers, i -> Math.rint(numbers[i] * (decimals == 1 ? 10 : 100)));
    }
    int width = compactWidth(numbers);
    if (width > 0) {
      Moments moments = new Moments();
      for (double number : numbers) {
        moments.add(compact(number, width));
      }
      return moments.toTimes(DateOrder.DMY, notes);
    }
    // This range spans 1927 to 2064.
    boolean isPeriod = Words.atEitherEnd(Words.of(name), "month quarter week");
    if ((TimeWords.namesDate(name) || isPeriod) && allBetween(numbers, 10_000, 60_000)) {
      notes.add("Read the times as a spreadsheet's days since 1899-12-30.");
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = Math.rint((numbers[i] - SPREADSHEET_DAYS_TO_1970) * Moments.SECONDS_PER_DAY);
      }
      return Times.ofSeconds(numbers);
    }
    int unit = name.length() > 1 ? unixUnit(numbers) : -1;
    if (unit >= 0) {
      notes.add("Read the times as " + UNIX_UNITS[unit] + " since 1970-01-01 00:00 UTC.");
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] /= PER_SECOND[unit];
      }
      return Times.ofSeconds(numbers);
    }
    return Times.of(TimeAxis.Kind.NUMBER, numbers);
  }

  /** 2 if the numbers are months, as 2010.01 to 2010.12; 1 if they are such quarters; else 0. */
  public static int dottedDecimals(double[] numbers) {
    for (int decimals = 1; decimals <= 2; decimals++) {
      int base = decimals == 1 ? 10 : 100;
      int width = 4 + decimals;
      // One or two fractions alone may be times of the year.
      if (Arrays.stream(numbers)
              .allMatch(
                  each ->
                      Math.abs(each * base - Math.rint(each * base)) < 1e-6
                          && compact(Math.rint(each * base), width) != null)
          && Arrays.stream(numbers).map(each -> Math.rint(each * base) % base).distinct().count()
              > 2) {
        return decimals;
      }
    }
    return 0;
  }

  /** Whether the numbers are in the range of Unix times, in any of their units. */
  public static boolean areUnixTimes(double[] numbers) {
    return unixUnit(numbers) >= 0;
  }

  /** The index of the unit in which all the numbers lie between 1980 and 2096, or -1. */
  private static int unixUnit(double[] numbers) {
    for (int unit = 0; unit < UNIX_UNITS.length; unit++) {
      if (allBetween(numbers, 3.2e8 * PER_SECOND[unit], 4e9 * PER_SECOND[unit])) {
        return unit;
      }
    }
    return -1;
  }

  private static boolean allBetween(double[] numbers, double least, double most) {
    for (double number : numbers) {
      if (number < least || number > most) {
        return false;
      }
    }
    return numbers.length > 0;
  }

  /**
   * The number of digits if nearly every number spells a time from yyyyq to yyyymmddhhmmss; else 0.
   */
  public static int compactWidth(double[] numbers) {
    int width =
        numbers.length == 0 ? 0 : Long.toString((long) numbers[numbers.length / 2]).length();
    if (width != 5 && (width < 6 || width > 14 || width % 2 == 1)) {
      return 0;
    }
    int exceptionsLeft = width == 5 ? 0 : numbers.length / 4;
    for (double number : numbers) {
      if (compact(number, width) == null && exceptionsLeft-- == 0) {
        return 0;
      }
    }
    return width;
  }

  /** The index of the first number such as 202013 among numbers that spell times, or -1. */
  static int firstImpossible(double[] numbers) {
    int width = compactWidth(numbers);
    for (int i = 0; i < numbers.length && width > 0; i++) {
      if (compact(numbers[i], width) == null) {
        return i;
      }
    }
    return -1;
  }

  private static Moment compact(double number, int width) {
    long digits = (long) number;
    if (digits != number || digits < 0 || number >= 1e14) {
      return null;
    }
    if (width <= 6) {
      int base = width == 5 ? 10 : 100;
      long period = digits % base;
      boolean valid = isYear(digits / base) && period >= 1 && period <= (width == 5 ? 4 : 12);
      return valid
          ? Moment.of(
              width == 5 ? Frequency.QUARTER : Frequency.MONTH, (int) (digits / base), (int) period)
          : null;
    }
    int seconds = 0;
    for (int at = width, unit = width == 14 ? 1 : width == 12 ? 60 : 3600;
        at > 8;
        at -= 2, unit *= 60) {
      if (digits % 100 > (at == 10 ? 24 : 59)) {
        return null;
      }
      seconds += (int) (digits % 100) * unit;
      digits /= 100;
    }
    int date = (int) digits;
    boolean valid =
        isYear(digits / 10_000) && Moment.isDate(date / 10_000, date / 100 % 100, date % 100);
    return valid
        ? Moment.ofDate(date / 10_000, date / 100 % 100, date % 100).at(seconds, Double.NaN)
        : null;
  }

  private static boolean isYear(long year) {
    return year >= 1600 && year <= 2200;
  }
}

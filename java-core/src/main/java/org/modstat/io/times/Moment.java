package org.modstat.io.times;

import java.time.Month;
import java.time.Year;

/**
 * A time as a cell spells it.
 *
 * @param period the half, quarter or month, from 1
 * @param shortYear whether the year has only two digits
 * @param spelling what the column as a whole has to settle
 * @param seconds the time of day
 * @param offset seconds east of UTC, or NaN if the cell does not say
 */
record Moment(
    Frequency frequency,
    int year,
    int period,
    int day,
    boolean shortYear,
    Spelling spelling,
    double seconds,
    double offset) {

  /** What a single cell leaves open. */
  enum Spelling {
    CLEAR,
    /** "01/02/2020": day, period and year hold the three numbers in the order written. */
    ANY_ORDER,
    /** "01.02.2020": likewise, but by convention the day comes first. */
    DOTTED,
    /** "10-Jan": January 2010 as a spreadsheet saves it, unless the column counts days. */
    YEAR_OR_DAY,
    /**
     * "2020-1" or "2020:1": a month, unless the column counts only to 4 or holds spans such as
     * "2020/21".
     */
    NUMBERED_PERIOD
  }

  static Moment of(Frequency frequency, int year, int period) {
    return new Moment(frequency, year, period, 1, false, Spelling.CLEAR, 0, Double.NaN);
  }

  static Moment ofDate(int year, int month, int day) {
    return new Moment(Frequency.DAY, year, month, day, false, Spelling.CLEAR, 0, Double.NaN);
  }

  Moment spelled(Spelling how, boolean withShortYear) {
    return new Moment(frequency, year, period, day, withShortYear, how, seconds, offset);
  }

  Moment at(double secondsOfDay, double secondsEastOfUtc) {
    return new Moment(
        frequency, year, period, day, shortYear, spelling, secondsOfDay, secondsEastOfUtc);
  }

  boolean hasOpenOrder() {
    return spelling == Spelling.ANY_ORDER || spelling == Spelling.DOTTED;
  }

  static boolean isDate(int year, int month, int day) {
    return month >= 1
        && month <= 12
        && day >= 1
        && day <= Month.of(month).length(Year.isLeap(year));
  }
}

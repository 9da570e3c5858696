package org.modstat.io.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.text.Notes;

/** The order of the numbers in a date such as 01/02/03. */
public enum DateOrder {
  DMY("day first"),
  MDY("month first"),
  YMD("year first");

  // Holidays stretch a daily step about this much; the wrong order stretches it 28 times or more.
  private static final double LONGEST_STEP = 10;

  private final String words;

  DateOrder(String words) {
    this.words = words;
  }

  /** Rearranges the digits of a date that was packed as if it were written day first. */
  int toYearMonthDay(int packed) {
    int third = packed / 10_000;
    int second = packed / 100 % 100;
    int first = packed % 100;
    return switch (this) {
      case DMY -> packed;
      case MDY -> third * 10_000 + first * 100 + second;
      case YMD -> first * 10_000 + second * 100 + Math.min(third, 99);
    };
  }

  /** Reads the dates in the order that the option names, or in the only one that makes sense. */
  static Times settle(
      Moments dates, DateOrder option, String example, TimeOrigin origin, Notes notes) {
    List<DateOrder> possible = possible(dates, option, origin);
    List<DateOrder> orders = possible;
    if (orders.contains(DMY) && dates.first().spelling() == Moment.Spelling.DOTTED) {
      orders = List.of(DMY);
    }
    if (orders.size() > 1) {
      orders = sensible(orders, dates);
    }
    if (orders.size() > 1) {
      List<String> readings = new ArrayList<>();

      for (DateOrder order : orders) {
        readings.add(order.words);
      }
      throw new InputException(
          "Dates such as "
              + example
              + " can be read "
              + Text.list(readings, "or")
              + ". "
              + origin.toChoose(orders)
              + ".");
    }
    if (option == null) {
      List<DateOrder> others = new ArrayList<>();
      for (DateOrder other : possible) {
        if (other != orders.get(0) && dates.toTimes(other, new Notes()).firstOutOfOrder() < 0) {
          others.add(other);
        }
      }
      String doubt = others.isEmpty() ? "" : " " + origin.toChoose(others) + " if that is wrong.";
      notes.add("Read dates such as " + example + " " + orders.get(0).words + "." + doubt);
    }
    return dates.toTimes(orders.get(0), notes);
  }

  private static List<DateOrder> possible(Moments dates, DateOrder option, TimeOrigin origin) {
    List<DateOrder> possible = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (DateOrder order : values()) {
      if (option == null ? order != YMD || dates.first().shortYear() : option == order) {
        int impossible = dates.firstImpossible(order);
        if (impossible < 0) {
          possible.add(order);
        } else {
          failures.add(
              "the date on "
                  + origin.place(impossible)
                  + " does not exist when read "
                  + order.words);
        }
      }
    }
    if (possible.isEmpty()) {
      throw new InputException(
          "The dates cannot be read: "
              + Text.list(failures, "and")
              + ". Correct them"
              + (option == null ? origin.orIgnoreTimes() : ", or change --date-order")
              + ".");
    }
    return possible;
  }

  /** The orders that give sorted dates and, of those, the ones that give steady steps. */
  private static List<DateOrder> sensible(List<DateOrder> orders, Moments dates) {
    List<DateOrder> best = new ArrayList<>();
    double[] bestTimes = null;
    int bestMerit = -1;
    for (DateOrder order : orders) {
      Times times = dates.toTimes(order, new Notes());
      int merit = times.firstOutOfOrder() >= 0 ? 0 : isSteady(times.values()) ? 2 : 1;
      if (merit > bestMerit) {
        best.clear();
        bestMerit = merit;
        bestTimes = times.values();
      }
      if (merit == bestMerit && (best.isEmpty() || !Arrays.equals(times.values(), bestTimes))) {
        best.add(order);
      }
    }
    return best;
  }

  private static boolean isSteady(double[] times) {
    double shortest = Double.POSITIVE_INFINITY;
    double longest = 0;
    for (int i = 1; i < times.length; i++) {
      shortest = Math.min(shortest, Math.abs(times[i] - times[i - 1]));
      longest = Math.max(longest, Math.abs(times[i] - times[i - 1]));
    }
    return longest <= LONGEST_STEP * shortest;
  }
}

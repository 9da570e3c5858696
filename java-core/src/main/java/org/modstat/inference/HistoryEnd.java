package org.modstat.inference;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.modstat.core.InputException;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.core.TimeAxis;

/** Where a history ends: after a count, or else at a time. */
record HistoryEnd(int count, String time) {
  private static final Pattern QUARTER = Pattern.compile("\\d{4}(Q[1-4])?");
  private static final Pattern CALENDAR =
      Pattern.compile(
          "\\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\\d|3[01])([ T]\\d\\d:\\d\\d(:\\d\\d)?)?)?)?");

  static HistoryEnd after(int count) {
    return new HistoryEnd(count, null);
  }

  static HistoryEnd at(String time) {
    return new HistoryEnd(0, Objects.requireNonNull(time));
  }

  /** The number of the series' rows in the history. */
  int rowsIn(Series series) {
    if (time == null) {
      if (count > series.length()) {
        throw new InputException(
            "history = "
                + count
                + " is longer than the series, which has "
                + Text.count(series.length(), "observation")
                + ". Wait for more, or give a shorter history.");
      }
      return count;
    }
    TimeAxis axis =
        series
            .axis()
            .filter(times -> times.length() > 0)
            .orElseThrow(
                () ->
                    new InputException(
                        "history_until needs a series with times, and this one has none. Give the number of observations in the history instead, as in history = 100."));
    return rowsUpTo(axis);
  }

  private int rowsUpTo(TimeAxis axis) {
    IntUnaryOperator order = order(axis);
    int rows = 0;
    for (int i = 0; i < axis.length(); i++) {
      if (axis.label(i).equals(time)) {
        return i + 1;
      }
      if (order != null && order.applyAsInt(i) > 0) {
        break;
      }
      rows++;
    }
    if (order == null || rows == 0 || (rows == axis.length() && order.applyAsInt(rows - 1) < 0)) {
      throw new InputException(
          "history_until has "
              + Text.quoted(time)
              + ", which is not a time within the series ("
              + axis.label(0)
              + " to "
              + axis.label(axis.length() - 1)
              + "). Give the history's last time, written like those.");
    }
    return rows;
  }

  /** Compares a row's time with this one, or is null if only an equal label will do. */
  private IntUnaryOperator order(TimeAxis axis) {
    if (axis.kind() == TimeAxis.Kind.NUMBER) {
      try {
        double number = new BigDecimal(time).doubleValue();
        return row -> Double.compare(axis.time(row), number);
      } catch (NumberFormatException notANumber) {
        return null;
      }
    }
    Pattern form = axis.kind() == TimeAxis.Kind.QUARTER ? QUARTER : CALENDAR;
    if (axis.kind() == TimeAxis.Kind.TEXT || !form.matcher(time).matches()) {
      return null;
    }
    // Such labels sort as text, and a year or a month takes in all its days.
    String until = time.replace('T', ' ');
    return row -> {
      String label = axis.label(row);
      int shared = Math.min(label.length(), until.length());
      return label.substring(0, shared).compareTo(until.substring(0, shared));
    };
  }
}

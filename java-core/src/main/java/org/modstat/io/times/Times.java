package org.modstat.io.times;

import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.modstat.core.TimeAxis;
import org.modstat.io.text.Doubles;

/** Times in the form of a {@link TimeAxis}, while they may still be in the wrong order. */
public record Times(
    TimeAxis.Kind kind,
    double[] values,
    ZoneOffset zone,
    Map<Double, Integer> offsets,
    List<String> labels) {
  static Times of(TimeAxis.Kind kind, double[] values) {
    return new Times(kind, values, ZoneOffset.UTC, Map.of(), null);
  }

  public static Times ofLabels(List<String> labels) {
    return new Times(TimeAxis.Kind.TEXT, new double[0], ZoneOffset.UTC, Map.of(), labels);
  }

  /** Time stamps in seconds since 1970, or dates if all fall at midnight. */
  static Times ofSeconds(double[] seconds) {
    for (double second : seconds) {
      if (second % Moments.SECONDS_PER_DAY != 0) {
        return of(TimeAxis.Kind.DATETIME, seconds);
      }
    }
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] /= Moments.SECONDS_PER_DAY;
    }
    return of(TimeAxis.Kind.DATE, seconds);
  }

  /** Turns the times round, in place. */
  public void reverse() {
    Doubles.reverse(values);
    if (labels != null) {
      Collections.reverse(labels);
    }
  }

  public TimeAxis toAxis() {
    return switch (kind) {
      case TEXT -> TimeAxis.ofLabels(labels);
      case DATETIME -> TimeAxis.ofInstants(values, zone).withOffsets(offsets);
      default -> TimeAxis.of(kind, values);
    };
  }

  /** Whether most steps go back in time. */
  public boolean isNewestFirst() {
    int balance = 0;
    for (int i = 1; i < values.length; i++) {
      balance += Double.compare(values[i], values[i - 1]);
    }
    return balance < 0;
  }

  /** Says why the time at an index is out of order, and how to mend that. */
  public String disorder(int at, TimeOrigin origin) {
    int twin = 0;
    while (values[twin] != values[at]) {
      twin++;
    }
    TimeAxis axis = toAxis();
    return twin < at
        ? "The time "
            + axis.label(at)
            + " is duplicated, on "
            + origin.place(twin)
            + " and "
            + origin.place(at)
            + ". Keep one row for each time"
        : "The times are not sorted: "
            + axis.label(at)
            + " on "
            + origin.place(at)
            + " follows "
            + axis.label(at - 1)
            + " on "
            + origin.place(at - 1)
            + ". Sort the rows";
  }

  /** The index of the first time that repeats or breaks the order, or -1. */
  public int firstOutOfOrder() {
    int direction = isNewestFirst() ? -1 : 1;
    for (int i = 1; i < values.length; i++) {
      if ((values[i] - values[i - 1]) * direction <= 0) {
        return i;
      }
    }
    return -1;
  }
}

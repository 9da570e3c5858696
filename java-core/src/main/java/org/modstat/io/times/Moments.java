package org.modstat.io.times;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import org.modstat.core.TimeAxis;
import org.modstat.io.text.Doubles;
import org.modstat.io.text.Notes;

/** The calendar times of a column, kept as written until the whole column can settle them. */
final class Moments {
  static final double SECONDS_PER_DAY = 86_400;

  // A column of two-digit years is taken to end in the hundred years up to this one.
  private static final int LAST_SHORT_YEAR = 2049;

  private final Doubles dates = new Doubles();
  private final Doubles seconds = new Doubles();
  private final Doubles offsets = new Doubles();
  private Moment first;
  private int lastPeriod;
  private boolean spansOfYears = true;

  void add(Moment moment) {
    first = first == null ? moment : first;
    lastPeriod = Math.max(lastPeriod, moment.period());
    spansOfYears &=
        moment.spelling() == Moment.Spelling.NUMBERED_PERIOD
            && moment.period() == (moment.year() + 1) % 100;
    dates.add(moment.year() * 10_000 + moment.period() * 100 + moment.day());
    if (moment.frequency() == Frequency.DAY) {
      seconds.add(moment.seconds());
    }
    if (!Double.isNaN(moment.offset())) {
      offsets.add(moment.offset());
    }
  }

  Moment first() {
    return first;
  }

  /** The index of the first date that does not exist when read in this order, or -1. */
  int firstImpossible(DateOrder order) {
    for (int i = 0; i < dates.size() && !spansOfYears; i++) {
      int date = order.toYearMonthDay((int) dates.get(i));
      if (!Moment.isDate(date / 10_000, date / 100 % 100, date % 100)) {
        return i;
      }
    }
    return -1;
  }

  Times toTimes(DateOrder order, Notes notes) {
    int[] years = years(order, notes);
    Frequency frequency = first.frequency();
    if (spansOfYears) {
      frequency = Frequency.YEAR;
      notes.add("Labelled each span of two years with the first.");
    } else if (first.spelling() == Moment.Spelling.NUMBERED_PERIOD
        && lastPeriod == 4
        && years[0] != years[years.length - 1]) {
      frequency = Frequency.QUARTER;
      notes.add("Read the periods as quarters, since they count only to 4.");
    }
    double[] times = new double[years.length];
    for (int i = 0; i < times.length; i++) {
      int date = order.toYearMonthDay((int) dates.get(i));
      int period = date / 100 % 100 - 1;
      times[i] =
          switch (frequency) {
            case YEAR -> years[i];
            case HALF_YEAR -> years[i] + period / 2.0;
            case QUARTER -> 4 * years[i] + period;
            case MONTH -> 12 * years[i] + period;
            case DAY ->
                (LocalDate.of(years[i], period + 1, 1).toEpochDay() + date % 100 - 1)
                        * SECONDS_PER_DAY
                    + seconds.get(i);
          };
    }
    return switch (frequency) {
      case YEAR, HALF_YEAR -> Times.of(TimeAxis.Kind.NUMBER, times);
      case QUARTER -> Times.of(TimeAxis.Kind.QUARTER, times);
      case MONTH -> Times.of(TimeAxis.Kind.MONTH, times);
      case DAY -> inZone(Times.ofSeconds(times), notes);
    };
  }

  /** The years in full. Two-digit ones run on across a century. */
  private int[] years(DateOrder order, Notes notes) {
    int[] years = new int[dates.size()];
    int latest = Integer.MIN_VALUE;
    for (int i = 0; i < years.length; i++) {
      years[i] = order.toYearMonthDay((int) dates.get(i)) / 10_000;
      if (first.shortYear() && i > 0) {
        years[i] = years[i - 1] + Math.floorMod(years[i] - years[i - 1] + 50, 100) - 50;
      }
      latest = Math.max(latest, years[i]);
    }
    if (first.shortYear()) {
      int shift = 100 * Math.floorDiv(LAST_SHORT_YEAR - latest, 100);
      for (int i = 0; i < years.length; i++) {
        years[i] += shift;
      }
      notes.add("The years have two digits; the latest was taken for " + (latest + shift) + ".");
    }
    return years;
  }

  private Times inZone(Times local, Notes notes) {
    if (offsets.size() == 0 || local.kind() == TimeAxis.Kind.DATE) {
      return local;
    }
    double[] instants = local.values();
    // Each offset holds from the earliest time of its run, whichever way the rows go.
    Map<Double, Integer> changes = new HashMap<>();
    for (int i = 0, first = 0; i < instants.length; i++) {
      instants[i] -= offsets.get(i);
      if (i + 1 == instants.length || offsets.get(i + 1) != offsets.get(i)) {
        changes.put(Math.min(instants[first], instants[i]), (int) offsets.get(i));
        first = i + 1;
      }
    }
    boolean oneOffset = changes.size() == 1;
    if (!oneOffset) {
      notes.add("The times have several offsets from UTC, so they are shown in UTC.");
    }
    return new Times(
        local.kind(),
        instants,
        ZoneOffset.ofTotalSeconds(oneOffset ? (int) offsets.get(0) : 0),
        oneOffset ? Map.of() : changes,
        null);
  }
}

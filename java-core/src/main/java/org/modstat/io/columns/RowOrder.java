package org.modstat.io.columns;

import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.core.TimeAxis;
import org.modstat.io.layout.Profile;
import org.modstat.io.layout.Table;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Notes;
import org.modstat.io.times.LabelOrder;
import org.modstat.io.times.TimeWords;
import org.modstat.io.times.Times;

/** Sees that rows come out oldest first, or says why their order is in doubt. */
public final class RowOrder {
  private static final String REVERSED = "--time none --newest-first";

  private final Table table;
  private final ReadOptions options;
  private final List<Integer> values;

  /** The columns of values say nothing about the order, however they fall. */
  public RowOrder(Table table, ReadOptions options, List<Integer> values) {
    this.table = table;
    this.options = options;
    this.values = values;
  }

  /** Whether the rows have to be reversed. The source and its times are null if there are none. */
  public boolean isNewestFirst(TimeSource source, Times times, Notes notes) {
    boolean ordered = source != null && !source.labels();
    if (ordered && times.isNewestFirst()) {
      return true;
    }
    if (options.newestFirst()) {
      if (ordered) {
        throw new InputException(
            "The times in "
                + table.header().describe(source.columns())
                + " have the oldest first. Leave out --newest-first, or add --time none.");
      }
      return true;
    }
    int column = !ordered || countsRows(times) ? backwardColumn() : -1;
    if (column >= 0) {
      List<String> cells = TimeSource.of(column).texts(table);
      String doubt =
          "The cells of "
              + table.header().describe(column)
              + " seem to be times that run back, from "
              + Text.quoted(cells.get(0))
              + " to "
              + Text.quoted(cells.get(cells.size() - 1))
              + ".";
      if (options.time() == null) {
        throw new InputException(
            doubt
                + " Pass "
                + REVERSED
                + " to reverse the rows, or --time none to take them as they stand.");
      }
      notes.add(
          doubt
              + " The rows were taken as they stand"
              + (ordered ? "." : "; pass --newest-first to reverse them."));
    }
    return false;
  }

  /** A clause that offers to do without the times, and keeps their direction. */
  public String orIgnoreTimes() {
    return backwardColumn() >= 0
        ? ", or pass " + REVERSED + " to take the rows from the last to the first"
        : ", or pass --time none to take the rows as they stand";
  }

  private static boolean countsRows(Times times) {
    return times.kind() == TimeAxis.Kind.NUMBER
        && times.values().length > 0
        && (times.values()[0] == 0 || times.values()[0] == 1);
  }

  /** The first column that looks like times with the newest first, or -1. */
  private int backwardColumn() {
    for (int column = 0; column < table.width(); column++) {
      if (!values.contains(column)
          && resemblesTimes(column)
          && LabelOrder.runsBackwards(TimeSource.of(column).texts(table))) {
        return column;
      }
    }
    return -1;
  }

  private boolean resemblesTimes(int column) {
    Profile profile = table.profile(column);
    String name = table.header().name(column);
    boolean named = TimeWords.namesTime(name) || TimeWords.namesSeason(name);
    return switch (profile.kind()) {
      case TIME -> true;
      case NUMBER ->
          (profile.isOrdered() && (named || profile.isCompactTimes()))
              || profile.isEvenYears()
              || profile.isUnixTimes();
      case TEXT -> named || profile.isClock() || allHaveYears(profile);
      case MISSING -> false;
    };
  }

  private static boolean allHaveYears(Profile profile) {
    for (String cell : profile.distinct()) {
      if (LabelOrder.yearIn(cell) == 0) {
        return false;
      }
    }
    return true;
  }
}

package org.modstat.io.columns;

import java.util.ArrayList;
import java.util.List;
import org.modstat.io.layout.Profile;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.RowFilter;
import org.modstat.io.layout.Table;
import org.modstat.io.text.Doubles;
import org.modstat.io.text.Words;
import org.modstat.io.times.CellKind;

/** Watches the columns that may tell stacked series apart, to explain why times repeat. */
public final class StackedSeries {
  // A double holds this many bits of a set of columns.
  private static final int MAX_WATCHED = 52;

  private final Table table;
  private final List<Integer> watched = new ArrayList<>();

  /** For each observation, a bit for each watched column in which it differs from the first. */
  private final Doubles differences = new Doubles();

  private Row first;

  public StackedSeries(Table table, List<Integer> taken) {
    this.table = table;
    for (int column = 0; column < table.width() && watched.size() < MAX_WATCHED; column++) {
      Profile profile = table.profile(column);
      boolean repeats = profile.distinct().size() * 2 <= table.sample().size();
      boolean code =
          profile.isWhole() && (repeats || Words.namesIdentifier(table.header().name(column)));
      boolean label =
          profile.kind() == CellKind.TEXT || code || (profile.kind() == CellKind.TIME && repeats);
      if (label && !taken.contains(column)) {
        watched.add(column);
      }
    }
  }

  void watch(Row row) {
    if (watched.isEmpty()) {
      return;
    }
    first = first == null ? row : first;
    long bits = 0;
    for (int i = 0; i < watched.size(); i++) {
      bits |= row.cell(watched.get(i)).equalsIgnoreCase(first.cell(watched.get(i))) ? 0 : 1L << i;
    }
    differences.add(bits);
  }

  /** The flags that leave one series with its times in order, or nothing if none do. */
  public String flags(double[] times) {
    long chosen = 0;
    // The leftmost are tried first, since flags and remarks stand to the right.
    for (int i = 0; i < watched.size() && !leavesOneSeries(chosen, times); i++) {
      chosen |= 1L << i;
    }
    if (chosen == 0 || !leavesOneSeries(chosen, times)) {
      return "";
    }
    List<Integer> needed = new ArrayList<>();
    for (int i = watched.size() - 1; i >= 0; i--) {
      long fewer = chosen & ~(1L << i);
      if (fewer != chosen && !leavesOneSeries(fewer, times)) {
        needed.add(0, watched.get(i));
      } else {
        chosen = fewer;
      }
    }
    return RowFilter.flagsFor(first, table.header(), needed);
  }

  private boolean leavesOneSeries(long columns, double[] times) {
    int direction = 0;
    double previous = times[0];
    for (int i = 1; i < times.length; i++) {
      if (((long) differences.get(i) & columns) == 0) {
        int step = Double.compare(times[i], previous);
        if (step == 0 || step == -direction) {
          return false;
        }
        direction = step;
        previous = times[i];
      }
    }
    return direction != 0;
  }
}

package org.modstat.io.columns;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.Text;
import org.modstat.io.layout.Profile;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.Table;
import org.modstat.io.times.CellKind;

/** Watches for a column that tells stacked series apart, to explain why times repeat. */
public final class StackedSeries {
  private final Table table;
  private final List<Integer> watched = new ArrayList<>();
  private Row first;
  private int varying = -1;

  public StackedSeries(Table table, List<Integer> taken) {
    this.table = table;
    for (int column = 0; column < table.width(); column++) {
      Profile profile = table.profile(column);
      boolean label =
          profile.kind() == CellKind.TEXT
              || (profile.kind() == CellKind.NUMBER && profile.isWhole());
      if (label
          && !taken.contains(column)
          && profile.distinct().size() * 2 <= table.sample().size()) {
        watched.add(column);
      }
    }
  }

  void watch(Row row) {
    first = first == null ? row : first;
    // The leftmost is the best guess, since flags and remarks stand to the right.
    for (int i = 0; i < watched.size(); i++) {
      int column = watched.get(i);
      if (!row.cell(column).equals(first.cell(column))) {
        varying = column;
        watched.subList(i, watched.size()).clear();
      }
    }
  }

  /** A sentence that says how to pick one series, or nothing. */
  public String remedy() {
    if (varying < 0) {
      return "";
    }
    String name = table.header().name(varying);
    String condition = (name.isEmpty() ? varying + 1 : name) + "=" + first.cell(varying);
    return " If the file holds several series, pick one, as with --where "
        + Text.quoted(condition)
        + ".";
  }
}

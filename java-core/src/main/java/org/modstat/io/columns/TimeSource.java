package org.modstat.io.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.Table;
import org.modstat.io.times.TimePart;

/**
 * The columns that hold a row's time.
 *
 * @param parts what each column after the first adds to it
 * @param labels whether the cells are labels, with no order or spacing
 */
public record TimeSource(List<Integer> columns, List<TimePart> parts, boolean labels) {
  static TimeSource of(int column) {
    return new TimeSource(List.of(column), List.of(), false);
  }

  static TimeSource ofLabels(List<Integer> columns) {
    return new TimeSource(List.copyOf(columns), List.of(), true);
  }

  TimeSource plus(int column, TimePart part) {
    List<Integer> moreColumns = new ArrayList<>(columns);
    List<TimePart> moreParts = new ArrayList<>(parts);
    moreColumns.add(column);
    moreParts.add(part);
    return new TimeSource(moreColumns, moreParts, false);
  }

  int first() {
    return columns.get(0);
  }

  /** The row's time as one text. */
  public String text(Row row) {
    if (columns.size() == 1) {
      return row.cell(first());
    }
    if (labels) {
      StringJoiner cells = new StringJoiner(" ");
      for (int column : columns) {
        cells.add(row.cell(column));
      }
      return cells.toString().trim();
    }
    StringBuilder text = new StringBuilder(TimePart.YEAR.spell(row.cell(first())));
    for (int i = 0; i < parts.size(); i++) {
      text.append(parts.get(i).spell(row.cell(columns.get(i + 1))));
    }
    boolean bareHour = parts.get(parts.size() - 1) == TimePart.HOUR && text.indexOf(":") < 0;
    return text.append(bareHour ? ":00" : "").toString();
  }

  /** The time of each row of a table's sample. */
  List<String> texts(Table table) {
    List<String> texts = new ArrayList<>();
    for (Row row : table.sample()) {
      texts.add(text(row));
    }
    return texts;
  }
}

package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Words;
import org.modstat.io.times.CellKind;

/**
 * Turns a table that has times along its header and a series on each line, as the World Bank's do.
 */
final class WideTable {
  private static final int MIN_TIMES = 8;
  private static final int MAX_SERIES = 1000;

  private final Row header;
  private final int labels;
  private final ReadOptions options;

  private WideTable(Row header, int labels, ReadOptions options) {
    this.header = header;
    this.labels = labels;
    this.options = options;
  }

  /** The table with a series in each column, or null if the file is not of this kind. */
  static Table turn(List<Row> head, Rows rest, char delimiter, ReadOptions options, Notes notes) {
    for (int i = 0; i < head.size() - 1; i++) {
      Row row = head.get(i);
      int labels = labelsBeforeTimes(row);
      if (labels >= 0 && labelsBeforeTimes(head.get(i + 1)) < 0) {
        notes.add(
            "The times run along line "
                + row.line()
                + ", so each line below it was taken for a column.");
        notes.add(Row.skip(head.subList(0, i), "above the header"));
        Rows below = Rows.replay(head.subList(i + 1, head.size()), rest);
        return new WideTable(row, labels, options).table(below, delimiter, head.subList(0, i));
      }
      if (row.size() > MIN_TIMES && !row.isComment() && Layout.countData(row) * 2 > row.size()) {
        break;
      }
    }
    return null;
  }

  /** The number of cells before a closing run of times, or -1 if the row has no such run. */
  private static int labelsBeforeTimes(Row row) {
    int end = row.filledSize();
    int start = end;
    while (start > 0 && end >= MIN_TIMES && isTime(row, start - 1, end)) {
      start--;
    }
    boolean varied = end - start >= MIN_TIMES && !row.cell(start).equals(row.cell(start + 1));
    return varied && !row.isComment() && (start == 0 || !CellKind.of(row.cell(start - 1)).isData())
        ? start
        : -1;
  }

  private static boolean isTime(Row row, int index, int end) {
    String cell = row.cell(index);
    if (!isYear(cell)) {
      return CellKind.of(cell) == CellKind.TIME;
    }
    String next = row.cell(index + 1);
    int step =
        index + 1 < end && isYear(next)
            ? Math.abs(Integer.parseInt(next) - Integer.parseInt(cell))
            : 1;
    return step == 1 || step == 5;
  }

  private static boolean isYear(String cell) {
    return cell.length() == 4 && NumberText.digits(cell) == 4 && cell.charAt(0) <= '2';
  }

  private Table table(Rows below, char delimiter, List<Row> above) {
    List<Row> series = series(below, delimiter);
    int width = series.size() + 1;
    int[] lines = new int[width];
    lines[0] = header.line();
    for (int i = 1; i < width; i++) {
      lines[i] = series.get(i - 1).line();
    }
    List<Row> rows = new ArrayList<>();
    for (int cell = labels; cell < header.filledSize(); cell++) {
      rows.add(across(series, cell, header.cell(cell)));
    }
    List<Row> names = new ArrayList<>();
    for (int cell = 0; cell < labels; cell++) {
      Row row = across(series, cell, "time");
      boolean unique = new HashSet<>(Arrays.asList(row.cells())).size() == width;
      boolean firstUnique =
          names.isEmpty() || new HashSet<>(Arrays.asList(names.get(0).cells())).size() == width;
      names.add(unique && !firstUnique ? 0 : names.size(), row);
    }
    return new Table(
        new Header(names, width),
        delimiter,
        rows,
        Profile.of(rows, width),
        above,
        Rows.replay(rows, () -> null),
        lines);
  }

  private static Row across(List<Row> series, int cell, String first) {
    String[] cells = new String[series.size() + 1];
    cells[0] = first;
    for (int i = 1; i < cells.length; i++) {
      cells[i] = series.get(i - 1).cell(cell);
    }
    return new Row(cell + 1, first, cells);
  }

  /** The lines that hold series. Of very many, only those that the options name are kept. */
  private List<Row> series(Rows below, char delimiter) {
    RowFilter filter = new RowFilter(new Header(List.of(header), labels), options.conditions());
    List<Row> series = new ArrayList<>();
    for (Row row = below.next(); row != null; row = below.next()) {
      if (!hasValues(row)
          || !filter.accepts(row)
          || (series.size() >= MAX_SERIES && !isNamed(row))) {
        continue;
      }
      if (row.filledSize() > header.filledSize()
          || (delimiter == Splitter.SPACES && row.size() != header.size())) {
        throw new InputException(
            "Line "
                + row.line()
                + " has "
                + Text.count(row.filledSize(), "cell")
                + ", but the header has "
                + header.filledSize()
                + ". Put quotes around cells that hold the delimiter.");
      }
      series.add(row);
    }
    filter.requireMatch();
    return series;
  }

  private boolean hasValues(Row row) {
    for (int cell = labels; cell < row.size(); cell++) {
      if (NumberText.parse(row.cell(cell)) != null) {
        return !row.isComment();
      }
    }
    return isNamed(row);
  }

  private boolean isNamed(Row row) {
    List<String> wanted = new ArrayList<>(options.columns());
    wanted.addAll(options.covariates());
    for (String name : wanted) {
      for (int cell = 0; cell < labels; cell++) {
        if (Words.fold(row.cell(cell)).equals(Words.fold(name))) {
          return true;
        }
      }
    }
    return false;
  }
}

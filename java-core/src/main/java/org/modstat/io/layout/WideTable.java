package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.lines.Lines;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Skipped;
import org.modstat.io.text.Words;
import org.modstat.io.times.CellKind;

/**
 * Turns a table that has times along its header and a series on each line, as the World Bank's do.
 */
final class WideTable {
  private static final int MAX_SERIES = 1000;
  private static final int ROWS_INSPECTED = 20;

  private final TimeHeadings headings;
  private final Row header;
  private final List<Integer> timed;
  private final int labels;
  private final List<Integer> nameColumns;
  private final Lines source;
  private final char delimiter;
  private final ReadOptions options;
  private final Notes notes;

  private WideTable(
      TimeHeadings headings, Lines source, char delimiter, ReadOptions options, Notes notes) {
    this.headings = headings;
    this.source = source;
    this.delimiter = delimiter;
    this.options = options;
    this.notes = notes;
    header = headings.row();
    timed = headings.columns();
    labels = headings.labels();
    nameColumns = headings.nameColumns();
  }

  /** The table with a series in each column, or null if the file is not of this kind. */
  static Table turn(
      List<Row> head, Rows rest, Lines source, char delimiter, ReadOptions options, Notes notes) {
    for (int i = 0; i < head.size() - 1; i++) {
      Row row = head.get(i);
      TimeHeadings headings = TimeHeadings.of(row, head.get(i + 1));
      if (headings != null && TimeHeadings.of(head.get(i + 1)) == null) {
        WideTable table = new WideTable(headings, source, delimiter, options, notes);
        List<Row> below = head.subList(i + headings.depth(), head.size());
        if (table.isAskedForByHeading()) {
          return null;
        }
        if (table.standsOverNumbers(below)) {
          table.noteHeader(head.subList(0, i), head.get(i + headings.depth() - 1));
          return table.turned(table.series(Rows.replay(below, rest)));
        }
      }
      if (row.size() > TimeHeadings.MIN_TIMES
          && !row.isComment()
          && Layout.countData(row) * 2 > row.size()) {
        break;
      }
    }
    return null;
  }

  /** Whether a heading such as X2018 is itself wanted as a series, and so is a name. */
  private boolean isAskedForByHeading() {
    for (int column : timed) {
      String heading = header.cell(column);
      if (CellKind.of(heading) == CellKind.TEXT
          && options.columns().stream().anyMatch(heading::equalsIgnoreCase)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the cells under the times are numbers, and not more times as in a log of events. */
  private boolean standsOverNumbers(List<Row> below) {
    int balance = 0;
    for (Row row : below.subList(0, Math.min(below.size(), ROWS_INSPECTED))) {
      for (int column : timed) {
        CellKind kind = CellKind.of(row.cell(column));
        balance += kind == CellKind.NUMBER ? 1 : kind == CellKind.TIME ? -1 : 0;
      }
    }
    return balance >= 0;
  }

  private void noteHeader(List<Row> above, Row last) {
    String lines =
        headings.depth() == 1
            ? "line " + header.line()
            : "lines " + header.line() + " and " + last.line();
    notes.add(
        "The times run along "
            + lines
            + ", from column "
            + (labels + 1)
            + ", so each line below was taken for a column.");
    notes.add(Row.skip(above, "above the header"));
  }

  private Table turned(List<Row> series) {
    noteColumnsWithoutTime(series);
    noteRemarksOnYears();
    int width = series.size() + 1;
    int[] lines = new int[width];
    lines[0] = header.line();
    for (int i = 1; i < width; i++) {
      lines[i] = series.get(i - 1).line();
    }
    List<Row> rows = new ArrayList<>();
    for (int cell : timed) {
      rows.add(across(series, cell, headings.times()[cell]));
    }
    List<Row> names = new ArrayList<>();
    for (int cell : nameColumns) {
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
        source,
        Rows.replay(rows, () -> null),
        lines);
  }

  private void noteColumnsWithoutTime(List<Row> series) {
    int width = header.filledSize();
    for (Row row : series) {
      width = Math.max(width, row.filledSize());
    }
    Skipped skipped = new Skipped("column", "whose heading is not a time");
    for (int cell = labels; cell < width; cell++) {
      boolean filled = !header.cell(cell).isEmpty();
      for (int i = 0; i < series.size() && !filled; i++) {
        filled = !series.get(i).cell(cell).isEmpty();
      }
      if (filled && !hasTime(cell) && !nameColumns.contains(cell)) {
        skipped.add(cell + 1, header.cell(cell));
      }
    }
    notes.add(skipped);
  }

  private void noteRemarksOnYears() {
    for (int cell : timed) {
      if (headings.depth() == 1 && !header.cell(cell).equals(headings.times()[cell])) {
        notes.add("Read headings such as " + Text.quoted(header.cell(cell)) + " as their years.");
        return;
      }
    }
  }

  private boolean hasTime(int cell) {
    return cell < headings.times().length && headings.times()[cell] != null;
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
  private List<Row> series(Rows below) {
    RowFilter filter =
        new RowFilter(
            new Header(List.of(header), labels > 0 ? labels : header.filledSize()),
            options.conditions());
    Skipped valueless = new Skipped("without values");
    Skipped repeats = new Skipped("repeating the header");
    Skipped surplus =
        new Skipped("after the first " + Text.count(MAX_SERIES, "line") + " of series");
    List<Row> series = new ArrayList<>();
    boolean afterBreak = false;
    for (Row row = below.next(); row != null; row = below.next()) {
      boolean hasValues = hasValues(row);
      if (Arrays.equals(row.cells(), header.cells())) {
        repeats.add(row.line(), "");
      } else if ((afterBreak || row.cell(0).equals(header.cell(0)))
          && TimeHeadings.of(row) != null) {
        refuseOtherTimes(row);
        repeats.add(row.line(), "");
      } else if (!hasValues) {
        if (!row.isBlank()) {
          valueless.add(row.line(), row.text());
        }
      } else if (filter.accepts(row)) {
        if (series.size() >= MAX_SERIES && !isNamed(row)) {
          surplus.add(row.line(), "");
        } else {
          requireAligned(row);
          series.add(row);
        }
      }
      afterBreak = !hasValues;
    }
    filter.requireMatch();
    filter.note(notes);
    List.of(valueless, repeats, surplus).forEach(notes::add);
    return series;
  }

  private void refuseOtherTimes(Row row) {
    if (!Arrays.equals(TimeHeadings.of(row).times(), headings.times())) {
      throw new InputException(
          "Line "
              + row.line()
              + " starts another table, with other times. Pass "
              + source.flagToEndBefore(row.line())
              + " to read the first.");
    }
  }

  private void requireAligned(Row row) {
    int width = Math.max(header.filledSize(), headings.times().length);
    // One flag after the last value is a column of flags whose heading is empty.
    boolean flagged =
        row.filledSize() == width + 1
            && header.size() > width
            && NumberText.digits(row.cell(width)) == 0;
    if ((row.filledSize() > width && !flagged)
        || (delimiter == Splitter.SPACES && row.size() != header.size())) {
      throw new InputException(
          "Line "
              + row.line()
              + " has "
              + Text.count(row.filledSize(), "cell")
              + ", but the header has "
              + width
              + ". Put quotes around cells that hold the delimiter.");
    }
    for (int cell = labels; cell < width; cell++) {
      if (headings.depth() == 1
          && header.cell(cell).isEmpty()
          && NumberText.parse(row.cell(cell)) != null) {
        throw new InputException(
            "Line "
                + row.line()
                + " has "
                + Text.quoted(row.cell(cell))
                + " in column "
                + (cell + 1)
                + ", which has no time on line "
                + header.line()
                + ". Write its time there, or remove that column.");
      }
    }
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
      for (int cell : nameColumns) {
        if (Words.fold(row.cell(cell)).equals(Words.fold(name))) {
          return true;
        }
      }
    }
    return false;
  }
}

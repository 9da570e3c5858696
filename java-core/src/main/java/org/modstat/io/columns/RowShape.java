package org.modstat.io.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.Splitter;
import org.modstat.io.layout.Table;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.text.Notes;
import org.modstat.io.times.CellKind;

/** Checks that a row's cells stand in their columns, so that no value is read from a neighbour. */
final class RowShape {
  private final Table table;
  private final boolean spaced;
  private final boolean usuallyFull;
  private final BitSet blankColumns = new BitSet();
  private final BitSet linesWithRemarks = new BitSet();
  private Row lastFull;
  private Row firstShort;
  private int shortRows;

  RowShape(Table table) {
    this.table = table;
    spaced = table.delimiter() == Splitter.SPACES;
    lastFull = table.sample().isEmpty() ? null : table.sample().get(0);
    int full = 0;
    for (Row row : table.sample()) {
      full += row.filledSize() >= table.width() ? 1 : 0;
    }
    usuallyFull = full * 2 > table.sample().size();
    for (int column = 0; column < table.width(); column++) {
      blankColumns.set(column, table.header().name(column).isEmpty());
    }
  }

  /** The row with each cell in its column, or null if that cannot be told. */
  Row fit(Row row) {
    if (row.size() == table.width()) {
      lastFull = row;
      return row;
    }
    if (row.size() > table.width()) {
      return hasOnlyRemarksBeyond(row) ? row : null;
    }
    return spaced && row.size() > 1 ? byPosition(row) : row;
  }

  InputException misfit(Row row) {
    String remedy =
        spaced
            ? "Write NA in empty cells, and put quotes around cells that hold spaces."
            : "Put quotes around cells that hold the delimiter, or name it with --delimiter.";
    return new InputException(
        "Line "
            + row.line()
            + " has "
            + Text.count(row.size(), "cell")
            + " where the table has "
            + table.width()
            + ": "
            + Text.quoted(row.text().trim())
            + ". "
            + remedy);
  }

  /** Takes note of the cells that a row of data has, lacks, or has beyond the table. */
  void record(Row row) {
    for (int at = blankColumns.nextSetBit(0); at >= 0; at = blankColumns.nextSetBit(at + 1)) {
      blankColumns.set(at, row.cell(at).isEmpty());
    }
    if (row.size() > table.width() && row.filledSize() > table.width()) {
      linesWithRemarks.set(row.line());
    }
    for (int column = row.size(); column < table.width(); column++) {
      if (table.profile(column).kind() == CellKind.NUMBER) {
        firstShort = shortRows++ == 0 ? row : firstShort;
        return;
      }
    }
  }

  List<Integer> filledColumns() {
    List<Integer> columns = new ArrayList<>();
    for (int at = blankColumns.nextClearBit(0);
        at < table.width();
        at = blankColumns.nextClearBit(at + 1)) {
      columns.add(at);
    }
    return columns;
  }

  void note(Notes notes) {
    if (!linesWithRemarks.isEmpty()) {
      notes.add(
          "Ignored the remarks beyond the last column, on "
              + Notes.ranges("line", linesWithRemarks)
              + ".");
    }
    if (shortRows > 0) {
      notes.add(
          "Took the last cells for missing in "
              + Text.count(shortRows, "short row")
              + ", starting with line "
              + firstShort.line()
              + ".");
    }
  }

  private boolean hasOnlyRemarksBeyond(Row row) {
    int filled = row.filledSize();
    for (int column = 0; column < filled && filled > table.width(); column++) {
      String cell = row.cell(column);
      if (column < table.width()
          ? table.profile(column).kind().isData() && CellKind.of(cell) == CellKind.TEXT
          : NumberText.digits(cell) > 0) {
        return false;
      }
    }
    // Where rows end in an empty cell, a number split at its comma pushes only that cell out.
    return filled > table.width()
        || usuallyFull
        || NumberText.digits(row.cell(table.width() - 1)) == 0;
  }

  /** Between aligned columns an empty cell leaves no trace but the position of the others. */
  private Row byPosition(Row row) {
    if (lastFull == null
        || !lastFull.text().contains("  ")
        || (row.text() + lastFull.text()).contains("\"")) {
      return null;
    }
    String[] cells = new String[table.width()];
    Arrays.fill(cells, "");
    int placed = 0;
    int end = 0;
    for (int column = 0, fullEnd = 0; column < cells.length && placed < row.size(); column++) {
      int fullStart = lastFull.text().indexOf(lastFull.cell(column), fullEnd);
      fullEnd = fullStart + lastFull.cell(column).length();
      String cell = row.cell(placed);
      int start = row.text().indexOf(cell, end);
      if (start == fullStart || start + cell.length() == fullEnd) {
        cells[column] = cell;
        end = start + cell.length();
        placed++;
      }
    }
    return placed == row.size() ? row.with(cells) : null;
  }
}

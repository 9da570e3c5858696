package org.modstat.io.layout;

import java.util.List;
import org.modstat.io.numbers.MissingMarks;
import org.modstat.io.text.Skipped;

/** The trimmed cells of a line, or of several lines if a quoted cell spans them. */
public record Row(int line, String text, String[] cells) {
  public int size() {
    return cells.length;
  }

  /** The cell at an index from 0; empty beyond the end of the row. */
  public String cell(int index) {
    return index < cells.length ? cells[index] : "";
  }

  /** The number of cells up to the last that is not empty. */
  public int filledSize() {
    int size = cells.length;
    while (size > 0 && cells[size - 1].isEmpty()) {
      size--;
    }
    return size;
  }

  public boolean isBlank() {
    return filledSize() == 0;
  }

  public boolean isComment() {
    return isComment(text) && !MissingMarks.isUsual(cell(0));
  }

  static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
  }

  public Row with(String[] otherCells) {
    return new Row(line, text, otherCells);
  }

  /** Those of the rows that hold anything, as skipped for a reason. */
  static Skipped skip(List<Row> rows, String reason) {
    Skipped skipped = new Skipped(reason);
    for (Row row : rows) {
      if (!row.isBlank()) {
        skipped.add(row.line, row.text);
      }
    }
    return skipped;
  }
}

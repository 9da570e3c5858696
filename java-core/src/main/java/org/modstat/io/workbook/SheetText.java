package org.modstat.io.workbook;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.dhatim.fastexcel.reader.Row;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.lines.Lines;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.times.CellTally;

/** A sheet as comma-separated text, made as it is read, with each row on the line of its number. */
final class SheetText extends Reader {
  private static final int MAX_ROWS = 1 << 20;
  private static final int MAX_COLUMNS = 1 << 14;

  private record Cells(int row, List<String> texts) {}

  private final Iterator<Row> rows;
  private final CellText spelling;
  private final String file;
  private final Deque<Cells> ahead = new ArrayDeque<>();
  private int width = 1;
  private int numbers;
  private int lastRow;
  private int line;
  private String pending = "";
  private int position;

  /** Reads the first rows at once, since they give the width to which every row is filled. */
  SheetText(Iterator<Row> rows, CellText spelling, String file) {
    this.rows = rows;
    this.spelling = spelling;
    this.file = file;
    while (ahead.size() < CellTally.SAMPLE_SIZE && readRow()) {
      List<String> texts = ahead.getLast().texts();
      width = Math.max(width, texts.size());
      for (String text : texts) {
        numbers += NumberText.parse(text) == null ? 0 : 1;
      }
    }
  }

  /** The number of cells with a number in the first rows. */
  int numbers() {
    return numbers;
  }

  /** Queues the next row that holds anything, and says whether there was one. */
  private boolean readRow() {
    try {
      while (rows.hasNext()) {
        Row row = rows.next();
        // Some programs leave the rows unnumbered.
        lastRow = Math.max(row.getRowNum(), lastRow + 1);
        List<String> texts = texts(row);
        if (!texts.isEmpty()) {
          return ahead.add(new Cells(lastRow, texts));
        }
      }
      return false;
    } catch (RuntimeException failure) {
      throw Workbook.damaged(file, failure);
    }
  }

  private List<String> texts(Row row) {
    if (lastRow > MAX_ROWS || row.getCellCount() > MAX_COLUMNS) {
      throw new InputException(
          file
              + " has a cell beyond a sheet's limit of "
              + Text.count(MAX_ROWS, "row")
              + " and "
              + Text.count(MAX_COLUMNS, "column")
              + ". Export the table as CSV.");
    }
    List<String> texts = new ArrayList<>();
    long length = 0;
    for (int column = 0; column < row.getCellCount(); column++) {
      String text = spelling.of(row.getCell(column));
      while (!text.isEmpty() && texts.size() <= column) {
        texts.add(texts.size() == column ? text : "");
      }
      length += text.length();
      Lines.requireNotTooLong(length, lastRow, file);
    }
    return texts;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    if (position == pending.length()) {
      if (ahead.isEmpty() && !readRow()) {
        return -1;
      }
      pending = joined(++line < ahead.getFirst().row() ? List.of() : ahead.remove().texts());
      position = 0;
    }
    int count = Math.min(length, pending.length() - position);
    pending.getChars(position, position + count, target, offset);
    position += count;
    return count;
  }

  private String joined(List<String> texts) {
    StringJoiner joined =
        new StringJoiner(
            ",", "", ",".repeat(Math.max(0, width - Math.max(1, texts.size()))) + "\n");
    for (String text : texts) {
      joined.add(
          text.contains(",") || text.contains("\"")
              ? '"' + text.replace("\"", "\"\"") + '"'
              : text);
    }
    return joined.toString();
  }

  @Override
  public void close() {}
}

package org.modstat.io.workbook;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.xml.stream.XMLStreamException;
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

  /** A cell that is merged with those below it, down to the last row. */
  private record Merged(int column, int last, String text) {}

  private final Xml rows;
  private final Map<String, Integer> merges;
  private final List<Merged> merged = new ArrayList<>();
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
  SheetText(Xml rows, Map<String, Integer> merges, CellText spelling, String file) {
    this.merges = merges;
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
      while (rows.finds("row", null)) {
        // Some programs leave the rows and the cells unnumbered.
        lastRow = Math.max(Integer.parseInt(rows.attribute("r", "0")), lastRow + 1);
        List<String> texts = texts();
        if (!texts.isEmpty()) {
          return ahead.add(new Cells(lastRow, texts));
        }
      }
      return false;
    } catch (XMLStreamException | RuntimeException failure) {
      throw Workbook.damaged(file, failure);
    }
  }

  private List<String> texts() throws XMLStreamException {
    List<String> texts = new ArrayList<>();
    merged.removeIf(each -> each.last < lastRow);
    long length = 0;
    for (int column = 0; rows.finds("c", "row"); column++) {
      String address = rows.attribute("r", "");
      column =
          Math.max(
              column,
              address
                      .chars()
                      .filter(Character::isLetter)
                      .limit(5)
                      .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                  - 1);
      requireWithinSheet(column);
      String text = spelling.of(rows);
      put(texts, column, text);
      if (merges.containsKey(address)) {
        merged.add(new Merged(column, merges.get(address), text));
      }
      length += text.length();
      Lines.requireNotTooLong(length, lastRow, file);
    }
    // A label stands for every row of data beside it, but a heading is not repeated.
    if (!merged.isEmpty() && texts.stream().anyMatch(text -> NumberText.parse(text) != null)) {
      merged.forEach(each -> put(texts, each.column, each.text));
    }
    return texts;
  }

  private static void put(List<String> texts, int column, String text) {
    if (!text.isEmpty()) {
      texts.addAll(Collections.nCopies(Math.max(0, column + 1 - texts.size()), ""));
      texts.set(column, text);
    }
  }

  private void requireWithinSheet(int column) {
    if (lastRow > MAX_ROWS || column >= MAX_COLUMNS) {
      throw new InputException(
          file
              + " has a cell beyond a sheet's limit of "
              + Text.count(MAX_ROWS, "row")
              + " and "
              + Text.count(MAX_COLUMNS, "column")
              + ". Export the table as CSV.");
    }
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

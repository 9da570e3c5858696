package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modstat.io.numbers.MissingMarks;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.times.CellKind;
import org.modstat.io.times.LabelOrder;

/** Finds where the data begin among a file's first rows. */
public final class Layout {

  private final List<Row> rows;
  private final List<String> missingMarks;
  private final int typicalCount;
  private final int width;
  private final List<Profile> columns;
  private final int key;

  /** There must be at least one typical row. */
  Layout(List<Row> rows, List<Row> typical, List<String> missingMarks) {
    this.rows = rows;
    this.missingMarks = missingMarks;
    typicalCount = typical.size();
    width = typical.get(0).size();

    columns = Profile.of(typical, width);
    key = keyColumn();
  }

  /** The rows that hold a number or a time and have the most common number of cells. */
  static List<Row> typicalRows(List<Row> rows, int leastWidth) {
    Map<Integer, List<Row>> byWidth = new HashMap<>();
    List<Row> most = List.of();
    for (Row row : rows) {
      if (row.size() >= leastWidth && !row.isComment() && countData(row) > 0) {
        byWidth.putIfAbsent(row.size(), new ArrayList<>());
        List<Row> alike = byWidth.get(row.size());
        alike.add(row);
        most = alike.size() >= most.size() ? alike : most;
      }
    }
    return most;
  }

  /** The number of cells that hold a number or a time. */
  public static int countData(Row row) {
    int count = 0;
    for (String cell : row.cells()) {
      count += CellKind.of(cell).isData() ? 1 : 0;
    }
    return count;
  }

  public int width() {
    return width;
  }

  Profile column(int index) {
    return columns.get(index);
  }

  /** The column that best tells data from titles and metadata: the times, if there are any. */
  private int keyColumn() {
    int best = 0;
    for (int i = 1; i < width; i++) {
      best = keyRank(i) > keyRank(best) ? i : best;
    }
    return best;
  }

  private int keyRank(int index) {
    Profile column = columns.get(index);
    if (column.dataCells() * 2 < typicalCount) {
      return 0;
    }
    if (column.kind() == CellKind.NUMBER) {
      return width > 1 && column.isOrdered() && (index == 0 || column.isWhole()) ? 2 : 1;
    }
    return column.kind() == CellKind.TIME ? 3 : 0;
  }

  /** Whether a row belongs in the sample from which columns are chosen. */
  boolean isUsable(Row row) {
    return !isLegend(row, columns)
        && (isData(row) || (!row.isComment() && countData(row) > 0 && isClean(row)));
  }

  /** Whether a row under years or dates explains a mark, as "-1 no data" or a lone "-9.9" does. */
  public static boolean isLegend(Row row, List<Profile> columns) {
    if (!row.cell(0).startsWith("-")
        || NumberText.parse(row.cell(0)) == null
        || countData(row) > 1) {
      return false;
    }
    Profile first = columns.get(0);
    boolean timed =
        first.kind() == CellKind.TIME
            || (first.isOrdered()
                && LabelOrder.yearIn(first.firstCell()) > 0
                && first.firstCell().length() == 4);
    return timed && columns.stream().skip(1).anyMatch(column -> column.kind() == CellKind.NUMBER);
  }

  private boolean isData(Row row) {
    return !row.isComment() && CellKind.of(row.cell(key)).isData();
  }

  /** Whether a row has words over the numbers, and no number or time in the key column. */
  boolean hasNames(Row row) {
    for (int i = 0; i < width; i++) {
      if (columns.get(i).kind() != CellKind.TEXT && CellKind.of(row.cell(i)) == CellKind.TEXT) {
        return !CellKind.of(row.cell(key)).isData();
      }
    }
    return false;
  }

  /** The index of the first row of data, or the number of rows if there is none. */
  int start() {
    int start = 0;
    while (start < rows.size() && (!isData(rows.get(start)) || isStray(start))) {
      start++;
    }
    for (int i = start - 1; i >= 0 && (rows.get(i).isBlank() || lacksOnlyKey(rows.get(i))); i--) {
      start = rows.get(i).isBlank() ? start : i;
    }
    return start;
  }

  /** Whether a row is data whose key is missing, as it may be at the start. */
  private boolean lacksOnlyKey(Row row) {
    if (missingMarks.contains(row.cell(key))) {
      return true;
    }
    boolean titleOrRule =
        row.isComment()
            || isRule(row)
            || row.size() != width
            || HeaderChoice.isNumberedByPandas(row);
    return !titleOrRule
        && !hasNames(row)
        && MissingMarks.isUsual(row.cell(key))
        && (keyRank(key) < 2 || countData(row) > 0);
  }

  private static boolean isRule(Row row) {
    return row.text().trim().startsWith("----");
  }

  /** Whether a row with a number or time in the key column is a title or metadata all the same. */
  private boolean isStray(int index) {
    Row row = rows.get(index);
    if (row.size() < width && (index == 0 || !isFullHeader(rows.get(index - 1)))) {
      return row.size() * 2 <= width || !isClean(row);
    }
    if (width == 1 || (isClean(row) && row.filledSize() > 1)) {
      return false;
    }
    for (Row later : rows.subList(index + 1, Math.min(rows.size(), index + 30))) {
      if (isFullHeader(later)) {
        return true;
      }
      if (isData(later) && isClean(later) && later.size() >= width) {
        return false;
      }
    }
    return false;
  }

  private boolean isFullHeader(Row row) {
    return row.filledSize() >= dataWidth() && hasNames(row) && countData(row) == 0;
  }

  /** The number of columns up to the last that holds numbers or times. */
  int dataWidth() {
    int end = width;
    while (end > 1 && !columns.get(end - 1).kind().isData()) {
      end--;
    }
    return end;
  }

  /** Whether no column of numbers or times has text in this row. */
  boolean isClean(Row row) {
    for (int i = 0; i < width; i++) {
      if (columns.get(i).kind().isData() && CellKind.of(row.cell(i)) == CellKind.TEXT) {
        return false;
      }
    }
    return true;
  }

  /** Whether a row just above the data is more likely damaged data than units or metadata. */
  boolean isDamagedData(Row row) {
    String cell = row.cell(key);
    if (row.isComment() || isRule(row)) {
      return false;
    }
    for (int i = 0; i < width; i++) {
      if (columns.get(i).kind() == CellKind.TIME
          && CellKind.of(row.cell(i)) == CellKind.TIME
          && countData(row) > 1) {
        return true;
      }
    }
    if (countData(row) > 0) {
      return keyRank(key) < 2 || MissingMarks.isUsual(cell) || NumberText.digits(cell) > 1;
    }
    // Units such as m3/s have digits too, but not at the start or as a word of their own.
    String lastWord = cell.substring(cell.lastIndexOf(' ') + 1);
    return keyRank(key) < 2
        && !cell.isEmpty()
        && (NumberText.isDigit(cell.charAt(0)) || NumberText.parse(lastWord) != null);
  }

  /** Whether what would be the header is more likely a damaged first row. */
  boolean isDamagedFirstRow(Row row) {
    String cell = row.cell(key);
    int whole = NumberText.endOfDigits(cell, cell.startsWith("-") ? 1 : 0);
    boolean decimal =
        cell.startsWith(".", whole) && NumberText.endOfDigits(cell, whole + 1) > whole + 1;
    return !row.isComment()
        && (decimal || (countData(row) > 0 && NumberText.digits(cell) * 2 > cell.length()));
  }
}

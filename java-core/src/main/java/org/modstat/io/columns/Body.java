package org.modstat.io.columns;

import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.core.Text;
import org.modstat.io.layout.Layout;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.RowFilter;
import org.modstat.io.layout.Table;
import org.modstat.io.numbers.MissingMarks;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.numbers.Numeral;
import org.modstat.io.text.Doubles;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Skipped;
import org.modstat.io.text.Words;
import org.modstat.io.times.CellKind;

/** Walks the rows of a table, hands the data to the columns, and accounts for every other line. */
public final class Body {
  private static final int MAX_SUMMARY_ROWS = 12;

  private final Table table;
  private final TimeColumn times;
  private final List<NumberColumn> columns;
  private final RowFilter filter;
  private final RowShape shape;
  private final StackedSeries stacked;
  private final boolean doubleSpaced;
  private final Doubles lines;
  private final Skipped comments = new Skipped("of comment");
  private final Skipped headers = new Skipped("repeating the header");
  private final Skipped empty = new Skipped("left empty among the data");
  private final Skipped footer = new Skipped("below the data");
  private final Skipped otherFrequency;
  private Row gapStart;
  private int gap;
  private int summaryRows;
  private int firstEmptyObservation;

  /** The times may be null. The line of each observation is added to the lines. */
  public Body(
      Table table,
      TimeColumn times,
      List<NumberColumn> columns,
      RowFilter filter,
      StackedSeries stacked,
      Doubles lines) {
    this.lines = lines;
    this.table = table;
    this.times = times;
    this.columns = columns;
    this.filter = filter;
    this.stacked = stacked;
    shape = new RowShape(table);
    otherFrequency =
        new Skipped(table.seriesLines() == null ? "line" : "column", "of another frequency");
    doubleSpaced = isDoubleSpaced(table.sample());
  }

  /** Reads every row. */
  public void read(Notes notes) {
    for (Row row = table.rows().next(); row != null; row = table.rows().next()) {
      if (row.isBlank()) {
        gapStart = gap++ == 0 ? row : gapStart;
      } else if (row.isComment()) {
        comments.add(row.line(), row.text());
      } else {
        take(row);
      }
    }
    filter.requireMatch();
    filter.note(notes);
    shape.note(notes);
    if (firstEmptyObservation > 0) {
      notes.add(
          "Line "
              + firstEmptyObservation
              + " is empty. Without times, an empty row counts as a missing value.");
    }
    for (Skipped skipped : List.of(comments, headers, empty, footer, otherFrequency)) {
      notes.add(skipped);
    }
  }

  /** The columns that have a name or hold anything. Complete once the rows are read. */
  public List<Integer> filledColumns() {
    return shape.filledColumns();
  }

  private void take(Row written) {
    if (Layout.isLegend(written, table.profiles())) {
      setAside(written);
      return;
    }
    Row row = shape.fit(written);
    if (row == null) {
      int data = Layout.countData(written);
      if (data * 2 > written.size()
          || (data > 1 && CellKind.of(written.cell(0)).isData() && footer.count() == 0)) {
        throw footer.count() == 0 ? shape.misfit(written) : interruption();
      }
      setAside(written);
    } else if (!filter.accepts(row)) {
      gap = 0;
    } else if (!isData(row)) {
      refuseDamaged(row);
      setAside(row);
    } else if (footer.count() == 0) {
      add(row);
    } else if (hasValue(row)) {
      throw interruption();
    } else {
      footer.add(row.line(), row.text());
    }
  }

  private boolean isTimed() {
    return times != null && !times.source().labels();
  }

  private boolean isData(Row row) {
    if (row.size() == 1 && table.width() > 1 && isRemark(row.cell(0))) {
      return false;
    }
    if (isTimed()) {
      return times.parse(row);
    }
    boolean anyReadable = false;
    for (NumberColumn column : columns) {
      anyReadable |= column.canRead(row);
    }
    return anyReadable && !isSummary(row);
  }

  // Some publishers close a table with its sentinel, on a line of its own.
  private static boolean isRemark(String cell) {
    Numeral numeral = NumberText.parse(cell);
    return numeral == null
        ? CellKind.of(cell) == CellKind.TEXT
        : numeral.value() < 0 && Sentinels.looksLikeOne(numeral.value());
  }

  private void add(Row row) {
    closeGap();
    if (times != null && times.leavesOut(row)) {
      otherFrequency.add(row.line(), row.text());
      return;
    }
    lines.add(row.line());
    Limits.requireNotTooLong(lines.size());
    if (times != null) {
      times.add(row);
    }
    for (NumberColumn column : columns) {
      column.add(row);
    }
    shape.record(row);
    stacked.watch(row);
  }

  /** Without times, only an empty row can keep the place of an observation that is all missing. */
  private void closeGap() {
    if (gap == 0) {
      return;
    }
    if (times == null && gapStart.size() == table.width() && lines.size() > 0 && !doubleSpaced) {
      Limits.requireNotTooLong((long) lines.size() + gap);
      firstEmptyObservation = firstEmptyObservation == 0 ? gapStart.line() : firstEmptyObservation;
      for (int i = 0; i < gap; i++) {
        Row blank = new Row(gapStart.line() + i, "", new String[0]);
        for (NumberColumn column : columns) {
          column.add(blank);
        }
        lines.add(blank.line());
      }
    } else {
      for (int i = 0; i < gap; i++) {
        empty.add(gapStart.line() + i, "");
      }
    }
    gap = 0;
  }

  private static boolean isDoubleSpaced(List<Row> sample) {
    for (int i = 1; i < sample.size(); i++) {
      if (sample.get(i).line() - sample.get(i - 1).line() != 2) {
        return false;
      }
    }
    return sample.size() > 2;
  }

  private void setAside(Row row) {
    (table.header().isRepeatedBy(row) ? headers : footer).add(row.line(), row.text());
    gap = 0;
  }

  /** Refuses a row that is not data but looks too much like it to pass for a footer. */
  private void refuseDamaged(Row row) {
    if (table.header().isRepeatedBy(row)) {
      return;
    }
    if (hasValue(row) && ++summaryRows > MAX_SUMMARY_ROWS) {
      throw interruption();
    }
    if (isSummary(row)) {
      return;
    }
    if (isTimed()) {
      String time = row.cell(times.source().first());
      boolean timeLike = NumberText.digits(time) * 4 >= time.length() || MissingMarks.isUsual(time);
      if (timeLike && hasValue(row)) {
        throw footer.count() > 0
            ? interruption()
            : new InputException(times.unreadable(row) + orEndBefore(row.line()));
      }
    } else if (footer.count() == 0 && gap == 0 && row.size() >= table.width() && !isProse(row)) {
      throw columns.get(0).unreadable(row);
    }
  }

  private static boolean isProse(Row row) {
    String text = row.text().trim();
    String[] words = text.split(" ");
    boolean labelled = words[0].endsWith(":") || text.startsWith("```");
    return labelled
        || (Layout.countData(row) == 0 && words.length > 2 && !NumberText.isDigit(text.charAt(0)));
  }

  private boolean isSummary(Row row) {
    for (int column = 0; column < table.width(); column++) {
      String cell = row.cell(column);
      // A column that says "mean" on every row describes the series.
      boolean word = !cell.isEmpty() && Character.isLetter(cell.charAt(0));
      if (word && !cell.equals(table.profile(column).firstCell()) && Words.namesTotal(cell)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasValue(Row row) {
    for (NumberColumn column : columns) {
      if (NumberText.parse(row.cell(column.index())) != null) {
        return true;
      }
    }
    return false;
  }

  private InputException interruption() {
    return new InputException(
        "Line "
            + footer.firstLine()
            + " has "
            + Text.quoted(footer.firstText())
            + ", which is not data, and more data follow. Correct or remove it."
            + orEndBefore(footer.firstLine()));
  }

  /**
   * Offers to stop at a line, unless that would give up most of the file for too short a series.
   */
  private String orEndBefore(int line) {
    boolean useful =
        lines.size() >= Limits.MIN_OBSERVATIONS || lines.size() >= table.source().countFrom(line);
    return useful && table.seriesLines() == null
        ? " If the data end there, pass " + table.source().flagToEndBefore(line) + "."
        : "";
  }
}

package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.core.Text;
import org.modstat.io.lines.Line;
import org.modstat.io.lines.Lines;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Notes;
import org.modstat.io.times.CellTally;

/** Finds the table in a text: its delimiter, its header and its first row of data. */
public final class TableFinder {

  private static final int MAX_COLUMNS = 20_000;
  private static final int MAX_METADATA_ROWS = 5;

  private final ReadOptions options;
  private final Notes notes;
  private final Splitter splitter;
  private final Lines lines;
  private final Rows rest;
  private final List<Row> head = new ArrayList<>();

  private TableFinder(Lines lines, List<Line> first, ReadOptions options, Notes notes) {
    this.lines = lines;
    this.options = options;
    this.notes = notes;
    splitter = new Splitter(DelimiterChoice.of(first, options));
    rest = splitter.rows(lines);
    int lastLine = first.isEmpty() ? 0 : first.get(first.size() - 1).number();
    for (Row row = rest.next(); row != null; row = row.line() < lastLine ? rest.next() : null) {
      if (row.size() > MAX_COLUMNS) {
        throw new InputException(
            "Line "
                + row.line()
                + " has "
                + Text.count(row.size(), "cell")
                + ", and the limit is "
                + Text.grouped(MAX_COLUMNS)
                + ". Put each observation on a line of its own.");
      }
      head.add(row);
    }
  }

  public static Table find(Lines lines, String file, ReadOptions options, Notes notes) {
    return new TableFinder(lines, lines.peek(CellTally.SAMPLE_SIZE), options, notes).table(file);
  }

  private Table table(String file) {
    Table wide = WideTable.turn(head, rest, lines, splitter.delimiter(), options, notes);
    if (wide != null) {
      return wide;
    }
    Row named = takeNamedHeader();
    int from = named == null ? endOfMetadataTables() : 0;
    List<Row> main = head.subList(from, head.size());
    List<Row> typical = Layout.typicalRows(main, 1);
    if (typical.isEmpty()) {
      throw noData(file);
    }
    Layout layout = new Layout(main, typical, options.missingMarks());
    int start = from + layout.start();
    if (start == head.size()) {
      throw noData(file);
    }
    refuseNarrowerFirstTable(start, head.indexOf(typical.get(0)));
    if (options.header() == null && startsWithColumnNumbers(start, typical)) {
      named = head.remove(0);
    }
    List<Row> above = head.subList(0, start);
    List<Row> body = head.subList(start, head.size());
    List<Row> names =
        names(new HeaderChoice(layout, splitter, body.get(0)), named, above.subList(from, start));
    noteSkipped(above, names.isEmpty() ? null : names.get(0), layout);
    boolean spaced = splitter.delimiter() == Splitter.SPACES;
    int width = Math.max(layout.width(), names.isEmpty() || spaced ? 0 : names.get(0).filledSize());
    List<Row> sample = new ArrayList<>();
    for (Row row : body) {
      if (layout.isUsable(row) && (!spaced || row.size() >= width)) {
        sample.add(row);
      }
    }
    return new Table(
        new Header(names, width),
        splitter.delimiter(),
        sample,
        Profile.of(sample, width),
        lines,
        Rows.replay(body, rest),
        null);
  }

  /** The index of the header that follows short tables about the station or the query, or 0. */
  private int endOfMetadataTables() {
    int end = 0;
    int dataRows = 0;
    Row lastData = null;
    for (int i = 0; i + 1 < head.size() && dataRows <= MAX_METADATA_ROWS; i++) {
      Row row = head.get(i);
      if (Layout.countData(row) > 0) {
        dataRows += row.isComment() ? 0 : 1;
        lastData = row;
      } else if (lastData != null
          && head.get(i - 1).isBlank()
          && row.filledSize() > 1
          && row.size() != lastData.size()
          && head.get(i + 1).size() == row.size()
          && Layout.countData(head.get(i + 1)) > 1) {
        end = i;
        dataRows = 0;
      }
    }
    return end;
  }

  /** The layout comes from the longest table, which a shorter one above it does not fit. */
  private void refuseNarrowerFirstTable(int start, int startOfLongest) {
    int end = start;
    while (end < startOfLongest
        && !head.get(end).isBlank()
        && head.get(end).size() == head.get(start).size()) {
      end++;
    }
    if (end - start >= Limits.MIN_OBSERVATIONS
        && end < startOfLongest
        && head.get(start).size() < head.get(startOfLongest).size()
        && Layout.countData(head.get(startOfLongest - 1)) == 0
        && !head.get(startOfLongest - 1).isBlank()) {
      int last = head.get(end - 1).line();
      throw new InputException(
          "A table ends on line "
              + last
              + ", and a wider one follows. Pass "
              + lines.flagToEndBefore(last + 1)
              + " to read the first, or --skip "
              + last
              + " to read the second.");
    }
  }

  private Row takeNamedHeader() {
    if (options.header() == null || options.header() == 0) {
      return null;
    }
    if (head.isEmpty() || head.get(0).isBlank() || head.get(0).line() != options.header()) {
      throw new InputException(
          "--header names line "
              + options.header()
              + ", which is empty or beyond the end of the file.");
    }
    return head.remove(0);
  }

  private List<Row> names(HeaderChoice choice, Row named, List<Row> above) {
    if (named == null) {
      return options.header() == null ? choice.candidates(above) : List.of();
    }
    Row aligned = choice.aligned(named);
    if (aligned == null) {
      throw new InputException(
          "Line "
              + named.line()
              + " does not have a name for each column. Check --header and"
              + " --delimiter, or pass --header 0 and give columns by number.");
    }
    return List.of(aligned);
  }

  /**
   * Whether a first line of "0,1,2" is pandas' header. Above decimals, a lone "0" may be either.
   */
  private boolean startsWithColumnNumbers(int start, List<Row> typical) {
    Row first = head.get(0);
    if (start > 0 || typical.size() < 3 || !HeaderChoice.isNumberedByPandas(first)) {
      return false;
    }
    for (Row row : typical.subList(1, typical.size())) {
      if (!row.cell(0).contains(".") && !row.cell(0).contains("e")) {
        return false;
      }
    }
    if (first.size() > 2) {
      return true;
    }
    throw new InputException(
        "Line "
            + first.line()
            + " has "
            + Text.quoted(first.text())
            + ", which may be data or the header that pandas writes. Pass --header 0 if it is data, or --header "
            + first.line()
            + " if not.");
  }

  private void noteSkipped(List<Row> above, Row header, Layout layout) {
    List<Row> before = new ArrayList<>();
    List<Row> under = new ArrayList<>();
    for (Row row : above) {
      if (!row.isBlank() && (header == null || row.line() != header.line())) {
        (header == null || row.line() < header.line() ? before : under).add(row);
      }
    }
    Row last = under.isEmpty() ? null : under.get(under.size() - 1);
    if (last != null && layout.isDamagedData(last)) {
      throw new InputException(
          "Line "
              + last.line()
              + " has "
              + Text.quoted(last.text().trim())
              + ", which cannot be read as data. Correct it, pass --na for a mark that means missing, or"
              + " skip it with --header "
              + header.line()
              + " --skip "
              + last.line()
              + ".");
    }
    notes.add(Row.skip(before, header == null ? "above the data" : "above the header"));
    notes.add(Row.skip(under, "under the header"));
  }

  private InputException noData(String file) {
    List<Row> filled = new ArrayList<>();
    for (Row row : head) {
      if (!row.isBlank()) {
        filled.add(row);
      }
    }
    if (filled.size() < 2) {
      String cause =
          filled.isEmpty()
              ? ""
              : " of data: it has only the line " + Text.quoted(filled.get(0).text());
      return new InputException(
          file + " is empty" + cause + ". Give a file with one observation on each line.");
    }
    Row last = filled.get(filled.size() - 1);
    return new InputException(
        file
            + " has no data, or no column of numbers: line "
            + last.line()
            + ", for one, is "
            + Text.quoted(last.text())
            + ". Name the delimiter with --delimiter, or pass --skip if the table starts further down.");
  }
}

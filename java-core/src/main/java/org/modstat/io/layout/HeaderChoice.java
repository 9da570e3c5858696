package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.lines.Line;
import org.modstat.io.text.Words;
import org.modstat.io.times.CellKind;
import org.modstat.io.times.TimeWords;

/** Picks the row of column names from the rows above the data. */
final class HeaderChoice {
  // Further up, a comment or a sentence that splits into the right number of cells is chance.
  private static final int NEAR = 4;
  private static final int NEAR_COMMENTS = 2;

  private final Layout layout;
  private final Splitter splitter;
  private final Row firstData;

  HeaderChoice(Layout layout, Splitter splitter, Row firstData) {
    this.layout = layout;
    this.splitter = splitter;
    this.firstData = firstData;
  }

  /** The rows that may name the columns, the likeliest first. */
  List<Row> candidates(List<Row> above) {
    List<Row> candidates = new ArrayList<>();
    int bestScore = Integer.MIN_VALUE;
    boolean beyondGap = false;
    int distance = 0;
    for (int i = above.size() - 1; i >= 0; i--) {
      Row row = above.get(i);
      if (row.isBlank()) {
        beyondGap = !candidates.isEmpty();
        continue;
      }
      boolean doubtful = row.isComment() || splitter.delimiter() == Splitter.SPACES;
      Row names =
          distance++ >= (row.isComment() ? NEAR_COMMENTS : NEAR) && doubtful ? null : aligned(row);
      if (names != null
          && !isMisplacedComment(row, names)
          && (layout.hasNames(names) || isNumberedByPandas(names))) {
        int score = score(names) - (beyondGap ? 2 : 0) - (row.isComment() ? 1 : 0);
        boolean winsTie = !row.isComment() || TimeWords.namesTime(names.cell(0));
        boolean best = score > bestScore || (score == bestScore && winsTie);
        candidates.add(best ? 0 : candidates.size(), names);
        bestScore = Math.max(score, bestScore);
      }
    }
    if (candidates.isEmpty() && !above.isEmpty()) {
      refuseNarrowHeader(above.get(above.size() - 1));
    }
    if (!candidates.isEmpty() && layout.isDamagedFirstRow(candidates.get(0))) {
      int line = candidates.get(0).line();
      throw new InputException(
          "Line "
              + line
              + " has "
              + Text.quoted(candidates.get(0).text())
              + ", which cannot be read as data. Correct it or, if it names the columns, pass --header "
              + line
              + ".");
    }
    return candidates;
  }

  /** Whether a row numbers the columns from 0, as pandas does when they have no names. */
  static boolean isNumberedByPandas(Row row) {
    int first = row.cell(0).isEmpty() ? 1 : 0;
    for (int i = first; i < row.size(); i++) {
      if (!row.cell(i).equals(Integer.toString(i - first))) {
        return false;
      }
    }
    return row.size() > first;
  }

  /** Whether a comment has a word for each column by chance: its words stand over other columns. */
  private boolean isMisplacedComment(Row row, Row names) {
    if (!row.isComment()
        || splitter.delimiter() != Splitter.SPACES
        || !row.text().contains("   ")) {
      return false;
    }
    int nameEnd = 0;
    int cellEnd = 0;
    for (int i = 0; i + 1 < firstData.size(); i++) {
      int nameStart = row.text().indexOf(names.cell(i), nameEnd);
      nameEnd = nameStart + names.cell(i).length();
      cellEnd = firstData.text().indexOf(firstData.cell(i), cellEnd) + firstData.cell(i).length();
      if (nameStart >= firstData.text().indexOf(firstData.cell(i + 1), cellEnd)) {
        return true;
      }
    }
    return false;
  }

  private int score(Row names) {
    Set<String> distinct = new HashSet<>();
    int bonus = 0;
    for (int i = 0; i < layout.width(); i++) {
      String cell = names.cell(i);
      if (CellKind.of(cell) == CellKind.TEXT && !cell.startsWith("(") && !cell.startsWith("[")) {
        distinct.add(cell);
        Profile column = layout.column(i);
        boolean timed = column.kind() == CellKind.TIME || column.isOrdered();
        bonus = timed && Words.of(cell).size() <= 2 && TimeWords.namesTime(cell) ? 1 : bonus;
      }
    }
    return distinct.size() + bonus - (names.size() == layout.width() ? 0 : 1);
  }

  /** A row with each name over its column, or null if the names do not match the columns. */
  Row aligned(Row row) {
    Row names = row.isComment() ? uncommented(row) : row;
    boolean spaced = splitter.delimiter() == Splitter.SPACES;
    if (names.size() == layout.width()) {
      return names;
    }
    if (spaced) {
      // Names of several words stand further apart than their words.
      String[] phrases = names.text().trim().split("\\s{2,}|\t");
      if (phrases.length == layout.width()) {
        return names.with(phrases);
      }
    }
    if (names.size() == layout.width() - 1 && names.size() > 0) {
      if (spaced
          && (layout.column(1).isClock() || TimeWords.month(Words.fold(firstData.cell(0))) > 0)) {
        return withEmptyName(names, 1);
      }
      if (hasRowNames(names)) {
        return withEmptyName(names, 0);
      }
    }
    return !spaced && names.size() >= layout.dataWidth() ? names : null;
  }

  private Row uncommented(Row row) {
    if (row.cell(0).equals("#") && row.size() == layout.width()) {
      return row;
    }
    int from = 0;
    while (from < row.text().length() && "#%/".indexOf(row.text().charAt(from)) >= 0) {
      from++;
    }
    return splitter.split(new Line(row.line(), row.text().substring(from)));
  }

  /** R's write.table and printed data frames give the first column no name. */
  private boolean hasRowNames(Row names) {
    if (names.text().startsWith("\"") && firstData.text().startsWith("\"")) {
      return firstData.text().indexOf('"', 1) < firstData.text().length() - 1
          && (!firstData.text().endsWith("\"")
              || layout.dataWidth() == layout.width()
              || layout.column(0).isEvenlySpaced());
    }
    if (splitter.delimiter() == ',') {
      return false; // A decimal comma would split a value in the same way.
    }
    boolean counted =
        layout.column(0).isEvenlySpaced()
            && layout.column(0).isWholeBetween(0, 1e9)
            && firstData.cell(0).length() == 1;
    boolean indented = names.text().startsWith(" ") && !TimeWords.namesTime(names.cell(0));
    return counted
        || (indented
            && splitter.delimiter() == Splitter.SPACES
            && !firstData.text().startsWith(" "));
  }

  private static Row withEmptyName(Row names, int index) {
    List<String> cells = new ArrayList<>(Arrays.asList(names.cells()));
    cells.add(index, "");
    return names.with(cells.toArray(new String[0]));
  }

  private void refuseNarrowHeader(Row row) {
    boolean names =
        splitter.delimiter() != Splitter.SPACES
            || (row.size() == layout.width() - 1 && TimeWords.namesTime(row.cell(0)));
    if (names && row.filledSize() > 1 && !row.isComment() && row.size() < layout.width()) {
      throw new InputException(
          "Line "
              + row.line()
              + " has "
              + Text.count(row.size(), "name")
              + ", but the rows below have "
              + Text.count(layout.width(), "cell")
              + ". Put quotes around numbers that hold the delimiter or, if the line is a title, pass --header 0.");
    }
  }
}

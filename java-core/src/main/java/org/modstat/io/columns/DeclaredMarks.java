package org.modstat.io.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.Splitter;
import org.modstat.io.layout.Table;
import org.modstat.io.lines.Line;
import org.modstat.io.numbers.MarkWording;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.numbers.Numeral;
import org.modstat.io.text.Words;
import org.modstat.io.times.CellKind;
import org.modstat.io.times.LabelOrder;
import org.modstat.io.times.TimeWords;

/** What the titles, comments, headings and footers of a file say about missing values. */
public final class DeclaredMarks {
  /** What the file says about a number in one column, from the weakest claim to the strongest. */
  enum Claim {
    /** It is the mark of another column. */
    ELSEWHERE,
    /** It may be a mark. */
    POSSIBLE,
    /** It is a mark, unless it is the number of cells that are missing in other ways. */
    MARK_OR_COUNT,
    MARK
  }

  /** A claim, and the line that makes it. */
  record Declaration(Claim claim, String line) {}

  private record Remark(String line, String folded, MarkWording wording) {}

  private static final int LONGEST_MARK = 20;

  // Any sentence about missing values may use these words, so they point to no column.
  private static final String COMMON_WORDS = "a no value values data missing code";

  private final Table table;
  private final List<Remark> remarks = new ArrayList<>();
  private final Map<String, Boolean> texts = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private boolean counts;

  /** Reads the headings, and the lines that were skipped. */
  public DeclaredMarks(Table table, List<String> skipped) {
    this.table = table;
    List<String> lines = new ArrayList<>(skipped);
    for (int column = 0; column < table.width(); column++) {
      lines.add(table.header().name(column));
    }

    for (String line : lines) {
      String folded = Words.fold(line).replace('\u2212', '-').replace('\u2013', '-');
      folded = table.delimiter() == ';' ? folded.replaceAll("(?<=\\d),(?=\\d)", ".") : folded;
      // Some publishers close a table with its mark, on a line of its own.
      if (table.width() > 1 && folded.startsWith("-") && folded.matches("-\\d+(\\.\\d+)?")) {
        folded = "missing value " + folded;
      }
      MarkWording wording = new MarkWording(folded);
      if (wording.speaksOfMissing() && !isData(line)) {
        remarks.add(new Remark(line, folded, wording));
      }
    }
    if (!remarks.isEmpty()) {
      counts = lines.stream().map(Words::fold).anyMatch(MarkWording::summarises);
      // "Missing in May" speaks of a time, even where each month has a column.
      if (MonthGrid.columns(table).isEmpty()) {
        findNames();
      }
    }
  }

  /** Whether a skipped line is a row of data, in which "missing" is a cell like any other. */
  private boolean isData(String line) {
    Row row = cells(line);
    if (row.size() != table.width() || row.isComment()) {
      return false;
    }
    for (String cell : row.cells()) {
      if (CellKind.of(cell) == CellKind.TIME
          || (cell.length() == 4 && LabelOrder.yearIn(cell) > 0)) {
        return true;
      }
    }
    return false;
  }

  private Row cells(String line) {
    return new Splitter(table.delimiter()).split(new Line(0, line));
  }

  /** Whether the file declares a text such as "M" to be a mark. */
  boolean has(String cell) {
    if (remarks.isEmpty() || cell.length() > LONGEST_MARK) {
      return false;
    }
    return texts.computeIfAbsent(
        Words.fold(cell),
        mark -> remarks.stream().anyMatch(remark -> remark.wording().declares(mark)));
  }

  /** The strongest claim about each number that the file mentions. */
  Map<Double, Declaration> numbers(int column) {
    Map<Double, Declaration> found = new HashMap<>();
    for (Remark remark : remarks) {
      Row cells = cells(remark.line());
      Numeral own = NumberText.parse(cells.cell(column));
      // A line of metadata may give each column its mark.
      boolean byColumn =
          table.delimiter() != Splitter.SPACES && cells.size() == table.width() && own != null;
      for (double number : MarkWording.numbersIn(remark.folded())) {
        if (Sentinels.looksLikeOne(number)) {
          claim(found, number, scoped(Claim.MARK, number, remark.folded(), remark, column), remark);
        }
      }
      for (MarkWording.Mention mention : remark.wording().numbers()) {
        Claim claim =
            switch (mention.tie()) {
              case FIRM -> Claim.MARK;
              case TERSE -> counts ? Claim.POSSIBLE : Claim.MARK_OR_COUNT;
              case LOOSE -> Claim.POSSIBLE;
            };
        claim =
            byColumn && own.value() != mention.number()
                ? Claim.ELSEWHERE
                : scoped(claim, mention.number(), mention.clause(), remark, column);
        claim(found, mention.number(), claim, remark);
      }
    }
    return found;
  }

  private static void claim(
      Map<Double, Declaration> found, double number, Claim claim, Remark remark) {
    found.merge(
        number + 0.0,
        new Declaration(claim, remark.line()),
        (old, other) -> old.claim().compareTo(claim) >= 0 ? old : other);
  }

  /** Weakens a claim whose clause, or failing that whose line, names only other columns. */
  private Claim scoped(Claim claim, double number, String clause, Remark remark, int column) {
    List<Integer> named = columnsIn(clause);
    named = named.isEmpty() ? columnsIn(remark.folded()) : named;
    if (named.isEmpty() || named.contains(column)) {
      return claim;
    }
    return Sentinels.looksLikeOne(number) ? Claim.POSSIBLE : Claim.ELSEWHERE;
  }

  private List<Integer> columnsIn(String text) {
    String words = " " + String.join(" ", Words.of(text)) + " ";
    List<Integer> columns = new ArrayList<>();
    for (Map.Entry<Integer, String> name : names.entrySet()) {
      if (words.contains(name.getValue())) {
        columns.add(name.getKey());
      }
    }
    return columns;
  }

  /** Finds the words by which a sentence may point to each column of numbers. */
  private void findNames() {
    for (int column = 0; column < table.width(); column++) {
      String heading = table.header().name(column);
      String name = String.join(" ", Words.of(Words.fold(heading)));
      if (table.profile(column).kind() == CellKind.NUMBER
          && !name.isEmpty()
          && !Words.among(name, COMMON_WORDS)
          && !TimeWords.namesTime(heading)) {
        names.put(column, " " + name + " ");
      }
    }
  }
}

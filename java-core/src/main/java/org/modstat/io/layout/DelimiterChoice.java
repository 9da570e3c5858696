package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.lines.Line;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.times.CellKind;

/** Finds the delimiter: the one that turns the most digits into well-formed numbers and times. */
final class DelimiterChoice {
  private static final char[] CANDIDATES = {'\t', ';', '|', ',', Splitter.SPACES};

  /** How the first lines look when split at one delimiter. */
  private record Trial(char delimiter, List<Row> data, int digits, Row above) {
    boolean headerAgrees() {
      return above != null && above.size() == data.get(0).size();
    }

    double score() {
      if (!headerAgrees()) {
        return digits;
      }
      // A title may have as many commas or spaces by chance, but it has a space after each comma.
      boolean prose = delimiter == Splitter.SPACES || above.text().contains(", ");
      return digits * (prose ? 1.2 : 10);
    }
  }

  private DelimiterChoice() {}

  static char of(List<Line> head, ReadOptions options) {
    if (options.delimiter() != null) {
      return named(options.delimiter());
    }
    Trial best = null;
    for (char delimiter : CANDIDATES) {
      Trial trial =
          delimiter == ',' && isDecimalComma(head, options) ? null : trial(head, delimiter);
      if (trial != null && (best == null || trial.score() > best.score())) {
        best = trial;
      }
    }
    Trial whole = trial(head, Splitter.NONE);
    if (best == null
        || (whole != null
            && whole.digits() >= best.digits()
            && isOneColumn(best, whole, options))) {
      refuseQuotedLines(whole);
      return Splitter.NONE;
    }
    return best.delimiter();
  }

  private static char named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "space" -> Splitter.SPACES;
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "none" -> Splitter.NONE;
      default -> {
        if (name.length() != 1 || "\"\r\n".contains(name)) {
          throw new InputException(
              "--delimiter must be one character other than a quote, or tab, space or none, not "
                  + Text.quoted(name)
                  + ".");
        }
        yield name.charAt(0);
      }
    };
  }

  // A comma can be both delimiter and decimal mark only between quotes.
  private static boolean isDecimalComma(List<Line> head, ReadOptions options) {
    if (!"comma".equals(options.decimal())) {
      return false;
    }
    for (Line line : head) {
      if (line.text().contains(",\"") || line.text().contains("\",")) {
        return false;
      }
    }
    return true;
  }

  private static Trial trial(List<Line> head, char delimiter) {
    Splitter splitter = new Splitter(delimiter);
    boolean whole = delimiter == Splitter.NONE;
    List<Row> rows = new ArrayList<>();
    for (Line line : head) {
      if (whole || line.text().indexOf(delimiter) >= 0) {
        rows.add(splitter.split(line));
      }
    }
    List<Row> data = Layout.typicalRows(rows, whole ? 1 : 2);
    if (data.isEmpty()) {
      return null;
    }
    int digits = 0;
    for (Row row : data) {
      for (String cell : row.cells()) {
        digits += CellKind.of(cell).isData() ? NumberText.digits(cell) : 0;
      }
    }
    Row above = null;
    for (Row row : rows) {
      if (row.line() < data.get(0).line() && !row.isBlank()) {
        above = row;
      }
    }
    return new Trial(delimiter, data, digits, above);
  }

  /** Decides about lines such as "12,5", which are one number or two. */
  private static boolean isOneColumn(Trial split, Trial whole, ReadOptions options) {
    if (split.data().size() * 2 < whole.data().size()) {
      return true;
    }
    if (split.headerAgrees() || new Profile(split.data(), 0).isEvenlySpaced()) {
      return false;
    }
    if (split.data().size() < whole.data().size() || whole.above() != null) {
      return true;
    }
    if (options.decimal() != null) {
      return split.delimiter() != ',';
    }
    Row first = split.data().get(0);
    throw new InputException(
        "Line "
            + first.line()
            + " has "
            + Text.quoted(first.text())
            + ", which may be one number or two columns. Pass --delimiter none for one, or --delimiter "
            + (split.delimiter() == ',' ? "comma" : "space")
            + " for two.");
  }

  // A spreadsheet that opened a CSV file as one column saves each line in quotes.
  private static void refuseQuotedLines(Trial whole) {
    if (whole != null && whole.above() != null && whole.above().cell(0).contains(",")) {
      Splitter splitter = new Splitter(',');
      List<Row> inner = new ArrayList<>();
      for (Row row : whole.data()) {
        inner.add(splitter.split(new Line(row.line(), row.cell(0))));
      }
      if (inner.get(0).size() > 1 && new Profile(inner, 0).isEvenlySpaced()) {
        throw new InputException(
            "Line "
                + inner.get(0).line()
                + " has "
                + Text.quoted(inner.get(0).text())
                + " as one cell, though it looks like two. Remove the quotes around each line, or"
                + " pass --delimiter none.");
      }
    }
  }
}

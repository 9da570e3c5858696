package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.List;
import org.modstat.io.lines.Line;
import org.modstat.io.lines.Lines;

/** Splits lines into cells. Commons CSV parses those with quotes; the others need no parser. */
public final class Splitter {
  /** Stands for any run of spaces and tabs. */
  public static final char SPACES = ' ';

  /** The delimiter of a file with one column: no line holds it. */
  static final char NONE = '\uFFFF';

  private final char delimiter;
  private final List<String> cells = new ArrayList<>();
  private QuotedCells quoted;

  public Splitter(char delimiter) {
    this.delimiter = delimiter;
  }

  public char delimiter() {
    return delimiter;
  }

  /** Splits one line, closing any quote that it leaves open. */
  public Row split(Line line) {
    return split(line, null);
  }

  /** The rows of the remaining lines. */
  Rows rows(Lines lines) {
    return () -> {
      Line line = lines.next();
      return line == null ? null : split(line, Row.isComment(line.text()) ? null : lines);
    };
  }

  private Row split(Line line, Lines following) {
    String text = delimiter == SPACES ? line.text().replace('\t', ' ') : line.text();
    cells.clear();
    if (text.indexOf('"') >= 0) {
      quoted = quoted == null ? new QuotedCells(delimiter) : quoted;
      for (String cell : quoted.parse(new Line(line.number(), text), following)) {
        add(cell);
      }
    } else {
      for (int from = 0, to; from <= text.length(); from = to + 1) {
        to = text.indexOf(delimiter, from);
        to = to < 0 ? text.length() : to;
        add(from == to ? null : text.substring(from, to));
      }
    }
    return new Row(line.number(), line.text(), cells.toArray(new String[cells.size()]));
  }

  /** Adds a cell; null stands for nothing at all between two delimiters. */
  private void add(String cell) {
    if (cell != null || delimiter != SPACES) {
      cells.add(cell == null ? "" : trim(cell));
    }
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B'));
  }
}

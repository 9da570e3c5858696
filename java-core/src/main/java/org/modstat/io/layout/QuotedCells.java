package org.modstat.io.layout;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.modstat.core.InputException;
import org.modstat.io.lines.Line;
import org.modstat.io.lines.Lines;
import org.modstat.io.times.CellKind;

/** Feeds lines to one Commons CSV parser, and keeps a stray quote from swallowing rows. */
final class QuotedCells extends Reader {
  private static final int MAX_LINES_IN_CELL = 200;

  private final char delimiter;
  private final Iterator<CSVRecord> records;
  private Line first;
  private Lines following;
  private String pending;
  private int position;
  private int linesTaken;

  QuotedCells(char delimiter) {
    this.delimiter = delimiter;
    try {
      records =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(delimiter)
              .setIgnoreSurroundingSpaces(delimiter != Splitter.SPACES && delimiter != '\t')
              .setTrailingData(true)
              .setQuoteMode(QuoteMode.ALL_NON_NULL)
              .get()
              .parse(this)
              .iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The cells of a line, with null for an empty one without quotes. An open quote runs on into the
   * following lines or, if they are null, ends with the line.
   */
  String[] parse(Line line, Lines following) {
    this.first = line;
    this.following = following;
    pending = line.text() + '\n';
    position = 0;
    linesTaken = 0;
    return records.next().values();
  }

  @Override
  public int read(char[] target, int offset, int length) {
    if (position == pending.length()) {
      pending = (following == null ? "\"" : continuation()) + '\n';
      position = 0;
    }
    int count = Math.min(length, pending.length() - position);
    pending.getChars(position, position + count, target, offset);
    position += count;
    return count;
  }

  private String continuation() {
    Line next = following.next();
    if (next == null || ++linesTaken > MAX_LINES_IN_CELL || isAnotherRow(next.text())) {
      throw new InputException(
          "A quotation mark on line "
              + first.number()
              + " is not closed. Close it or, if the line is above the table, pass --skip "
              + first.number()
              + ".");
    }
    return next.text();
  }

  private boolean isAnotherRow(String text) {
    int end = text.indexOf(delimiter);
    return end > 0
        && CellKind.of(text.substring(0, end).replace("\"", "").trim()).isData()
        && delimiters(text) >= delimiters(first.text());
  }

  private int delimiters(String text) {
    return text.length() - text.replace(String.valueOf(delimiter), "").length();
  }

  @Override
  public void close() {}
}

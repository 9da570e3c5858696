package org.modstat.io.lines;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Skipped;

/** The lines of a text, whatever ends them, within the limits on size. */
public final class Lines {
  public static final long MAX_FILE_SIZE = 2_000_000_000L;
  public static final int MAX_LINE_LENGTH = 1_000_000;

  private final Reader text;
  private final String file;
  private final ReadOptions options;
  private final Notes notes;
  private Skipped top = new Skipped("at the top, as asked");
  private final char[] buffer = new char[1 << 15];
  private final Deque<Line> peeked = new ArrayDeque<>();
  private final Deque<Line> possibleFooter = new ArrayDeque<>();
  private int position;
  private int limit;
  private int number;
  private long size;

  public Lines(Reader text, String file, ReadOptions options, Notes notes) {
    this.notes = notes;
    this.text = text;
    this.file = file;
    this.options = options;
  }

  public static void requireNotTooLarge(long size, String file) {
    if (size > MAX_FILE_SIZE) {
      throw new InputException(
          file + " is larger than the limit of 2 GB. Keep only the rows and columns you need.");
    }
  }

  public static void requireNotTooLong(long length, int line, String file) {
    if (length > MAX_LINE_LENGTH) {
      throw new InputException(
          "Line "
              + line
              + " of "
              + file
              + " is longer than the limit of "
              + Text.count(MAX_LINE_LENGTH, "character")
              + ". Put each observation on a line of its own.");
    }
  }

  /** The first lines, which {@link #next} will return again. */
  public List<Line> peek(int count) {
    long length = 0;
    for (Line line;
        peeked.size() < count && length < MAX_LINE_LENGTH * 2 && (line = wanted()) != null; ) {
      peeked.add(line);
      length += line.text().length();
    }
    return new ArrayList<>(peeked);
  }

  /** The next line that the options do not skip, or null at the end. */
  public Line next() {
    return peeked.isEmpty() ? wanted() : peeked.remove();
  }

  /**
   * The flag that ends the file before a line. It reads to the end, so only a refusal may follow.
   */
  public String flagToEndBefore(int line) {
    return "--skip-footer " + countFrom(line);
  }

  /** The number of lines from this one on, found by reading to the end. */
  public int countFrom(int line) {
    while (read() != null) {
      number++;
    }
    return number - line + 1;
  }

  private Line wanted() {
    int header = options.header() == null ? 0 : options.header();
    int lastSkipped = Math.max(header, options.skip());
    for (String text; (text = read()) != null; ) {
      Line line = new Line(++number, withoutByteOrderMark(text));
      if (number != header && number <= lastSkipped) {
        top.add(number, line.text());
        continue;
      }
      if (top != null && number > lastSkipped) {
        notes.add(top);
        top = null;
      }
      possibleFooter.add(line);
      if (possibleFooter.size() > options.skipFooter()) {
        return possibleFooter.remove();
      }
    }
    Skipped bottom = new Skipped("at the end, as asked");
    for (Line line; (line = possibleFooter.poll()) != null; ) {
      bottom.add(line.number(), line.text());
    }
    notes.add(bottom);
    return null;
  }

  // Files that were joined have a mark at the start of each part.
  private static String withoutByteOrderMark(String line) {
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  private String read() {
    StringBuilder begun = null;
    while (position < limit || refill()) {
      int from = position;
      int to = from;
      while (to < limit && buffer[to] != '\n' && buffer[to] != '\r') {
        to++;
      }
      position = to;
      if (begun == null && to < limit) {
        return ended(new String(buffer, from, to - from));
      }
      begun = (begun == null ? new StringBuilder() : begun).append(buffer, from, to - from);
      requireNotTooLong(begun.length(), number + 1, file);
      if (to < limit) {
        return ended(begun.toString());
      }
    }
    return begun == null ? null : begun.toString();
  }

  private String ended(String line) {
    if (buffer[position++] == '\r') {
      // Python's csv module ends lines with CR CR LF on Windows.
      if (comesNext("\r\n")) {
        position += 2;
      } else if (comesNext("\n")) {
        position++;
      }
    }
    return line;
  }

  private boolean comesNext(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if ((position + i == limit && !refill()) || buffer[position + i] != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean refill() {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    try {
      int count = Math.max(0, text.read(buffer, limit, buffer.length - limit));
      limit += count;
      size += count;
      requireNotTooLarge(size, file);
      return count > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

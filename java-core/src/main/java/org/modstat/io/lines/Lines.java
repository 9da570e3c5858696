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

/** The lines of a text, whatever ends them, within the limits on size. */
public final class Lines {
  public static final long MAX_FILE_SIZE = 2_000_000_000L;
  static final int MAX_LINE_LENGTH = 1_000_000;

  private final Reader text;
  private final String file;
  private final ReadOptions options;
  private final char[] buffer = new char[1 << 15];
  private final Deque<Line> peeked = new ArrayDeque<>();
  private final Deque<Line> possibleFooter = new ArrayDeque<>();
  private int position;
  private int limit;
  private int number;
  private long size;

  public Lines(Reader text, String file, ReadOptions options) {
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

  private Line wanted() {
    int header = options.header() == null ? 0 : options.header();
    for (String line; (line = read()) != null; ) {
      if (++number == header || number > Math.max(header, options.skip())) {
        possibleFooter.add(new Line(number, withoutByteOrderMark(line)));
        if (possibleFooter.size() > options.skipFooter()) {
          return possibleFooter.remove();
        }
      }
    }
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
      if (begun.length() > MAX_LINE_LENGTH) {
        throw new InputException(
            "Line "
                + (number + 1)
                + " of "
                + file
                + " is longer than the limit of "
                + Text.count(MAX_LINE_LENGTH, "character")
                + ". Put each observation on a line of its own.");
      }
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

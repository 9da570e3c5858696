package org.modstat.io.layout;

import java.util.Iterator;
import java.util.List;

/** A source of rows. */
public interface Rows {
  /** The next row, or null at the end. */
  Row next();

  /** Rows that have been looked at, followed by the rest. */
  static Rows replay(List<Row> seen, Rows rest) {
    Iterator<Row> again = seen.iterator();
    return () -> again.hasNext() ? again.next() : rest.next();
  }
}

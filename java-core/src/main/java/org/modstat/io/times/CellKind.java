package org.modstat.io.times;

import org.modstat.io.numbers.MissingMarks;
import org.modstat.io.numbers.NumberText;

/** What a cell holds. */
public enum CellKind {
  MISSING,
  NUMBER,
  TIME,
  TEXT;

  public static CellKind of(String cell) {
    if (NumberText.parse(cell) != null) {
      return NUMBER;
    }
    if (MissingMarks.isUsual(cell)) {
      return MISSING;
    }
    return TimeText.parse(cell) != null ? TIME : TEXT;
  }

  public boolean isData() {
    return this == NUMBER || this == TIME;
  }
}

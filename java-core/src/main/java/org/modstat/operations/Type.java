package org.modstat.operations;

/** The type of a result's field or of a table's column. Any value may be absent. */
public enum Type {
  NUMBER,
  INTEGER,
  /** The position of an observation, from 1, which a client replaces with its own label. */
  TIME,
  TEXT,
  BOOLEAN,
  /** A {@link Vector} of integers in one cell. */
  INTEGERS,
  /** A {@link Vector} of numbers in one cell. */
  NUMBERS,
  /** A {@link Vector} of times in one cell. */
  TIMES;

  boolean isNumeric() {
    return this == NUMBER || this == INTEGER || this == TIME;
  }
}

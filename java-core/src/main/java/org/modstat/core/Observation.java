package org.modstat.core;

import java.util.Objects;
import java.util.Optional;

/** A place in a series as the user gave it, missing values counted. */
public final class Observation {
  private final int position;
  private final String label;

  Observation(int position, String label) {
    this.position = position;
    this.label = label;
  }

  /** The position from 1, which is also the number of observations up to and including this. */
  public int position() {
    return position;
  }

  /** The label of its time, if the series has times. */
  public Optional<String> time() {
    return Optional.ofNullable(label);
  }

  /** Both label and position, for error messages: "1973Q2 (observation 105)". */
  @Internal
  public String describe() {
    return label == null ? toString() : label + " (observation " + position + ")";
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Observation that
        && position == that.position
        && Objects.equals(label, that.label);
  }

  @Override
  public int hashCode() {
    return position;
  }

  /** The label, or else the position: "1973Q2" or "observation 105". */
  @Override
  public String toString() {
    return label == null ? "observation " + position : label;
  }
}

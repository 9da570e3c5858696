package org.modstat.search;

/** A way in which a series departs from one step in short-memory noise. */
public sealed interface Misfit permits Misfit.Shape, Misfit.Cycle, CorrelationChange {
  /** Those that need no number to describe them. */
  enum Shape implements Misfit {
    PERSISTENCE,
    TREND,
    FURTHER_CHANGES
  }

  /** A strong cycle of this many observations. */
  public record Cycle(double period) implements Misfit {}
}

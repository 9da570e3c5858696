package org.modstat.inference;

/** How an interval is found. */
public enum IntervalMethod {
  /**
   * Self-normalized, by the wild bootstrap, which estimates tau again in each replicate. The
   * default.
   */
  WILD("Self-normalized wild bootstrap"),
  /** Self-normalized, with normal quantiles. */
  ASYMPTOTIC("Self-normalized asymptotic"),
  /**
   * Not the paper's: least squares, weighted and prewhitened by a model of the noise, with a
   * symmetric bootstrap-t. It fits a season, and holds under strong persistence.
   */
  ADAPTIVE("Adaptive bootstrap");

  final String title;

  IntervalMethod(String title) {
    this.title = title;
  }
}

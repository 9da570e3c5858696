package org.modstat.noise;

/** How far back the noise may remember. */
public enum Memory {
  /** No further than the last value. */
  NONE(),
  /** The value before that, or a mean of the earlier ones that fades by about half at each step. */
  BRIEF(0, 0.45),
  /** Also a mean that fades slowly, as volatility does. */
  LASTING(0, 0.45, 0.8);

  // In a shorter series, a lasting memory takes up so much of a step that a test would miss it.
  private static final int LONG_SERIES = 1_000;

  private final double[] decays;

  Memory(double... decays) {
    this.decays = decays;
  }

  /** The most that a test for a change can afford. */
  public static Memory forTest(int n, boolean ofVariance) {
    return ofVariance || n >= LONG_SERIES ? LASTING : BRIEF;
  }

  double[] decays() {
    return decays;
  }
}

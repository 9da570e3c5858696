package org.modstat.noise;

/** How far back the noise may remember. */
public enum Memory {
  /** No further than the last value. */
  NONE(),
  /** The value before that, or a mean of the earlier ones that fades by about half at each step. */
  BRIEF(0, 0.45),
  /** Also a mean that fades slowly, as volatility does. */
  LASTING(0, 0.45, Memory.LASTING_DECAY),
  /**
   * The same, but kept whenever it is positive, and before any drift. A trend and a step leave
   * little trace of a memory in a short series, and missing one narrows the step's interval.
   */
  PRESUMED(0, 0.45, Memory.LASTING_DECAY),
  /**
   * In its place, ones so slow that the level drifts, as that of a service metric does. Steps can
   * exploit a rate that is wrong either way, so there are two.
   */
  DRIFTING(0, 0.45, 0.86, 0.93);

  static final double LASTING_DECAY = 0.8;

  // In a shorter series, a lasting memory takes up so much of a step that a test would miss it.
  private static final int LONG_SERIES = 1_000;

  private final double[] decays;

  Memory(double... decays) {
    this.decays = decays;
  }

  /** The most that a test for a change can afford. */
  public static Memory forTest(int n, boolean ofVariance) {
    return n >= LONG_SERIES ? DRIFTING : ofVariance ? LASTING : BRIEF;
  }

  /** Whether it has a mean that fades slowly. */
  public boolean lasts() {
    return compareTo(LASTING) >= 0;
  }

  double[] decays() {
    return decays;
  }
}

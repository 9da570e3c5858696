package org.modstat.noise;

/**
 * The one fading memory: a mean of the values before the last, m_i = d m_(i-1) + (1 - d) x_(i-2).
 */
public final class FadingMean {
  /** The decay d where there is no choosing one: between the noise model's brief and lasting. */
  public static final double USUAL = 0.7;

  private FadingMean() {}

  /** The memory one step on, when {@code last} ceases to be the last value. */
  public static double next(double memory, double last, double decay) {
    return decay * memory + (1 - decay) * last;
  }
}

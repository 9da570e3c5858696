package org.modstat.core;

/**
 * The one definition of wandering. With r the lag-1 autocorrelation, a random walk keeps n (1 - r)
 * small however long it is, and the more is fitted to it the larger that gets.
 */
@Internal
public final class Wandering {
  // About the 95% points of n (1 - r) for a random walk, as in Dickey and Fuller's test.
  private static final double ABOUT_MEAN = 14;
  private static final double PER_SLOPE = 6;
  private static final double PER_CHANGE = 16;
  // Further covariates are seldom trends, and so take no more of a walk.
  private static final int MOST_SLOPES = 2;
  // In a very short series even independent noise is under those bounds.
  private static final double LEAST_PERSISTENT = 0.6;

  private Wandering() {}

  /** Whether the residuals of a mean, with so many slopes and changes, could be a random walk's. */
  public static boolean of(double[] residuals, int slopes, int changes) {
    double r = correlation(residuals);
    double bound = ABOUT_MEAN + PER_SLOPE * Math.min(MOST_SLOPES, slopes) + PER_CHANGE * changes;
    return r > LEAST_PERSISTENT && residuals.length * (1 - r) < bound;
  }

  /** r, from the squared moves, so that large values at the ends do not lower it. */
  public static double correlation(double[] residuals) {
    double moves = 0;
    for (int i = 1; i < residuals.length; i++) {
      moves += (residuals[i] - residuals[i - 1]) * (residuals[i] - residuals[i - 1]);
    }
    double squares = Sums.dot(residuals, residuals);
    return squares > 0 ? 1 - moves / (2 * squares) : 0;
  }
}

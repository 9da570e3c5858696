package org.modstat.leastsquares;

/** A linear model for the mean of a series. */
public interface Regressors {
  /** A least-squares fit, ready for any response. Threads may share it. */
  interface Projection {
    /** Leaves the residuals in place of the response, and returns the coefficients. */
    double[] removeFrom(double[] response);
  }

  /** The fit with a weight for each observation. */
  Projection weighted(double[] weights);
}

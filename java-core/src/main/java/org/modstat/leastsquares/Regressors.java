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

  /** The end of each period that has coefficients of its own, in a series of n. */
  default int[] ends(int n) {
    return new int[] {n};
  }

  /** What the unweighted fit leaves of a response, in a new array. */
  default double[] plainResiduals(double[] response) {
    double[] residuals = response.clone();
    weighted(Columns.ones(response.length)).removeFrom(residuals);
    return residuals;
  }
}

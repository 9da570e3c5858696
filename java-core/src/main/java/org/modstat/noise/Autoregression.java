package org.modstat.noise;

import org.modstat.resampling.Streams;

/**
 * Noise whose correlation drifts: x[i] = phi x[i-1] + psi m[i] + u[i], where m[i] is the mean of
 * the {@code memory} values before x[i-1], and values before the start are 0.
 *
 * @param phi the coefficient in each cell of {@code cellLength} observations
 * @param memory 0 if there is no second term
 * @param innovations the u[i], which keep their places, and so their variances, in a replicate
 */
public record Autoregression(
    double[] phi, int cellLength, double psi, int memory, double[] innovations) {

  /** The length of the series. */
  public int n() {
    return innovations.length;
  }

  /** The sum of the coefficients at an observation, from 0. */
  public double persistence(int observation) {
    return phi[observation / cellLength] + psi;
  }

  /** Writes the replicate whose innovations have the signs of a stream. */
  public void draw(long key, double[] x) {
    Streams.applySigns(key, innovations, x);
    if (memory == 0) {
      filter(x);
    } else {
      filterWithMemory(x);
    }
  }

  private void filter(double[] x) {
    double last = 0;
    for (int cell = 0, i = 0; cell < phi.length; cell++) {
      double once = phi[cell];
      double twice = once * once;
      int to = Math.min(x.length, i + cellLength);
      // Two steps at a time halve the chain of operations that wait for one another.
      for (; i + 1 < to; i += 2) {
        double first = x[i];
        x[i] = once * last + first;
        last = twice * last + (once * first + x[i + 1]);
        x[i + 1] = last;
      }
      if (i < to) {
        last = once * last + x[i];
        x[i++] = last;
      }
    }
  }

  private void filterWithMemory(double[] x) {
    double each = psi / memory;
    double last = 0;
    double earlier = 0;
    for (int cell = 0, i = 0; cell < phi.length; cell++) {
      for (int to = Math.min(x.length, i + cellLength); i < to; i++) {
        double next = phi[cell] * last + (each * earlier + x[i]);
        earlier += last - (i > memory ? x[i - memory - 1] : 0);
        last = next;
        x[i] = next;
      }
    }
  }
}

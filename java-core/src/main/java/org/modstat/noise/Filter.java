package org.modstat.noise;

import java.util.Arrays;

/**
 * The recursion of {@link Terms}, with its coefficients. The first value is its own innovation, and
 * stands for all those before it.
 *
 * @param phi the coefficient of the last value, in each cell
 * @param psi the coefficient of the memory
 */
public record Filter(Terms terms, double[] phi, double psi) {
  /** The filter with the coefficients of the constant, the cosines and then the memory. */
  static Filter of(Terms terms, double[] coefficients) {
    double[] phi = new double[terms.cells()];
    for (int cell = 0; cell < phi.length; cell++) {
      for (int k = 0; k < terms.lagCoefficients(); k++) {
        phi[cell] += coefficients[k] * terms.cosines()[cell][k];
      }
    }
    return new Filter(terms, phi, terms.hasMemory() ? coefficients[terms.lagCoefficients()] : 0);
  }

  /** The nearest filter that is stationary, with a margin. */
  public Filter stable() {
    double decay = terms.decay();
    double most = terms.mostPersistence();
    double memory = Math.max(-most, Math.min(most, psi));
    // The three sides of the triangle in which an AR(2) is stationary.
    double lowest = memory * (1 - decay) / (1 + decay) - most;
    double highest =
        Math.min(most - memory, decay > 0 ? (most + memory * (1 - decay)) / decay : 2 * most);
    double[] bounded = new double[phi.length];
    Arrays.setAll(bounded, cell -> Math.min(highest, Math.max(lowest, phi[cell])));
    return new Filter(terms, bounded, memory);
  }

  /** A filter with no cosines, for a series of another length. */
  public Filter over(int n) {
    return new Filter(new Terms(n, terms.cosines(), terms.hasMemory(), terms.decay()), phi, psi);
  }

  /** With every coefficient times a share. */
  public Filter times(double share) {
    double[] scaled = new double[phi.length];
    Arrays.setAll(scaled, cell -> share * phi[cell]);
    return new Filter(terms, scaled, share * psi);
  }

  /** The sum of the coefficients at each observation. */
  public double[] persistence() {
    double[] sums = new double[terms.n()];
    for (int cell = 0; cell < phi.length; cell++) {
      Arrays.fill(sums, terms.start(cell), terms.start(cell + 1), phi[cell] + psi);
    }
    return sums;
  }

  /** The sum of the coefficients, on average. */
  public double meanPersistence() {
    return Arrays.stream(phi).average().orElseThrow() + psi;
  }

  /** Writes the innovations of a series, which may be the same array. */
  public void whiten(double[] x, double[] innovations) {
    double decay = terms.decay();
    boolean remembers = psi != 0;
    double last = x[0];
    double memory = last;
    innovations[0] = last;
    for (int cell = 0, i = 1; cell < phi.length; cell++) {
      double lag = phi[cell];
      for (int to = terms.start(cell + 1); i < to; i++) {
        double value = x[i];
        innovations[i] = value - lag * last - psi * memory;
        memory = remembers ? FadingMean.next(memory, last, decay) : 0;
        last = value;
      }
    }
  }

  /** Turns innovations into their series. */
  public void colour(double[] x) {
    double decay = terms.decay();
    double last = x[0];
    double memory = last;
    for (int cell = 0, i = 1; cell < phi.length; cell++) {
      double lag = phi[cell];
      for (int to = terms.start(cell + 1); i < to; i++) {
        double value = lag * last + (psi * memory + x[i]);
        memory = FadingMean.next(memory, last, decay);
        last = value;
        x[i] = value;
      }
    }
  }
}

package org.modstat.leastsquares;

import java.util.Arrays;
import java.util.List;
import org.modstat.core.Sums;

/**
 * Some {@link Fold}s, fitted beside any linear model by conjugate gradients. A cycle that repeats
 * is nearly orthogonal to a few levels or lines, so two or three steps reach the joint fit.
 */
public record Folds(List<Fold> folds) {
  /** No terms. */
  public static final Folds NONE = new Folds(List.of());

  // The fit stops within about a hundredth of a standard error of the best.
  private static final double NEGLIGIBLE = 1e-4;
  // Only a response with no noise takes so many steps, and it is then fitted to its rounding.
  private static final int MOST_STEPS = 60;

  /** Whether there are no terms. */
  public boolean isEmpty() {
    return folds.isEmpty();
  }

  /** The number of coefficients. */
  public int size() {
    return folds.stream().mapToInt(Fold::size).sum();
  }

  /** Adds a multiple of their fit, from the coefficients of a model {@link #beside} them. */
  public void addTo(double[] x, double multiple, double[] coefficients) {
    int first = coefficients.length - size();
    for (Fold fold : folds) {
      fold.addTo(x, multiple, coefficients, first);
      first += fold.size();
    }
  }

  /** A model with these terms too. Their coefficients follow its own. */
  public Regressors beside(Regressors model) {
    return isEmpty() ? model : weights -> beside(model.weighted(weights), weights);
  }

  /** The same for a model's fit with these weights. */
  public Regressors.Projection beside(Regressors.Projection model, double[] weights) {
    List<Fold.Solver> solvers = folds.stream().map(fold -> fold.weighted(weights)).toList();
    return isEmpty() ? model : response -> fit(response, model, solvers, weights);
  }

  private double[] fit(
      double[] response, Regressors.Projection model, List<Fold.Solver> solvers, double[] weights) {
    double[] own = model.removeFrom(response);
    double[] all = Arrays.copyOf(own, own.length + size());
    double[] alone = new double[all.length - own.length];
    double[] direction = new double[alone.length];
    double[] move = new double[response.length];
    double lastGain = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      double gain = fitEachAlone(solvers, response, alone);
      if (!(gain * response.length > NEGLIGIBLE * Sums.products(weights, response, response))) {
        break;
      }
      for (int k = 0; k < alone.length; k++) {
        direction[k] = alone[k] + gain / lastGain * direction[k];
      }
      Arrays.fill(move, 0);
      addTo(move, 1, direction);
      double[] absorbed = model.removeFrom(move);
      double curvature = Sums.products(weights, move, move);
      // The model already holds what is left to move, as seasonal dummies would.
      if (curvature < Cholesky.REDUNDANT * gain) {
        break;
      }
      double length = Sums.products(weights, move, response) / curvature;
      new Columns(move).addTo(response, -1, new double[] {length});
      for (int k = 0; k < all.length; k++) {
        all[k] += length * (k < own.length ? -absorbed[k] : direction[k - own.length]);
      }
      lastGain = gain;
    }
    return all;
  }

  private double fitEachAlone(List<Fold.Solver> solvers, double[] response, double[] coefficients) {
    double gain = 0;
    for (int k = 0, first = 0; k < solvers.size(); first += folds.get(k++).size()) {
      gain += solvers.get(k).solve(response, coefficients, first);
    }
    return gain;
  }
}

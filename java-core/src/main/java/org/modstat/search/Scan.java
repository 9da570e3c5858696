package org.modstat.search;

import java.util.Optional;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;

/**
 * Weighs a change at any date within any stretch, in constant time, from running sums. An instance
 * is scratch space for one thread.
 *
 * <p>The series and the design are whitened by one lag, x_i - rho_i x_(i-1). A stretch's first
 * observation serves only as a lag, so that nothing before the stretch enters it.
 */
abstract class Scan {
  final Model model;
  final double[] weights;
  final double[] rho;
  double[] x;

  /** The kind of the change that was weighed last. */
  Kind kind = Kind.FREE;

  /** The one kind to weigh, or null for the best. */
  Kind only;

  /** The variance in whose units gains are given. */
  double perVariance;

  Scan(Model model, double[] weights, double[] rho) {
    this.model = model;
    this.weights = weights;
    this.rho = rho;
  }

  static Scan of(Model model, double[] weights, double[] rho) {
    return switch (model.form()) {
      case STEPS -> new StepScan(model, weights, rho);
      case LINES -> new LineScan(model, weights, rho);
      case REGRESSION -> new RegressionScan(model, weights, rho);
    };
  }

  /** Takes a series, which it keeps, and returns the weighted mean of its whitened squares. */
  abstract double load(double[] series);

  /** The deviance that the best kind of change at a date saves, less the price of that kind. */
  abstract double worth(int from, int at, int to);

  /**
   * The most promising of some evenly spaced dates. The last is tried, though a stride overshoots.
   */
  Windows.Peak highest(int from, int to, int first, int last, int stride, Prices prices) {
    int best = first;
    double most = Double.NEGATIVE_INFINITY;
    for (int next = first; next < last + stride; next += stride) {
      int at = Math.min(next, last);
      double promise = worth(from, at, to) - prices.ofPlace(from, at, to);
      if (promise > most) {
        most = promise;
        best = at;
      }
    }
    return new Windows.Peak(best, most);
  }

  /** Writes the residuals of a stretch about the change that {@link #worth} finds there. */
  abstract void remove(int from, int at, int to, double[] residuals);

  /** Writes the residuals of a stretch with no change. */
  void keep(int from, int to, double[] residuals) {
    System.arraycopy(x, from, residuals, from, to - from);
  }

  /** The best change among some dates in a stretch, if it is worth more than {@code least}. */
  final Optional<Cut> best(int from, int to, int first, int last, double least) {
    Cut best = null;
    double most = least;
    for (int at = first; at <= last; at++) {
      double worth = worth(from, at, to) - (model.isNearAnEnd(at) ? Prices.SHORT_END : 0);
      if (worth > most) {
        most = worth;
        best = new Cut(at, kind);
      }
    }
    return Optional.ofNullable(best);
  }

  final double white(double[] values, int i) {
    return values[i] - rho[i] * values[i - 1];
  }

  /** Running sums of the weighted products of two whitened columns; entry i ends before i. */
  final double[] running(double[] one, double[] other) {
    double[] sums = new double[weights.length + 1];
    for (int i = 1; i < weights.length; i++) {
      sums[i + 1] = sums[i] + weights[i] * white(one, i) * white(other, i);
    }
    return sums;
  }
}

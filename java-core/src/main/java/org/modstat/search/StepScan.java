package org.modstat.search;

import java.util.Arrays;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;

/** The scan for a step in a level. */
final class StepScan extends Scan {
  private final double[] ones;
  private final double[] values;
  private final double price;
  // Each product of a step at a date is a sum up to the stretch's end, less one of these.
  private final double[] withOnes;
  private final double[] withItself;
  private final double[] withValues;

  StepScan(Model model, double[] weights, double[] rho) {
    super(model, weights, rho);
    double[] constant = model.varying().values()[0];
    ones = running(constant, constant);
    values = new double[ones.length];
    price = Prices.of(model, Kind.FREE);
    withOnes = new double[weights.length];
    withItself = new double[weights.length];
    withValues = new double[weights.length];
    Arrays.setAll(withOnes, at -> ones[at + 1] - weights[at] * (1 - rho[at]));
    Arrays.setAll(withItself, at -> ones[at + 1] - weights[at]);
  }

  @Override
  double load(double[] series) {
    x = series;
    double sum = 0;
    double squares = 0;
    for (int i = 1; i < x.length; i++) {
      double u = white(x, i);
      sum += weights[i] * (1 - rho[i]) * u;
      squares += weights[i] * u * u;
      values[i + 1] = sum;
      withValues[i] = sum - weights[i] * u;
    }
    return squares / x.length;
  }

  @Override
  double worth(int from, int at, int to) {
    double score = score(from, at, to);
    double information = information(from, at, to);
    return (information > 0 ? score * score * perVariance / (information * total(from, to)) : 0)
        - price;
  }

  /** A search spends most of its time here, so what the dates share is worked out once. */
  @Override
  Windows.Peak highest(int from, int to, int first, int last, int stride, Prices prices) {
    double total = total(from, to);
    double perTotal = 1 / total;
    double mean = (values[to] - values[from + 1]) * perTotal;
    double allOnes = ones[to];
    double allValues = values[to];
    int best = first;
    double most = Double.NEGATIVE_INFINITY;
    for (int next = first; next < last + stride; next += stride) {
      int at = Math.min(next, last);
      double cross = allOnes - withOnes[at];
      double score = allValues - withValues[at] - cross * mean;
      double information = allOnes - withItself[at] - cross * cross * perTotal;
      double promise =
          (information > 0 ? score * score * perVariance / information : 0)
              - prices.ofPlace(from, at, to);
      best = promise > most ? at : best;
      most = promise > most ? promise : most;
    }
    return new Windows.Peak(best, most - price);
  }

  private double total(int from, int to) {
    return ones[to] - ones[from + 1];
  }

  /** The product of the step with the constant. */
  private double cross(int at, int to) {
    return ones[to] - withOnes[at];
  }

  /** The product of the step with the series, net of the constant and times the total. */
  private double score(int from, int at, int to) {
    return (values[to] - withValues[at]) * total(from, to)
        - cross(at, to) * (values[to] - values[from + 1]);
  }

  /** The same for the step with itself. */
  private double information(int from, int at, int to) {
    double cross = cross(at, to);
    return (ones[to] - withItself[at]) * total(from, to) - cross * cross;
  }

  /** The size of a step at a date. */
  double step(int from, int at, int to) {
    double information = information(from, at, to);
    return information > 0 ? score(from, at, to) / information : 0;
  }

  /** The level before such a step. */
  double before(int from, int at, int to, double step) {
    return (values[to] - values[from + 1] - cross(at, to) * step) / total(from, to);
  }

  @Override
  void remove(int from, int at, int to, double[] residuals) {
    double step = step(from, at, to);
    double before = before(from, at, to, step);
    for (int i = from; i < at; i++) {
      residuals[i] = x[i] - before;
    }
    for (int i = at; i < to; i++) {
      residuals[i] = x[i] - before - step;
    }
  }
}

package org.modstat.adaptive;

import org.modstat.noise.Filter;
import org.modstat.noise.NoiseModel;
import org.modstat.noise.Terms;

/**
 * Generalized least squares of a constant and one step, at every candidate in one pass. An instance
 * is scratch space for one thread.
 *
 * <p>Whitening turns the constant into a_i = 1 - phi_i - psi. It turns a step into 1 at its first
 * observation, and a_i + psi decay^t at the t-th after the next. So every product with the step is
 * a running sum, or a fading one, taken backwards.
 */
final class StepFits {
  // What is left below this share of the squares is rounding.
  private static final double ROUNDING = 1e-14;

  /** The weighted squares that each candidate leaves. */
  final double[] squares;

  private final double[] weights;
  private final int first;
  private final int last;
  private final double[] white;
  private int split;
  private double before;
  private double size;

  StepFits(double[] weights, int first, int last) {
    this.weights = weights;
    this.first = first;
    this.last = last;
    squares = new double[last - first + 1];
    white = new double[weights.length];
  }

  /** Fits every candidate, and returns the squares that the constant alone leaves. */
  double fit(double[] x, Filter filter) {
    Terms terms = filter.terms();
    double psi = filter.psi();
    double decay = terms.decay();
    boolean remembers = psi != 0;
    filter.whiten(x, white);
    double constantSquares = weights[0];
    double constantProduct = weights[0] * white[0];
    double total = constantProduct * white[0];
    for (int cell = 0, i = 1; cell < terms.cells(); cell++) {
      double a = 1 - filter.phi()[cell] - psi;
      for (int to = terms.start(cell + 1); i < to; i++) {
        constantSquares += weights[i] * a * a;
        constantProduct += weights[i] * a * white[i];
        total += weights[i] * white[i] * white[i];
      }
    }
    double mean = constantProduct / constantSquares;
    double perConstant = 1 / constantSquares;
    double floor = ROUNDING * total + NoiseModel.NOTHING;
    total = Math.max(floor, total - mean * constantProduct);

    double sumAu = 0;
    double sumAa = 0;
    double fadingU = 0;
    double fadingA = 0;
    double fadingWeight = 0;
    double most = -1;
    for (int cell = terms.cells() - 1, j = x.length - 1; j >= first; cell--) {
      double a = 1 - filter.phi()[cell] - psi;
      for (int from = Math.max(first, terms.start(cell)); j >= from; j--) {
        double w = weights[j];
        double u = white[j] - mean * a;
        if (j <= last) {
          double product = w * u + sumAu;
          double withConstant = w * a + sumAa;
          double own = w + sumAa;
          if (remembers) {
            product += psi * fadingU;
            withConstant += psi * fadingA;
            own += psi * (2 * fadingA + psi * fadingWeight);
          }
          double step =
              product / (own * (1 + ROUNDING) - withConstant * withConstant * perConstant);
          double gain = step * product;
          double left = total - gain;
          squares[j - first] = left > floor ? left : floor;
          if (gain >= most) {
            most = gain;
            split = j;
            size = step;
            before = mean - step * withConstant * perConstant;
          }
        }
        sumAu += w * a * u;
        sumAa += w * a * a;
        if (remembers) {
          fadingU = decay * fadingU + w * u;
          fadingA = decay * fadingA + w * a;
          fadingWeight = decay * decay * fadingWeight + w;
        }
      }
    }
    return total;
  }

  /** Writes what the best candidate leaves of the series. */
  void removeBest(double[] x, double[] residuals) {
    for (int i = 0; i < x.length; i++) {
      residuals[i] = x[i] - (i < split ? before : before + size);
    }
  }
}

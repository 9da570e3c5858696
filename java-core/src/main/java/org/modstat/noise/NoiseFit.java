package org.modstat.noise;

/**
 * Fits an {@link Autoregression} to residuals, by least squares weighted by local precision.
 *
 * <p>phi is locally linear in time over half the series. The term for earlier values is global, and
 * is kept only on evidence, because it also absorbs any step that remains in the residuals.
 */
public final class NoiseFit {
  private static final double HALF = 0.5;
  private static final double LEAST_WINDOW = 0.125;
  public static final double MOST_PERSISTENCE = 0.97;
  private static final double MOST_PSI = 0.9;
  private static final int LEAST_REACH = 10;
  private static final int OBSERVATIONS_PER_LAG = 10;
  private static final int[] SHORT_MEMORY = {1};
  private static final int[] LONG_MEMORY = {1, 3, 9};
  private static final double EVIDENCE_OF_CLUSTERING = 1.5;
  private static final int MEANS_OF_ONE_SPLIT = 3;

  private final double[] e;
  private final Cells cells;
  private final int window;
  private final double[] squares;
  private final double[] lagSquares;
  private final double[] lagProducts;
  private final double[] precision;
  private final double[] firstOrder;

  public NoiseFit(double[] residuals) {
    this(residuals, HALF);
  }

  /** A fit that follows faster swings in correlation: its window is 2 n^(2/3), if that is less. */
  public static NoiseFit nimble(double[] residuals) {
    double share = 2 / StrictMath.cbrt(residuals.length);
    return new NoiseFit(residuals, Math.max(LEAST_WINDOW, Math.min(HALF, share)));
  }

  private NoiseFit(double[] residuals, double windowShare) {
    e = residuals;
    cells = Cells.of(e.length);
    window = Math.max(2, 2 * (int) (cells.count() * windowShare / 2));
    squares = products(e, 0, e, 0);
    lagSquares = products(e, 1, e, 1);
    lagProducts = products(e, 0, e, 1);
    precision = cells.precision(squares, Math.max(LEAST_REACH, e.length / 8));
    firstOrder = localCoefficients(lagProducts);
  }

  /** Whether distances from the mean cluster, as under GARCH, beyond what one lag explains. */
  public static boolean clusters(double[] residuals) {
    return new NoiseFit(residuals)
            .unbiased(MEANS_OF_ONE_SPLIT, EVIDENCE_OF_CLUSTERING, true)
            .memory()
        > 0;
  }

  /**
   * The model for a bootstrap, with the downward bias of least squares taken out.
   *
   * @param means how many means the residuals have lost; one that was searched for counts twice
   * @param evidence the t ratio that the term for earlier values must exceed
   * @param longMemory whether that term may reach back further than one more lag
   */
  public Autoregression unbiased(int means, double evidence, boolean longMemory) {
    Memory memory = memory(means, evidence, longMemory ? LONG_MEMORY : SHORT_MEMORY);
    double[] phi = coefficients(memory);
    for (int cell = 0; cell < phi.length; cell++) {
      double offCentre = (cell - windowStart(cell) + 0.5) / window - 0.5;
      double leverage = (1 + 12 * offCentre * offCentre) / window / cells.length();
      phi[cell] += means * (1 + phi[cell]) / e.length + 2 * Math.max(0, phi[cell]) * leverage;
    }
    return model(phi, memory);
  }

  /** The best fit with no negative coefficient, which is all that can pass for a step. */
  public Autoregression positive() {
    Memory memory = memory(-1, 0, SHORT_MEMORY);
    double[] phi = coefficients(memory);
    for (int cell = 0; cell < phi.length; cell++) {
      phi[cell] = Math.max(0, phi[cell]);
    }
    return model(phi, memory);
  }

  /** One lag-1 coefficient for the whole series. */
  public double correlation() {
    double products = 0;
    double lagged = 0;
    for (int cell = 0; cell < precision.length; cell++) {
      products += precision[cell] * lagProducts[cell];
      lagged += precision[cell] * lagSquares[cell];
    }
    return lagged > 0 ? products / lagged : 0;
  }

  /** The tau of a first-order autoregression, for segments too short to give their own. */
  public double firstOrderTau() {
    double phi = Math.max(0, Math.min(MOST_PERSISTENCE, correlation()));
    return Math.sqrt((1 + phi) / (1 - phi));
  }

  /**
   * The term for earlier values.
   *
   * @param earlier its regressor
   * @param onLag the local coefficients of that regressor on the first lag
   */
  private record Memory(int length, double psi, double[] earlier, double[] onLag) {}

  private Memory memory(int means, double evidence, int[] lengths) {
    Memory best = new Memory(0, 0, null, new double[firstOrder.length]);
    double strongest = evidence;
    for (int length : lengths) {
      if (length > e.length / OBSERVATIONS_PER_LAG) {
        break;
      }
      double[] earlier = earlier(length);
      double[] own = products(earlier, 0, earlier, 0);
      double[] withValue = products(earlier, 0, e, 0);
      double[] withLag = products(earlier, 0, e, 1);
      double[] onLag = localCoefficients(withLag);
      // Sums of squares and products once the first lag is taken out of both sides.
      double xx = 0;
      double xy = 0;
      double yy = 0;
      for (int c = 0; c < precision.length; c++) {
        double f = firstOrder[c];
        double g = onLag[c];
        xx += precision[c] * (own[c] - 2 * g * withLag[c] + g * g * lagSquares[c]);
        xy +=
            precision[c]
                * (withValue[c] - f * withLag[c] - g * lagProducts[c] + f * g * lagSquares[c]);
        yy += precision[c] * (squares[c] - 2 * f * lagProducts[c] + f * f * lagSquares[c]);
      }
      if (xx > 1e-9 && yy > 1e-9) {
        double psi = xy / xx + (means + 1.0) * length / e.length;
        double ratio = psi * Math.sqrt(xx * e.length / yy);
        if (ratio > strongest) {
          strongest = ratio;
          best = new Memory(length, Math.min(MOST_PSI, psi), earlier, onLag);
        }
      }
    }
    return best;
  }

  private double[] earlier(int length) {
    double[] earlier = new double[e.length];
    for (int lag = 2; lag <= length + 1; lag++) {
      for (int i = lag; i < e.length; i++) {
        earlier[i] += e[i - lag] / length;
      }
    }
    return earlier;
  }

  private double[] coefficients(Memory memory) {
    double[] phi = new double[firstOrder.length];
    for (int cell = 0; cell < phi.length; cell++) {
      phi[cell] = clamp(firstOrder[cell] - memory.psi * memory.onLag[cell], MOST_PERSISTENCE);
    }
    return phi;
  }

  private Autoregression model(double[] phi, Memory memory) {
    double[] innovations = e.clone();
    for (int cell = 0; cell < phi.length; cell++) {
      phi[cell] = clamp(phi[cell], MOST_PERSISTENCE - memory.psi);
      for (int i = Math.max(1, cells.start(cell)), to = cells.start(cell + 1); i < to; i++) {
        innovations[i] -= phi[cell] * e[i - 1];
        if (memory.length > 0) {
          innovations[i] -= memory.psi * memory.earlier[i];
        }
      }
    }
    return new Autoregression(phi, cells.length(), memory.psi, memory.length, innovations);
  }

  /** In each cell, the coefficient on the first lag of a response with these products with it. */
  private double[] localCoefficients(double[] withLag) {
    double[] coefficients = new double[withLag.length];
    for (int cell = 0; cell < coefficients.length; ) {
      int from = windowStart(cell);
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double r0 = 0;
      double r1 = 0;
      for (int t = 0; t < window; t++) {
        double xx = precision[from + t] * lagSquares[from + t];
        double xy = precision[from + t] * withLag[from + t];
        s0 += xx;
        s1 += xx * t;
        s2 += xx * t * t;
        r0 += xy;
        r1 += xy * t;
      }
      double determinant = s0 * s2 - s1 * s1;
      boolean identified = s0 > 1e-6 && determinant > 1e-6 * s0 * s0;
      double slope = identified ? (s0 * r1 - s1 * r0) / determinant : 0;
      for (; cell < coefficients.length && windowStart(cell) == from; cell++) {
        coefficients[cell] = identified ? (r0 - slope * s1) / s0 + slope * (cell - from) : 0;
      }
    }
    return coefficients;
  }

  /** The window is centred on the cell, and slides inward at the ends. */
  private int windowStart(int cell) {
    return Math.max(0, Math.min(cells.count() - window, cell - window / 2));
  }

  /** In each cell, the sum of x[i - xLag] y[i - yLag]. */
  private double[] products(double[] x, int xLag, double[] y, int yLag) {
    double[] sums = new double[cells.count()];
    for (int cell = 0, i = Math.max(xLag, yLag); cell < sums.length; cell++) {
      double sum = 0;
      for (int to = cells.start(cell + 1); i < to; i++) {
        sum += x[i - xLag] * y[i - yLag];
      }
      sums[cell] = sum;
    }
    return sums;
  }

  private static double clamp(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }
}

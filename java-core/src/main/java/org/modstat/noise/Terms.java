package org.modstat.noise;

import java.util.ArrayList;
import java.util.List;

/**
 * The form of e_i = phi_i e_(i-1) + psi m_i + u_i.
 *
 * <p>phi_i is a constant plus cosines, and is held level within each of a few cells. The memory is
 * a {@link FadingMean}. So the model holds every AR(2), and is close to every ARMA(1, 1).
 *
 * @param cosines a row for each cell: 1, and then each cosine at its centre
 */
public record Terms(int n, double[][] cosines, boolean hasMemory, double decay) {
  // Enough for a correlation that breaks once, or swings up and down once.
  static final int MOST_COSINES = 3;
  // A coefficient that is level in each cell lets the sums run without a cosine at every step.
  private static final int CELLS = 24;
  private static final double[][][] COSINES = new double[MOST_COSINES + 1][][];

  static {
    for (int count = 0; count <= MOST_COSINES; count++) {
      COSINES[count] = new double[count == 0 ? 1 : CELLS][count + 1];
      for (int cell = 0; cell < COSINES[count].length; cell++) {
        for (int k = 0; k <= count; k++) {
          COSINES[count][cell][k] = StrictMath.cos(Math.PI * k * (cell + 0.5) / CELLS);
        }
      }
    }
  }

  /** Every form to choose from, the simplest first. */
  static List<Terms> all(int n, Memory memory, int mostCosines) {
    List<Terms> all = new ArrayList<>();
    for (int count = 0; count <= mostCosines; count++) {
      all.add(new Terms(n, COSINES[count], false, 0));
      for (double decay : memory.decays()) {
        all.add(new Terms(n, COSINES[count], true, decay));
      }
    }
    return all;
  }

  /** Whether the memory fades so slowly that the level drifts. */
  boolean isSlow() {
    return decay > Memory.LASTING_DECAY;
  }

  /** The persistence of noise that takes half the series to return to its mean. */
  double mostPersistence() {
    return 1 - 2.0 / n;
  }

  /** The number of cells. */
  public int cells() {
    return cosines.length;
  }

  /** The first observation of a cell, or n beyond the last. */
  public int start(int cell) {
    return (int) ((long) cell * n / cosines.length);
  }

  int lagCoefficients() {
    return cosines[0].length;
  }

  int coefficients() {
    return lagCoefficients() + (hasMemory ? 1 : 0);
  }
}

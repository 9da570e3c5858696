package org.modstat.leastsquares;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.modstat.core.Progress;

/**
 * A local linear smoother with the Epanechnikov kernel, over observations at rising positions.
 *
 * <p>It is computed at knots a twentieth of the half-width apart and interpolated between them,
 * which keeps it linear in n. Up to a half-width of 40 every observation is a knot.
 */
public final class LocalLinear {
  private static final int KNOTS_PER_HALF_WIDTH = 20;

  private final double[] positions;
  private final double halfWidth;
  private final Progress progress;
  private final int[] knots;

  public LocalLinear(double[] positions, double halfWidth, Progress progress) {
    this.positions = positions;
    this.halfWidth = halfWidth;
    this.progress = progress;
    int step = (int) Math.max(1, halfWidth / KNOTS_PER_HALF_WIDTH);
    int[] found = new int[positions.length];
    int count = 1;
    for (int i = 1; i < positions.length; i++) {
      if (i == positions.length - 1 || positions[i + 1] - positions[found[count - 1]] > step) {
        found[count++] = i;
      }
    }
    knots = Arrays.copyOf(found, count);
  }

  /** The sum of w_i x_i at each observation. */
  public double[] fit(double[] x) {
    return atEach(window -> window.sum(x, false));
  }

  /** The sum of (w_i x_i)^2 at each observation. */
  public double[] squaredScores(double[] x) {
    return atEach(window -> window.sum(x, true));
  }

  /** The weight that each observation has in its own fitted value. */
  double[] leverages() {
    return atEach(window -> window.weight(window.centre));
  }

  private double[] atEach(ToDoubleFunction<Window> quantity) {
    double[] values = new double[positions.length];
    for (int j = 0; j < knots.length; j++) {
      progress.advance(0);
      int to = knots[j];
      values[to] = quantity.applyAsDouble(new Window(to));
      int from = knots[Math.max(0, j - 1)];
      for (int i = from + 1; i < to; i++) {
        double share = (positions[i] - positions[from]) / (positions[to] - positions[from]);
        values[i] = values[from] + share * (values[to] - values[from]);
      }
    }
    return values;
  }

  /** The weights w_i of the fit at one observation. */
  private final class Window {
    // However long the gaps, a line needs a few points.
    private static final int LEAST_NEIGHBOURS = 2;

    private final int centre;
    private final double perWidth;
    private final int from;
    private final int to;
    private final double constant;
    private final double slope;

    Window(int centre) {
      this.centre = centre;
      double at = positions[centre];
      double behind = at - positions[Math.max(0, centre - LEAST_NEIGHBOURS)];
      double ahead = positions[Math.min(positions.length - 1, centre + LEAST_NEIGHBOURS)] - at;
      double reach = behind == 0 || ahead == 0 ? behind + ahead : Math.min(behind, ahead);
      double width = Math.max(halfWidth, 1.5 * reach);
      perWidth = 1 / width;
      from = firstAtOrAfter(at - width);
      to = firstAtOrAfter(Math.nextUp(at + width));
      double moment0 = 0;
      double moment1 = 0;
      double moment2 = 0;
      for (int i = from; i < to; i++) {
        double u = (positions[i] - at) * perWidth;
        double kernel = 1 - u * u;
        moment0 += kernel;
        moment1 += kernel * u;
        moment2 += kernel * u * u;
      }
      double determinant = moment0 * moment2 - moment1 * moment1;
      constant = moment2 / determinant;
      slope = -moment1 / determinant;
    }

    double weight(int i) {
      double u = (positions[i] - positions[centre]) * perWidth;
      return (1 - u * u) * (constant + slope * u);
    }

    double sum(double[] x, boolean squared) {
      double sum = 0;
      for (int i = from; i < to; i++) {
        double score = weight(i) * x[i];
        sum += squared ? score * score : score;
      }
      return sum;
    }

    private int firstAtOrAfter(double position) {
      int found = Arrays.binarySearch(positions, position);
      return found >= 0 ? found : -found - 1;
    }
  }
}

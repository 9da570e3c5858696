package org.modstat.piecewise;

import java.util.Arrays;
import org.modstat.leastsquares.Cholesky;
import org.modstat.leastsquares.Regressors;

/**
 * Weighted least squares of the varying columns, in time linear in the number of segments.
 *
 * <p>Lines that meet at a bend share a level, and those beside a jump share a slope. Going
 * forwards, each segment hands what it knows of the shared value to the next, as one more
 * observation. Going back, each is moved to agree with the value that the next settled on.
 */
final class Chain implements Regressors.Projection {
  private final Segments segments;
  private final double[] weights;
  private final Cholesky[] normals;
  private final Link[] links;

  /**
   * What a line shares with the next.
   *
   * @param loadings the shared value, from this line's level and slope
   * @param next which of the next line's two it is
   * @param shift how far the level and the slope move when it moves by one
   */
  private record Link(double[] loadings, int next, double precision, double[] shift) {
    double valueOf(double[] line) {
      return loadings[0] * line[0] + loadings[1] * line[1];
    }
  }

  Chain(Segments segments, double[] weights) {
    this.segments = segments;
    this.weights = weights;
    int width = segments.model().width();
    double[][] columns = segments.model().varying().values();
    normals = new Cholesky[segments.count()];
    links = new Link[segments.count()];
    for (int s = 0; s < normals.length; s++) {
      normals[s] = new Cholesky(width);
      // A slope that is left out of the equations counts as redundant, and so is zero.
      for (int row = 0; row < (segments.flat().get(s) ? 1 : width); row++) {
        for (int c = 0; c <= row; c++) {
          normals[s].gram[row][c] = product(s, row, columns[c], segments.origin(s, c));
        }
      }
      if (s > 0 && links[s - 1] != null) {
        normals[s].gram[links[s - 1].next][links[s - 1].next] += links[s - 1].precision;
      }
      normals[s].factor(width);
      links[s] = s < segments.cuts().size() ? link(s) : null;
    }
  }

  private Link link(int s) {
    Kind kind = segments.cuts().get(s).kind();
    if (kind == Kind.FREE
        || (kind == Kind.JUMP && !(segments.slopes(s) && segments.slopes(s + 1)))) {
      return null;
    }
    double[] loadings =
        kind == Kind.BEND
            ? new double[] {1, segments.origin(s + 1, 1) - segments.origin(s, 1)}
            : new double[] {0, 1};
    double[] shift = loadings.clone();
    double precision = 1 / normals[s].solve(shift);
    Arrays.setAll(shift, c -> shift[c] * precision);
    return new Link(loadings, kind == Kind.BEND ? 0 : 1, precision, shift);
  }

  boolean[][] redundancies() {
    boolean[][] redundant = new boolean[normals.length][segments.model().width()];
    for (int s = 0; s < normals.length; s++) {
      for (int c = 0; c < redundant[s].length; c++) {
        redundant[s][c] = normals[s].isRedundant(c);
      }
    }
    return redundant;
  }

  double[] leverages() {
    double[][] columns = segments.model().varying().values();
    double[] leverages = new double[weights.length];
    double[] row = new double[columns.length];
    for (int s = 0; s < normals.length; s++) {
      for (int i = segments.start(s); i < segments.start(s + 1); i++) {
        for (int c = 0; c < row.length; c++) {
          row[c] = columns[c][i] - segments.origin(s, c);
        }
        leverages[i] = weights[i] * normals[s].solve(row);
      }
    }
    return leverages;
  }

  @Override
  public double[] removeFrom(double[] response) {
    int width = segments.model().width();
    double[][] fits = new double[normals.length][width];
    for (int s = 0; s < fits.length; s++) {
      for (int c = 0; c < width; c++) {
        fits[s][c] = product(s, c, response, 0);
      }
      if (s > 0 && links[s - 1] != null) {
        fits[s][links[s - 1].next] += links[s - 1].precision * links[s - 1].valueOf(fits[s - 1]);
      }
      normals[s].solve(fits[s]);
    }
    double[] coefficients = new double[fits.length * width];
    for (int s = fits.length - 1; s >= 0; s--) {
      double gap = links[s] == null ? 0 : fits[s + 1][links[s].next] - links[s].valueOf(fits[s]);
      for (int c = 0; c < width; c++) {
        fits[s][c] += links[s] == null ? 0 : gap * links[s].shift[c];
        coefficients[s * width + c] = fits[s][c];
      }
    }
    segments.addVarying(response, -1, coefficients);
    return coefficients;
  }

  private double product(int segment, int c, double[] other, double otherOrigin) {
    double[] column = segments.model().varying().values()[c];
    double origin = segments.origin(segment, c);
    double sum = 0;
    for (int i = segments.start(segment), to = segments.start(segment + 1); i < to; i++) {
      sum += weights[i] * (column[i] - origin) * (other[i] - otherOrigin);
    }
    return sum;
  }
}

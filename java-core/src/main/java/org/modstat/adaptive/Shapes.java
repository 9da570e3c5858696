package org.modstat.adaptive;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.modstat.leastsquares.Columns;
import org.modstat.noise.Filter;
import org.modstat.noise.FilterFit;
import org.modstat.noise.NoiseModel;

/**
 * Finds the likeliest {@link Shape} in some residuals. Without it, a change that takes a few
 * observations would pass for persistent noise, and the more so the larger it is. An instance is
 * scratch space for one thread.
 *
 * <p>Each form and width is tried only where the residuals move most. That is where a large change
 * lies, and a step fits a small one well enough.
 */
public final class Shapes {
  /** A shape, its height, and its likelihood ratio less its price. */
  public record Found(Shape shape, double size, double evidence) {
    /** A response without it. */
    public double[] removedFrom(double[] response) {
      double[] rest = response.clone();
      shape.columns(rest.length).addTo(rest, -1, new double[] {size});
      return rest;
    }
  }

  // One huge shock and its aftermath look like an episode, so no innovation counts for more than
  // 3.5 standard deviations in one. Without this, t3 noise has false changes in a third of series.
  private static final double MOST_SQUARE = 12;

  private final NoiseModel noise;
  private final Predicate<Shape> allowed;
  private final boolean hasCovariates;
  private final FilterFit fit;
  private final double[] running;
  private final double[] column;
  private final double[] explained;
  private final double[][] whitened;
  private final double[] rest;
  private final double[] innovations;

  /** For the shapes that a test allows, in the residuals of this noise's linear model. */
  public Shapes(NoiseModel noise, Predicate<Shape> allowed, boolean hasCovariates) {
    this.hasCovariates = hasCovariates;
    this.noise = noise;
    this.allowed = allowed;
    fit = noise.newFit();
    running = new double[noise.n() + 1];
    column = new double[noise.n()];
    explained = new double[noise.n()];
    whitened = new double[hasCovariates ? 2 : 1][noise.n()];
    rest = new double[noise.n()];
    innovations = new double[noise.n()];
  }

  /** The best shape, if any is worth more than its price. */
  public Optional<Found> best(double[] e) {
    int n = e.length;
    for (int i = 0; i < n; i++) {
      running[i + 1] = running[i] + e[i];
    }
    double plain = fit.fit(e);
    Filter filter = fit.filter();
    filter.whiten(e, innovations);
    // Twice the log of the number of places where it could be.
    double price = 2 * StrictMath.log(n);
    Found best = null;
    for (Shape.Form form : Shape.Form.values()) {
      for (int width : form.widths) {
        Shape shape = placed(form, width, e);
        if (shape != null) {
          Sized with = sized(shape, e, filter, plain);
          double excess = largestSquare(shape) - MOST_SQUARE * with.squares / n;
          double credited = with.without - (form == Shape.Form.RAMP ? 0 : Math.max(0, excess));
          double evidence = n * StrictMath.log(credited / with.squares) - price;
          best =
              evidence > (best == null ? 0 : best.evidence)
                  ? new Found(shape, with.size, evidence)
                  : best;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The evidence of the best shape, or 0. */
  public double evidence(double[] e) {
    return best(e).map(Found::evidence).orElse(0.0);
  }

  /** The allowed shape of a form and a width where the residuals move most, or null. */
  private Shape placed(Shape.Form form, int width, double[] e) {
    Shape best = null;
    double most = 0;
    for (int start = 1; start + width < e.length && width <= e.length / 4; start++) {
      double around = (e[start - 1] + e[start + width]) / 2;
      double move =
          switch (form) {
            case RAMP -> e[start + width - 1] - e[start - 1];
            case BOX -> (running[start + width] - running[start]) / width - around;
            case FADE -> e[start] - around;
          };
      if (Math.abs(move) > most && allowed.test(new Shape(form, start, width))) {
        most = Math.abs(move);
        best = new Shape(form, start, width);
      }
    }
    return best;
  }

  private double largestSquare(Shape shape) {
    return Arrays.stream(shape.within())
        .mapToDouble(i -> noise.weights()[i] * innovations[i] * innovations[i])
        .max()
        .orElseThrow();
  }

  /** A shape's height, and the squares of the innovations without it and with it. */
  private record Sized(double size, double without, double squares) {}

  /**
   * Fits the height and the filter in turn, twice.
   *
   * <p>In persistent noise the plain coefficients of covariates are poor, and the part of a shape
   * that they explain would be credited with mending them. So that part is fitted under the null
   * too.
   */
  private Sized sized(Shape shape, double[] e, Filter start, double plain) {
    shape.write(explained);
    System.arraycopy(explained, 0, column, 0, column.length);
    noise.projection().removeFrom(column);
    double without = plain;
    if (hasCovariates) {
      Arrays.setAll(explained, i -> explained[i] - column[i]);
      removeWhitened(e, start, explained);
      without = fit.fit(rest);
    }
    double[][] columns =
        hasCovariates ? new double[][] {column, explained} : new double[][] {column};
    removeWhitened(e, start, columns);
    fit.fit(rest);
    double size = removeWhitened(e, fit.filter(), columns);
    return new Sized(size, without, fit.fit(rest));
  }

  /**
   * Leaves in {@code rest} what generalized least squares does, and returns the first coefficient.
   */
  private double removeWhitened(double[] e, Filter filter, double[]... columns) {
    for (int c = 0; c < columns.length; c++) {
      filter.whiten(columns[c], whitened[c]);
    }
    filter.whiten(e, rest);
    double[] coefficients =
        new Columns(Arrays.copyOf(whitened, columns.length))
            .weighted(noise.weights())
            .removeFrom(rest);
    System.arraycopy(e, 0, rest, 0, rest.length);
    new Columns(columns).addTo(rest, -1, coefficients);
    return coefficients[0];
  }
}

package org.modstat.adaptive;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.modstat.core.Sums;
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
  private final FilterFit fit;
  private final double[] running;
  private final double[] column;
  private final double[] whiteColumn;
  private final double[] rest;
  private final double[] innovations;

  /** For the shapes that a test allows, in the residuals of this noise's linear model. */
  public Shapes(NoiseModel noise, Predicate<Shape> allowed) {
    this.noise = noise;
    this.allowed = allowed;
    fit = noise.newFit();
    running = new double[noise.n() + 1];
    column = new double[noise.n()];
    whiteColumn = new double[noise.n()];
    rest = new double[noise.n()];
    innovations = new double[noise.n()];
  }

  /** The best shape, if any is worth more than its price. */
  public Optional<Found> best(double[] e) {
    int n = e.length;
    for (int i = 0; i < n; i++) {
      running[i + 1] = running[i] + e[i];
    }
    double without = fit.fit(e);
    Filter filter = fit.filter();
    filter.whiten(e, innovations);
    // Twice the log of the number of places where it could be.
    double price = 2 * StrictMath.log(n);
    Found best = null;
    for (Shape.Form form : Shape.Form.values()) {
      for (int width : form.widths) {
        Shape shape = placed(form, width, e);
        if (shape != null) {
          Sized with = sized(shape, e, filter);
          double excess = largestSquare(shape) - MOST_SQUARE * with.squares / n;
          double credited = without - (form == Shape.Form.RAMP ? 0 : Math.max(0, excess));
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

  /** A shape's height, and the squares of the innovations that it leaves. */
  private record Sized(double size, double squares) {}

  /** Fits the height and the filter in turn, twice. */
  private Sized sized(Shape shape, double[] e, Filter start) {
    shape.write(column);
    noise.projection().removeFrom(column);
    Filter filter = start;
    double size = 0;
    double squares = 0;
    for (int pass = 0; pass < 2; pass++) {
      filter.whiten(column, whiteColumn);
      filter.whiten(e, rest);
      size =
          Sums.products(noise.weights(), whiteColumn, rest)
              / (Sums.products(noise.weights(), whiteColumn, whiteColumn) + NoiseModel.NOTHING);
      for (int i = 0; i < rest.length; i++) {
        rest[i] = e[i] - size * column[i];
      }
      squares = fit.fit(rest);
      filter = fit.filter();
    }
    return new Sized(size, squares);
  }
}

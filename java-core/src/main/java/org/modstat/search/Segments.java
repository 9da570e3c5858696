package org.modstat.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Cholesky;
import org.modstat.leastsquares.Regressors;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;

/**
 * A model with its changes. Its coefficients are those of each segment in turn, and then the fixed
 * ones. A line is held as its level at the segment's {@link #origin}, and its slope.
 */
public record Segments(Model model, List<Cut> cuts) implements Regressors {
  /** The number of segments. */
  public int count() {
    return cuts.size() + 1;
  }

  /** The number of observations before a segment, or n beyond the last. */
  public int start(int segment) {
    return segment == 0 ? 0 : segment > cuts.size() ? model.n() : cuts.get(segment - 1).at();
  }

  /**
   * The noise about these segments. Drift in it would take up a change in the response's own lags.
   */
  NoiseModel noise(double[] response, Memory memory) {
    return model.lags().isEmpty()
        ? NoiseModel.fit(response, this, memory)
        : NoiseModel.fitSteady(response, this, memory);
  }

  /** With further changes. */
  Segments and(List<Cut> more) {
    return new Segments(
        model,
        Stream.concat(cuts.stream(), more.stream())
            .sorted(Comparator.comparingInt(Cut::at))
            .toList());
  }

  /** Whether some segment is long enough to hold a further change. */
  boolean hasRoom() {
    return IntStream.range(0, count())
        .anyMatch(s -> model.earliest(start(s)) <= model.latest(start(s + 1)));
  }

  /** What is taken from a column within a segment: for the time, its last value before. */
  public double origin(int segment, int column) {
    return model.form() == Model.Form.LINES && column == 1
        ? model.varying().values()[1][Math.max(0, start(segment) - 1)]
        : 0;
  }

  /** Adds a multiple of the fit of the varying columns. */
  public void addVarying(double[] x, double multiple, double[] coefficients) {
    for (int segment = 0, k = 0; segment < count(); segment++) {
      for (int c = 0; c < model.width(); c++) {
        double[] column = model.varying().values()[c];
        double origin = origin(segment, c);
        double factor = multiple * coefficients[k++];
        for (int i = start(segment), to = start(segment + 1); i < to; i++) {
          x[i] += factor * (column[i] - origin);
        }
      }
    }
  }

  /** Adds a multiple of the fit of the fixed columns. */
  public void addFixed(double[] x, double multiple, double[] coefficients) {
    int first = count() * model.width();
    model.fixed().addTo(x, multiple, Arrays.copyOfRange(coefficients, first, coefficients.length));
  }

  /** The fixed columns are fitted to what the segments leave of them and of the response. */
  @Override
  public Projection weighted(double[] weights) {
    Chain chain = new Chain(this, weights);
    double[][] fixed = model.fixed().values();
    if (fixed.length == 0) {
      return chain;
    }
    Cholesky normal = new Cholesky(fixed.length);
    for (int row = 0; row < fixed.length; row++) {
      double[] left = fixed[row].clone();
      chain.removeFrom(left);
      boolean absorbed =
          Sums.products(weights, left, left)
              < 1e-14 * Sums.products(weights, fixed[row], fixed[row]);
      for (int column = 0; column <= row && !absorbed; column++) {
        normal.gram[row][column] = Sums.products(weights, left, fixed[column]);
      }
    }
    normal.factor(fixed.length);
    return response -> {
      double[] own = chain.removeFrom(response);
      double[] shared = new double[fixed.length];
      Arrays.setAll(shared, c -> Sums.products(weights, fixed[c], response));
      normal.solve(shared);
      model.fixed().addTo(response, -1, shared);
      double[] all = Arrays.copyOf(chain.removeFrom(response), own.length + shared.length);
      Arrays.setAll(all, k -> k < own.length ? all[k] + own[k] : shared[k - own.length]);
      return all;
    };
  }
}

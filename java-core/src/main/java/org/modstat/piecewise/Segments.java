package org.modstat.piecewise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Cholesky;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Regressors;
import org.modstat.leastsquares.Scaled;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;

/**
 * A model with its changes. Its coefficients are those of each segment in turn, and then the fixed
 * ones. A line is held as its level at the segment's {@link #origin}, and its slope.
 *
 * @param flat the segments of a model of lines whose slope is held at zero; shared, so leave it
 */
public record Segments(Model model, List<Cut> cuts, BitSet flat) implements Regressors {
  private static final Comparator<Cut> BY_DATE = Comparator.comparingInt(Cut::at);

  /** With every slope free. */
  public Segments(Model model, List<Cut> cuts) {
    this(model, cuts, new BitSet());
  }

  /** Whether a segment is a line with a slope. */
  public boolean slopes(int segment) {
    return model.form() == Model.Form.LINES && !flat.get(segment);
  }

  /** Whether any segment is. */
  public boolean slopes() {
    return IntStream.range(0, count()).anyMatch(this::slopes);
  }

  /** What a change does to a line. Between two levels, it is a jump. */
  public Kind kind(int change) {
    return slopes(change) || slopes(change + 1) ? cuts.get(change).kind() : Kind.JUMP;
  }

  /** Whether there is a change after so many observations. */
  public boolean has(int at) {
    return Collections.binarySearch(cuts, new Cut(at, Kind.FREE), BY_DATE) >= 0;
  }

  /** The segment of the observation that has so many before it. */
  public int segmentOf(int index) {
    int found = Collections.binarySearch(cuts, new Cut(index, Kind.FREE), BY_DATE);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The numbers beyond one level that tell these segments: their dates and coefficients. */
  public int units() {
    long shared =
        IntStream.range(0, cuts.size())
            .filter(
                k -> kind(k) == Kind.BEND || (kind(k) == Kind.JUMP && slopes(k) && slopes(k + 1)))
            .count();
    return count() * (1 + model.width()) - flat.cardinality() - (int) shared - 2;
  }

  /** The same pieces of another model. */
  public Segments of(Model other) {
    return new Segments(other, cuts, flat);
  }

  /** Whether a change could move to a date, and leave so many observations on each side. */
  public boolean admits(int change, int at, int shortest) {
    int atAnEnd = Math.min(shortest, model.minEnd());
    return at - start(change) >= (change == 0 ? atAnEnd : shortest)
        && start(change + 2) - at >= (change + 2 == count() ? atAnEnd : shortest);
  }

  /** With one change replaced. */
  public Segments with(int change, Cut cut) {
    List<Cut> others = new ArrayList<>(cuts);
    others.set(change, cut);
    return new Segments(model, List.copyOf(others), flat);
  }

  /** The number of segments. */
  public int count() {
    return cuts.size() + 1;
  }

  /** The number of observations before a segment, or n beyond the last. */
  public int start(int segment) {
    return segment == 0 ? 0 : segment > cuts.size() ? model.n() : cuts.get(segment - 1).at();
  }

  @Override
  public int[] ends(int n) {
    return IntStream.rangeClosed(1, count()).map(this::start).toArray();
  }

  /** The number of observations in a segment. */
  public int length(int segment) {
    return start(segment + 1) - start(segment);
  }

  /**
   * The noise about these segments. Drift in it would take up a change in the response's own lags.
   */
  public NoiseModel noise(double[] response, Memory memory) {
    return model.lags().isEmpty()
        ? NoiseModel.fit(response, this, memory)
        : NoiseModel.fitSteady(response, this, memory);
  }

  /** With further changes. A flat segment stays flat unless one of them changes its slope. */
  public Segments and(List<Cut> more) {
    List<Cut> all = Stream.concat(cuts.stream(), more.stream()).sorted(BY_DATE).toList();
    BitSet stillFlat = new BitSet();
    flat.stream()
        .forEach(
            s -> {
              List<Cut> inside =
                  more.stream()
                      .filter(cut -> cut.at() > start(s) && cut.at() < start(s + 1))
                      .toList();
              int first = s == 0 ? 0 : all.indexOf(cuts.get(s - 1)) + 1;
              boolean level = inside.stream().allMatch(cut -> cut.kind() == Kind.JUMP);
              stillFlat.set(first, first + inside.size() + 1, level);
            });
    return new Segments(model, all, stillFlat);
  }

  /** Whether a segment's observations cannot tell each varying column from those before it. */
  public boolean[][] redundancies() {
    return new Chain(this, Columns.ones(model.n())).redundancies();
  }

  /** The leverage of each observation on the varying columns of its own segment. */
  public double[] leverages() {
    return new Chain(this, Columns.ones(model.n())).leverages();
  }

  /** Whether some segment is long enough to hold a further change. */
  public boolean hasRoom() {
    return IntStream.range(0, count())
        .anyMatch(s -> model.earliest(start(s)) <= model.latest(start(s + 1)));
  }

  /** Whether these segments leave no noise at all. */
  public boolean isExact(Scaled response) {
    double[] residuals = plainResiduals(response.values());
    return Sums.isFlat(residuals, 0, model.n(), Math.max(response.resolution(), 1e-13));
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

  /** Adds a multiple of the fit of the fixed columns and the season. */
  public void addFixed(double[] x, double multiple, double[] coefficients) {
    int first = count() * model.width();
    model
        .fixed()
        .addTo(x, multiple, Arrays.copyOfRange(coefficients, first, first + model.fixed().count()));
    model.season().addTo(x, multiple, coefficients);
  }

  /** The sum of squares that the least-squares fit leaves. */
  public double squares(double[] response) {
    double[] residuals = plainResiduals(response);
    return Sums.dot(residuals, residuals);
  }

  /** The Gaussian deviance of the least-squares residuals, whitened by one lag. */
  public double deviance(double[] response) {
    return Sums.whitenedDeviance(plainResiduals(response));
  }

  /** The part of a response's least-squares fit that the varying columns give. */
  public double[] varyingFit(double[] response) {
    double[] fit = new double[response.length];
    addVarying(fit, 1, weighted(Columns.ones(fit.length)).removeFrom(response.clone()));
    return fit;
  }

  /** A response less the least-squares fit of the fixed columns and the season, in a new array. */
  public double[] withoutFixed(double[] response) {
    double[] rest = response.clone();
    if (model.hasFixed()) {
      addFixed(rest, -1, weighted(Columns.ones(rest.length)).removeFrom(response.clone()));
    }
    return rest;
  }

  @Override
  public Projection weighted(double[] weights) {
    return model.season().beside(withoutSeason(weights), weights);
  }

  /** The fixed columns are fitted to what the segments leave of them and of the response. */
  private Projection withoutSeason(double[] weights) {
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

package org.modstat.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.modstat.Data;
import org.modstat.Dense;
import org.modstat.core.Clock;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Columns;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;
import org.modstat.resampling.Streams;

/** The scans and the chain of segments give what explicit least squares gives. */
class LeastSquaresTests {
  private static final int N = 48;

  private static Model model(Model.Form form, long seed) {
    double[] gaps = Dense.weights(seed + 1, N);
    double[] when = tabulate(N, i -> Sums.sum(gaps, 0, i));
    return switch (form) {
      case STEPS -> Model.steps(N, 3, 3);
      case LINES -> Model.lines(new Clock(when, when, new double[0], Double.NaN), 3, 3);
      case REGRESSION ->
          new Model(
              form,
              new Columns(Dense.ones(N), white(seed + 2, N), white(seed + 3, N)),
              Columns.NONE,
              List.of(),
              4,
              4);
    };
  }

  /** The columns that a change adds to a model. */
  private static List<double[]> added(Model model, Cut cut) {
    double[][] columns = model.varying().values();
    int at = cut.at();
    Stream<double[]> moving =
        switch (cut.kind()) {
          case FREE -> Arrays.stream(columns);
          case JUMP -> Stream.of(columns[0]);
          case BEND -> Stream.of(plus(columns[1], i -> -columns[1][at - 1]));
        };
    return moving.map(column -> times(column, i -> i < at ? 0 : 1)).toList();
  }

  private static double[][] design(Model model, Cut... cuts) {
    List<double[]> columns = new ArrayList<>(List.of(model.fixed().values()));
    columns.addAll(List.of(model.varying().values()));
    Arrays.stream(cuts).forEach(cut -> columns.addAll(added(model, cut)));
    return columns.toArray(double[][]::new);
  }

  @Property(seed = "1", tries = 400)
  void aScanWeighsAndRemovesAChangeInAnyStretch(
      @ForAll long seed,
      @ForAll Model.Form form,
      @ForAll @IntRange(min = 0, max = 12) int from,
      @ForAll @IntRange(min = 18, max = 30) int at,
      @ForAll @IntRange(min = 36, max = N) int to) {
    Model model = model(form, seed);
    double[] x = Data.shifted(white(seed, N), at, 1);
    double[] weights = Dense.weights(seed, N);
    double[] rho = tabulate(N, i -> 0.3 + 0.3 * Math.cos(i / 9.0));
    // The stretch's first observation serves only as a lag.
    double[] inside = times(weights, i -> i > from && i < to ? 1 : 0);
    Function<double[], double[]> lagged = v -> plus(v, i -> i == 0 ? 0 : -rho[i] * v[i - 1]);
    Function<double[][], Dense.Solution> fit =
        columns ->
            Dense.fit(
                lagged.apply(x),
                inside,
                Arrays.stream(columns).map(lagged).toArray(double[][]::new));
    Scan scan = Scan.of(model, weights, rho);
    scan.load(x);
    scan.perVariance = 3;

    double best = Double.NEGATIVE_INFINITY;
    for (Kind kind : form == Model.Form.LINES ? List.of(Kind.values()) : List.of(Kind.FREE)) {
      double[][] columns = design(model, new Cut(at, kind));
      Dense.Solution changed = fit.apply(columns);
      double worth =
          3 * (fit.apply(design(model)).squares() - changed.squares()) - Prices.of(model, kind);
      scan.only = kind;
      assertEquals(worth, scan.worth(from, at, to), 1e-7);
      best = Math.max(best, worth);

      double[] expected = x.clone();
      new Columns(columns).addTo(expected, -1, changed.coefficients());
      double[] residuals = new double[N];
      scan.remove(from, at, to, residuals);
      assertArrayEquals(times(expected, i -> i >= from && i < to ? 1 : 0), residuals, 1e-7);
    }
    for (int c = 0; form == Model.Form.REGRESSION && c < model.width(); c++) {
      double[] alone = added(model, new Cut(at, Kind.FREE)).get(c);
      double[][] columns = new Columns(design(model)).and(new Columns(alone)).values();
      Dense.Solution changed = fit.apply(columns);
      double worth =
          3 * (fit.apply(design(model)).squares() - changed.squares())
              - Prices.of(model, Kind.JUMP);
      best = Math.max(best, worth);
      scan.only = null;
      if (Math.abs(worth - scan.worth(from, at, to)) < 1e-7) {
        double[] expected = x.clone();
        new Columns(columns).addTo(expected, -1, changed.coefficients());
        double[] residuals = new double[N];
        scan.remove(from, at, to, residuals);
        assertArrayEquals(times(expected, i -> i >= from && i < to ? 1 : 0), residuals, 1e-7);
      }
    }
    scan.only = null;
    assertEquals(best, scan.worth(from, at, to), 1e-7);
  }

  @Property(seed = "1", tries = 400)
  void segmentsAreFittedWithTheirConstraintsAndFixedColumns(
      @ForAll long seed,
      @ForAll Model.Form form,
      @ForAll @IntRange(min = 0, max = 5) int changes,
      @ForAll @IntRange(min = 0, max = 2) int fixed) {
    Random random = new Random(Streams.key(seed, 0));
    double[][] held =
        IntStream.range(0, fixed).mapToObj(c -> white(seed + 4 + c, N)).toArray(double[][]::new);
    Model plain = model(form, seed);
    Model model =
        new Model(
            form, plain.varying(), new Columns(held), List.of(), plain.minLength(), plain.minEnd());
    Cut[] cuts = new Cut[changes];
    Arrays.setAll(
        cuts,
        k ->
            new Cut(
                8 * (k + 1) + random.nextInt(3),
                form == Model.Form.LINES ? Kind.values()[random.nextInt(3)] : Kind.FREE));
    double[] y = white(seed, N);
    double[] weights = Dense.weights(seed, N);
    Segments segments = new Segments(model, List.of(cuts));

    double[] residuals = y.clone();
    double[] coefficients = segments.weighted(weights).removeFrom(residuals);
    Dense.Solution expected = Dense.fit(y, weights, design(model, cuts));
    assertArrayEquals(expected.residuals(), residuals, 1e-8);
    assertArrayEquals(
        Arrays.copyOf(expected.coefficients(), fixed),
        Arrays.copyOfRange(coefficients, coefficients.length - fixed, coefficients.length),
        1e-8);
    segments.addVarying(residuals, 1, coefficients);
    segments.addFixed(residuals, 1, coefficients);
    assertArrayEquals(y, residuals, 1e-8);
  }
}

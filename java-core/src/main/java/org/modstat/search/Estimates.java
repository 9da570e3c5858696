package org.modstat.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Regressors;
import org.modstat.noise.Memory;
import org.modstat.noise.Sampler;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;
import org.modstat.resampling.Settings;
import org.modstat.resampling.Streams;

/**
 * The least-squares coefficients of some segments, whose dates are taken as known. Their errors are
 * those of the same fit to replicates of the noise.
 *
 * @param errors the coefficients of each replicate
 * @param noiseFreedom the degrees of freedom with which the noise's persistence is known
 */
public record Estimates(
    Segments segments,
    double[] coefficients,
    boolean[][] redundant,
    double[][] errors,
    double noiseFreedom) {
  // From these replicates a standard error is known within 7% in a long series, and 3.5% otherwise.
  private static final int LEAST_REPLICATES = 100;
  private static final int MOST_REPLICATES = 400;
  // The observations drawn in all, which sets the number between those two.
  private static final int BUDGET = 2_000_000;
  // A random walk bounds how far the persistence can be too low, and so the error of the error.
  private static final double LEAST_FREEDOM = 2;

  /** An estimate, with the degrees of freedom of its standard error. */
  public record Value(double estimate, double standardError, double freedom) {
    /** The half-width of its interval in standard errors, by Student's distribution. */
    public double quantile(double confidence) {
      return new TDistribution(null, freedom).inverseCumulativeProbability((1 + confidence) / 2);
    }
  }

  /** The levels of the periods with these ends, in a response of size near 1. */
  public static Estimates ofLevels(double[] response, int[] ends, Settings seeded) {
    int n = response.length;
    List<Cut> cuts =
        Arrays.stream(ends)
            .filter(end -> end < n)
            .mapToObj(end -> new Cut(end, Kind.FREE))
            .toList();
    return of(response, new Segments(Model.steps(n, 2, 2), cuts), Memory.forTest(n, false), seeded);
  }

  static Estimates of(double[] response, Segments segments, Memory memory, Settings seeded) {
    int n = response.length;
    Regressors.Projection projection = segments.weighted(Columns.ones(n));
    Sampler sampler = segments.noise(response, memory).sampler(seeded.seed());
    int reported = segments.count() * segments.model().width() + segments.model().fixed().count();
    double[][] errors =
        new double[Math.max(LEAST_REPLICATES, Math.min(MOST_REPLICATES, BUDGET / n))][];
    seeded
        .withinMemory(n, 1)
        .execution()
        .forEach(
            errors.length,
            4L * n,
            () -> {
              double[] x = new double[n];
              return replicate -> {
                sampler.draw(Streams.key(seeded.seed(), replicate), x);
                errors[replicate] = Arrays.copyOf(projection.removeFrom(x), reported);
              };
            });
    return new Estimates(
        segments,
        projection.removeFrom(response.clone()),
        segments.redundancies(),
        errors,
        freedomOf(sampler));
  }

  /** The log of 1 - persistence is known with about these degrees of freedom, as is any error. */
  static double freedomOf(Sampler sampler) {
    double persistence = Math.max(0, sampler.filter().meanPersistence());
    return Math.max(
        LEAST_FREEDOM, sampler.innovations().length * (1 - persistence) / (2 * (1 + persistence)));
  }

  /** The number of segments. */
  public int count() {
    return segments.count();
  }

  /** The mean of a segment's varying part: its level, or the middle of its line. */
  public Value level(int segment) {
    double[][] columns = segments.model().varying().values();
    double[] loadings = new double[columns.length];
    Arrays.setAll(
        loadings,
        c ->
            Sums.mean(columns[c], segments.start(segment), segments.start(segment + 1))
                - segments.origin(segment, c));
    return combination(segment, loadings, new double[0]);
  }

  /** The slope of a segment's line, over the whole span of the series. */
  public Value slope(int segment) {
    return combination(segment, new double[] {0, 1}, new double[0]);
  }

  /**
   * A weighted sum of a segment's coefficients and of the first few fixed ones.
   *
   * @param varying its weight on each of the segment's own; none for a sum of fixed ones alone
   */
  public Value combination(int segment, double[] varying, double[] fixed) {
    return value(
        all -> sum(all, segment, varying, fixed),
        varying.length == 0 ? segments.model().n() : segments.length(segment));
  }

  /** How far a change moves a weighted sum of the varying coefficients. */
  public Value difference(int change, double[] varying) {
    double[] none = {};
    return value(
        all -> sum(all, change + 1, varying, none) - sum(all, change, varying, none),
        Math.min(segments.length(change), segments.length(change + 1)));
  }

  /** A linear function of the coefficients, which rests on so many observations. */
  private Value value(ToDoubleFunction<double[]> function, int length) {
    double left = Math.max(1, length - segments.model().width());
    double squares = 0;
    for (double[] error : errors) {
      double sum = function.applyAsDouble(error);
      squares += sum * sum;
    }
    double freedom = 1 / (1 / left + 1 / noiseFreedom + 1.0 / errors.length);
    return new Value(
        function.applyAsDouble(coefficients),
        Math.sqrt(squares / errors.length * length / left),
        freedom);
  }

  /** Whether a segment's observations cannot tell a varying column from those before it. */
  public boolean isRedundant(int segment, int column) {
    return redundant[segment][column];
  }

  private double sum(double[] all, int segment, double[] varying, double[] fixed) {
    int width = segments.model().width();
    double sum = 0;
    for (int c = 0; c < varying.length; c++) {
      sum += varying[c] * all[segment * width + c];
    }
    for (int c = 0; c < fixed.length; c++) {
      sum += fixed[c] * all[segments.count() * width + c];
    }
    return sum;
  }
}

package org.modstat.search;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.leastsquares.Regressors;
import org.modstat.noise.Memory;
import org.modstat.noise.Sampler;
import org.modstat.resampling.Settings;
import org.modstat.resampling.Streams;

/**
 * The least-squares coefficients of some segments, whose dates are taken as known. Their errors are
 * those of the same fit to replicates of the noise.
 */
public final class Estimates {
  private static final int LEAST_REPLICATES = 100;
  private static final int MOST_REPLICATES = 1_000;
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

  private final Segments segments;
  private final Chain chain;
  private final double[] residuals;
  private final double[] coefficients;
  private final double[] response;
  private final Regressors.Projection projection;
  private final Memory memory;
  private final Settings seeded;
  private double[][] errors;
  private double noiseFreedom;

  Estimates(double[] response, Segments segments, Memory memory, Settings seeded) {
    this.response = response;
    this.segments = segments;
    this.memory = memory;
    this.seeded = seeded;
    double[] ones = Columns.ones(response.length);
    chain = new Chain(segments, ones);
    projection = segments.weighted(ones);
    residuals = response.clone();
    coefficients = projection.removeFrom(residuals);
  }

  private synchronized void bootstrapOnce() {
    if (errors != null) {
      return;
    }
    int n = response.length;
    Sampler sampler = segments.noise(response, memory).sampler(seeded.seed());
    errors = new double[Math.max(LEAST_REPLICATES, Math.min(MOST_REPLICATES, BUDGET / n))][];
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
                errors[replicate] = projection.removeFrom(x);
              };
            });
    // The log of 1 - persistence has about this variance, and a standard error inherits it.
    double persistence = Math.max(0, sampler.filter().meanPersistence());
    noiseFreedom = Math.max(LEAST_FREEDOM, n * (1 - persistence) / (2 * (1 + persistence)));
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

  /** How far a change moves the level or the line, at the last observation before it. */
  public double jump(int change) {
    if (segments.cuts().get(change).kind() == Kind.BEND) {
      return 0;
    }
    int width = segments.model().width();
    double run = segments.origin(change + 1, 1) - segments.origin(change, 1);
    return coefficients[(change + 1) * width]
        - coefficients[change * width]
        - run * coefficients[change * width + width - 1];
  }

  /** The plain mean of a segment's response. */
  public double meanResponse(int segment) {
    return Sums.mean(response, segments.start(segment), segments.start(segment + 1));
  }

  /** What the fit leaves. They are shared, so leave them as they are. */
  public double[] residuals() {
    return residuals;
  }

  /** The standard deviation about zero of some residuals, within a segment. */
  public double spread(double[] others, int segment) {
    int from = segments.start(segment);
    int to = segments.start(segment + 1);
    double spread = Math.sqrt(Sums.squares(others, from, to, 0) / (to - from - 1));
    return spread > LeastSquares.FIT_ROUNDING ? spread : 0;
  }

  /**
   * A weighted sum of a segment's coefficients and of the first few fixed ones.
   *
   * @param varying its weight on each of the segment's own; none for a sum of fixed ones alone
   */
  public Value combination(int segment, double[] varying, double[] fixed) {
    bootstrapOnce();
    int width = segments.model().width();
    int length =
        varying.length == 0
            ? residuals.length
            : segments.start(segment + 1) - segments.start(segment);
    double left = Math.max(1, length - width);
    double squares = 0;
    for (double[] error : errors) {
      double sum = sum(error, segment, varying, fixed);
      squares += sum * sum;
    }
    double freedom = 1 / (1 / left + 1 / noiseFreedom + 1.0 / errors.length);
    return new Value(
        sum(coefficients, segment, varying, fixed),
        Math.sqrt(squares / errors.length * length / left),
        freedom);
  }

  /** Whether a segment's observations cannot tell a varying column from those before it. */
  public boolean isRedundant(int segment, int column) {
    return chain.isRedundant(segment, column);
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

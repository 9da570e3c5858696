package org.modstat.noise;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.modstat.core.Sums;
import org.modstat.core.Wandering;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Regressors;
import org.modstat.resampling.Streams;

/**
 * The noise about a linear model: e_i = phi_i e_(i-1) + psi m_i + s_i u_i.
 *
 * @param weights 1 / s_i^2
 * @param projection the linear model's fit with those weights
 * @param residuals e_i
 * @param innovations s_i u_i
 */
public record NoiseModel(
    Filter filter,
    double[] weights,
    Regressors.Projection projection,
    double[] residuals,
    double[] innovations) {
  /** In a series of size near 1, a mean square below this is no variation at all. */
  public static final double NOTHING = 1e-40;

  // A memory pays Akaike's price. A negative one narrows every interval, so it must be beyond
  // doubt.
  private static final double AKAIKE = 2;
  private static final double FOR_NEGATIVE_MEMORY = 9;
  // Enough to measure the bias of the coefficients to a quarter of their standard error.
  private static final int TRIALS = 20;
  // Enough large innovations to tell a normal tail from that of t3.
  private static final int TAIL = 10;

  /** Fits the noise of a response whose size is near 1. Its variance may jump at any ends. */
  public static NoiseModel fit(
      double[] response, Regressors regressors, Memory memory, int... ends) {
    return fit(response, regressors, memory, Terms.MOST_COSINES, ends);
  }

  /** The same, with a correlation that does not drift. */
  public static NoiseModel fitSteady(double[] response, Regressors regressors, Memory memory) {
    return fit(response, regressors, memory, 0, new int[0]);
  }

  private static NoiseModel fit(
      double[] response, Regressors regressors, Memory memory, int mostCosines, int[] ends) {
    double[] weights = Columns.ones(response.length);
    double[] residuals = response.clone();
    double[] innovations = new double[response.length];
    Regressors.Projection projection = regressors.weighted(weights);
    projection.removeFrom(residuals);
    Filter filter = choose(residuals, weights, memory, 0);
    // Where values are mostly tied, the levels of the linear model give their spread.
    UnaryOperator<double[]> precision =
        isMostlyTied(response)
            ? values -> LocalVariance.within(values, regressors.ends(values.length))
            : ends.length > 0
                ? values -> LocalVariance.apart(values, ends)
                : LocalVariance::precision;
    // The weights need innovations, and the filter needs weights.
    for (int pass = 0; pass < 2; pass++) {
      filter.whiten(residuals, innovations);
      weights = weights(innovations, filter, precision);
      projection = regressors.weighted(weights);
      projection.removeFrom(residuals);
      filter = choose(residuals, weights, memory, mostCosines);
    }
    filter.whiten(residuals, innovations);
    NoiseModel noise = new NoiseModel(filter, weights, projection, residuals, innovations);
    return filter.terms().isSlow() && filter.psi() > 0
        ? noise.warmedUp(response, regressors)
        : noise;
  }

  /**
   * A slow memory starts from one value, and is wrong until that has faded. The error would pass
   * for a change, in one drifting series of ten, so those observations get next to no weight.
   */
  private NoiseModel warmedUp(double[] response, Regressors regressors) {
    double[] later = weights.clone();
    for (int i = 1; i < 2 / (1 - filter.terms().decay()); i++) {
      later[i] /= 1_000;
    }
    return reweighted(later, response, regressors);
  }

  private NoiseModel reweighted(double[] others, double[] response, Regressors regressors) {
    return new NoiseModel(filter, others, projection, residuals, innovations)
        .about(response, regressors);
  }

  /**
   * Whether most values equal the one before, as rare events and dry days do. A run of them is then
   * luck, and not a quiet stretch. The longest run is left out, since one alone may be such a
   * stretch.
   */
  public static boolean isMostlyTied(double[] response) {
    int ties = 0;
    int longest = 0;
    for (int i = 1, run = 0; i < response.length; i++) {
      run = response[i] == response[i - 1] ? run + 1 : 0;
      ties += run > 0 ? 1 : 0;
      longest = Math.max(longest, run);
    }
    return 2 * (ties - longest) > response.length - longest;
  }

  private static double[] weights(
      double[] innovations, Filter filter, UnaryOperator<double[]> precision) {
    // The first value has no forecast, and so has the variance of the noise itself.
    double start =
        Math.min(filter.terms().mostPersistence(), Math.abs(filter.phi()[0] + filter.psi()));
    double share = 1 - start * start;
    innovations[0] *= Math.sqrt(share);
    double[] weights = precision.apply(innovations);
    weights[0] *= share;
    return weights;
  }

  /** The terms with the least deviance, once each is paid for. */
  private static Filter choose(double[] e, double[] weights, Memory memory, int mostCosines) {
    // Any drift that matters is plain in a long series, which can ask Schwarz's price for it.
    boolean isPresumed = memory == Memory.PRESUMED;
    double schwarz = StrictMath.log(e.length);
    double perCosine = isPresumed ? schwarz : Math.max(AKAIKE, Math.min(schwarz, e.length / 40.0));
    Filter best = null;
    double lowest = Double.POSITIVE_INFINITY;
    for (Terms terms : Terms.all(e.length, memory, mostCosines)) {
      FilterFit fit = new FilterFit(terms, weights);
      double criterion =
          e.length * StrictMath.log(fit.fit(e)) + perCosine * (terms.lagCoefficients() - 1);
      Filter filter = fit.filter();
      criterion +=
          !terms.hasMemory() ? 0 : filter.psi() < 0 ? FOR_NEGATIVE_MEMORY : isPresumed ? 0 : AKAIKE;
      if (best == null || criterion < lowest) {
        lowest = criterion;
        best = filter;
      }
    }
    return best.stable();
  }

  /** The noise about another linear model, with these terms and weights. */
  public NoiseModel about(double[] response, Regressors regressors) {
    Regressors.Projection other = regressors.weighted(weights);
    double[] e = response.clone();
    other.removeFrom(e);
    FilterFit fit = newFit();
    fit.fit(e);
    Filter refitted = fit.filter().stable();
    double[] u = new double[e.length];
    refitted.whiten(e, u);
    return new NoiseModel(refitted, weights, other, e, u);
  }

  /** Whether the correlation changes over time. */
  public boolean drifts() {
    return filter.terms().cells() > 1;
  }

  /** The length of the series. */
  public int n() {
    return weights.length;
  }

  /** Scratch space in which to fit these terms again, with these weights. */
  public FilterFit newFit() {
    return new FilterFit(filter.terms(), weights);
  }

  /** The best filter that has these cosines and no memory. */
  public Filter oneLag() {
    FilterFit fit = new FilterFit(new Terms(n(), filter.terms().cosines(), false, 0), weights);
    fit.fit(residuals);
    return fit.filter().stable();
  }

  /** The weighted mean of the squares of some values, one for each observation. */
  public double meanSquare(double[] values) {
    return Sums.products(weights, values, values) / n() + NOTHING;
  }

  /** The square root of the long-run variance, in units of the variance. */
  public double tau() {
    return Math.sqrt(meanSquare(innovations) / meanSquare(residuals))
        / (1 - filter.meanPersistence());
  }

  /**
   * The noise about the same linear model, with the weights of a response that has lost a change.
   * These weights would otherwise take a large change for a noisy stretch, and discount it.
   */
  public NoiseModel weightedAs(NoiseModel changed, double[] response, Regressors regressors) {
    double[] others = changed.weights.clone();
    // The first weight reflects the persistence, which must stay that of the null.
    others[0] = Math.min(others[0], weights[0]);
    return reweighted(others, response, regressors);
  }

  /**
   * This noise without a run of large innovations, whose signs would all agree in a few replicates
   * of every hundred. The largest stays, since one shock may be noise.
   *
   * @param changed the noise about a model that explains the run
   */
  public NoiseModel withoutRun(NoiseModel changed, int[] run) {
    double[] rest = innovations.clone();
    int largest = run[0];
    for (int i : run) {
      largest = Math.abs(innovations[i]) > Math.abs(innovations[largest]) ? i : largest;
      rest[i] = changed.innovations[i];
    }
    rest[largest] = innovations[largest];
    return new NoiseModel(filter, weights, projection, residuals, rest);
  }

  /**
   * This noise without the jumps of some changes. A jump is one huge innovation, which every
   * replicate would repeat, and so hide. So no innovation stays larger than the tail of the others
   * could be: their largest, times exp(2 x the mean log excess of their ten largest).
   *
   * @param changed the noise about a model that has those changes
   * @param within the observations at which they happen, which are no part of that tail
   */
  public NoiseModel withoutJumps(NoiseModel changed, int... within) {
    double[] sizes = new double[n()];
    Arrays.setAll(sizes, i -> Math.abs(changed.innovations[i]) * Math.sqrt(weights[i]));
    if (Wandering.of(residuals, 0, 1)) {
      // Least squares then misjudges the size of a change, and leaves a jump where it was.
      Arrays.stream(within).forEach(i -> sizes[i] = 0);
    }
    Arrays.sort(sizes);
    // The tail is at most a sixth of the innovations. Those of a flat stretch are rounding.
    long varying = Arrays.stream(sizes).filter(size -> size > 1e-6 * sizes[n() - 1]).count();
    int tail = (int) Math.min(TAIL, (varying + 5) / 6);
    double floor = sizes[n() - 1 - tail];
    double excess = 0;
    for (int k = 1; k <= tail && floor > 0; k++) {
      excess += StrictMath.log(sizes[n() - k] / floor) / tail;
    }
    double limit = sizes[n() - 1] * StrictMath.exp(2 * excess);
    double[] cut = new double[n()];
    Arrays.setAll(
        cut,
        i ->
            Math.copySign(
                Math.min(Math.abs(innovations[i]), limit / Math.sqrt(weights[i])), innovations[i]));
    return new NoiseModel(filter, weights, projection, residuals, cut);
  }

  /**
   * This noise without the memory that some changes give it, which would make every replicate
   * wander enough to hide them. Where the correlation or the level drifts, some changes will always
   * seem to explain it, and the memory stands.
   *
   * @param changed the noise about a model that has those changes, with these terms
   * @param fall how far they would lower psi in pure noise
   */
  public NoiseModel withoutMemoryOf(NoiseModel changed, double fall) {
    double psi =
        drifts() || filter.terms().isSlow()
            ? filter.psi()
            : Math.min(filter.psi(), changed.filter.psi() + fall);
    return new NoiseModel(
        new Filter(filter.terms(), filter.phi(), psi).stable(),
        weights,
        projection,
        residuals,
        innovations);
  }

  /** The source of replicates. A few trials show how far fitting shrinks the coefficients. */
  public Sampler sampler(long seed) {
    Sampler biased = new Sampler(filter, innovations);
    FilterFit fit = newFit();
    double[] phi = filter.times(2).phi();
    double psi = 2 * filter.psi();
    double[] x = new double[n()];
    for (int trial = 1; trial <= TRIALS; trial++) {
      biased.draw(Streams.key(seed, -trial), x);
      projection.removeFrom(x);
      fit.fit(x);
      Filter found = fit.filter();
      for (int cell = 0; cell < phi.length; cell++) {
        phi[cell] -= found.phi()[cell] / TRIALS;
      }
      psi -= found.psi() / TRIALS;
    }
    return new Sampler(new Filter(filter.terms(), phi, psi).stable(), innovations);
  }
}

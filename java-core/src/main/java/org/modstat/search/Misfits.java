package org.modstat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modstat.core.Sample;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.noise.NoiseFit;
import org.modstat.noise.Seasonality;
import org.modstat.noise.Weights;
import org.modstat.resampling.Settings;
import org.modstat.selfnormalized.Candidates;

/** The checks behind each {@link Misfit}. */
public final class Misfits {
  // Bounds on n (1 - phi) that a random walk seldom exceeds: about its mean, and about a fit.
  private static final double UNIT_ROOT_ABOUT_MEAN = 18;
  private static final double UNIT_ROOT_ABOUT_FIT = 34;
  private static final double LEAST_PERSISTENT = 0.6;
  private static final double ALWAYS_PERSISTENT = 0.93;

  private static final double TREND_T_RATIO = 3;
  private static final double TREND_MARGIN = 0.5;

  private static final double ROUNDING = 1e-12;

  private static final double SEARCH_LEVEL = 0.025;
  private static final int SEARCH_REPLICATES = 199;

  private final int n;
  private final Standardized z;
  private final Weights weights;
  private final ChangeSearch search;
  private final int[] plain;
  private final int[] steps;
  private final double[] aboutSteps;
  private final double[] aboutLine;

  private Misfits(ChangeSearch search, int[] plain) {
    this.search = search;
    this.plain = plain;
    n = search.z().n();
    z = search.z();
    weights = Weights.local(z.residuals(plain));
    steps = plain.length > 1 ? plain : new int[] {bestStep(), n};
    aboutSteps = weights.residuals(z.values(), steps);
    aboutLine = aboutLine();
  }

  /** What the series shows, the gravest first. */
  public static List<Misfit> of(Sample sample, Settings seeded) {
    return examine(Standardized.of(sample.values()), seeded).all();
  }

  /** Persistence or a trend, which a search of the mean would mistake for steps. */
  public static Optional<Misfit> drift(ChangeSearch search, int[] plain) {
    return new Misfits(search, plain).persistenceOrTrend();
  }

  private static Misfits examine(Standardized z, Settings seeded) {
    ChangeSearch search =
        new ChangeSearch(
            z,
            false,
            ChangeSearch.defaultMinLength(z.n()),
            ChangeSearch.defaultBlockLength(z.n()),
            SEARCH_LEVEL,
            seeded.withReplicates(SEARCH_REPLICATES));
    return new Misfits(search, search.plainSegments());
  }

  private List<Misfit> all() {
    List<Misfit> found = new ArrayList<>();
    double[] residuals = lineFitsBetter() ? aboutLine : aboutSteps;
    OptionalDouble period =
        isRounding(residuals)
            ? OptionalDouble.empty()
            : Seasonality.period(weights.standardized(residuals));
    if (period.isPresent()) {
      // A smooth cycle is persistent too, but differencing is no remedy for it.
      without(Seasonality.cycle(residuals, period.getAsDouble()))
          .flatMap(Misfits::persistenceOrTrend)
          .ifPresent(found::add);
      found.add(new Misfit.Cycle(period.getAsDouble()));
    } else {
      persistenceOrTrend().ifPresent(found::add);
    }
    // Each of those would also pass for further changes, or for a change in correlation.
    if (found.isEmpty()) {
      int[] ends = search.suitedTo(plain).from(plain).ends();
      double[] noise = ends.length > 2 ? z.residuals(ends) : residuals;
      if (!isRounding(noise)) {
        CorrelationChange.in(weights.standardized(noise)).ifPresent(found::add);
      }
      if (ends.length > 2) {
        found.add(Misfit.Shape.FURTHER_CHANGES);
      }
    } else {
      search.seeded().execution().skip();
    }
    return List.copyOf(found);
  }

  private Optional<Misfits> without(double[] cycle) {
    double[] rest = new double[n];
    Arrays.setAll(rest, i -> z.values()[i] - cycle[i]);
    Sums.centre(rest, 0, n);
    return isRounding(rest)
        ? Optional.empty()
        : Optional.of(examine(Standardized.ofAny(rest), search.seeded()));
  }

  private boolean isRounding(double[] residuals) {
    return Sums.isFlat(residuals, 0, n, Math.max(ROUNDING, z.resolution()));
  }

  private Optional<Misfit> persistenceOrTrend() {
    Optional<Misfit> persistence =
        isRounding(aboutLine) || isRounding(aboutSteps) ? Optional.empty() : persistence();
    return persistence.isEmpty() && lineFitsBetter() ? trend() : persistence;
  }

  private int bestStep() {
    Candidates candidates = Candidates.of(n, Candidates.DEFAULT_TRIM);
    return candidates.highestAmongAll(weights.gains(z.values()));
  }

  private double[] aboutLine() {
    double[] time = new double[n];
    Arrays.setAll(time, i -> i);
    double[] t = weights.residuals(time, n);
    double[] x = weights.residuals(z.values(), n);
    double slope = weights.product(t, x) / weights.product(t, t);
    Arrays.setAll(x, i -> x[i] - slope * t[i]);
    return x;
  }

  /** Fires when neither steps nor a line leave noise that can be told from a random walk. */
  private Optional<Misfit> persistence() {
    double phi = correlation(z.residuals(plain));
    double aboutFit = Math.min(correlation(aboutSteps), correlation(aboutLine));
    boolean unitRoot =
        n * (1 - phi) < UNIT_ROOT_ABOUT_MEAN
            && n * (1 - aboutFit) < UNIT_ROOT_ABOUT_FIT
            && aboutFit > LEAST_PERSISTENT;
    // A smooth curve is all but a staircase, so the steps must not explain it away.
    boolean smooth = correlation(aboutLine) > ALWAYS_PERSISTENT && aboutFit > LEAST_PERSISTENT;
    if (!unitRoot && !(smooth && plain.length > 2) && aboutFit <= ALWAYS_PERSISTENT) {
      return Optional.empty();
    }
    return Optional.of(Misfit.Shape.PERSISTENCE);
  }

  private boolean lineFitsBetter() {
    // One step and a line cost alike; each further step is charged as in Schwarz's criterion.
    double charge = 2 * StrictMath.log(n) * (steps.length - 2) - TREND_MARGIN;
    double variance = Math.min(longRunVariance(aboutLine), longRunVariance(aboutSteps));
    return squares(aboutLine) < squares(aboutSteps) + charge * variance;
  }

  private Optional<Misfit> trend() {
    double explained = squares(weights.residuals(z.values(), n)) - squares(aboutLine);
    if (explained <= TREND_T_RATIO * TREND_T_RATIO * longRunVariance(aboutLine)) {
      return Optional.empty();
    }
    return Optional.of(Misfit.Shape.TREND);
  }

  private double squares(double[] residuals) {
    return weights.product(residuals, residuals);
  }

  /** Of the standardized residuals, as a first-order autoregression. */
  private double longRunVariance(double[] residuals) {
    double phi = Math.max(-0.5, Math.min(NoiseFit.MOST_PERSISTENCE, correlation(residuals)));
    return squares(residuals) / n * (1 + phi) / (1 - phi);
  }

  private static double correlation(double[] residuals) {
    return new NoiseFit(residuals).correlation();
  }
}

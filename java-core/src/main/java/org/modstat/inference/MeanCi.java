package org.modstat.inference;

import java.util.Objects;
import org.modstat.core.Checks;
import org.modstat.core.Internal;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Standardized;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Scaled;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;
import org.modstat.selfnormalized.Mean;
import org.modstat.selfnormalized.Tau;

/**
 * A confidence interval for the mean (sections 2.2 and 2.3).
 *
 * <p>The self-normalized standard error is tau V_n / n, where V_n squared is the sum of squared
 * deviations. The stationary one, for comparison, is tau / sqrt(n).
 */
public final class MeanCi extends SeasonalProcedure<MeanCi> {
  /** The standard error, and where its quantiles come from. */
  public enum Method {
    /** Self-normalized, by wild bootstrap: the paper's WB, and the default. */
    WILD("Self-normalized wild bootstrap"),
    /** Self-normalized, with normal quantiles: SN. */
    ASYMPTOTIC("Self-normalized asymptotic"),
    /** Assumes a constant variance, with normal quantiles: ST. */
    STATIONARY("Stationary asymptotic"),
    /** Assumes a constant variance, by non-overlapping block bootstrap: BB. */
    BLOCK("Block bootstrap"),
    /** As {@link #BLOCK}, with tau estimated again in each replicate: SBB. */
    STUDENTIZED_BLOCK("Studentized block bootstrap"),
    /** Not the paper's: see {@link IntervalMethod#ADAPTIVE}. */
    ADAPTIVE("Adaptive bootstrap");

    private final String title;

    Method(String title) {
      this.title = title;
    }
  }

  private final Method method;
  private final double level;

  MeanCi(Settings settings, Method method, double level) {
    super(settings);
    this.method = method;
    this.level = level;
  }

  /** The 95% wild bootstrap interval. */
  public static MeanCi withDefaults() {
    return new MeanCi(Settings.defaults(), Method.WILD, Checks.DEFAULT_CONFIDENCE);
  }

  @Override
  @Internal
  public MeanCi with(Settings other) {
    return new MeanCi(other, method, level);
  }

  /** With another method. */
  public MeanCi withMethod(Method other) {
    return new MeanCi(settings, Objects.requireNonNull(other), level);
  }

  /** With another confidence level, such as 0.99. */
  public MeanCi withLevel(double confidence) {
    return new MeanCi(settings, method, Checks.confidence(confidence));
  }

  /** The interval for values with no times. */
  public Result estimate(double[] values) {
    return estimate(Series.of(values));
  }

  /** The interval for a series. */
  public Result estimate(Series series) {
    return estimate(sample(series));
  }

  Result estimate(Sample sample) {
    int k = settings.blockLengthFor(sample.n());
    Standardized z = Standardized.of(sample.values());
    if (method == Method.ADAPTIVE) {
      AdaptiveFit fit =
          new AdaptiveFit(
              sample,
              Scaled.of(sample.values(), true),
              Columns.intercept(z.n()),
              new double[][] {{1}},
              level,
              settings);
      return new Result(
          fit.provenance, method, level, fit.estimate(0, 1, 1), fit.tau(), fit.ratios(0));
    }
    requireNoSeason(settings);
    boolean selfNormalized = method == Method.WILD || method == Method.ASYMPTOTIC;
    Mean mean = selfNormalized ? Mean.selfNormalized(z, k) : Mean.stationary(z, k);
    Settings seeded = settings.seeded();
    Replicates replicates =
        switch (method) {
          case ASYMPTOTIC, STATIONARY, ADAPTIVE -> null;
          case WILD -> mean.wildBootstrap(seeded);
          case BLOCK -> mean.blockBootstrap(seeded, false);
          case STUDENTIZED_BLOCK -> mean.blockBootstrap(seeded, true);
        };
    Tau tau = mean.tau();
    return new Result(
        Provenance.of(sample, seeded, k, replicates != null)
            .warn(tau.warnings(sample))
            .warn(Doubts.ofInterval(z.values(), 0, "mean_ci")),
        method,
        level,
        Estimate.of(z.mean(), mean.standardError(), level, replicates),
        selfNormalized ? tau.value() : tau.value() * z.unit(),
        replicates);
  }

  /** The interval. */
  public static final class Result extends Interval {
    private final Method method;

    private Result(
        Provenance provenance,
        Method method,
        double level,
        Estimate mean,
        double tau,
        Replicates replicates) {
      super(provenance, level, mean, tau, replicates);
      this.method = method;
    }

    /** The method used. */
    public Method method() {
      return method;
    }

    @Override
    public String title() {
      return method.title + " interval for the mean";
    }

    @Override
    public String conclusion() {
      return "The mean is " + estimate.describe(level()) + ".";
    }
  }
}

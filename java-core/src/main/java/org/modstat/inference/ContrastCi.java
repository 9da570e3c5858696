package org.modstat.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Standardized;
import org.modstat.core.Text;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Scaled;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;
import org.modstat.selfnormalized.Contrast;
import org.modstat.selfnormalized.Tau;

/**
 * A confidence interval for a weighted sum of period means (section 2.2).
 *
 * <p>The standard error is tau sqrt(sum of (w_j V_j / n_j)^2), where V_j squared is the sum of
 * squared deviations in period j. One tau comes from the residuals of all periods, pooled.
 */
public final class ContrastCi extends SeasonalProcedure<ContrastCi> {
  private final IntervalMethod method;
  private final double level;
  private final Breaks breaks;
  private final double[] weights; // null for the difference of two periods

  private ContrastCi(
      Settings settings, IntervalMethod method, double level, Breaks breaks, double[] weights) {
    super(settings);
    this.method = method;
    this.level = level;
    this.breaks = breaks;
    this.weights = weights;
  }

  /** The 95% wild bootstrap interval; it still needs breaks. */
  public static ContrastCi withDefaults() {
    return new ContrastCi(
        Settings.defaults(),
        IntervalMethod.WILD,
        Checks.DEFAULT_CONFIDENCE,
        new Breaks(new int[0], null),
        null);
  }

  @Override
  @Internal
  public ContrastCi with(Settings other) {
    return new ContrastCi(other, method, level, breaks, weights);
  }

  /** With another method. */
  public ContrastCi withMethod(IntervalMethod other) {
    return new ContrastCi(settings, Objects.requireNonNull(other), level, breaks, weights);
  }

  /** With another confidence level, such as 0.99. */
  public ContrastCi withLevel(double confidence) {
    return new ContrastCi(settings, method, Checks.confidence(confidence), breaks, weights);
  }

  /** With new periods that start after these numbers of observations. */
  public ContrastCi withBreaks(int... counts) {
    return new ContrastCi(settings, method, level, new Breaks(counts.clone(), null), weights);
  }

  /** With new periods that start after the observations with these labels. */
  public ContrastCi withBreakTimes(String... labels) {
    return new ContrastCi(settings, method, level, new Breaks(null, List.of(labels)), weights);
  }

  /** With a weight for each period; for two periods, (-1, 1) by default. */
  public ContrastCi withWeights(double... values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)
        || Arrays.stream(values).allMatch(w -> w == 0)) {
      throw new InputException(
          "The weights must be finite, and not all zero. Give one number for each period.");
    }
    return new ContrastCi(settings, method, level, breaks, values.clone());
  }

  /** The interval for values with no times. */
  public Result estimate(double[] values) {
    return estimate(Series.of(values));
  }

  /** The interval for a series, in which each period has at least 2 observations. */
  public Result estimate(Series series) {
    Sample sample = sample(series);
    return estimate(sample, breaks.ends(sample));
  }

  Result estimate(Sample sample, int[] ends) {
    double[] given = weightsFor(ends.length);
    if (method == IntervalMethod.ADAPTIVE) {
      return adaptive(sample, ends, given);
    }
    requireNoSeason(settings);
    int k = settings.blockLengthFor(sample.n());
    Contrast contrast = Contrast.of(Standardized.of(sample.values()), ends, given, k);
    Tau tau = contrast.tau();
    Settings half = settings.seeded().share(0.5);
    boolean wild = method == IntervalMethod.WILD;
    Replicates replicates = wild ? contrast.wildBootstrap().apply(half) : null;
    return new Result(
        this,
        Provenance.of(sample, half, k, wild).warn(tau.warnings(sample)),
        Estimate.of(contrast.estimate(), contrast.standardError(), level, replicates),
        tau.value(),
        replicates,
        Period.of(sample, ends, tau.value(), half, method, level));
  }

  private Result adaptive(Sample sample, int[] ends, double[] given) {
    Standardized.of(sample.values());
    double size = Arrays.stream(given).map(Math::abs).max().orElseThrow();
    // Each period's own mean, and then the contrast.
    double[][] contrasts = new double[ends.length + 1][ends.length];
    for (int j = 0; j < ends.length; j++) {
      contrasts[j][j] = 1;
      contrasts[ends.length][j] = given[j] / size;
    }
    AdaptiveFit fit =
        new AdaptiveFit(
            sample,
            Scaled.of(sample.values(), true),
            Columns.periods(ends),
            contrasts,
            level,
            settings);
    List<Period> periods = new ArrayList<>();
    for (int j = 0, from = 0; j < ends.length; from = ends[j++]) {
      periods.add(
          new Period(
              sample, from, ends[j], fit.estimate(j, 1, 1), fit.spread(from, ends[j]), null, null));
    }
    Estimate contrast = fit.estimate(ends.length, Arrays.stream(given).sum(), 1 / size);
    return new Result(
        this, fit.provenance, contrast, fit.tau(), fit.ratios(ends.length), List.copyOf(periods));
  }

  private double[] weightsFor(int periods) {
    if (weights == null && periods == 2) {
      return new double[] {-1, 1};
    }
    if (weights == null || weights.length != periods) {
      throw new InputException(
          "The breaks make "
              + periods
              + " periods, but the call has "
              + (weights == null ? "no weights" : Text.count(weights.length, "weight"))
              + ". Pass weights, with one number for each period.");
    }
    return weights;
  }

  /** The interval, and each period's own. */
  public static final class Result extends Interval {
    private final IntervalMethod method;
    private final double[] weights;
    private final List<Period> periods;

    private Result(
        ContrastCi options,
        Provenance provenance,
        Estimate contrast,
        double tau,
        Replicates replicates,
        List<Period> periods) {
      super(provenance, options.level, contrast, tau, replicates);
      this.method = options.method;
      this.weights = options.weightsFor(periods.size());
      this.periods = periods;
    }

    /** The method used. */
    public IntervalMethod method() {
      return method;
    }

    /** The weight of each period. */
    public double[] weights() {
      return weights.clone();
    }

    /** The periods in time order. */
    public List<Period> periods() {
      return periods;
    }

    @Override
    public String title() {
      return method.title + " interval for a contrast of period means";
    }

    @Override
    public String conclusion() {
      String subject =
          Arrays.equals(weights, new double[] {-1, 1})
              ? "The mean after " + periods.get(0).end() + " less the mean before"
              : "The sum of the period means with weights "
                  + Text.list(Arrays.stream(weights).mapToObj(Text::number).toList(), "and");
      return subject + " is " + estimate.describe(level()) + ".";
    }

    @Override
    String evidence() {
      return super.evidence() + "\n\n" + Period.table(periods, level());
    }
  }
}

package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.modstat.adaptive.Distances;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Observation;
import org.modstat.core.Progress;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.core.Text;
import org.modstat.resampling.BatchKernel;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Sequential;
import org.modstat.resampling.Settings;
import org.modstat.search.Dating;
import org.modstat.selfnormalized.Candidates;
import org.modstat.selfnormalized.Cusum;
import org.modstat.selfnormalized.Scan;
import org.modstat.selfnormalized.Tau;
import org.modstat.selfnormalized.Ties;

/**
 * A test for one change in the mean or the variance, at an unknown time (section 2.4).
 *
 * <p>The paper's statistic is the highest point of a CUSUM path over the candidates, divided by
 * tau, which is estimated after centring each side of that point. Each bootstrap replicate repeats
 * all of it.
 */
public final class ChangeTest extends SeasonalProcedure<ChangeTest> {
  /** The statistic and its bootstrap. */
  public enum Method {
    /** The paper's test, by wild bootstrap. It allows any variances. The default. */
    SELF_NORMALIZED("Self-normalized CUSUM"),
    /** The paper's comparator T1, by block bootstrap. It assumes a constant variance. */
    STANDARDIZED_CUSUM("Standardized CUSUM"),
    /** The paper's comparator T2, by block bootstrap. It assumes a constant variance. */
    CUSUM("CUSUM"),
    /**
     * Not the paper's: a likelihood ratio in noise whose scale and correlation drift, with a
     * season.
     */
    ADAPTIVE("Adaptive likelihood-ratio");

    private final String title;

    Method(String title) {
      this.title = title;
    }
  }

  // By default "auto" draws no more than this many observations in all.
  private static final int BUDGET = 10_000_000;

  private final Target target;
  private final Method method;
  private final double trim;
  private final double level;

  private ChangeTest(Settings settings, Target target, Method method, double trim, double level) {
    super(settings);
    this.target = target;
    this.method = method;
    this.trim = trim;
    this.level = level;
  }

  /** The self-normalized test of the mean at the 5% level. */
  public static ChangeTest withDefaults() {
    return new ChangeTest(
        Settings.defaults(),
        Target.MEAN,
        Method.SELF_NORMALIZED,
        Candidates.DEFAULT_TRIM,
        Checks.DEFAULT_SIGNIFICANCE);
  }

  @Override
  @Internal
  public ChangeTest with(Settings other) {
    return new ChangeTest(other, target, method, trim, level);
  }

  /** With another target. */
  public ChangeTest withTarget(Target other) {
    return new ChangeTest(settings, Objects.requireNonNull(other), method, trim, level);
  }

  /** With another method. */
  public ChangeTest withMethod(Method other) {
    return new ChangeTest(settings, target, Objects.requireNonNull(other), trim, level);
  }

  /** With this share of each end left out of the search; 0.1 by default. */
  public ChangeTest withTrim(double share) {
    return new ChangeTest(settings, target, method, Candidates.checkedTrim(share), level);
  }

  /** With another significance level, such as 0.01. */
  public ChangeTest withLevel(double significance) {
    return new ChangeTest(settings, target, method, trim, Checks.significance(significance));
  }

  /** The statistic alone, with no bootstrap. */
  public double statistic(double[] values) {
    Sample sample = sample(Series.of(values));
    Candidates candidates = Candidates.of(sample.n(), trim);
    Scan scan =
        method == Method.ADAPTIVE
            ? AdaptiveScan.of(sample, target, candidates, settings).scan()
            : scan(sample, Standardized.of(sample.values()), candidates, sample.n());
    return scan.statistic(candidates);
  }

  /** Refuses a trim or a block length that does not suit so many observations. */
  void requireSuited(int n) {
    Candidates.of(n, trim);
    settings.blockLengthFor(n);
  }

  /** Tests values with no times. */
  public Result test(double[] values) {
    return test(Series.of(values));
  }

  /** Tests a series. It must have noise, and at least half its blocks must vary. */
  public Result test(Series series) {
    Sample sample = sample(series);
    return test(sample, sample.n());
  }

  /** Tests a sample, whose variance is taken about the means of the periods with these ends. */
  Result test(Sample given, int... ends) {
    Candidates candidates = Candidates.of(given.n(), trim);
    AdaptiveScan adaptive =
        method == Method.ADAPTIVE ? AdaptiveScan.of(given, target, candidates, settings) : null;
    Sample sample = adaptive == null ? given : adaptive.adjusted();
    Standardized z = Standardized.of(sample.values());
    Scan scan = adaptive == null ? scan(sample, z, candidates, ends) : adaptive.scan();
    Settings seeded = settings.seeded();
    Replicates replicates = draw(scan, scan.statistic(candidates), sample.n(), seeded);
    Provenance provenance =
        Provenance.of(sample, seeded, scan.blockLength(), true)
            .warn(scan.warnings())
            .withCount(replicates.count(), replicates.cap())
            .warnIfFew(seeded, level);
    double pValue = replicates.pValue(scan.statistic(candidates));
    if (method == Method.SELF_NORMALIZED && pValue <= level) {
      provenance = provenance.warn(Ties.around(sample, scan.split()));
    }
    if (pValue <= level
        && (scan.split() == candidates.first() || scan.split() == candidates.last())) {
      provenance = provenance.warn(List.of(Doubts.atEdge(sample.observation(scan.split() - 1))));
    }
    provenance = provenance.warn(Doubts.ofTest(z.values()));
    provenance = adaptive == null ? provenance : provenance.withNoiseModel(adaptive.seasons());
    double[] deviations = target == Target.MEAN ? null : z.residuals(ends);
    return new Result(
        // What the result computes when asked must outlive the progress of this call.
        withProgress(new Progress()),
        provenance,
        sample,
        ends,
        candidates,
        scan,
        replicates,
        pValue,
        side(sample, z, deviations, 0, scan.split()),
        side(sample, z, deviations, scan.split(), z.n()));
  }

  /** A run of zeros has a mean of exactly zero, but the paper's methods keep their last digits. */
  private Side side(Sample sample, Standardized z, double[] deviations, int from, int to) {
    boolean exact =
        method == Method.ADAPTIVE
            && target == Target.MEAN
            && Sums.isFlat(sample.values(), from, to, 0);
    return exact ? new Side(sample.values()[from], 0) : Side.of(z, deviations, from, to);
  }

  private Replicates draw(Scan scan, double statistic, int n, Settings seeded) {
    boolean ours = method == Method.ADAPTIVE;
    Settings where = ours ? seeded.withinMemory(n, AdaptiveScan.ARRAYS) : seeded;
    BatchKernel kernel = scan.kernel().apply(seeded.seed());
    return seeded.effort().isAuto(ours)
        ? new Sequential(statistic, level, seeded.effort().capOr(BUDGET / n, level))
            .draw(where.execution(), kernel, seeded.seed())
        : where.bootstrap(kernel);
  }

  private Scan scan(Sample sample, Standardized z, Candidates candidates, int... ends) {
    requireNoSeason(settings);
    Standardized tested = target == Target.MEAN ? z : Distances.varying(z.squaredResiduals(ends));
    int k = settings.blockLengthFor(sample.n());
    double unit = target == Target.MEAN ? z.unit() : tested.unit() * z.unit() * z.unit();
    return method == Method.SELF_NORMALIZED
        ? Cusum.selfNormalized(sample, tested, candidates, k)
        : Cusum.stationary(
            sample, tested, candidates, k, method == Method.STANDARDIZED_CUSUM, unit);
  }

  /**
   * The observations on one side of the change.
   *
   * @param standardDeviation about this side's mean; in a test of the variance, about the mean that
   *     the test used
   */
  public record Side(double mean, double standardDeviation) {
    private static Side of(Standardized z, double[] deviations, int from, int to) {
      double spread =
          deviations == null
              ? Sums.standardDeviation(z.values(), from, to)
              : Math.sqrt(Sums.squares(deviations, from, to, 0) / (to - from));
      return new Side(z.restore(Sums.mean(z.values(), from, to)), spread * z.unit());
    }
  }

  /** The outcome of the test. */
  public static final class Result extends Report {
    // Enough to draw an interval, at a small share of the cost of the test.
    private static final int REPLICATES_IN_TAIL = 25;

    private final ChangeTest options;
    private final Sample sample;
    private final int[] ends;
    private final Candidates candidates;
    private final double[] path;
    private final int split;
    private final double tau;
    private final Replicates replicates;
    private final double pValue;
    private final Side before;
    private final Side after;
    private DateInterval dateInterval;
    private List<Period> periods;

    private Result(
        ChangeTest options,
        Provenance provenance,
        Sample sample,
        int[] ends,
        Candidates candidates,
        Scan scan,
        Replicates replicates,
        double pValue,
        Side before,
        Side after) {
      super(provenance);
      this.options = options;
      this.sample = sample;
      this.ends = ends;
      this.candidates = candidates;
      this.path = scan.path();
      this.split = scan.split();
      this.tau = scan.tau();
      this.replicates = replicates;
      this.pValue = pValue;
      this.before = before;
      this.after = after;
    }

    /** What was tested. */
    public Target target() {
      return options.target;
    }

    /** The method used. */
    public Method method() {
      return options.method;
    }

    /** The share of each end left out of the search. */
    public double trim() {
      return options.trim;
    }

    /** The significance level. */
    public double level() {
      return options.level;
    }

    /** The highest point of the path. */
    public double statistic() {
      return path[split - candidates.first()];
    }

    /** (1 + the replicates at least as large as the statistic) / (replicates + 1). */
    public double pValue() {
      return pValue;
    }

    /** The Monte Carlo standard error of the p-value. */
    public double pValueStandardError() {
      return Math.sqrt(pValue * (1 - pValue) / replicates.count());
    }

    /** Whether the p-value is at most the level. */
    public boolean significant() {
      return pValue <= options.level;
    }

    /** The bootstrap quantile at 1 - level. */
    public double criticalValue() {
      return replicates.quantile(1 - options.level);
    }

    /** The last observation before the likeliest change, significant or not. */
    public Observation change() {
      return sample.observation(split - 1);
    }

    /** The number of observations before the likeliest change, in the series as it was given. */
    public int changePoint() {
      return sample.index(split - 1) + 1;
    }

    /**
     * The interval for the date, at confidence 1 - level, if the change is significant. It is not
     * from the paper, and is computed when first asked for.
     */
    public synchronized Optional<DateInterval> dateInterval() {
      if (dateInterval == null && significant()) {
        Standardized z = Standardized.of(sample.values());
        Standardized levels =
            target() == Target.MEAN ? z : Distances.of(z.residuals(ends), z.resolution());
        Dating.Span span = Dating.ofStep(levels.values(), split, level());
        dateInterval = DateInterval.of(sample, span.lower(), span.upper(), level());
      }
      return Optional.ofNullable(dateInterval);
    }

    /**
     * The periods on each side of a significant change, or else the whole series. They are computed
     * when first asked for.
     *
     * <p>In a test of the mean each has a wild bootstrap interval at confidence 1 - level, from at
     * most 50 / level - 1 replicates: 999 at the 5% level. The adaptive test takes its intervals
     * from its noise model. A test of the variance gives none, and its standard deviations are
     * those of a {@link Side}.
     */
    public synchronized List<Period> periods() {
      if (periods == null) {
        int[] limits = significant() ? new int[] {split, sample.n()} : new int[] {sample.n()};
        periods = target() == Target.MEAN ? means(limits) : spreads(limits);
      }
      return periods;
    }

    private List<Period> means(int[] limits) {
      if (method() == Method.ADAPTIVE) {
        return Periods.ofLevels(
            sample, limits, options.settings.withSeed(provenance.seed()), level());
      }
      int count =
          (int)
              Math.min(
                  options.settings.replicates(), Math.round(2 * REPLICATES_IN_TAIL / level()) - 1);
      Settings seeded =
          options.settings.withSeason().withSeed(provenance.seed()).withReplicates(count).share(0);
      return Period.of(sample, limits, pooledTau(limits), seeded, IntervalMethod.WILD, 1 - level());
    }

    /** The self-normalized tau about these periods' means, or NaN if the data allow none. */
    private double pooledTau(int[] limits) {
      if (method() == Method.SELF_NORMALIZED && significant()) {
        return tau;
      }
      Standardized z = Standardized.of(sample.values());
      int k = options.settings.blockLengthFor(z.n());
      try {
        return Tau.selfNormalized(z.residuals(limits), k, z.resolution()).value();
      } catch (InputException tooFlat) {
        return Double.NaN;
      }
    }

    private List<Period> spreads(int[] limits) {
      Standardized z = Standardized.of(sample.values());
      double[] deviations = z.residuals(ends);
      List<Period> spreads = new ArrayList<>();
      for (int j = 0, from = 0; j < limits.length; from = limits[j++]) {
        Side side = Side.of(z, deviations, from, limits[j]);
        spreads.add(Period.plain(sample, from, limits[j], side.mean, side.standardDeviation));
      }
      return List.copyOf(spreads);
    }

    /** The square root of the long-run variance; it has units for the stationary methods. */
    public double tau() {
      return tau;
    }

    /** The observations up to the change. */
    public Side before() {
      return before;
    }

    /** The observations after the change. */
    public Side after() {
      return after;
    }

    /** The change points that were tried. */
    public int[] candidates() {
      int[] points = new int[path.length];
      for (int i = 0; i < points.length; i++) {
        points[i] = sample.index(candidates.first() + i - 1) + 1;
      }
      return points;
    }

    /** The statistic at each of the {@link #candidates}. */
    public double[] path() {
      return path.clone();
    }

    /** The replicates of the statistic. */
    public BootstrapDistribution bootstrap() {
      return new BootstrapDistribution(replicates);
    }

    int split() {
      return split;
    }

    @Override
    public String title() {
      return options.method.title + " test for a change in " + Text.name(options.target);
    }

    @Override
    public String conclusion() {
      return ChangeReport.conclusion(this);
    }

    @Override
    String evidence() {
      return ChangeReport.evidence(this);
    }
  }
}

package org.modstat.inference;

import java.util.Arrays;
import org.modstat.core.Checks;
import org.modstat.core.Clock;
import org.modstat.core.Internal;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Standardized;
import org.modstat.core.Text;
import org.modstat.core.TextTable;
import org.modstat.leastsquares.Bandwidth;
import org.modstat.resampling.Settings;
import org.modstat.selfnormalized.SmoothBand;

/**
 * A local linear trend with a pointwise self-normalized band (after section 2.6).
 *
 * <p>With smoothing weights w_i and residuals r_i, the standard error is tau sqrt(sum of (w_i
 * r_i)^2). The band covers the smoothed trend: it leaves out the bias of smoothing, which is
 * largest at sharp turns and jumps.
 */
public final class SmoothTrend extends Procedure<SmoothTrend> {
  private final Double bandwidth; // null to choose one
  private final double level;

  private SmoothTrend(Settings settings, Double bandwidth, double level) {
    super(settings);
    this.bandwidth = bandwidth;
    this.level = level;
  }

  /** A 95% band, with an automatic bandwidth. */
  public static SmoothTrend withDefaults() {
    return new SmoothTrend(Settings.defaults(), null, Checks.DEFAULT_CONFIDENCE);
  }

  @Override
  @Internal
  public SmoothTrend with(Settings other) {
    return new SmoothTrend(other, bandwidth, level);
  }

  /** With the half-width of the window as a share of the series, above 0 and at most 1. */
  public SmoothTrend withBandwidth(double share) {
    if (!(share > 0 && share <= 1)) {
      throw Checks.outOfRange(
          "bandwidth",
          share,
          "the window's half-width as a share of the series, above 0 and at most 1");
    }
    return new SmoothTrend(settings, share, level);
  }

  /** With another confidence level, such as 0.99. */
  public SmoothTrend withLevel(double confidence) {
    return new SmoothTrend(settings, bandwidth, Checks.confidence(confidence));
  }

  /** Smooths values with no times. */
  public Result fit(double[] values) {
    return fit(Series.of(values));
  }

  /** Smooths a series. The window must reach at least 4 observations each way. */
  public Result fit(Series series) {
    Sample sample = sample(series);
    int n = sample.n();
    Clock clock = Clock.of(sample);
    double[] positions = clock.times();
    double span = clock.span();
    Standardized z = Standardized.of(sample.values());
    int k = settings.blockLengthFor(n);
    double halfWidth =
        bandwidth == null
            ? Bandwidth.choose(z.values(), positions, k, settings.execution())
            : bandwidth * span;
    if (halfWidth < BlockLength.MINIMUM * (1 - 1e-9)) {
      throw Checks.outOfRange(
          "bandwidth",
          bandwidth,
          "a share that spans at least 4 of the " + Text.count(n, "observation"));
    }
    SmoothBand band = SmoothBand.of(z, positions, halfWidth, k, settings.execution().progress());
    double quantile = Period.student(band.freedom(), level);
    Provenance provenance = Provenance.of(sample, settings, k, false);
    return new Result(
        this,
        provenance,
        sample,
        halfWidth / span,
        band.tau(),
        quantile,
        band.fit(),
        band.standardErrors());
  }

  /** The trend and its band. */
  public static final class Result extends Report {
    private static final int SHOWN_STEPS = 8;

    private final SmoothTrend options;
    private final Sample sample;
    private final double bandwidth;
    private final double tau;
    private final double quantile;
    private final double[] estimate;
    private final double[] standardError;

    private Result(
        SmoothTrend options,
        Provenance provenance,
        Sample sample,
        double bandwidth,
        double tau,
        double quantile,
        double[] estimate,
        double[] standardError) {
      super(provenance);
      this.options = options;
      this.sample = sample;
      this.bandwidth = bandwidth;
      this.tau = tau;
      this.quantile = quantile;
      this.estimate = estimate;
      this.standardError = standardError;
    }

    /** The half-width of the window, as a share of the series. */
    public double bandwidth() {
      return bandwidth;
    }

    /** The confidence level. */
    public double level() {
      return options.level;
    }

    /** The square root of the long-run variance. */
    public double tau() {
      return tau;
    }

    /** The positions, from 1, of the observations used. */
    public int[] positions() {
      return sample.positions();
    }

    /** The trend at each of the {@link #positions}. */
    public double[] estimate() {
      return estimate.clone();
    }

    /** The standard error of the trend. */
    public double[] standardError() {
      return standardError.clone();
    }

    /** The lower edge of the band. */
    public double[] lower() {
      return edge(-quantile);
    }

    /** The upper edge of the band. */
    public double[] upper() {
      return edge(quantile);
    }

    private double[] edge(double standardErrors) {
      double[] edge = new double[estimate.length];
      Arrays.setAll(edge, i -> estimate[i] + standardErrors * standardError[i]);
      return edge;
    }

    @Override
    public String title() {
      return "Local linear trend with a self-normalized band";
    }

    @Override
    public String conclusion() {
      return "The trend goes from " + describe(0) + " to " + describe(estimate.length - 1) + ".";
    }

    private Estimate at(int i) {
      return Estimate.symmetric(estimate[i], standardError[i], quantile);
    }

    private String describe(int i) {
      return at(i).describe(level()) + " at " + sample.observation(i);
    }

    @Override
    String evidence() {
      TextTable table = new TextTable("at", "trend", Text.percent(level()) + " band");
      for (int step = 0; step <= SHOWN_STEPS; step++) {
        int i = (int) ((long) step * (estimate.length - 1) / SHOWN_STEPS);
        table.add(sample.observation(i).toString(), at(i).show(estimate[i]), at(i).range());
      }
      return table
          + "\n  The bandwidth is "
          + Text.number(bandwidth, 3)
          + (options.bandwidth == null ? " (automatic)" : "")
          + ", and tau is "
          + Text.number(tau)
          + ".\n  The band is pointwise, and leaves out the bias of smoothing at turns and jumps.";
    }
  }
}

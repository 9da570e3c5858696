package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.resampling.Settings;

/**
 * The workflow of the paper's section 4.
 *
 * <p>It tests the mean, and gives an interval for it or, if it changed, for each period and their
 * difference. It then tests the variance about those means, and repeats both tests at nearby block
 * lengths. Every part uses the same seed, so each equals the separate call. The diagnostics are not
 * from the paper.
 */
public final class Analysis extends Procedure<Analysis> {
  // Around 15 these give the paper's 12, 14, 16 and 18.
  private static final int[] NEARBY_STEPS = {-3, -1, 0, 1, 3};
  private static final double STEP_PER_LENGTH = 1.0 / 15;
  private static final double STAGE = 1.0 / (2 * NEARBY_STEPS.length + 2);

  private final ChangeTest test;

  private Analysis(Settings settings, ChangeTest test) {
    super(settings);
    this.test = test;
  }

  /** Tests at the 5% level, with 95% intervals. */
  public static Analysis withDefaults() {
    return new Analysis(Settings.defaults(), ChangeTest.withDefaults());
  }

  @Override
  @Internal
  public Analysis with(Settings other) {
    return new Analysis(other, test);
  }

  /** With another significance level for the tests; the intervals have confidence 1 - level. */
  public Analysis withLevel(double significance) {
    return new Analysis(settings, test.withLevel(significance));
  }

  /** With this share of each end left out of the search; 0.1 by default. */
  public Analysis withTrim(double share) {
    return new Analysis(settings, test.withTrim(share));
  }

  /** Analyses values with no times. */
  public Result analyze(double[] values) {
    return analyze(Series.of(values));
  }

  /** Analyses a series. It fails where the test of the mean does. */
  public Result analyze(Series series) {
    Sample sample = sample(series);
    Settings stage = settings.seeded().share(STAGE);
    ChangeTest.Result meanTest = test.with(stage).test(sample, sample.n());
    double confidence = 1 - meanTest.level();
    int[] ends =
        meanTest.significant() ? new int[] {meanTest.split(), sample.n()} : new int[] {sample.n()};
    Interval interval =
        meanTest.significant()
            ? ContrastCi.withDefaults().with(stage).withLevel(confidence).estimate(sample, ends)
            : new MeanCi(stage, MeanCi.Method.WILD, confidence).estimate(sample);
    List<Period> periods =
        interval instanceof ContrastCi.Result difference
            ? difference.periods()
            : List.of(Period.whole(sample, (MeanCi.Result) interval));
    Attempt variance = Attempt.of(test.with(stage).withTarget(Target.VARIANCE), sample, ends);
    return new Result(
        meanTest,
        interval,
        periods,
        variance,
        sensitivity(sample, stage, ends, meanTest, variance),
        Diagnostics.of(sample, stage));
  }

  private List<Sensitivity> sensitivity(
      Sample sample, Settings stage, int[] ends, ChangeTest.Result meanTest, Attempt variance) {
    int k = meanTest.blockLength();
    int step = (int) Math.max(1, Math.round(k * STEP_PER_LENGTH));
    List<Sensitivity> rows = new ArrayList<>();
    for (int steps : NEARBY_STEPS) {
      int length = k + steps * step;
      if (length == k) {
        rows.add(new Sensitivity(k, meanTest.pValue(), variance.pValue()));
      } else if (length >= BlockLength.MINIMUM && length <= sample.n() / 2) {
        ChangeTest nearby = test.with(stage).withBlockLength(length);
        rows.add(
            new Sensitivity(
                length,
                Attempt.of(nearby, sample, ends).pValue(),
                Attempt.of(nearby.withTarget(Target.VARIANCE), sample, ends).pValue()));
      }
    }
    return List.copyOf(rows);
  }

  /** A test's result, or else why the data do not allow it. */
  private record Attempt(ChangeTest.Result result, String obstacle) {
    static Attempt of(ChangeTest test, Sample sample, int[] ends) {
      try {
        return new Attempt(test.test(sample, ends), null);
      } catch (InputException refused) {
        return new Attempt(null, refused.getMessage());
      }
    }

    double pValue() {
      return result == null ? Double.NaN : result.pValue();
    }
  }

  /** Both p-values at one block length; NaN where the data allow no test at that length. */
  public record Sensitivity(int blockLength, double meanPValue, double variancePValue) {}

  /** The report. */
  public static final class Result extends Report {
    private final ChangeTest.Result meanTest;
    private final Interval interval;
    private final List<Period> periods;
    private final Attempt variance;
    private final List<Sensitivity> sensitivity;
    private final List<Diagnostic> diagnostics;

    private Result(
        ChangeTest.Result meanTest,
        Interval interval,
        List<Period> periods,
        Attempt variance,
        List<Sensitivity> sensitivity,
        List<Diagnostic> diagnostics) {
      super(
          meanTest
              .provenance
              .warn(interval.warnings())
              .warn(variance.result == null ? List.of() : variance.result.warnings()));
      this.meanTest = meanTest;
      this.interval = interval;
      this.periods = periods;
      this.variance = variance;
      this.sensitivity = sensitivity;
      this.diagnostics = diagnostics;
    }

    /** The test of the mean. */
    public ChangeTest.Result meanTest() {
      return meanTest;
    }

    /** The test of the variance, unless the data allow none; the conclusion then says why. */
    public Optional<ChangeTest.Result> varianceTest() {
      return Optional.ofNullable(variance.result);
    }

    /** The interval for the mean, if it did not change. */
    public Optional<MeanCi.Result> mean() {
      return interval instanceof MeanCi.Result mean ? Optional.of(mean) : Optional.empty();
    }

    /** The interval for the later mean less the earlier, if the mean changed. */
    public Optional<ContrastCi.Result> difference() {
      return interval instanceof ContrastCi.Result change ? Optional.of(change) : Optional.empty();
    }

    /** Two periods if the mean changed, and otherwise one. */
    public List<Period> periods() {
      return periods;
    }

    /** The p-values at the block length used and at nearby ones. */
    public List<Sensitivity> sensitivity() {
      return sensitivity;
    }

    /** Signs that the series does not suit the model, the gravest first. */
    public List<Diagnostic> diagnostics() {
      return diagnostics;
    }

    /** Whether a nearby block length reverses the verdict on the mean or the variance. */
    public boolean dependsOnBlockLength() {
      return AnalysisReport.reversed(this, Target.MEAN)
          || AnalysisReport.reversed(this, Target.VARIANCE);
    }

    String varianceObstacle() {
      return variance.obstacle;
    }

    @Override
    public String title() {
      return "Self-normalized analysis of the mean and the variance";
    }

    @Override
    public String conclusion() {
      return AnalysisReport.conclusion(this);
    }

    @Override
    String evidence() {
      return AnalysisReport.evidence(this);
    }
  }
}

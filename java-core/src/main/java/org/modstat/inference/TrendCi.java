package org.modstat.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;
import org.modstat.resampling.Settings;

/**
 * Intervals for the straight line X_i = intercept + slope i/n (Theorem 2.5).
 *
 * <p>The slope is thus the change over the whole series. A dropped observation keeps its place on
 * the line.
 */
public final class TrendCi extends RegressionProcedure<TrendCi> {
  private TrendCi(Settings settings, Regression regression) {
    super(settings, regression);
  }

  /** 95% wild bootstrap intervals. */
  public static TrendCi withDefaults() {
    return new TrendCi(Settings.defaults(), Regression.DEFAULT);
  }

  @Override
  TrendCi with(Settings otherSettings, Regression otherRegression) {
    return new TrendCi(otherSettings, otherRegression);
  }

  /** Fits values with no times. */
  public Result fit(double[] values) {
    return fit(Series.of(values));
  }

  /** Fits a series, and refuses one that is exactly a line. */
  public Result fit(Series series) {
    Sample sample = sample(series);
    double span = sample.index(sample.n() - 1) - sample.index(0) + 1;
    double[] time = new double[sample.n()];
    Arrays.setAll(time, i -> (sample.index(i) - sample.index(0) + 1) / span);
    return new Result(
        regression.fit(sample, List.of("slope"), new double[][] {time}, true, settings), span);
  }

  /** A slope per unit of time: "year", "day", "hour", "minute", "second" or "unit of time". */
  public record Rate(String unit, Estimate slope) {}

  /** The fit. */
  public static final class Result extends Fit {
    private final double span;

    private Result(Regression.Solution solution, double span) {
      super(solution);
      this.span = span;
    }

    /** The slope on i/n: the change over the whole series. */
    public Coefficient slope() {
      return coefficients().get(coefficients().size() - 1);
    }

    /** The square root of the residuals' long-run variance. */
    public double tau() {
      return slope().tau();
    }

    /** The change from one observation to the next. */
    public Estimate slopePerObservation() {
      return slope().estimate().times(1 / span);
    }

    /** The change per unit of time, at the mean spacing, if the series has times. */
    public Optional<Rate> slopePerTime() {
      Sample sample = solution.sample();
      return sample
          .series()
          .axis()
          .filter(axis -> axis.kind() != TimeAxis.Kind.TEXT)
          .map(axis -> TimeStep.of(axis, sample.index(0), sample.index(sample.n() - 1)))
          .map(step -> new Rate(step.unit(), slopePerObservation().times(1 / step.size())));
    }

    @Override
    public String title() {
      return "Self-normalized " + method().title + " intervals for a linear trend";
    }

    @Override
    public String conclusion() {
      Rate rate = slopePerTime().orElse(new Rate("observation", slopePerObservation()));
      String verdict =
          rate.slope.lower() > 0
              ? "The series rises"
              : rate.slope.upper() < 0
                  ? "The series falls"
                  : "There is no evidence of a linear trend";
      return verdict + ": the slope per " + rate.unit + " is " + rate.slope.describe(level()) + ".";
    }

    @Override
    String evidence() {
      return super.evidence() + "\n  In this table the slope is the change over the whole series.";
    }
  }
}

package org.modstat.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.modstat.core.Clock;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.resampling.Settings;

/**
 * Intervals for the straight line X_i = intercept + slope i/n (Theorem 2.5).
 *
 * <p>The slope is thus the change over the whole series. It follows the actual times, so an absent
 * or dropped observation keeps its place on the line.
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
    Clock clock = Clock.of(sample);
    double span = clock.span();
    double[] time = Arrays.stream(clock.times()).map(step -> (step + 1) / span).toArray();
    return new Result(solve(sample, time), span, TimeStep.of(sample, clock));
  }

  private Regression.Solution solve(Sample sample, double[] time) {
    Regression.Solution solution =
        regression.fit(sample, List.of("slope"), new double[][] {time}, true, drawingWholeCap());
    return solution.with(
        solution.provenance().ofWholeCap(settings, regression.method() == IntervalMethod.ADAPTIVE));
  }

  /** A slope per unit of time: "year", "day", "hour", "minute", "second" or "unit of time". */
  public record Rate(String unit, Estimate slope) {}

  /** The fit. */
  public static final class Result extends Fit {
    private final double span;
    private final Optional<TimeStep> timeStep;

    private Result(Regression.Solution solution, double span, Optional<TimeStep> timeStep) {
      super(solution);
      this.timeStep = timeStep;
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

    /** The change over one step of the series. */
    public Estimate slopePerObservation() {
      return slope().estimate().times(1 / span);
    }

    /** The change per unit of time, if the series has times. */
    public Optional<Rate> slopePerTime() {
      return timeStep.map(
          step -> new Rate(step.unit(), slopePerObservation().times(1 / step.size())));
    }

    @Override
    public String title() {
      return method().title + " intervals for a linear trend";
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

package org.modstat.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.modstat.core.Checks;
import org.modstat.core.Clock;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Missing;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Subset;
import org.modstat.core.TimeAxis;
import org.modstat.leastsquares.Scaled;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;
import org.modstat.search.Forecast;

/**
 * Carries a result's fit to any times. It takes what the result holds, so a stored one serves too.
 *
 * @param trend the fit without its season, at each usable observation
 * @param changes the positions after which that fit breaks
 * @param outliers the positions that were set aside
 */
@Internal
public record Prediction(
    Series series,
    double[] trend,
    Shape shape,
    boolean logarithmic,
    double[] changes,
    double[] outliers,
    List<Double> periods) {
  // Times closer than this share of a step are one time, as R's months are within their rounding.
  private static final double SAME = 1e-3;

  /** What the fit is between its changes. */
  public enum Shape {
    STEPS,
    TREND,
    /** Any other, which is not extended beyond its ends and has no intervals. */
    CURVE
  }

  /** What an interval is for. */
  public enum Interval {
    NONE,
    /** The fit. */
    CONFIDENCE,
    /** A new observation. */
    PREDICTION
  }

  /** The fit and its limits at each time; NaN where there is none. */
  public record Values(double[] fitted, double[] lower, double[] upper) {}

  /** Times are held as the series' axis holds them, or are positions if it has none. */
  public Values at(double[] times, Interval interval, double confidence, long seed) {
    if (!(confidence > 0.5 && confidence < 1)) {
      throw Checks.outOfRange("level", confidence, "a confidence level such as 0.95");
    }
    if (Arrays.stream(times).anyMatch(time -> !Double.isFinite(time))) {
      throw new InputException("A time to predict at is missing or infinite. Leave it out.");
    }
    if (shape == Shape.CURVE && interval != Interval.NONE) {
      throw new InputException("This fit has no intervals at new times. Pass interval = \"none\".");
    }
    Sample sample = Sample.of(series, Missing.DROP);
    TimeAxis axis = series.axis().filter(own -> own.kind() != TimeAxis.Kind.TEXT).orElse(null);
    int[] positions = sample.positions();
    double[] own =
        Arrays.stream(positions).mapToDouble(at -> axis == null ? at : axis.time(at - 1)).toArray();
    double slack = SAME * (own[own.length - 1] - own[0]) / own.length;
    // Each time goes with the first observation that is not before it, as a change comes after one.
    int[] next =
        Arrays.stream(times)
            .mapToInt(time -> Math.min(own.length - 1, countBelow(own, time - slack)))
            .toArray();
    int[] starts =
        IntStream.concat(
                IntStream.of(0),
                Arrays.stream(changes).mapToInt(at -> sample.usableAmong((int) at)))
            .toArray();
    double[] level = new double[times.length];
    Arrays.setAll(level, k -> levelAt(times[k], next[k], own, starts, slack));
    double[] none = new double[times.length];
    Arrays.fill(none, Double.NaN);
    if (times.length == 0 || (periods.isEmpty() && interval == Interval.NONE)) {
      return new Values(inUnits(level), none, none);
    }

    int[] kept =
        IntStream.range(0, own.length)
            .filter(i -> Arrays.binarySearch(outliers, positions[i]) < 0)
            .toArray();
    Scaled response =
        Scaled.of(
            Arrays.stream(Subset.of(sample.values(), kept)).map(this::onScale).toArray(), true);
    Clock clock = Clock.of(sample);
    Forecast forecast =
        forecast(response, clock.at(kept), kept, starts, clock.at(sample, times), next, seed);
    // A trend in logarithms already holds the mean of the season's factors.
    double lift =
        !logarithmic
            ? 0
            : StrictMath.log(
                Arrays.stream(forecast.pastSeason())
                    .map(each -> StrictMath.exp(response.unit() * each))
                    .average()
                    .orElseThrow());
    Arrays.setAll(level, k -> level[k] + response.unit() * forecast.season()[k] - lift);
    if (interval == Interval.NONE) {
      return new Values(inUnits(level), none, none);
    }
    double quantile =
        new TDistribution(null, forecast.freedom())
            .inverseCumulativeProbability((1 + confidence) / 2);
    double[][] limits = new double[2][times.length];
    for (int k = 0; k < times.length; k++) {
      double variance =
          forecast.fitVariances()[k]
              + (interval == Interval.PREDICTION ? forecast.noiseVariances()[k] : 0);
      limits[0][k] = level[k] - quantile * response.unit() * Math.sqrt(variance);
      limits[1][k] = level[k] + quantile * response.unit() * Math.sqrt(variance);
    }
    return new Values(inUnits(level), inUnits(limits[0]), inUnits(limits[1]));
  }

  private Forecast forecast(
      Scaled response, Clock clock, int[] kept, int[] starts, Clock wanted, int[] next, long seed) {
    double[] indexes = Arrays.stream(kept).asDoubleStream().toArray();
    List<Cut> cuts =
        Arrays.stream(starts)
            .skip(1)
            .mapToObj(start -> new Cut(countBelow(indexes, start), Kind.FREE))
            .toList();
    Model model = shape == Shape.TREND ? Model.lines(clock, 2, 2) : Model.steps(kept.length, 2, 2);
    int[] nearest =
        Arrays.stream(next).map(i -> Math.min(kept.length - 1, countBelow(indexes, i))).toArray();
    return Forecast.of(
        response.values(), new Segments(model, cuts), clock, periods, wanted, nearest, seed);
  }

  /** On the line through the ends of its segment, or for a curve through its two neighbours. */
  private double levelAt(double time, int next, double[] own, int[] starts, double slack) {
    if (Math.abs(time - own[next]) <= slack) {
      return onScale(trend[next]);
    }
    if (shape == Shape.CURVE && (next == 0 || time > own[next])) {
      return Double.NaN;
    }
    int found = Arrays.binarySearch(starts, next);
    int segment = found >= 0 ? found : -found - 2;
    int first = shape == Shape.CURVE ? next - 1 : starts[segment];
    int last =
        shape == Shape.CURVE
            ? next
            : (segment + 1 < starts.length ? starts[segment + 1] : own.length) - 1;
    double slope =
        last > first
            ? (onScale(trend[last]) - onScale(trend[first])) / (own[last] - own[first])
            : 0;
    return onScale(trend[first]) + slope * (time - own[first]);
  }

  private static int countBelow(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, value);
    return found >= 0 ? found : -found - 1;
  }

  private double onScale(double value) {
    return logarithmic ? StrictMath.log(value) : value;
  }

  private double[] inUnits(double[] values) {
    return logarithmic ? Arrays.stream(values).map(StrictMath::exp).toArray() : values;
  }
}

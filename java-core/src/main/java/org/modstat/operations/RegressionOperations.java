package org.modstat.operations;

import static org.modstat.operations.Field.number;
import static org.modstat.operations.Field.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modstat.core.Series;
import org.modstat.inference.Coefficient;
import org.modstat.inference.Design;
import org.modstat.inference.Fit;
import org.modstat.inference.IntervalMethod;
import org.modstat.inference.RegressionCi;
import org.modstat.inference.RegressionProcedure;
import org.modstat.inference.SmoothTrend;
import org.modstat.inference.TrendCi;
import org.modstat.plots.Fields;
import org.modstat.plots.FitPlots;
import org.modstat.plots.Picture;

/** The operations that fit a mean which moves. */
final class RegressionOperations {
  private RegressionOperations() {}

  /** What the two least-squares operations share. */
  private abstract static class Linear<R extends Fit> extends SeriesOperation<R> {
    Linear(String name, String summary, Input input) {
      super(name, summary, input);
    }

    @Override
    List<Option> ownOptions() {
      return List.of(
          Option.choice("method", IntervalMethod.values()),
          Option.CONFIDENCE,
          Option.INTERCEPT,
          Option.SEASON);
    }

    static <P extends RegressionProcedure<P>> P configured(P defaults, Options options) {
      P regression = options.choice(defaults, "method", IntervalMethod.values(), P::withMethod);
      regression = options.number(regression, "level", P::withLevel);
      return options.flag(regression, "intercept", P::withIntercept);
    }

    @Override
    List<Field<R>> scalars() {
      return List.of(
          text("method", Fit::method), number("level", Fit::level), Results.seasonPeriods());
    }

    @Override
    void addDetails(R result, Series series, Map<String, Object> fields) {
      fields.put(
          "coefficients",
          Table.of(
              result.coefficients(),
              List.of(
                  text("term", Coefficient::term),
                  number("estimate", term -> term.estimate().value()),
                  number("standard_error", term -> term.estimate().standardError()),
                  number("lower", term -> term.estimate().lower()),
                  number("upper", term -> term.estimate().upper()),
                  number("p_value", Coefficient::pValue),
                  number("tau", Coefficient::tau))));
      fields.put("fit", Table.at(result.positions()).with("fitted", Vector.of(result.fitted())));
      fields.put("correlation_values", Vector.of(result.correlations()));
    }
  }

  static final class Trend extends Linear<TrendCi.Result> {
    Trend() {
      super("trend_ci", "Intervals for a linear trend.", Input.ONE_OR_MANY_SERIES);
    }

    @Override
    List<Picture> plots(Fields result) {
      return FitPlots.ofTrend(result);
    }

    @Override
    List<String> mainColumns() {
      return List.of(
          "slope_per_time",
          "slope_per_time_lower",
          "slope_per_time_upper",
          "p_value",
          "p_adjusted",
          "time_unit");
    }

    @Override
    Call<TrendCi.Result> configure(Options options, Design design) {
      TrendCi trend = configured(TrendCi.withDefaults(), options);
      return (settings, series) -> trend.with(settings).fit(series);
    }

    @Override
    List<Field<TrendCi.Result>> scalars() {
      List<Field<TrendCi.Result>> fields =
          Field.joined(
              Results.withLimits("slope", trend -> Optional.of(trend.slope().estimate())),
              List.of(number("p_value", trend -> trend.slope().pValue())));
      fields.addAll(
          Results.withLimits(
              "slope_per_observation", trend -> Optional.of(trend.slopePerObservation())));
      fields.addAll(
          Results.withLimits(
              "slope_per_time", trend -> trend.slopePerTime().map(TrendCi.Rate::slope)));
      fields.add(text("time_unit", trend -> trend.slopePerTime().map(TrendCi.Rate::unit)));
      fields.add(number("tau", TrendCi.Result::tau));
      fields.add(Results.maxReplicates());
      return Field.joined(fields, super.scalars());
    }

    @Override
    void addDetails(TrendCi.Result result, Series series, Map<String, Object> fields) {
      super.addDetails(result, series, fields);
      TrendCi.Rate perTime =
          result
              .slopePerTime()
              .orElse(new TrendCi.Rate("observation", result.slopePerObservation()));
      List<Optional<TrendCi.Rate>> rates =
          result.coefficients().stream()
              .map(term -> Optional.of(perTime).filter(rate -> term == result.slope()))
              .toList();
      List<Field<Optional<TrendCi.Rate>>> columns =
          Field.joined(
              Results.withLimits("slope_per_time", rate -> rate.map(TrendCi.Rate::slope)),
              List.of(text("time_unit", rate -> rate.map(TrendCi.Rate::unit))));
      ((Table) fields.get("coefficients")).columns().putAll(Table.of(rates, columns).columns());
    }

    @Override
    List<Screen.Column<TrendCi.Result>> screened() {
      return Screen.Column.own(trend -> 1 - trend.level());
    }
  }

  static final class General extends Linear<RegressionCi.Result> {
    General() {
      super(
          "regression_ci",
          "Intervals for the coefficients of a regression.",
          Input.SERIES_AND_DESIGN);
    }

    @Override
    List<Picture> plots(Fields result) {
      return FitPlots.ofRegression(result);
    }

    @Override
    Call<RegressionCi.Result> configure(Options options, Design design) {
      RegressionCi regression = configured(RegressionCi.withDefaults(), options);
      return (settings, series) ->
          regression.with(settings).fit(series, options.forIntercept(design));
    }
  }

  static final class Smooth extends SeriesOperation<SmoothTrend.Result> {
    Smooth() {
      super("smooth_trend", "A smooth trend with a pointwise band.", Input.ONE_SERIES);
    }

    @Override
    List<Picture> plots(Fields result) {
      return FitPlots.ofSmooth(result);
    }

    @Override
    List<Option> ownOptions() {
      return List.of(
          Option.number("bandwidth", "Half-width of the window, as a share of the series."),
          Option.CONFIDENCE);
    }

    @Override
    Call<SmoothTrend.Result> configure(Options options, Design design) {
      SmoothTrend chosen =
          options.number(SmoothTrend.withDefaults(), "bandwidth", SmoothTrend::withBandwidth);
      SmoothTrend smoother = options.number(chosen, "level", SmoothTrend::withLevel);
      return (settings, series) -> smoother.with(settings).fit(series);
    }

    @Override
    List<Field<SmoothTrend.Result>> scalars() {
      return List.of(
          number("bandwidth", SmoothTrend.Result::bandwidth),
          number("tau", SmoothTrend.Result::tau),
          text("method", trend -> "local-linear"),
          number("level", SmoothTrend.Result::level));
    }

    @Override
    void addDetails(SmoothTrend.Result result, Series series, Map<String, Object> fields) {
      fields.putAll(
          Table.at(result.positions())
              .with("estimate", Vector.of(result.estimate()))
              .with("standard_error", Vector.of(result.standardError()))
              .with("lower", Vector.of(result.lower()))
              .with("upper", Vector.of(result.upper()))
              .columns());
    }
  }
}

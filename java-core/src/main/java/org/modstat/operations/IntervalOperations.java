package org.modstat.operations;

import static org.modstat.operations.Field.integer;
import static org.modstat.operations.Field.number;
import static org.modstat.operations.Field.text;
import static org.modstat.operations.Field.time;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.modstat.core.InputException;
import org.modstat.core.Series;
import org.modstat.inference.ContrastCi;
import org.modstat.inference.Design;
import org.modstat.inference.Interval;
import org.modstat.inference.IntervalMethod;
import org.modstat.inference.LongRunVariance;
import org.modstat.inference.MeanCi;
import org.modstat.plots.EvidencePlots;
import org.modstat.plots.Fields;
import org.modstat.plots.PeriodPlots;
import org.modstat.plots.Picture;

/** The operations on means and their standard errors. */
final class IntervalOperations {
  private IntervalOperations() {}

  private static <R extends Interval> List<Field<R>> intervalScalars(Function<R, ?> method) {
    return List.of(
        number("estimate", Interval::estimate),
        number("lower", Interval::lower),
        number("upper", Interval::upper),
        number("standard_error", Interval::standardError),
        number("tau", Interval::tau),
        number("level", Interval::level),
        text("method", method),
        Results.seasonPeriods());
  }

  static final class Mean extends SeriesOperation<MeanCi.Result> {
    Mean() {
      super("mean_ci", "Confidence interval for the mean.", Input.ONE_OR_MANY_SERIES);
    }

    @Override
    List<Picture> plots(Fields result) {
      return PeriodPlots.ofMean(result);
    }

    @Override
    List<Option> ownOptions() {
      return List.of(
          Option.choice("method", MeanCi.Method.values()), Option.CONFIDENCE, Option.SEASON);
    }

    @Override
    Call<MeanCi.Result> configure(Options options, Design design) {
      MeanCi chosen =
          options.choice(
              MeanCi.withDefaults(), "method", MeanCi.Method.values(), MeanCi::withMethod);
      MeanCi interval = options.number(chosen, "level", MeanCi::withLevel);
      return (settings, series) -> interval.with(settings).estimate(series);
    }

    @Override
    List<Field<MeanCi.Result>> scalars() {
      return intervalScalars(MeanCi.Result::method);
    }

    @Override
    void addDetails(MeanCi.Result result, Series series, Map<String, Object> fields) {
      fields.put("bootstrap", result.bootstrap().map(Results::histogram).orElse(null));
    }
  }

  static final class Contrast extends SeriesOperation<ContrastCi.Result> {
    Contrast() {
      super(
          "contrast_ci",
          "Interval for a difference, or a weighted sum, of period means.",
          Input.ONE_OR_MANY_SERIES);
    }

    @Override
    List<Picture> plots(Fields result) {
      return PeriodPlots.ofContrast(result);
    }

    @Override
    List<Option> ownOptions() {
      return List.of(
          new Option("breaks", Option.Shape.NUMBERS, "Observations before each new period."),
          new Option("break_times", Option.Shape.WORDS, "The last time of each old period."),
          new Option("weights", Option.Shape.NUMBERS, "One for each period; -1,1 for two."),
          Option.choice("method", IntervalMethod.values()),
          Option.CONFIDENCE,
          Option.SEASON);
    }

    @Override
    Call<ContrastCi.Result> configure(Options options, Design design) {
      if (options.has("breaks") && options.has("break_times")) {
        throw new InputException("The call has both breaks and break_times. Give only one.");
      }
      ContrastCi contrast =
          options.integers(ContrastCi.withDefaults(), "breaks", ContrastCi::withBreaks);
      contrast = options.numbers(contrast, "weights", ContrastCi::withWeights);
      contrast =
          options.choice(contrast, "method", IntervalMethod.values(), ContrastCi::withMethod);
      ContrastCi interval = options.number(contrast, "level", ContrastCi::withLevel);
      if (!options.has("break_times")) {
        return (settings, series) -> interval.with(settings).estimate(series);
      }
      List<?> times = options.list("break_times");
      return (settings, series) -> {
        String[] labels =
            times.stream()
                .map(time -> Options.timeLabel("break_times", time, series))
                .toArray(String[]::new);
        return interval.with(settings).withBreakTimes(labels).estimate(series);
      };
    }

    @Override
    List<Field<ContrastCi.Result>> scalars() {
      return intervalScalars(ContrastCi.Result::method);
    }

    @Override
    void addDetails(ContrastCi.Result result, Series series, Map<String, Object> fields) {
      fields.put("weights", Vector.of(result.weights()));
      fields.put("periods", Results.periods(result.periods()));
      fields.put("bootstrap", result.bootstrap().map(Results::histogram).orElse(null));
    }
  }

  static final class Variance extends SeriesOperation<LongRunVariance.Result> {
    Variance() {
      super(
          "long_run_variance",
          "Blockwise estimate of the long-run variance.",
          Input.ONE_OR_MANY_SERIES);
    }

    @Override
    List<Picture> plots(Fields result) {
      return EvidencePlots.ofBlocks(result);
    }

    @Override
    List<Option> ownOptions() {
      return List.of(Option.choice("method", LongRunVariance.Method.values()));
    }

    @Override
    Call<LongRunVariance.Result> configure(Options options, Design design) {
      LongRunVariance variance =
          options.choice(
              LongRunVariance.withDefaults(),
              "method",
              LongRunVariance.Method.values(),
              LongRunVariance::withMethod);
      return (settings, series) -> variance.with(settings).estimate(series);
    }

    @Override
    List<Field<LongRunVariance.Result>> scalars() {
      return List.of(
          number("estimate", LongRunVariance.Result::estimate),
          number("tau", LongRunVariance.Result::tau),
          text("method", LongRunVariance.Result::method));
    }

    @Override
    void addDetails(LongRunVariance.Result result, Series series, Map<String, Object> fields) {
      fields.put(
          "blocks",
          Table.of(
              result.blocks(),
              List.of(
                  integer("start", LongRunVariance.Block::start),
                  integer("end", LongRunVariance.Block::end),
                  time("start_time", LongRunVariance.Block::start),
                  time("end_time", LongRunVariance.Block::end),
                  number("d", LongRunVariance.Block::d))));
    }
  }
}

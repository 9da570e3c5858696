package org.modstat.operations;

import static org.modstat.operations.Field.flag;
import static org.modstat.operations.Field.integer;
import static org.modstat.operations.Field.number;
import static org.modstat.operations.Field.text;
import static org.modstat.operations.Field.time;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.modstat.inference.Design;
import org.modstat.inference.Estimate;
import org.modstat.inference.FindChanges;
import org.modstat.inference.Period;
import org.modstat.inference.RegressionChanges;
import org.modstat.inference.SearchProcedure;
import org.modstat.inference.SearchResult;
import org.modstat.inference.Target;

/** The operations that search for any number of changes. */
final class SearchOperations {
  /** The options that every search has, beside its level. */
  static final List<Option> OPTIONS =
      List.of(
          Option.number(
              "min_length",
              "Fewest observations in a segment; 10 by default, and fewer at either end."),
          Option.SEASON,
          Option.choice("outliers", SearchProcedure.Outliers.values()),
          Option.choice("memory", SearchProcedure.Memory.values()));

  private static final Option LEVEL =
      Option.number("level", "Chance of establishing any false change, such as 0.01.");

  private SearchOperations() {}

  static <P extends SearchProcedure<P>> P configured(P defaults, Options options) {
    P search = options.number(defaults, "level", P::withLevel);
    search = options.integer(search, "min_length", P::withMinLength);
    search = options.choice(search, "outliers", SearchProcedure.Outliers.values(), P::withOutliers);
    return options.choice(search, "memory", SearchProcedure.Memory.values(), P::withMemory);
  }

  /** A list of positions as NAME_points, and of their labels as NAME_times. */
  static <R> List<Field<R>> places(String name, Function<R, Optional<int[]>> positions) {
    return List.of(
        new Field<>(
            name + "_points",
            Type.INTEGERS,
            source -> positions.apply(source).map(at -> Vector.of(Type.INTEGER, at))),
        new Field<>(
            name + "_times",
            Type.TIMES,
            source -> positions.apply(source).map(at -> Vector.of(Type.TIME, at))));
  }

  /** The number and the dates of the changes, the tentative changes and the outliers. */
  static <R> List<Field<R>> found(Function<R, Optional<? extends SearchResult>> search) {
    List<Field<R>> fields =
        Field.joined(
            List.of(
                integer(
                    "n_changes",
                    source -> search.apply(source).map(found -> found.changePoints().length))),
            places("change", source -> search.apply(source).map(SearchResult::changePoints)));
    fields.addAll(
        places("tentative", source -> search.apply(source).map(SearchResult::tentativePoints)));
    fields.addAll(
        places("outlier", source -> search.apply(source).map(SearchResult::outlierPoints)));
    return fields;
  }

  /** What the two searches share. */
  private abstract static class Search<R extends SearchResult> extends SeriesOperation<R> {
    Search(String name, String summary, Input input) {
      super(name, summary, input);
    }

    /** The single values that follow the verdict. */
    abstract List<Field<R>> own();

    /** The columns of a change beside its date and its evidence. */
    abstract List<Field<FindChanges.Change>> ownOfChange(R result);

    @Override
    List<Field<R>> scalars() {
      List<Field<R>> fields =
          Field.joined(
              SearchOperations.<R>found(Optional::of),
              List.of(
                  number("statistic", SearchResult::statistic),
                  number("p_value", SearchResult::pValue),
                  number("critical_value", SearchResult::criticalValue)));
      fields.addAll(own());
      fields.addAll(
          List.of(
              Results.seasonPeriods(),
              text("method", found -> "multiscale"),
              number("level", SearchResult::level),
              integer("min_length", SearchResult::minLength),
              text("memory", SearchResult::memory),
              Results.maxReplicates()));
      return fields;
    }

    @Override
    List<Field<R>> columns() {
      return Field.joined(scalars(), List.of(Results.diagnosticKinds(SearchResult::diagnostics)));
    }

    @Override
    List<Screen.Column<R>> screened() {
      return Screen.Column.own(SearchResult::level);
    }

    @Override
    void addDetails(R result, Map<String, Object> fields) {
      List<Field<FindChanges.Change>> columns =
          Field.joined(
              List.of(
                  integer("change_point", FindChanges.Change::at),
                  time("change_time", FindChanges.Change::at),
                  number("statistic", FindChanges.Change::statistic),
                  number("p_value", FindChanges.Change::pValue)),
              Results.dateLimits(change -> Optional.of(change.dateInterval())));
      columns.addAll(ownOfChange(result));
      fields.put("changes", Table.of(result.changes(), columns));
      fields.put("tentative", Table.of(result.tentative(), columns));
      fields.put("diagnostics", Results.diagnostics(result.diagnostics()));
      fields.put("fit", Table.at(result.positions()).with("fitted", Vector.of(result.fitted())));
    }
  }

  static final class Find extends Search<FindChanges.Result> {
    /** A target and a model, as one word. */
    private enum Sought {
      MEAN,
      VARIANCE,
      TREND,
      AUTO;

      FindChanges in(FindChanges search) {
        return switch (this) {
          case MEAN -> search;
          case VARIANCE -> search.withTarget(Target.VARIANCE);
          case TREND -> search.withModel(FindChanges.Model.TREND);
          case AUTO -> search.withModel(FindChanges.Model.AUTO);
        };
      }

      static Enum<?> of(FindChanges.Result found) {
        return found.target() == Target.VARIANCE
                || found.requestedModel() == FindChanges.Model.STEPS
            ? found.target()
            : found.requestedModel();
      }
    }

    Find() {
      super(
          "find_changes",
          "Find any number of changes in the mean, a trend or the variance.",
          Input.ONE_OR_MANY_SERIES);
    }

    @Override
    List<Option> ownOptions() {
      return Option.joined(List.of(Option.choice("target", Sought.values()), LEVEL), OPTIONS);
    }

    @Override
    Call<FindChanges.Result> configure(Options options, Design design) {
      FindChanges search =
          options.choice(
              configured(FindChanges.withDefaults(), options),
              "target",
              Sought.values(),
              (chosen, sought) -> sought.in(chosen));
      return (settings, series) -> search.with(settings).find(series);
    }

    @Override
    List<Field<FindChanges.Result>> own() {
      return List.of(
          new Field<>("change_sizes", Type.NUMBERS, found -> Vector.of(found.sizes())),
          text("target", Sought::of),
          text("model", FindChanges.Result::model),
          text(
              "time_unit",
              found -> found.model() == FindChanges.Model.TREND ? found.timeUnit() : null));
    }

    @Override
    List<Field<FindChanges.Change>> ownOfChange(FindChanges.Result result) {
      return List.of(text("kind", result::kind));
    }

    @Override
    void addDetails(FindChanges.Result result, Map<String, Object> fields) {
      super.addDetails(result, fields);
      Table fit = ((Table) fields.get("fit")).with("trend", Vector.of(result.trend()));
      fit.with(
          "tentative_trend",
          result.tentative().isEmpty()
              ? fit.columns().get("trend")
              : Vector.of(result.tentativeTrend()));
      Table segments = Results.periods(result.segments());
      if (result.model() == FindChanges.Model.TREND) {
        segments
            .columns()
            .putAll(
                Table.<Period>of(
                        result.segments(),
                        List.of(
                            number("slope", segment -> segment.slope().map(Estimate::value)),
                            number("slope_lower", segment -> segment.slope().map(Estimate::lower)),
                            number("slope_upper", segment -> segment.slope().map(Estimate::upper))))
                    .columns());
      }
      fields.put("segments", segments);
    }
  }

  static final class Regression extends Search<RegressionChanges.Result> {
    Regression() {
      super(
          "regression_changes",
          "Find any number of changes in the coefficients of a regression.",
          Input.ONE_OR_MANY_SERIES_AND_DESIGN);
    }

    @Override
    List<Option> ownOptions() {
      return Option.joined(
          List.of(
              new Option(
                  "fixed", Option.Shape.WORDS, "The terms whose coefficients stay the same."),
              Option.INTERCEPT,
              LEVEL),
          OPTIONS);
    }

    @Override
    Call<RegressionChanges.Result> configure(Options options, Design design) {
      RegressionChanges chosen =
          options.flag(
              configured(RegressionChanges.withDefaults(), options),
              "intercept",
              RegressionChanges::withIntercept);
      RegressionChanges search = options.words(chosen, "fixed", RegressionChanges::withFixed);
      return (settings, series) -> search.with(settings).find(series, design);
    }

    @Override
    List<Field<RegressionChanges.Result>> own() {
      return List.of();
    }

    @Override
    List<Field<FindChanges.Change>> ownOfChange(RegressionChanges.Result result) {
      return List.of();
    }

    @Override
    void addDetails(RegressionChanges.Result result, Map<String, Object> fields) {
      super.addDetails(result, fields);
      Table segments = Results.periods(result.segments());
      segments.columns().keySet().removeAll(List.of("lower", "upper"));
      fields.put("segments", segments);
      fields.put(
          "coefficients",
          Table.of(
              result.coefficients(),
              List.of(
                  integer("segment", RegressionChanges.Term::segment),
                  integer("start", term -> term.period().start()),
                  integer("end", term -> term.period().end()),
                  time("start_time", term -> term.period().start()),
                  time("end_time", term -> term.period().end()),
                  text("term", RegressionChanges.Term::name),
                  number("estimate", term -> term.estimate().value()),
                  number("standard_error", term -> term.estimate().standardError()),
                  number("lower", term -> term.estimate().lower()),
                  number("upper", term -> term.estimate().upper()),
                  flag("fixed", RegressionChanges.Term::fixed))));
    }
  }
}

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
import org.modstat.core.Series;
import org.modstat.inference.Design;
import org.modstat.inference.Estimate;
import org.modstat.inference.FindChanges;
import org.modstat.inference.Movement;
import org.modstat.inference.Period;
import org.modstat.inference.RegressionChanges;
import org.modstat.inference.SearchProcedure;
import org.modstat.inference.SearchResult;
import org.modstat.inference.Target;
import org.modstat.plots.Fields;
import org.modstat.plots.Picture;
import org.modstat.plots.SearchPlots;

/** The operations that search for any number of changes. */
final class SearchOperations {
  /** The options that every search has, beside its level. */
  static final List<Option> OPTIONS =
      List.of(
          Option.number(
              "min_length",
              "Fewest observations in a segment; by default 10 for the test, and 3 in the outline."),
          Option.SEASON,
          Option.choice("outliers", SearchProcedure.Outliers.values()),
          Option.choice("memory", SearchProcedure.Memory.values()));

  static final Option SCALE = Option.choice("scale", FindChanges.Scale.values());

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

  /** The number and the dates of the established, main and tentative changes, and the outliers. */
  static <R> List<Field<R>> found(Function<R, Optional<? extends SearchResult>> search) {
    List<Field<R>> fields =
        Field.joined(
            List.of(
                integer(
                    "n_changes",
                    source -> search.apply(source).map(found -> found.changePoints().length))),
            places("change", source -> search.apply(source).map(SearchResult::changePoints)));
    fields.addAll(places("main", source -> search.apply(source).map(SearchResult::mainPoints)));
    fields.add(MainChanges.numbers("main_sizes", search, Movement::size));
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
      List<Field<R>> fields = Field.joined(scalars(), MainChanges.columns(Optional::of));
      fields.add(Results.diagnosticKinds(SearchResult::diagnostics));
      return fields;
    }

    @Override
    List<Screen.Column<R>> screened() {
      return Screen.Column.own(SearchResult::level);
    }

    @Override
    void addDetails(R result, Series series, Map<String, Object> fields) {
      fields.put("main", MainChanges.main(result));
      fields.put("changes", MainChanges.table(result.established(), result));
      fields.put(
          "tentative",
          MainChanges.table(
              result.main().stream().filter(each -> !each.established()).toList(), result));
      fields.put("diagnostics", Results.diagnostics(result.diagnostics()));
      fields.put(
          "fit",
          Table.at(result.positions())
              .with("fitted", Vector.of(result.fitted()))
              .with("main_fitted", Vector.of(result.mainFitted())));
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
    List<Picture> plots(Fields result) {
      return SearchPlots.ofSearch(result);
    }

    @Override
    List<String> mainColumns() {
      return List.of(
          "main_times",
          "main_sizes",
          "n_changes",
          "change_times",
          "p_value",
          "p_adjusted",
          "change_points",
          "change_sizes",
          "tentative_times");
    }

    @Override
    List<Option> ownOptions() {
      return Option.joined(
          List.of(Option.choice("target", Sought.values()), LEVEL, SCALE), OPTIONS);
    }

    @Override
    Call<FindChanges.Result> configure(Options options, Design design) {
      FindChanges scaled =
          options.choice(
              configured(FindChanges.withDefaults(), options),
              "scale",
              FindChanges.Scale.values(),
              FindChanges::withScale);
      FindChanges search =
          options.choice(scaled, "target", Sought.values(), (chosen, sought) -> sought.in(chosen));
      return (settings, series) -> search.with(settings).find(series);
    }

    @Override
    List<Field<FindChanges.Result>> own() {
      return List.of(
          new Field<>("change_sizes", Type.NUMBERS, found -> Vector.of(found.sizes())),
          text("target", Sought::of),
          text("model", FindChanges.Result::model),
          text("scale", FindChanges.Result::scale),
          flag(
              "spread_follows_level",
              found -> found.target() == Target.VARIANCE ? found.spreadFollowsLevel() : null),
          text(
              "time_unit",
              found -> found.model() == FindChanges.Model.TREND ? found.timeUnit() : null));
    }

    @Override
    void addDetails(FindChanges.Result result, Series series, Map<String, Object> fields) {
      super.addDetails(result, series, fields);
      Table fit = ((Table) fields.get("fit")).with("trend", Vector.of(result.trend()));
      fit.with(
          "tentative_trend",
          result.tentative().isEmpty()
              ? fit.columns().get("trend")
              : Vector.of(result.tentativeTrend()));
      fit.with("main_trend", Vector.of(result.mainTrend()));
      result.spread().ifPresent(spread -> fit.with("spread", Vector.of(spread)));
      Table segments = Results.periods(result.segments());
      addEstimate(segments, "slope", result.segments(), Period::slope);
      addEstimate(segments, "growth", result.segments(), Period::growth);
      fields.put("segments", segments);
      fields.put("outline", MainChanges.outline(result));
      fields.put("episodes", MainChanges.episodes(result));
    }

    /** Adds an estimate and its limits, if the segments have it. */
    private static void addEstimate(
        Table table,
        String name,
        List<Period> segments,
        Function<Period, Optional<Estimate>> estimate) {
      if (estimate.apply(segments.get(0)).isPresent()) {
        List<Estimate> rows =
            segments.stream().flatMap(each -> estimate.apply(each).stream()).toList();
        List<Field<Estimate>> columns =
            List.of(
                number(name, Estimate::value),
                number(name + "_lower", Estimate::lower),
                number(name + "_upper", Estimate::upper));
        table.columns().putAll(Table.of(rows, columns).columns());
      }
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
    List<Picture> plots(Fields result) {
      return SearchPlots.ofRegression(result);
    }

    @Override
    List<String> mainColumns() {
      return List.of(
          "main_times",
          "main_sizes",
          "n_changes",
          "change_times",
          "p_value",
          "p_adjusted",
          "change_points",
          "tentative_times");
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
    Call<RegressionChanges.Result> configure(Options options, Design given) {
      Design design = options.forIntercept(given);
      RegressionChanges chosen =
          options.flag(
              configured(RegressionChanges.withDefaults(), options),
              "intercept",
              RegressionChanges::withIntercept);
      RegressionChanges search =
          options.words(chosen, "fixed", (each, names) -> each.withFixed(design.columnsOf(names)));
      return (settings, series) -> search.with(settings).find(series, design);
    }

    @Override
    List<Field<RegressionChanges.Result>> own() {
      return List.of();
    }

    @Override
    void addDetails(RegressionChanges.Result result, Series series, Map<String, Object> fields) {
      super.addDetails(result, series, fields);
      Table segments = Results.periods(result.segments());
      segments.columns().keySet().removeAll(List.of("lower", "upper"));
      fields.put("segments", segments);
      fields.put(
          "coefficient_changes",
          Table.of(
              result.coefficientChanges(),
              List.of(
                  integer("change_point", RegressionChanges.CoefficientChange::at),
                  time("change_time", RegressionChanges.CoefficientChange::at),
                  text("term", RegressionChanges.CoefficientChange::name),
                  number("before", RegressionChanges.CoefficientChange::before),
                  number("after", RegressionChanges.CoefficientChange::after),
                  number("size", each -> each.size().value()),
                  number("standard_error", each -> each.size().standardError()),
                  number("lower", each -> each.size().lower()),
                  number("upper", each -> each.size().upper()),
                  flag("changed", RegressionChanges.CoefficientChange::changed))));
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

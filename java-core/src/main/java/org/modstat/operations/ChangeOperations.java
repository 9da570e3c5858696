package org.modstat.operations;

import static org.modstat.operations.Field.flag;
import static org.modstat.operations.Field.integer;
import static org.modstat.operations.Field.number;
import static org.modstat.operations.Field.text;
import static org.modstat.operations.Field.time;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modstat.core.Series;
import org.modstat.inference.Analysis;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.Design;
import org.modstat.inference.FindChanges;
import org.modstat.inference.Target;
import org.modstat.plots.Fields;
import org.modstat.plots.PeriodPlots;
import org.modstat.plots.Picture;
import org.modstat.plots.SearchPlots;

/** The test for one change, and the analysis that cross-checks the searches by it. */
final class ChangeOperations {
  private static final Option TRIM =
      Option.number("trim", "Share of each end that is not searched.");

  private ChangeOperations() {}

  static final class Test extends SeriesOperation<ChangeTest.Result> {
    Test() {
      super(
          "change_test",
          "Test for one change in the mean or the variance.",
          Input.ONE_OR_MANY_SERIES);
    }

    @Override
    List<Picture> plots(Fields result) {
      return PeriodPlots.ofTest(result);
    }

    @Override
    List<String> mainColumns() {
      return List.of(
          "change_time",
          "change_point",
          "p_value",
          "p_adjusted",
          "significant",
          "mean_before",
          "mean_after");
    }

    @Override
    List<Option> ownOptions() {
      return List.of(
          Option.choice("target", Target.values()),
          Option.choice("method", ChangeTest.Method.values()),
          TRIM,
          Option.SIGNIFICANCE,
          Option.SEASON);
    }

    @Override
    Call<ChangeTest.Result> configure(Options options, Design design) {
      ChangeTest chosen =
          options.choice(
              ChangeTest.withDefaults(), "target", Target.values(), ChangeTest::withTarget);
      chosen = options.choice(chosen, "method", ChangeTest.Method.values(), ChangeTest::withMethod);
      chosen = options.number(chosen, "trim", ChangeTest::withTrim);
      ChangeTest test = options.number(chosen, "level", ChangeTest::withLevel);
      return (settings, series) -> test.with(settings).test(series);
    }

    @Override
    List<Field<ChangeTest.Result>> scalars() {
      List<Field<ChangeTest.Result>> verdict =
          List.of(
              number("statistic", ChangeTest.Result::statistic),
              number("p_value", ChangeTest.Result::pValue),
              number("p_value_standard_error", ChangeTest.Result::pValueStandardError),
              number("critical_value", ChangeTest.Result::criticalValue),
              flag("significant", ChangeTest.Result::significant),
              integer("change_point", ChangeTest.Result::change),
              time("change_time", ChangeTest.Result::change));
      List<Field<ChangeTest.Result>> rest =
          List.of(
              number("mean_before", test -> test.before().mean()),
              number("mean_after", test -> test.after().mean()),
              number("standard_deviation_before", test -> test.before().standardDeviation()),
              number("standard_deviation_after", test -> test.after().standardDeviation()),
              number("tau", ChangeTest.Result::tau),
              text("target", ChangeTest.Result::target),
              text("method", ChangeTest.Result::method),
              number("trim", ChangeTest.Result::trim),
              number("level", ChangeTest.Result::level),
              Results.seasonPeriods(),
              Results.maxReplicates());
      return Field.joined(
          Field.joined(verdict, Results.dateLimits(ChangeTest.Result::dateInterval)), rest);
    }

    @Override
    List<Screen.Column<ChangeTest.Result>> screened() {
      return Screen.Column.own(ChangeTest.Result::level);
    }

    @Override
    void addDetails(ChangeTest.Result result, Series series, Map<String, Object> fields) {
      fields.put("path", Table.at(result.candidates()).with("statistic", Vector.of(result.path())));
      fields.put("bootstrap", Results.histogram(result.bootstrap()));
      fields.put("periods", Results.periods(result.periods()));
    }
  }

  static final class Analyze extends SeriesOperation<Analysis.Result> {
    Analyze() {
      super(
          "analyze", "Did the mean or the variance change? Start here.", Input.ONE_OR_MANY_SERIES);
    }

    @Override
    List<Picture> plots(Fields result) {
      return SearchPlots.ofAnalysis(result);
    }

    @Override
    List<String> mainColumns() {
      return List.of(
          "main_times",
          "main_sizes",
          "n_changes",
          "change_times",
          "changes_p_value",
          "changes_p_adjusted",
          "model",
          "variance_main_times",
          "tentative_times",
          "season_periods");
    }

    @Override
    List<Option> ownOptions() {
      return Option.joined(
          List.of(
              Option.SIGNIFICANCE,
              TRIM,
              Option.choice("method", Analysis.Method.values()),
              SearchOperations.SCALE),
          SearchOperations.OPTIONS);
    }

    @Override
    Call<Analysis.Result> configure(Options options, Design design) {
      Analysis chosen =
          options.choice(
              SearchOperations.configured(Analysis.withDefaults(), options),
              "method",
              Analysis.Method.values(),
              Analysis::withMethod);
      chosen = options.choice(chosen, "scale", FindChanges.Scale.values(), Analysis::withScale);
      Analysis analysis = options.number(chosen, "trim", Analysis::withTrim);
      return (settings, series) -> analysis.with(settings).analyze(series);
    }

    @Override
    List<Field<Analysis.Result>> scalars() {
      return List.of(
          flag("depends_on_block_length", Analysis.Result::dependsOnBlockLength),
          text("method", Analysis.Result::method),
          text("scale", analysis -> analysis.changes().map(FindChanges.Result::scale)),
          number("level", Analysis.Result::level),
          Results.seasonPeriods(),
          Results.maxReplicates());
    }

    @Override
    List<Field<Analysis.Result>> columns() {
      List<Field<Analysis.Result>> headline =
          List.of(
              number("p_value", analysis -> meanTest(analysis).map(ChangeTest.Result::pValue)),
              flag(
                  "significant",
                  analysis -> meanTest(analysis).map(ChangeTest.Result::significant)),
              integer(
                  "change_point", analysis -> meanTest(analysis).map(ChangeTest.Result::change)),
              time("change_time", analysis -> meanTest(analysis).map(ChangeTest.Result::change)),
              number(
                  "variance_p_value",
                  analysis -> analysis.varianceTest().map(ChangeTest.Result::pValue)),
              integer(
                  "variance_change_point",
                  analysis -> analysis.varianceTest().map(ChangeTest.Result::change)),
              time(
                  "variance_change_time",
                  analysis -> analysis.varianceTest().map(ChangeTest.Result::change)),
              Results.diagnosticKinds(Analysis.Result::diagnostics),
              text("conclusion", analysis -> analysis.conclusion().replace('\n', ' ')));
      List<Field<Analysis.Result>> found = SearchOperations.found(Analysis.Result::changes);
      found.add(
          new Field<>(
              "change_sizes",
              Type.NUMBERS,
              analysis -> analysis.changes().map(search -> Vector.of(search.sizes()))));
      found.add(text("model", analysis -> analysis.changes().map(FindChanges.Result::model)));
      found.add(
          number(
              "changes_p_value", analysis -> analysis.changes().map(FindChanges.Result::pValue)));
      found.add(
          integer(
              "changes_replicates",
              analysis -> analysis.changes().map(FindChanges.Result::replicates)));
      found.addAll(
          SearchOperations.places(
              "variance_change",
              analysis -> analysis.varianceChanges().map(FindChanges.Result::changePoints)));
      found.addAll(MainChanges.columns(Analysis.Result::changes));
      found.addAll(
          SearchOperations.places(
              "variance_main",
              analysis -> analysis.varianceChanges().map(FindChanges.Result::mainPoints)));
      found.add(
          flag(
              "spread_follows_level",
              analysis -> analysis.varianceChanges().map(FindChanges.Result::spreadFollowsLevel)));
      return Field.joined(Field.joined(headline, scalars()), found);
    }

    private static Optional<ChangeTest.Result> meanTest(Analysis.Result analysis) {
      return analysis.hasMeanTest() ? Optional.of(analysis.meanTest()) : Optional.empty();
    }

    @Override
    List<Screen.Column<Analysis.Result>> screened() {
      return List.of(
          new Screen.Column<>("p_value", "p_adjusted", Analyze::meanTest, Analysis.Result::level),
          new Screen.Column<>(
              "changes_p_value",
              "changes_p_adjusted",
              Analysis.Result::changes,
              Analysis.Result::level));
    }

    @Override
    void addDetails(Analysis.Result result, Series series, Map<String, Object> fields) {
      SearchOperations.Find find = new SearchOperations.Find();
      Optional<Map<String, Object>> changes =
          result.changes().map(found -> find.fields(found, series));
      for (String name :
          List.of("main_points", "main_times", "main_sizes", "main", "outline", "episodes")) {
        fields.put(name, changes.map(found -> found.get(name)).orElse(null));
      }
      fields.put("changes", changes.orElse(null));
      fields.put(
          "variance_changes",
          result.varianceChanges().map(found -> find.fields(found, series)).orElse(null));
      Test test = new Test();
      fields.put("mean_test", meanTest(result).map(each -> test.fields(each, series)).orElse(null));
      fields.put(
          "variance_test",
          result.varianceTest().map(each -> test.fields(each, series)).orElse(null));
      fields.put(
          "mean",
          result
              .mean()
              .map(each -> new IntervalOperations.Mean().fields(each, series))
              .orElse(null));
      fields.put(
          "difference",
          result
              .difference()
              .map(each -> new IntervalOperations.Contrast().fields(each, series))
              .orElse(null));
      fields.put("diagnostics", Results.diagnostics(result.diagnostics()));
      fields.put("periods", Results.periods(result.periods()));
      fields.put(
          "sensitivity",
          Table.of(
              result.sensitivity(),
              List.of(
                  integer("block_length", Analysis.Sensitivity::blockLength),
                  number("mean_p_value", Analysis.Sensitivity::meanPValue),
                  number("variance_p_value", Analysis.Sensitivity::variancePValue))));
    }
  }
}

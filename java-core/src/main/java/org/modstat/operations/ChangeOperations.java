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
import java.util.stream.Collectors;
import org.modstat.core.Text;
import org.modstat.inference.Analysis;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.DateInterval;
import org.modstat.inference.Design;
import org.modstat.inference.FindChanges;
import org.modstat.inference.Target;

/** The operations that look for changes. */
final class ChangeOperations {
  private static final Option TRIM =
      Option.number("trim", "Share of each end that is not searched.");

  private ChangeOperations() {}

  private static <R> List<Field<R>> dateLimits(Function<R, Optional<DateInterval>> interval) {
    return List.of(
        integer("change_lower", source -> interval.apply(source).map(DateInterval::lower)),
        integer("change_upper", source -> interval.apply(source).map(DateInterval::upper)),
        time("change_time_lower", source -> interval.apply(source).map(DateInterval::lower)),
        time("change_time_upper", source -> interval.apply(source).map(DateInterval::upper)));
  }

  static final class Test extends SeriesOperation<ChangeTest.Result> {
    Test() {
      super(
          "change_test",
          "Test for one change in the mean or the variance.",
          Input.ONE_OR_MANY_SERIES);
    }

    @Override
    List<Option> ownOptions() {
      return List.of(
          Option.choice("target", Target.values()),
          Option.choice("method", ChangeTest.Method.values()),
          TRIM,
          Option.SIGNIFICANCE);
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
              number("level", ChangeTest.Result::level));
      return Field.joined(Field.joined(verdict, dateLimits(ChangeTest.Result::dateInterval)), rest);
    }

    @Override
    String pValueColumn() {
      return "p_value";
    }

    @Override
    void addDetails(ChangeTest.Result result, Map<String, Object> fields) {
      fields.put("path", Table.at(result.candidates()).with("statistic", Vector.of(result.path())));
      fields.put("bootstrap", Results.histogram(result.bootstrap()));
      fields.put("periods", Results.periods(result.periods()));
    }
  }

  static final class Find extends SeriesOperation<FindChanges.Result> {
    Find() {
      super(
          "find_changes",
          "Find any number of changes in the mean or the variance.",
          Input.ONE_OR_MANY_SERIES);
    }

    @Override
    List<Option> ownOptions() {
      return List.of(
          Option.choice("target", Target.values()),
          Option.number("level", "Chance of reporting any false change, such as 0.01."),
          Option.number("min_length", "Fewest observations in a segment; 10 by default."));
    }

    @Override
    Call<FindChanges.Result> configure(Options options, Design design) {
      FindChanges chosen =
          options.choice(
              FindChanges.withDefaults(), "target", Target.values(), FindChanges::withTarget);
      chosen = options.number(chosen, "level", FindChanges::withLevel);
      FindChanges search = options.integer(chosen, "min_length", FindChanges::withMinLength);
      return (settings, series) -> search.with(settings).find(series);
    }

    @Override
    List<Field<FindChanges.Result>> scalars() {
      return List.of(
          integer("n_changes", found -> found.changes().size()),
          new Field<>(
              "change_points",
              Type.INTEGERS,
              found -> Vector.of(Type.INTEGER, found.changePoints())),
          new Field<>(
              "change_times", Type.TIMES, found -> Vector.of(Type.TIME, found.changePoints())),
          number("statistic", FindChanges.Result::statistic),
          number("p_value", FindChanges.Result::pValue),
          number("critical_value", FindChanges.Result::criticalValue),
          text("target", FindChanges.Result::target),
          text("method", found -> "multiscale"),
          number("level", FindChanges.Result::level),
          integer("min_length", FindChanges.Result::minLength));
    }

    @Override
    String pValueColumn() {
      return "p_value";
    }

    @Override
    void addDetails(FindChanges.Result result, Map<String, Object> fields) {
      List<Field<FindChanges.Change>> evidence =
          List.of(
              integer("change_point", FindChanges.Change::at),
              time("change_time", FindChanges.Change::at),
              number("statistic", FindChanges.Change::statistic),
              number("p_value", FindChanges.Change::pValue));
      fields.put(
          "changes",
          Table.of(
              result.changes(),
              Field.joined(evidence, dateLimits(change -> Optional.of(change.dateInterval())))));
      fields.put("segments", Results.periods(result.segments()));
    }
  }

  static final class Analyze extends SeriesOperation<Analysis.Result> {
    Analyze() {
      super(
          "analyze", "Did the mean or the variance change? Start here.", Input.ONE_OR_MANY_SERIES);
    }

    @Override
    List<Option> ownOptions() {
      return List.of(Option.SIGNIFICANCE, TRIM);
    }

    @Override
    Call<Analysis.Result> configure(Options options, Design design) {
      Analysis chosen = options.number(Analysis.withDefaults(), "level", Analysis::withLevel);
      Analysis analysis = options.number(chosen, "trim", Analysis::withTrim);
      return (settings, series) -> analysis.with(settings).analyze(series);
    }

    @Override
    List<Field<Analysis.Result>> scalars() {
      return List.of(
          flag("depends_on_block_length", Analysis.Result::dependsOnBlockLength),
          text("method", analysis -> analysis.meanTest().method()),
          number("level", analysis -> analysis.meanTest().level()));
    }

    @Override
    List<Field<Analysis.Result>> columns() {
      List<Field<Analysis.Result>> headline =
          List.of(
              number("p_value", analysis -> analysis.meanTest().pValue()),
              flag("significant", analysis -> analysis.meanTest().significant()),
              integer("change_point", analysis -> analysis.meanTest().change()),
              time("change_time", analysis -> analysis.meanTest().change()),
              number(
                  "variance_p_value",
                  analysis -> analysis.varianceTest().map(ChangeTest.Result::pValue)),
              integer(
                  "variance_change_point",
                  analysis -> analysis.varianceTest().map(ChangeTest.Result::change)),
              time(
                  "variance_change_time",
                  analysis -> analysis.varianceTest().map(ChangeTest.Result::change)),
              text(
                  "diagnostics",
                  analysis ->
                      analysis.diagnostics().stream()
                          .map(diagnostic -> Text.name(diagnostic.kind()))
                          .collect(Collectors.joining(", "))),
              text("conclusion", analysis -> analysis.conclusion().replace('\n', ' ')));
      return Field.joined(headline, scalars());
    }

    @Override
    String pValueColumn() {
      return "p_value";
    }

    @Override
    void addDetails(Analysis.Result result, Map<String, Object> fields) {
      Test test = new Test();
      fields.put("mean_test", test.fields(result.meanTest()));
      fields.put("variance_test", result.varianceTest().map(test::fields).orElse(null));
      fields.put("mean", result.mean().map(new IntervalOperations.Mean()::fields).orElse(null));
      fields.put(
          "difference",
          result.difference().map(new IntervalOperations.Contrast()::fields).orElse(null));
      fields.put(
          "diagnostics",
          result.diagnostics().stream()
              .map(diagnostic -> Results.note(diagnostic.kind(), diagnostic.message()))
              .toList());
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

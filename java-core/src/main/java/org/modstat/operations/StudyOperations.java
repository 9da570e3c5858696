package org.modstat.operations;

import static org.modstat.operations.Field.integer;
import static org.modstat.operations.Field.number;
import static org.modstat.operations.Field.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.modstat.core.Progress;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.MeanCi;
import org.modstat.simulation.CoverageStudy;
import org.modstat.simulation.Errors;
import org.modstat.simulation.Grid;
import org.modstat.simulation.PowerStudy;
import org.modstat.simulation.Scale;
import org.modstat.simulation.SizeStudy;
import org.modstat.simulation.Study;

/** The Monte Carlo studies, each of which answers with one table. */
final class StudyOperations {
  private StudyOperations() {}

  /** What the studies share: the grid, and the columns that describe it. */
  private abstract static class OverGrid<S extends Study<S, R>, R> extends Operation {
    OverGrid(String name, String summary) {
      super(name, summary, Input.NONE);
    }

    abstract List<Option> ownOptions();

    abstract S configure(Options options);

    abstract Grid.Cell design(R row);

    abstract List<Field<R>> columns(Study.Result<R> result);

    @Override
    public List<Option> options() {
      List<Option> options = new ArrayList<>();
      options.add(
          new Option("n", Option.Shape.NUMBERS, "Numbers of observations; 120 by default."));
      options.add(SimulationOperations.SCALE);
      options.add(Option.choices("errors", Errors.Kind.values()));
      options.add(new Option("parameter", Option.Shape.NUMBERS, "Parameters of the errors."));
      options.add(new Option("block_length", Option.Shape.NUMBERS, "Block lengths."));
      options.addAll(ownOptions());
      options.addAll(
          List.of(Option.number("series", "Series for each design."), Option.SEED, Option.THREADS));
      return options;
    }

    @Override
    Map<String, Object> run(Request request, Options options, Progress progress) {
      S study = options.integer(configure(options), "series", S::withSeries);
      Study.Result<R> result =
          study
              .with(options.settings(study.settings()))
              .withGrid(grid(options))
              .withProgress(progress)
              .run();
      List<Field<R>> columns = new ArrayList<>();
      columns.add(integer("n", row -> design(row).n()));
      columns.add(text("errors", row -> design(row).errors().kind()));
      columns.add(number("parameter", row -> design(row).errors().parameter()));
      columns.add(text("scale", row -> design(row).scale().toString()));
      columns.add(integer("block_length", row -> design(row).blockLength()));
      columns.addAll(columns(result));
      columns.add(integer("series", row -> result.series()));
      columns.add(integer("seed", row -> result.seed()));
      return Results.table(name(), Table.of(result.rows(), columns), result.seed(), List.of());
    }

    private static Grid grid(Options options) {
      Grid grid = options.integers(Grid.withDefaults(), "n", Grid::withLengths);
      grid = options.integers(grid, "block_length", Grid::withBlockLengths);
      grid = grid.withErrors(SimulationOperations.errors(options).toArray(Errors[]::new));
      return options.has("scale")
          ? grid.withScales(SimulationOperations.scales(options).toArray(Scale[]::new))
          : grid;
    }
  }

  static final class Coverage extends OverGrid<CoverageStudy, CoverageStudy.Row> {
    Coverage() {
      super("coverage_study", "Simulate how often intervals for the mean cover it.");
    }

    @Override
    List<Option> ownOptions() {
      return List.of(
          Option.choices("method", MeanCi.Method.values()), Option.CONFIDENCE, Option.REPLICATES);
    }

    @Override
    CoverageStudy configure(Options options) {
      CoverageStudy study =
          options.number(CoverageStudy.withDefaults(), "level", CoverageStudy::withLevel);
      return options.choices(study, "method", MeanCi.Method.values(), CoverageStudy::withMethods);
    }

    @Override
    Grid.Cell design(CoverageStudy.Row row) {
      return row.design();
    }

    @Override
    List<Field<CoverageStudy.Row>> columns(Study.Result<CoverageStudy.Row> result) {
      return List.of(
          text("method", CoverageStudy.Row::method),
          number("coverage", row -> row.coverage().value()),
          number("standard_error", row -> row.coverage().standardError()),
          number("width", CoverageStudy.Row::width),
          number("level", CoverageStudy.Row::level),
          integer("replicates", row -> result.replicates()));
    }
  }

  static final class Size extends OverGrid<SizeStudy, SizeStudy.Row> {
    Size() {
      super("size_study", "Simulate how often change tests raise a false alarm.");
    }

    @Override
    List<Option> ownOptions() {
      return List.of(
          Option.choices("method", ChangeTest.Method.values()),
          Option.SIGNIFICANCE,
          Option.REPLICATES);
    }

    @Override
    SizeStudy configure(Options options) {
      SizeStudy study = options.number(SizeStudy.withDefaults(), "level", SizeStudy::withLevel);
      return options.choices(study, "method", ChangeTest.Method.values(), SizeStudy::withMethods);
    }

    @Override
    Grid.Cell design(SizeStudy.Row row) {
      return row.design();
    }

    @Override
    List<Field<SizeStudy.Row>> columns(Study.Result<SizeStudy.Row> result) {
      return List.of(
          text("method", SizeStudy.Row::method),
          number("size", row -> row.size().value()),
          number("standard_error", row -> row.size().standardError()),
          number("level", SizeStudy.Row::level),
          integer("replicates", row -> result.replicates()));
    }
  }

  static final class Power extends OverGrid<PowerStudy, PowerStudy.Row> {
    Power() {
      super("power_study", "Simulate the size-adjusted power of change tests.");
    }

    @Override
    List<Option> ownOptions() {
      return List.of(
          Option.choices("method", ChangeTest.Method.values()),
          Option.SIGNIFICANCE,
          new Option("shift", Option.Shape.NUMBERS, "Sizes of the step in the mean."),
          SimulationOperations.SHIFT_AT,
          Option.number("null_series", "Series behind each critical value."));
    }

    @Override
    PowerStudy configure(Options options) {
      PowerStudy study = options.number(PowerStudy.withDefaults(), "level", PowerStudy::withLevel);
      study = options.numbers(study, "shift", PowerStudy::withShifts);
      study = options.integer(study, "shift_at", PowerStudy::withShiftAt);
      study = options.integer(study, "null_series", PowerStudy::withNullSeries);
      return options.choices(study, "method", ChangeTest.Method.values(), PowerStudy::withMethods);
    }

    @Override
    Grid.Cell design(PowerStudy.Row row) {
      return row.design();
    }

    @Override
    List<Field<PowerStudy.Row>> columns(Study.Result<PowerStudy.Row> result) {
      return List.of(
          text("method", PowerStudy.Row::method),
          number("shift", PowerStudy.Row::shift),
          integer("shift_at", PowerStudy.Row::shiftAt),
          number("power", row -> row.power().value()),
          number("standard_error", row -> row.power().standardError()),
          number("critical_value", PowerStudy.Row::criticalValue),
          number("level", PowerStudy.Row::level));
    }
  }
}

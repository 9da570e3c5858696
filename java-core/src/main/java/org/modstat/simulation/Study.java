package org.modstat.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.modstat.core.Checks;
import org.modstat.core.Internal;
import org.modstat.core.Progress;
import org.modstat.resampling.Settings;

/**
 * A Monte Carlo study over a grid of designs. Every method sees the same series. Instances are
 * immutable.
 *
 * @param <S> the study's own class
 * @param <R> a row of its results
 */
public abstract class Study<S extends Study<S, R>, R> {
  static final int MAX_SERIES = 1_000_000;

  /** The options that the studies share. */
  record Plan(Settings settings, Grid grid, int series) {
    static Plan defaults() {
      return new Plan(Settings.defaults().withReplicates(999), Grid.withDefaults(), 1_000);
    }
  }

  final Plan plan;

  Study(Plan plan) {
    this.plan = plan;
  }

  abstract S with(Plan other);

  abstract List<R> rows(Grid.Cell cell, Draws draws);

  /** The common options. */
  @Internal
  public Settings settings() {
    return plan.settings;
  }

  /** With all the common options replaced. */
  @Internal
  public S with(Settings other) {
    return with(new Plan(other, plan.grid, plan.series));
  }

  /** With other designs. */
  public S withGrid(Grid grid) {
    return with(new Plan(plan.settings, Objects.requireNonNull(grid), plan.series));
  }

  /** With this many series for each design; 1,000 by default. */
  public S withSeries(int count) {
    return with(new Plan(plan.settings, plan.grid, Checks.between("series", count, 1, MAX_SERIES)));
  }

  /** With this many bootstrap replicates for each series; 999 by default. */
  public S withReplicates(int count) {
    return with(plan.settings.withReplicates(count));
  }

  /** With a seed, which fixes every bit of the result. By default one is drawn and reported. */
  public S withSeed(long seed) {
    return with(plan.settings.withSeed(seed));
  }

  /** With at most this many threads; every core by default. */
  public S withThreads(int threads) {
    return with(plan.settings.withThreads(threads));
  }

  /** With a handle through which another thread can watch or cancel the next run. */
  public S withProgress(Progress progress) {
    return with(plan.settings.withProgress(progress));
  }

  /** Runs the study. */
  public Result<R> run() {
    Settings seeded = plan.settings.seeded();
    List<Grid.Cell> cells = plan.grid.cells();
    double observations = cells.stream().mapToDouble(Grid.Cell::n).sum();
    List<R> rows = new ArrayList<>();
    for (Grid.Cell cell : cells) {
      Settings share = seeded.withExecution(seeded.execution().share(cell.n() / observations));
      rows.addAll(rows(cell, new Draws(cell, share)));
    }
    return new Result<>(List.copyOf(rows), plan.series, seeded.replicates(), seeded.seed());
  }

  /**
   * The results, design by design.
   *
   * @param <R> a row
   */
  public record Result<R>(List<R> rows, int series, int replicates, long seed) {}
}

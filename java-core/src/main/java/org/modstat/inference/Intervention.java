package org.modstat.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.modstat.core.Checks;
import org.modstat.core.Clock;
import org.modstat.core.Limits;
import org.modstat.core.Missing;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.core.Warning;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.leastsquares.Scaled;
import org.modstat.resampling.Settings;

/** The regression behind an effect: a trend, the controls, and terms that start at the date. */
final class Intervention {
  // The contrast of the average effect. That of each column follows.
  private static final int AVERAGE = 0;
  private static final int REPLICATES_OF_CHECK = 199;

  final Sample sample;
  final int rows;
  final int before;
  final EffectCi.Shape shape;
  final boolean trend;
  final double level;
  final List<String> controls;
  final Estimate average;
  final double[] fitted;

  private final List<String> names = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();
  private final int firstOfEffect;
  private final Covariates covariates;
  private final AdaptiveFit fit;
  private final Settings seeded;

  /** The first rows of the series are those before the intervention. */
  Intervention(
      Sample sample,
      int rows,
      Design design,
      EffectCi.Shape shape,
      boolean trend,
      double level,
      Settings seeded) {
    this.sample = sample;
    this.rows = rows;
    this.shape = shape;
    this.trend = trend;
    this.level = level;
    this.seeded = seeded;
    before = sample.usableAmong(rows);
    controls = design.names();
    names.addAll(controls);
    columns.addAll(List.of(design.columns(sample)));
    double[] times = Clock.of(sample).times();
    if (trend) {
      add("the trend", times);
    }
    firstOfEffect = columns.size();
    double last = times[before - 1];
    if (shape != EffectCi.Shape.SLOPE) {
      add("the step", Arrays.stream(times).map(time -> time > last ? 1 : 0).toArray());
    }
    if (shape != EffectCi.Shape.STEP) {
      add(
          "the change in slope",
          Arrays.stream(times).map(time -> Math.max(0, time - last)).toArray());
    }
    double[][] raw = columns.toArray(double[][]::new);
    // Each of these refuses what cannot be fitted.
    Regression.terms(names, true, sample.n());
    Standardized.of(sample.values());
    requireIndependent();
    covariates = Covariates.of(raw, true, true, sample.n());
    fit =
        new AdaptiveFit(
            sample,
            Scaled.of(sample.values(), true),
            covariates.columns(),
            contrasts(),
            level,
            seeded,
            before,
            sample.n());
    average = fit.estimate(AVERAGE, 0, 1);
    fitted = fit.fittedWithSeason();
  }

  /** With the controls last, so that the refusal names one that the user can remove. */
  private void requireIndependent() {
    List<String> terms = new ArrayList<>(names);
    List<double[]> values = new ArrayList<>(columns);
    Collections.rotate(terms, -controls.size());
    Collections.rotate(values, -controls.size());
    LeastSquares.of(terms, values.toArray(double[][]::new), true, sample.n());
  }

  private void add(String name, double[] column) {
    names.add(name);
    columns.add(column);
  }

  /** The average effect, in the place of the intercept, and then each column's coefficient. */
  private double[][] contrasts() {
    double[][] contrasts = new double[1 + columns.size()][];
    Arrays.setAll(contrasts, covariates::loadings);
    contrasts[AVERAGE] = new double[contrasts.length];
    for (int c = firstOfEffect; c < columns.size(); c++) {
      contrasts[AVERAGE][c + 1] = meanAfter(columns.get(c)) / covariates.units()[c + 1];
    }
    return contrasts;
  }

  double meanAfter(double[] values) {
    return Sums.sum(values, before, values.length) / (values.length - before);
  }

  double pValue() {
    return fit.ratios(AVERAGE).pValue(average.value() / average.standardError());
  }

  /** The fit without the effect. */
  double[] counterfactual() {
    return without(fitted, firstOfEffect, columns.size());
  }

  private double[] without(double[] values, int fromColumn, int toColumn) {
    double[] rest = values.clone();
    for (int c = fromColumn; c < toColumn; c++) {
      double coefficient = fit.estimate(c + 1, 0, covariates.units()[c + 1]).value();
      double[] column = columns.get(c);
      Arrays.setAll(rest, i -> rest[i] - coefficient * column[i]);
    }
    return rest;
  }

  Provenance provenance() {
    boolean wanders = fit.provenance.warnings().contains(Doubts.WANDERING_EVEN_SO);
    return fit.provenance
        .without(Doubts.WANDERING_EVEN_SO::equals)
        .warn(wanders ? List.of(wandering()) : List.of())
        .warn(earlierChanges())
        .warn(Checks.enoughReplicates(seeded.replicates(), 1 - level));
  }

  private Warning wandering() {
    return new Warning(
        Warning.Kind.WANDERING,
        "The series wanders like a random walk, and "
            + (controls.isEmpty() ? "no control accounts" : "its controls do not account")
            + " for that, so a gap may have opened by chance. Add controls that move with it, or measure the effect on its differences.");
  }

  /** The main changes of the history that the controls do not share. */
  private List<Warning> earlierChanges() {
    double[] own = without(sample.values(), 0, controls.size());
    if (before < Limits.MIN_OBSERVATIONS
        || Standardized.ofAny(Arrays.copyOf(own, before)).isConstant()) {
      return List.of();
    }
    double[] values = new double[rows];
    Arrays.fill(values, Double.NaN);
    for (int i = 0; i < before; i++) {
      values[sample.index(i)] = own[i];
    }
    Series history =
        Series.of(values, sample.series().axis().map(axis -> axis.slice(0, rows)).orElse(null));
    double[] periods =
        fit.provenance.season().periods().stream()
            .mapToDouble(each -> each)
            .filter(period -> 2 * period <= before)
            .toArray();
    List<Observation> changes =
        FindChanges.withDefaults()
            .with(seeded.withReplicates(REPLICATES_OF_CHECK).withSeason(periods))
            .withMissing(Missing.DROP)
            .withModel(trend ? FindChanges.Model.AUTO : FindChanges.Model.STEPS)
            .withScale(FindChanges.Scale.LINEAR)
            .find(history)
            .main()
            .stream()
            .map(movement -> movement.change().at())
            .toList();
    return changes.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                Warning.Kind.UNSTABLE_HISTORY,
                "The period before has a change of its own, after "
                    + SearchReport.dates(changes)
                    + ", which can pass for an effect or hide one. Drop the observations up to the last such time, or add a control that shares the change."));
  }
}

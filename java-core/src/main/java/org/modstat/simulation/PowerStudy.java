package org.modstat.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.modstat.core.Checks;
import org.modstat.inference.ChangeTest;
import org.modstat.resampling.Replicates;

/**
 * Size-adjusted power against a shift in the mean, as in the paper's Figure 1. Critical values come
 * from separate series with no shift, so no bootstrap is run.
 */
public final class PowerStudy extends Study<PowerStudy, PowerStudy.Row> {
  private static final int MIN_NULL_SERIES = 100;

  private final List<ChangeTest.Method> methods;
  private final double level;
  private final List<Shift> shifts;
  private final int nullSeries;

  private PowerStudy(
      Plan plan,
      List<ChangeTest.Method> methods,
      double level,
      List<Shift> shifts,
      int nullSeries) {
    super(plan);
    this.methods = methods;
    this.level = level;
    this.shifts = shifts;
    this.nullSeries = nullSeries;
  }

  /** The paper's three tests at the 5% level, against shifts of 0, 0.25, 0.5, 0.75 and 1. */
  public static PowerStudy withDefaults() {
    return new PowerStudy(
            Plan.defaults(),
            SizeStudy.PAPER_METHODS,
            Checks.DEFAULT_SIGNIFICANCE,
            List.of(new Shift(0, null)),
            10_000)
        .withShifts(0, 0.25, 0.5, 0.75, 1);
  }

  @Override
  PowerStudy with(Plan other) {
    return new PowerStudy(other, methods, level, shifts, nullSeries);
  }

  /** With these methods. */
  public PowerStudy withMethods(ChangeTest.Method... values) {
    return new PowerStudy(plan, Grid.some("method", List.of(values)), level, shifts, nullSeries);
  }

  /** With another significance level. */
  public PowerStudy withLevel(double significance) {
    return new PowerStudy(plan, methods, Checks.significance(significance), shifts, nullSeries);
  }

  /** With these shifts, in the data's units. */
  public PowerStudy withShifts(double... sizes) {
    List<Shift> others =
        Arrays.stream(sizes).mapToObj(size -> new Shift(size, shifts.get(0).after())).toList();
    return new PowerStudy(plan, methods, level, Grid.some("shift", others), nullSeries);
  }

  /** With this many observations before the shift; a third of them by default. */
  public PowerStudy withShiftAt(int count) {
    List<Shift> others = shifts.stream().map(shift -> new Shift(shift.size(), count)).toList();
    return new PowerStudy(plan, methods, level, others, nullSeries);
  }

  /** With this many series behind each critical value; 10,000 by default. */
  public PowerStudy withNullSeries(int count) {
    return new PowerStudy(
        plan,
        methods,
        level,
        shifts,
        Checks.between("null_series", count, MIN_NULL_SERIES, MAX_SERIES));
  }

  @Override
  List<Row> rows(Grid.Cell cell, Draws draws) {
    int shiftAt = shifts.get(0).position(cell.n());
    double nullShare = nullSeries / (nullSeries + (double) plan.series() * shifts.size());
    double[][] unshifted =
        statistics(draws, MAX_SERIES, nullSeries, List.of(new Shift(0, null)), nullShare);
    double[][] shifted = statistics(draws, 0, plan.series(), shifts, 1 - nullShare);
    List<Row> rows = new ArrayList<>();
    for (int m = 0; m < methods.size(); m++) {
      Replicates nulls = new Replicates(column(unshifted, m));
      for (int s = 0; s < shifts.size(); s++) {
        Rate power = power(nulls, column(shifted, m * shifts.size() + s));
        rows.add(
            new Row(
                cell,
                methods.get(m),
                level,
                shifts.get(s).size(),
                shiftAt,
                power,
                nulls.quantile(1 - level)));
      }
    }
    return rows;
  }

  private double[][] statistics(
      Draws draws, int first, int count, List<Shift> steps, double share) {
    return draws.measure(
        first,
        count,
        methods.size() * steps.size(),
        share,
        (draw, row) -> {
          int at = 0;
          for (ChangeTest.Method method : methods) {
            ChangeTest test = ChangeTest.withDefaults().with(draw.settings()).withMethod(method);
            for (Shift step : steps) {
              row[at++] = test.statistic(step.addedTo(draw.values()));
            }
          }
        });
  }

  /**
   * The standard error counts the critical value's own, by moving it one standard error each way.
   */
  private Rate power(Replicates nulls, double[] statistics) {
    DoubleUnaryOperator powerAtSize =
        size -> {
          double critical = nulls.quantile(1 - Math.max(0, size));
          return Arrays.stream(statistics).filter(value -> value > critical).count()
              / (double) statistics.length;
        };
    Rate binomial = Rate.of(powerAtSize.applyAsDouble(level), statistics.length);
    double sizeError = Rate.of(level, nullSeries).standardError();
    double inherited =
        (powerAtSize.applyAsDouble(level + sizeError)
                - powerAtSize.applyAsDouble(level - sizeError))
            / 2;
    return new Rate(binomial.value(), StrictMath.hypot(binomial.standardError(), inherited));
  }

  private static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }

  /** One method against one shift on one design. */
  public record Row(
      Grid.Cell design,
      ChangeTest.Method method,
      double level,
      double shift,
      int shiftAt,
      Rate power,
      double criticalValue) {}
}

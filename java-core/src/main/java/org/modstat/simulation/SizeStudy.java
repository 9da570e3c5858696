package org.modstat.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Checks;
import org.modstat.inference.ChangeTest;

/** How often tests report a change in a mean that is constant, as in the paper's Table 2. */
public final class SizeStudy extends Study<SizeStudy, SizeStudy.Row> {
  static final List<ChangeTest.Method> PAPER_METHODS =
      List.of(
          ChangeTest.Method.SELF_NORMALIZED,
          ChangeTest.Method.STANDARDIZED_CUSUM,
          ChangeTest.Method.CUSUM);

  private final List<ChangeTest.Method> methods;
  private final double level;

  private SizeStudy(Plan plan, List<ChangeTest.Method> methods, double level) {
    super(plan);
    this.methods = methods;
    this.level = level;
  }

  /** The paper's three tests at the 5% level. */
  public static SizeStudy withDefaults() {
    return new SizeStudy(Plan.defaults(), PAPER_METHODS, Checks.DEFAULT_SIGNIFICANCE);
  }

  @Override
  SizeStudy with(Plan other) {
    return new SizeStudy(other, methods, level);
  }

  /** With these methods. */
  public SizeStudy withMethods(ChangeTest.Method... values) {
    return new SizeStudy(plan, Grid.some("method", List.of(values)), level);
  }

  /** With another significance level. */
  public SizeStudy withLevel(double significance) {
    return new SizeStudy(plan, methods, Checks.significance(significance));
  }

  @Override
  List<Row> rows(Grid.Cell cell, Draws draws) {
    double[][] rejected =
        draws.measure(
            0,
            plan.series(),
            methods.size(),
            1,
            (draw, row) -> {
              ChangeTest test = ChangeTest.withDefaults().with(draw.settings()).withLevel(level);
              for (int m = 0; m < row.length; m++) {
                row[m] = test.withMethod(methods.get(m)).test(draw.values()).significant() ? 1 : 0;
              }
            });
    return IntStream.range(0, methods.size())
        .mapToObj(
            m ->
                new Row(
                    cell,
                    methods.get(m),
                    level,
                    Rate.of(Draws.mean(rejected, row -> row[m]), plan.series())))
        .toList();
  }

  /** One method on one design. */
  public record Row(Grid.Cell design, ChangeTest.Method method, double level, Rate size) {}
}

package org.modstat.simulation;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Checks;
import org.modstat.inference.MeanCi;

/** How often intervals for the mean cover it, as in the paper's Table 1. */
public final class CoverageStudy extends Study<CoverageStudy, CoverageStudy.Row> {
  private static final List<MeanCi.Method> PAPERS_METHODS =
      List.copyOf(EnumSet.complementOf(EnumSet.of(MeanCi.Method.ADAPTIVE)));

  private final List<MeanCi.Method> methods;
  private final double level;

  private CoverageStudy(Plan plan, List<MeanCi.Method> methods, double level) {
    super(plan);
    this.methods = methods;
    this.level = level;
  }

  /** Every method's 95% interval. */
  public static CoverageStudy withDefaults() {
    return new CoverageStudy(Plan.defaults(), PAPERS_METHODS, Checks.DEFAULT_CONFIDENCE);
  }

  @Override
  CoverageStudy with(Plan other) {
    return new CoverageStudy(other, methods, level);
  }

  /** With these methods. */
  public CoverageStudy withMethods(MeanCi.Method... values) {
    return new CoverageStudy(plan, Grid.some("method", List.of(values)), level);
  }

  /** With another confidence level. */
  public CoverageStudy withLevel(double confidence) {
    return new CoverageStudy(plan, methods, Checks.confidence(confidence));
  }

  @Override
  List<Row> rows(Grid.Cell cell, Draws draws) {
    double[][] limits =
        draws.measure(
            0,
            plan.series(),
            2 * methods.size(),
            1,
            (draw, row) -> {
              MeanCi interval = MeanCi.withDefaults().with(draw.settings()).withLevel(level);
              for (int m = 0; m < methods.size(); m++) {
                MeanCi.Result result = interval.withMethod(methods.get(m)).estimate(draw.values());
                row[2 * m] = result.lower();
                row[2 * m + 1] = result.upper();
              }
            });
    return IntStream.range(0, methods.size())
        .mapToObj(
            m -> {
              double covered =
                  Draws.mean(limits, row -> row[2 * m] <= 0 && 0 <= row[2 * m + 1] ? 1 : 0);
              double width = Draws.mean(limits, row -> row[2 * m + 1] - row[2 * m]);
              return new Row(cell, methods.get(m), level, Rate.of(covered, plan.series()), width);
            })
        .toList();
  }

  /** One method on one design, with the mean width of its intervals. */
  public record Row(
      Grid.Cell design, MeanCi.Method method, double level, Rate coverage, double width) {}
}

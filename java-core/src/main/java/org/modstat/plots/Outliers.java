package org.modstat.plots;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.modstat.core.Text;

/**
 * Marks outliers. One so far off that it would flatten the rest lies at the edge, with its value.
 */
final class Outliers {
  // More values than this at the edges would run into each other.
  private static final int MOST_NAMED = 4;

  private Outliers() {}

  /** Sets the panel's limits, to hold the rest of the series and these other values. */
  static void drawOn(Picture panel, Fields found, double[]... others) {
    double[] at = found.numbers("outlier_points");
    if (at.length == 0) {
      return;
    }
    double[] rest = found.series().values().clone();
    double[] values = Arrays.stream(at).map(position -> rest[(int) position - 1]).toArray();
    Arrays.stream(at).forEach(position -> rest[(int) position - 1] = Double.NaN);
    DoubleSummaryStatistics range =
        Arrays.stream(rest).filter(Double::isFinite).summaryStatistics();
    double middle = range.getMin() / 2 + range.getMax() / 2;
    double reach = range.getMax() - range.getMin();
    Arrays.stream(values).filter(value -> Math.abs(value - middle) <= reach).forEach(range);
    Arrays.stream(others).flatMapToDouble(Arrays::stream).filter(Double::isFinite).forEach(range);
    double margin = 0.04 * (range.getMax() - range.getMin());
    double[] shown =
        Arrays.stream(values)
            .map(
                value ->
                    Math.max(range.getMin() - margin, Math.min(range.getMax() + margin, value)))
            .toArray();
    panel.points(Ink.OUTLIER, "Outlier", Values.of(at), Values.of(shown));
    double named = Double.NEGATIVE_INFINITY;
    for (int k = 0, count = 0; k < at.length && count < MOST_NAMED; k++) {
      int length = found.series().length();
      if (shown[k] != values[k] && at[k] > named + 0.08 * length) {
        panel.text(
            Ink.OUTLIER,
            at[k] > 0.9 * length ? "left" : "right",
            at[k],
            shown[k],
            Text.number(values[k], 3));
        named = at[k];
        count++;
      }
    }
    Arrays.stream(shown).forEach(range);
    panel.between(range.getMin() - margin, range.getMax() + margin);
  }
}

package org.modstat.plots;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modstat.core.Text;

/** The pictures of a regression's coefficients. */
final class Coefficients {
  private static final int MOST_LANES = 6;

  private Coefficients() {}

  /** A row for each term. The intercept is on the response's scale, and would squeeze the rest. */
  static Picture of(Fields fit) {
    List<?> terms = fit.items("coefficients.term");
    int first = terms.size() > 1 && terms.get(0).equals("intercept") ? 1 : 0;
    int[] rows = IntStream.range(first, terms.size()).toArray();
    Values heights =
        Values.of(Arrays.stream(rows).mapToDouble(row -> terms.size() - row).toArray());
    Values estimates = column(fit, "estimate", rows);
    Picture panel =
        new Picture("coefficients", "Coefficients")
            .labelled("Estimate", "")
            .rules(Ink.DATA.dashes(), null, Values.of(0))
            .segments(
                Ink.FIT,
                Picture.interval(fit.number("level")),
                column(fit, "lower", rows),
                heights,
                column(fit, "upper", rows),
                heights)
            .points(Ink.FIT, null, estimates, heights);
    for (int k = 0; k < rows.length; k++) {
      panel.text(
          Ink.STRONG,
          "above",
          estimates.numbers()[k],
          heights.numbers()[k],
          (String) terms.get(rows[k]));
    }
    return panel.between(0.5, rows.length + 0.8);
  }

  private static Values column(Fields fit, String name, int[] rows) {
    double[] all = fit.numbers("coefficients." + name);
    return Values.of(Arrays.stream(rows).mapToDouble(row -> all[row]).toArray());
  }

  /** Each term that may change has a lane with its own scale, under the series' times. */
  static Picture bySegment(Fields found) {
    List<?> terms = found.items("coefficients.term");
    List<?> fixed = found.items("coefficients.fixed");
    List<?> varying =
        IntStream.range(0, terms.size())
            .filter(row -> fixed.get(row).equals(false))
            .mapToObj(terms::get)
            .distinct()
            .toList();
    int lanes = Math.min(MOST_LANES, varying.size());
    String leftOut = varying.size() > lanes ? " (" + lanes + " of " + varying.size() + ")" : "";
    Picture panel = new Picture("coefficients", "Coefficients by segment" + leftOut).labelled("");
    double[] estimates = found.numbers("coefficients.estimate");
    for (int lane = 0; lane < lanes; lane++) {
      Object term = varying.get(lane);
      int floor = lanes - 1 - lane;
      panel
          .levels(Ink.BARS, null, Values.of(floor + 1))
          .text(Ink.STRONG, "right", 1, floor + 0.87, (String) term);
      int[] rows =
          IntStream.range(0, terms.size())
              .filter(row -> terms.get(row).equals(term) && !Double.isNaN(estimates[row]))
              .toArray();
      if (rows.length > 0) {
        addLane(panel, found, rows, floor);
      }
    }
    return panel.rules(Ink.CHANGE, "Change", found.after("change_points", 0)).between(0, lanes);
  }

  private static void addLane(Picture panel, Fields found, int[] rows, int floor) {
    double[] lower = column(found, "lower", rows).numbers();
    double[] upper = column(found, "upper", rows).numbers();
    double[] estimates = column(found, "estimate", rows).numbers();
    double low = Arrays.stream(lower).min().orElseThrow();
    double high = Arrays.stream(upper).max().orElseThrow();
    Function<double[], Values> lifted =
        values ->
            Values.of(
                Arrays.stream(values)
                    .map(
                        value ->
                            floor + 0.1 + 0.6 * (high > low ? (value - low) / (high - low) : 0.5))
                    .toArray());
    double[] left =
        Arrays.stream(column(found, "start", rows).numbers())
            .map(at -> found.edge(at - 1))
            .toArray();
    double[] right = Arrays.stream(column(found, "end", rows).numbers()).map(found::edge).toArray();
    Values levels = lifted.apply(estimates);
    panel.boxes(
        Ink.BAND,
        Picture.interval(1 - found.number("level")),
        Values.of(left),
        lifted.apply(lower),
        Values.of(right),
        lifted.apply(upper));
    if (low <= 0 && 0 <= high) {
      panel.levels(Ink.DATA.dashes(), "Zero", lifted.apply(new double[] {0}));
    }
    panel.segments(Ink.FIT, "Estimate", Values.of(left), levels, Values.of(right), levels);
    for (int k = 0; k < rows.length; k++) {
      // A label lies on the side away from the line at zero.
      panel.text(
          Ink.STRONG,
          estimates[k] < 0 ? "below" : "above",
          (left[k] + right[k]) / 2,
          levels.numbers()[k],
          Text.number(estimates[k], 3));
    }
  }
}

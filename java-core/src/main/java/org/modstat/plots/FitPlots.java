package org.modstat.plots;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modstat.core.Internal;

/** The pictures of a series beside a fit that has no changes of its own. */
@Internal
public final class FitPlots {
  private FitPlots() {}

  /** That of trend_ci. */
  public static List<Picture> ofTrend(Fields trend) {
    return List.of(fitted(new Picture("series", Picture.headline(trend)), trend, Ink.FIT, "Trend"));
  }

  /** Those of regression_ci. */
  public static List<Picture> ofRegression(Fields fit) {
    return List.of(
        fitted(new Picture("series", Picture.headline(fit)), fit, Ink.FIT.wide(1.1), "Fit"),
        Coefficients.of(fit));
  }

  /** That of smooth_trend. */
  public static List<Picture> ofSmooth(Fields trend) {
    Values at = trend.named("position");
    return List.of(
        new Picture("series", Picture.headline(trend))
            .band(
                Ink.BAND,
                "Pointwise " + Picture.interval(trend.number("level")),
                at,
                trend.named("lower"),
                trend.named("upper"))
            .line(Ink.DATA, null, null, trend.named(Fields.SERIES))
            .line(Ink.FIT, "Trend", at, trend.named("estimate")));
  }

  private static Picture fitted(Picture panel, Fields result, Ink ink, String label) {
    return panel
        .line(Ink.DATA, null, null, result.named(Fields.SERIES))
        .line(ink, label, result.named("fit.position"), result.named("fit.fitted"));
  }

  /** That of effect_ci. */
  public static List<Picture> ofEffect(Fields effect) {
    double[] positions = effect.numbers("fit.position");
    int first = (int) Arrays.stream(positions).filter(at -> at <= effect.number("history")).count();
    Function<String, Values> since =
        path -> Values.of(Arrays.copyOfRange(effect.numbers(path), first, positions.length));
    Values at = since.apply("fit.position");
    Values otherwise = since.apply("fit.counterfactual");
    Picture panel =
        new Picture("series", Picture.headline(effect))
            .band(Ink.EPISODE, "Effect", at, since.apply("fit.fitted"), otherwise);
    return List.of(
        fitted(panel, effect, Ink.FIT.wide(1.2), "Fit")
            .line(Ink.CHANGE.dashes(), "Without the intervention", at, otherwise)
            .rules(Ink.STRONG, null, effect.after("history", 0)));
  }

  /** Those of a monitor. */
  public static List<Picture> ofMonitor(Fields watch) {
    Picture series =
        fitted(
            history(new Picture("series", Picture.headline(watch)), watch),
            watch,
            Ink.FIT.wide(1.2),
            "Its fit");
    double[] moved = {};
    if (watch.is("alarm", true)) {
      double[] positions = watch.numbers("fit.position");
      double[] fit = watch.numbers("fit.fitted");
      int[] rows =
          IntStream.range(0, fit.length)
              .filter(
                  i ->
                      positions[i] > watch.number("change_point")
                          && positions[i] <= watch.number("alarm_point"))
              .toArray();
      moved = Arrays.stream(rows).mapToDouble(i -> fit[i] + watch.number("change_size")).toArray();
      series
          .line(
              Ink.CHANGE.wide(1.8),
              null,
              Values.of(Arrays.stream(rows).mapToDouble(i -> positions[i]).toArray()),
              Values.of(moved))
          .rules(Ink.CHANGE.dashes(), "Shift", watch.after("change_point", 0))
          .rules(Ink.CHANGE, "Alarm", watch.named("alarm_point"));
    }
    Outliers.drawOn(series, watch, watch.numbers("fit.fitted"), moved);
    return List.of(series, detector(watch));
  }

  private static Picture history(Picture panel, Fields watch) {
    return panel.spans(Ink.BAND, "History", Values.of(1), watch.after("history", 0));
  }

  private static Picture detector(Fields watch) {
    double threshold = watch.number("threshold");
    Picture panel =
        history(new Picture("path", watch.text("title")).labelled("Detector"), watch)
            .levels(Ink.FIT.dashes(), "Threshold", watch.named("threshold"))
            .line(Ink.STRONG, null, watch.named("path.position"), watch.named("path.statistic"))
            .points(Ink.CHANGE, "Alarm", watch.named("alarm_point"), watch.named("statistic"));
    double end = watch.number("history") + watch.number("horizon");
    if (end < watch.series().length()) {
      panel.rules(Ink.STRONG.dashes(), "End of the horizon", Values.of(watch.edge(end)));
    }
    // Long after a shift the detector would dwarf its threshold.
    double highest =
        Math.min(Arrays.stream(watch.numbers("path.statistic")).max().orElse(0), 3 * threshold);
    return panel.between(
        0, 1.08 * Math.max(highest, Math.max(threshold, watch.number("statistic"))));
  }
}

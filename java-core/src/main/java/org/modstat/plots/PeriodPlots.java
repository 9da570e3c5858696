package org.modstat.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Internal;
import org.modstat.core.Text;

/** The pictures of a series whose periods each have a mean. */
@Internal
public final class PeriodPlots {
  static final String SPREAD = "\u00b1 2 standard deviations";

  private PeriodPlots() {}

  /** Those of change_test. */
  public static List<Picture> ofTest(Fields test) {
    Picture panel =
        test.is("target", "variance")
            ? withSpread(test)
            : withIntervals(test, 1 - test.number("level"));
    Captions captions = new Captions(test.series().length());
    addChange(panel, captions, test, Ink.CHANGE);
    captions.drawOn(panel, Picture.interval(1 - test.number("level")) + " for its date");
    List<Picture> panels = new ArrayList<>(List.of(panel));
    panels.addAll(EvidencePlots.ofTest(test, ""));
    return panels;
  }

  static Picture ofPapersAnalysis(Fields analysis) {
    Picture panel = withIntervals(analysis, 1 - analysis.number("level"));
    Captions captions = new Captions(analysis.series().length());
    addChange(panel, captions, analysis.part("mean_test"), Ink.CHANGE);
    addChange(panel, captions, analysis.part("variance_test"), Ink.VARIANCE);
    captions.drawOn(panel, Picture.interval(1 - analysis.number("level")) + " for its date");
    return panel;
  }

  /** Those of mean_ci. */
  public static List<Picture> ofMean(Fields mean) {
    Picture panel =
        periods(
            mean,
            Values.of(1),
            Values.of(mean.series().length()),
            mean.named("estimate"),
            mean.named("lower"),
            mean.named("upper"),
            Picture.interval(mean.number("level")));
    return EvidencePlots.withBootstrap(panel, mean);
  }

  /** Those of contrast_ci. */
  public static List<Picture> ofContrast(Fields contrast) {
    double[] ends = contrast.after("periods.end", 0).numbers();
    Picture panel =
        withIntervals(contrast, contrast.number("level"))
            .rules(Ink.CHANGE, "Given break", Values.of(Arrays.copyOf(ends, ends.length - 1)));
    return EvidencePlots.withBootstrap(panel, contrast);
  }

  private static Picture withIntervals(Fields result, double confidence) {
    return periods(
        result,
        result.after("periods.start", -1),
        result.after("periods.end", 0),
        result.named("periods.mean"),
        result.named("periods.lower"),
        result.named("periods.upper"),
        Picture.interval(confidence));
  }

  private static Picture withSpread(Fields test) {
    return periods(
        test,
        test.after("periods.start", -1),
        test.after("periods.end", 0),
        test.named("periods.mean"),
        beside(test, -2),
        beside(test, 2),
        SPREAD);
  }

  private static Values beside(Fields test, double deviations) {
    double[] means = test.numbers("periods.mean");
    double[] spreads = test.numbers("periods.standard_deviation");
    return Values.of(
        IntStream.range(0, means.length)
            .mapToDouble(k -> means[k] + deviations * spreads[k])
            .toArray());
  }

  private static Picture periods(
      Fields result,
      Values left,
      Values right,
      Values means,
      Values lower,
      Values upper,
      String ofBand) {
    return new Picture("series", Picture.headline(result))
        .boxes(Ink.BAND, ofBand, left, lower, right, upper)
        .line(Ink.DATA, null, null, result.named(Fields.SERIES))
        .segments(Ink.FIT, "Mean", left, means, right, means);
  }

  private static void addChange(Picture panel, Captions captions, Fields test, Ink ink) {
    if (test.is("significant", true)) {
      double at = test.edge(test.number("change_point"));
      String side = test.is("target", "mean") ? "mean" : "standard_deviation";
      double size = test.number(side + "_after") - test.number(side + "_before");
      boolean dated = test.has("change_lower");
      panel.rules(ink, "Change in " + test.text("target"), Values.of(at));
      captions.add(
          ink,
          (side.equals("mean") ? "" : "sd ") + (size > 0 ? "+" : "") + Text.number(size, 3),
          at,
          dated ? test.edge(test.number("change_lower")) : at,
          dated ? test.edge(test.number("change_upper")) : at);
    }
  }
}

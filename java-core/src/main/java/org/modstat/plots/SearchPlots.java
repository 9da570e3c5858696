package org.modstat.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Internal;
import org.modstat.core.Text;

/** The picture of what a search found: the series, its outline and its main changes. */
@Internal
public final class SearchPlots {
  // Enough for a band that follows a curve.
  private static final int BAND_POINTS = 60;
  private static final int MOST_TICKS = 400;

  private final Picture panel;
  private final Captions captions;

  private SearchPlots(Fields result, String title) {
    panel = new Picture("series", title);
    captions = new Captions(result.series().length());
  }

  /** Those of find_changes. */
  public static List<Picture> ofSearch(Fields found) {
    boolean ofVariance = found.is("target", "variance");
    return panels(found, found, ofVariance ? null : found, ofVariance ? found : null);
  }

  /** Those of regression_changes. */
  public static List<Picture> ofRegression(Fields found) {
    return List.of(
        panels(found, found, found, null).get(0), Coefficients.bySegment(found).byNameOnly());
  }

  /** Those of analyze. Beside a search, the paper's tests are drawn only by name. */
  public static List<Picture> ofAnalysis(Fields analysis) {
    List<Picture> panels = new ArrayList<>();
    boolean searched = analysis.has("changes");
    List<Picture> own =
        searched
            ? panels(
                analysis,
                analysis.part("changes"),
                analysis.part("changes"),
                analysis.has("variance_changes") ? analysis.part("variance_changes") : null)
            : List.of(PeriodPlots.ofPapersAnalysis(analysis));
    panels.add(own.get(0));
    for (String test : List.of("mean_test", "variance_test")) {
      if (analysis.has(test)) {
        String prefix = test.equals("mean_test") ? "" : "variance_";
        EvidencePlots.ofTest(analysis.part(test), prefix)
            .forEach(each -> panels.add(searched ? each.byNameOnly() : each));
      }
    }
    panels.addAll(own.subList(1, own.size()));
    return panels;
  }

  /** The fit and the outliers are those of {@code lead}. Either search may be null. */
  private static List<Picture> panels(Fields result, Fields lead, Fields mean, Fields variance) {
    boolean onlyVariance =
        variance != null && count(variance) > 0 && (mean == null || count(mean) == 0);
    SearchPlots plot = new SearchPlots(result, Picture.headline(onlyVariance ? variance : result));
    Picture panel = plot.panel;
    if (mean != null && mean.has("episodes")) {
      panel.spans(
          Ink.EPISODE, "Episode", mean.after("episodes.start", -1), mean.after("episodes.end", 0));
    }
    boolean seasonal = lead.numbers("season_periods").length > 0;
    if (variance != null && !seasonal && (mean == null || count(variance) > 0)) {
      plot.addSpread(variance);
    }
    panel.line(Ink.DATA, null, null, lead.named(Fields.SERIES));
    boolean isRegression = !lead.has("fit.trend");
    Values outline = lead.named(isRegression ? "fit.main_fitted" : "fit.main_trend");
    panel.line(
        isRegression ? Ink.FIT.wide(1.1) : Ink.FIT,
        isRegression ? "Fit" : "Outline",
        lead.named("fit.position"),
        outline);
    Outliers.drawOn(panel, lead, outline.numbers());
    panel.between(panel.limits()[0], panel.limits()[1]);
    if (mean != null) {
      plot.addChanges(mean, Ink.CHANGE, "Change", "Tentative change");
      plot.addMinor(mean);
    }
    if (variance != null) {
      plot.addChanges(variance, Ink.VARIANCE, "Change in variance", "Change in variance");
    }
    plot.captions.drawOn(panel, Picture.interval(1 - lead.number("level")) + " for its date");
    return seasonal && !isRegression ? List.of(panel, withSeason(lead)) : List.of(panel);
  }

  private static int count(Fields found) {
    return found.numbers("main_points").length;
  }

  private static Picture withSeason(Fields found) {
    Picture panel =
        new Picture("season", "The outline with its season")
            .line(Ink.DATA, null, null, found.named(Fields.SERIES))
            .line(
                Ink.FIT.wide(1),
                "Fit",
                found.named("fit.position"),
                found.named("fit.main_fitted"));
    Outliers.drawOn(panel, found, found.numbers("fit.main_fitted"));
    return panel.byNameOnly();
  }

  /** Two standard deviations about the outline, in each piece between the main changes. */
  private void addSpread(Fields variance) {
    double[] positions = variance.numbers("fit.position");
    double[] level = variance.numbers("fit.main_trend");
    double[] points = variance.numbers("main_points");
    double[] before = variance.numbers("main.before");
    double[] after = variance.numbers("main.after");
    double[] spread = variance.numbers("fit.spread");
    int last = positions.length - 1;
    int[] rows =
        IntStream.rangeClosed(0, last)
            .filter(
                i ->
                    i == last
                        || i % (1 + last / BAND_POINTS) == 0
                        || Arrays.binarySearch(points, positions[i]) >= 0
                        || Arrays.binarySearch(points, positions[i - 1]) >= 0
                        || isCorner(level, i))
            .toArray();
    double[][] band = new double[3][rows.length];
    for (int k = 0; k < rows.length; k++) {
      int i = rows[k];
      int found = Arrays.binarySearch(points, positions[i]);
      int piece = found >= 0 ? found : -found - 1;
      // On a log scale the spread grows with the level, and only the fit has it throughout.
      boolean own = points.length == 0 || variance.is("scale", "log");
      double reach = 2 * (own ? spread[i] : piece == 0 ? before[0] : after[piece - 1]);
      band[0][k] = positions[i];
      band[1][k] = level[i] - reach;
      band[2][k] = level[i] + reach;
    }
    panel.band(
        Ink.SPREAD, PeriodPlots.SPREAD, Values.of(band[0]), Values.of(band[1]), Values.of(band[2]));
  }

  /** Whether the level moves very differently on the two sides of an observation. */
  private static boolean isCorner(double[] level, int i) {
    double in = Math.abs(level[i] - level[i - 1]);
    double out = Math.abs(level[i + 1] - level[i]);
    return Math.max(in, out) > 5 * Math.min(in, out) + 1e-9 * Math.abs(level[i]);
  }

  private void addChanges(Fields found, Ink ink, String sure, String unsure) {
    double[] at = found.after("main.change_point", 0).numbers();
    double[] lower = found.after("main.change_lower", 0).numbers();
    double[] upper = found.after("main.change_upper", 0).numbers();
    double[] sizes = found.numbers("main.size");
    List<?> established = found.items("main.established");
    for (boolean wanted : new boolean[] {true, false}) {
      double[] own =
          IntStream.range(0, at.length)
              .filter(k -> established.get(k).equals(wanted))
              .mapToDouble(k -> at[k])
              .toArray();
      panel.rules(wanted ? ink : ink.dashes(), wanted ? sure : unsure, Values.of(own));
    }
    double[] starts = found.after("episodes.start", -1).numbers();
    double[] ends = found.after("episodes.end", 0).numbers();
    // An episode has one label, and not one for each of its changes.
    boolean ofMean = ink.equals(Ink.CHANGE);
    for (int k = 0; ofMean && k < starts.length; k++) {
      captions.beside(
          ink, amount(found, "episodes.percent", "episodes.depth", k), starts[k], ends[k]);
    }
    IntStream.range(0, at.length)
        .filter(
            k ->
                !ofMean
                    || IntStream.range(0, starts.length)
                        .noneMatch(e -> starts[e] - 1 <= at[k] && at[k] <= ends[e]))
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -Math.abs(sizes[k])))
        .forEach(
            k -> {
              boolean dated = established.get(k).equals(true);
              captions.add(
                  ink,
                  caption(found, k),
                  at[k],
                  dated ? lower[k] : at[k],
                  dated ? upper[k] : at[k]);
            });
  }

  /** Such as "-23% after 1898" or "sd +110%". Several have no room for their dates. */
  private static String caption(Fields found, int k) {
    String amount =
        found.items("main.kind").get(k).equals("bend")
            ? bend(found, k)
            : amount(found, "main.percent", "main.size", k);
    String date = " after " + found.series().observation((int) found.numbers("main_points")[k] - 1);
    return (found.is("target", "variance") ? "sd " : "")
        + amount
        + (count(found) <= 2 && date.length() < 20 ? date : "");
  }

  /** In percent, if that means something. */
  private static String amount(Fields found, String percents, String sizes, int k) {
    double percent = found.numbers(percents)[k];
    double size = found.numbers(sizes)[k];
    return (size > 0 ? "+" : "")
        + (Double.isNaN(percent) ? Text.number(size, 3) : Text.number(percent, 2) + "%");
  }

  private static String bend(Fields found, int k) {
    boolean grows = found.is("scale", "log");
    double before =
        found.numbers("main.slope_before")[k] / (grows ? found.numbers("main.before")[k] : 1);
    double after =
        found.numbers("main.slope_after")[k] / (grows ? found.numbers("main.after")[k] : 1);
    if (before != 0 && after / before > 0) {
      return (grows ? "growth" : "slope") + " \u00d7" + Text.number(after / before, 2);
    }
    return after == 0 ? "levels off" : after > 0 ? "turns up" : "turns down";
  }

  /** Ticks along the foot of the panel. */
  private void addMinor(Fields found) {
    double[] main = found.numbers("main_points");
    double[] all = found.numbers("change_points");
    Values at =
        Values.of(
            IntStream.iterate(0, k -> k < all.length, k -> k + 1 + all.length / MOST_TICKS)
                .mapToDouble(k -> all[k])
                .filter(point -> Arrays.binarySearch(main, point) < 0)
                .map(found::edge)
                .toArray());
    double[] limits = panel.limits();
    int count = at.numbers().length;
    panel.segments(
        Ink.MINOR,
        "Minor change",
        at,
        Values.repeated(limits[0], count),
        at,
        Values.repeated(0.965 * limits[0] + 0.035 * limits[1], count));
  }
}

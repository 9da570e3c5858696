package org.modstat.plots;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Internal;
import org.modstat.core.Text;

/** The pictures of what a result rests on. */
@Internal
public final class EvidencePlots {
  private EvidencePlots() {}

  /** The path of a test's statistic, and its bootstrap. */
  static List<Picture> ofTest(Fields test, String prefix) {
    String critical = Text.percent(test.number("level")) + " critical value";
    String name = test.is("method", "self-normalized") ? "Zhao and Li's test" : "Test";
    double top = Math.max(test.number("statistic"), test.number("critical_value"));
    Picture path =
        new Picture(prefix + "path", name + " for a change in the " + test.text("target"))
            .labelled("Statistic")
            .levels(Ink.FIT.dashes(), critical, test.named("critical_value"))
            .line(Ink.STRONG, null, test.named("path.position"), test.named("path.statistic"))
            .points(Ink.CHANGE, null, test.named("change_point"), test.named("statistic"))
            .between(0, 1.08 * top);
    Picture bootstrap =
        histogram(test, prefix, "Statistic if the " + test.text("target") + " did not change")
            .rules(Ink.FIT.dashes(), critical, test.named("critical_value"))
            .rules(Ink.CHANGE, "Observed", test.named("statistic"));
    return List.of(path, bootstrap);
  }

  /** An interval's panel, and its bootstrap if it had one. */
  static List<Picture> withBootstrap(Picture series, Fields interval) {
    return interval.has("bootstrap")
        ? List.of(series, histogram(interval, "", "Error of the estimate, in standard errors"))
        : List.of(series);
  }

  private static Picture histogram(Fields result, String prefix, String across) {
    Picture panel =
        new Picture(prefix + "bootstrap", "Bootstrap distribution")
            .labelled(across, "Density")
            .boxes(
                Ink.BARS,
                null,
                result.named("bootstrap.lower"),
                Values.of(0),
                result.named("bootstrap.upper"),
                result.named("bootstrap.density"));
    return panel.between(0, panel.limits()[1]);
  }

  /** That of long_run_variance. */
  public static List<Picture> ofBlocks(Fields variance) {
    double[] squares = Arrays.stream(variance.numbers("blocks.d")).map(d -> d * d).toArray();
    Picture panel =
        new Picture("blocks", Picture.headline(variance))
            .labelled("Squared block statistic")
            .boxes(
                Ink.BARS,
                "Block",
                variance.named("blocks.start"),
                Values.of(0),
                variance.named("blocks.end"),
                Values.of(squares))
            .levels(Ink.FIT, "Their mean, the estimate", variance.named("estimate"));
    return List.of(panel.between(0, panel.limits()[1]));
  }

  /** That of select_block_length. */
  public static List<Picture> ofCurve(Fields selection) {
    double[] lengths = selection.numbers("curve.block_length");
    double[] errors = selection.numbers("curve.mean_squared_error");
    double[] noise = selection.numbers("curve.standard_error");
    List<Integer> order =
        IntStream.range(0, lengths.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> lengths[k]))
            .toList();
    Values x = Values.of(order.stream().mapToDouble(k -> lengths[k]).toArray());
    Values[] y = new Values[3];
    Arrays.setAll(
        y,
        side ->
            Values.of(
                order.stream().mapToDouble(k -> errors[k] + 2 * (side - 1) * noise[k]).toArray()));
    return List.of(
        new Picture("curve", Picture.headline(selection))
            .labelled("Block length", "Mean squared error of tau")
            .band(Ink.BAND, "\u00b1 2 standard errors", x, y[0], y[2])
            .line(Ink.FIT, null, x, y[1])
            .points(Ink.FIT, null, x, y[1])
            .rules(Ink.CHANGE.dashes(), "Chosen", selection.named("block_length")));
  }
}

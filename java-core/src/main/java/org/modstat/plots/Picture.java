package org.modstat.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modstat.core.Internal;
import org.modstat.core.Text;

/**
 * One picture, built up in the order in which its layers are drawn. docs/plots.md has the format.
 */
@Internal
public final class Picture {
  private static final int TITLE_CHARACTERS = 72;
  private static final double MARGIN = 0.04;

  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final List<Map<String, Object>> layers = new ArrayList<>();
  private final Set<String> key = new HashSet<>();
  private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
  private double[] limits;

  /** Across it are the series' times unless it has an x label, and up it the series' values. */
  Picture(String name, String title) {
    fields.put("name", name);
    fields.put("shown", true);
    fields.put("title", wrapped(title));
  }

  Picture labelled(String across, String up) {
    fields.put("x_label", across);
    return labelled(up);
  }

  /** An empty label takes the numbers off that axis too. */
  Picture labelled(String up) {
    fields.put("y_label", up);
    return this;
  }

  /** Leaves it out of the default plot. */
  Picture byNameOnly() {
    fields.put("shown", false);
    return this;
  }

  Picture between(double low, double high) {
    limits = new double[] {low, high};
    return this;
  }

  /** Those that were given, or else the range of the layers so far with a margin. */
  double[] limits() {
    if (limits != null) {
      return limits;
    }
    double margin = MARGIN * heights.getMax() - MARGIN * heights.getMin();
    return margin > 0
        ? new double[] {heights.getMin() - margin, heights.getMax() + margin}
        : new double[] {heights.getAverage() - 1, heights.getAverage() + 1};
  }

  /** With no x, the values lie at the positions 1, 2 and so on. */
  Picture line(Ink ink, String label, Values x, Values y) {
    return add("line", ink, label, x, y, null, null);
  }

  Picture band(Ink ink, String label, Values x, Values lower, Values upper) {
    return add("band", ink, label, x, lower, null, upper);
  }

  Picture segments(Ink ink, String label, Values x, Values y, Values x2, Values y2) {
    return add("segment", ink, label, x, y, x2, y2);
  }

  Picture boxes(Ink ink, String label, Values x, Values y, Values x2, Values y2) {
    return add("box", ink, label, x, y, x2, y2);
  }

  Picture points(Ink ink, String label, Values x, Values y) {
    return add("point", ink, label, x, y, null, null);
  }

  Picture rules(Ink ink, String label, Values x) {
    return add("rule", ink, label, x, null, null, null);
  }

  Picture levels(Ink ink, String label, Values y) {
    return add("level", ink, label, null, y, null, null);
  }

  Picture spans(Ink ink, String label, Values x, Values x2) {
    return add("span", ink, label, x, null, x2, null);
  }

  /** Text that lies "above", "below", "left" or "right" of a place. */
  Picture text(Ink ink, String side, double x, double y, String text) {
    add("text", ink, null, Values.of(x), Values.of(y), null, null);
    layers.get(layers.size() - 1).put("text", text);
    layers.get(layers.size() - 1).put("side", side);
    return this;
  }

  private Picture add(
      String mark, Ink ink, String label, Values x, Values y, Values x2, Values y2) {
    if ((x != null ? x : y).numbers().length == 0) {
      return this;
    }
    Map<String, Object> layer = new LinkedHashMap<>();
    layer.put("mark", mark);
    Values[] coordinates = {x, y, x2, y2};
    for (int k = 0; k < coordinates.length; k++) {
      if (coordinates[k] != null) {
        layer.put(List.of("x", "y", "x2", "y2").get(k), coordinates[k].data());
        for (int i = 0; k % 2 == 1 && i < coordinates[k].numbers().length; i++) {
          if (Double.isFinite(coordinates[k].numbers()[i])) {
            heights.accept(coordinates[k].numbers()[i]);
          }
        }
      }
    }
    layer.put("colour", ink.colour());
    layer.put("width", ink.width());
    layer.put("dashed", ink.dashed());
    if (label != null && key.add(label)) {
      layer.put("label", label);
    }
    layers.add(layer);
    return this;
  }

  /** The panel as maps, lists, numbers and text. */
  public Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>(fields);
    double[] within =
        Arrays.stream(limits())
            .map(each -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, each)))
            .toArray();
    data.put("y_limits", Values.of(within).data());
    data.put("layers", layers);
    return data;
  }

  /** The answer's first sentence, or its first clause, unless even that is too long for a title. */
  static String headline(Fields result) {
    String answer = result.text("conclusion").lines().findFirst().orElseThrow();
    for (String end : List.of("\\. [A-Z]", ": |, but |, and ", ", ")) {
      answer =
          end.startsWith("\\") || answer.length() > 2 * TITLE_CHARACTERS - 20
              ? answer.replaceFirst("(" + end + ").*", ".")
              : answer;
    }
    return answer.length() > 2 * TITLE_CHARACTERS ? result.text("title") : answer;
  }

  static String interval(double confidence) {
    return Text.percent(confidence) + " interval";
  }

  /** In two lines of about equal length, if it needs them. A p-value is not split. */
  private static String wrapped(String title) {
    int at = title.replace("(p = ", "(p_=_").indexOf(' ', title.length() / 2 - 4);
    return title.length() <= TITLE_CHARACTERS || at < 0
        ? title
        : title.substring(0, at) + "\n" + title.substring(at + 1);
  }
}

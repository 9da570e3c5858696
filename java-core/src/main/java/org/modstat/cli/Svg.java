package org.modstat.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.modstat.plots.Fields;

/** Draws a result's panels, one under another. Users' text is only ever character data. */
final class Svg {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 400;
  private static final int LEFT = 80;
  private static final int RIGHT = 770;
  private static final int TOP = 76;
  private static final int BOTTOM = 350;
  private static final int CHARACTER = 7;
  private static final String TEXT = "#111827";

  private final StringBuilder out;
  private final Fields fields;
  private final Map<?, ?> panel;
  private final Scale across;
  private final Scale up;

  private Svg(StringBuilder out, Fields fields, Map<?, ?> panel) {
    this.out = out;
    this.fields = fields;
    this.panel = panel;
    double[] places =
        maps(panel.get("layers")).stream()
            .flatMap(layer -> List.of("x", "x2").stream().map(name -> numbers(layer.get(name))))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    across =
        panel.containsKey("x_label")
            ? Scale.around(places, LEFT, RIGHT)
            : Scale.ofTimes(fields.series(), LEFT, RIGHT);
    double[] limits = numbers(panel.get("y_limits"));
    up = Scale.between(limits[0], limits[1], BOTTOM, TOP);
  }

  static List<Map<?, ?>> maps(Object list) {
    return ((List<?>) list).stream().<Map<?, ?>>map(each -> (Map<?, ?>) each).toList();
  }

  static String of(List<Map<?, ?>> panels, Fields fields, String name) {
    StringBuilder out = new StringBuilder();
    out.append(
        format(
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>\n",
            WIDTH, HEIGHT * panels.size()));
    out.append(
        format(
            "<clipPath id='panel'><rect x='%d' y='%d' width='%d' height='%d'/></clipPath>\n",
            LEFT - 5, TOP, RIGHT - LEFT + 10, BOTTOM - TOP));
    out.append("<rect width='100%' height='100%' fill='white'/>\n");
    for (int k = 0; k < panels.size(); k++) {
      out.append(format("<g transform='translate(0 %d)'>\n", k * HEIGHT));
      new Svg(out, fields, panels.get(k)).draw(name);
      out.append("</g>\n");
    }
    return out.append("</svg>\n").toString();
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private double[] numbers(Object coordinates) {
    if (coordinates instanceof List<?> list) {
      return list.stream().mapToDouble(each -> each == null ? Double.NaN : (Double) each).toArray();
    }
    return coordinates == null ? new double[0] : fields.numbers((String) coordinates);
  }

  private void draw(String name) {
    List<String> title = ((String) panel.get("title")).lines().toList();
    for (int k = 0; k < title.size(); k++) {
      text(LEFT, 22 + 18 * k, "start", TEXT, "font-size='15'", title.get(k));
    }
    out.append("<g clip-path='url(#panel)'>\n");
    maps(panel.get("layers")).forEach(this::layer);
    out.append("</g>\n");
    int x = LEFT;
    for (Map<?, ?> layer : maps(panel.get("layers"))) {
      if (layer.get("label") instanceof String label) {
        String mark = (String) layer.get("mark");
        boolean thick = List.of("band", "box", "span", "point").contains(mark);
        out.append(
            format(
                "<path d='M%d 62h%d' %s/>\n",
                x + (mark.equals("point") ? 10 : 0),
                mark.equals("point") ? 6 : 16,
                stroke(layer, thick ? 6 : 0)));
        text(x + 20, 66, "start", TEXT, "font-size='11'", label);
        x += 30 + (CHARACTER - 1) * label.length();
      }
    }
    axes(panel.get("y_label") instanceof String own ? own : name);
  }

  private void axes(String upward) {
    out.append(
        format(
            "<path d='M%d %dV%dH%d' fill='none' stroke='%s'/>\n",
            LEFT - 5, TOP, BOTTOM, RIGHT + 5, TEXT));
    across
        .ticks()
        .forEach(
            (at, label) -> {
              out.append(format("<path d='M%.1f %dv4' stroke='%s'/>\n", at, BOTTOM, TEXT));
              text(at, BOTTOM + 18, "middle", TEXT, "", label);
            });
    if (!upward.isEmpty()) {
      up.ticks().forEach((at, label) -> text(LEFT - 10, at + 4, "end", TEXT, "", label));
      text(-(TOP + BOTTOM) / 2.0, 16, "middle", TEXT, "transform='rotate(-90)'", upward);
    }
    String time = fields.series().axis().isPresent() ? "Time" : "Observation";
    text(
        (LEFT + RIGHT) / 2.0,
        BOTTOM + 38,
        "middle",
        TEXT,
        "",
        panel.get("x_label") instanceof String own ? own : time);
  }

  private void layer(Map<?, ?> layer) {
    double[] y = up.of(numbers(layer.get("y")));
    double[] y2 = up.of(numbers(layer.get("y2")));
    double[] x =
        across.of(
            layer.containsKey("x")
                ? numbers(layer.get("x"))
                : IntStream.rangeClosed(1, y.length).asDoubleStream().toArray());
    double[] x2 = across.of(numbers(layer.get("x2")));
    String fill = "fill='" + layer.get("colour") + "'";
    switch ((String) layer.get("mark")) {
      case "line" ->
          out.append(format("<path d='%s' fill='none' %s/>\n", path(x, y), stroke(layer, 0)));
      case "band" ->
          out.append(
              format(
                  "<path d='%s%s' %s/>\n",
                  path(x, y), path(reversed(x), reversed(y2)).replace('M', 'L'), fill));
      case "segment" ->
          each("<path d='M%.1f %.1fL%.1f %.1f' " + stroke(layer, 0) + "/>", x, y, x2, y2);
      case "box" -> each("<path d='M%.1f %.1fH%.1fV%.1fH%1$.1f' " + fill + "/>", x, y, x2, y2);
      case "point" -> each("<circle cx='%.1f' cy='%.1f' r='3' " + fill + "/>", x, y);
      case "rule" -> each("<path d='M%.1f 0V" + HEIGHT + "' " + stroke(layer, 0) + "/>", x);
      case "level" -> each("<path d='M0 %.1fH" + WIDTH + "' " + stroke(layer, 0) + "/>", y);
      case "span" -> each("<path d='M%.1f 0H%.1fV" + HEIGHT + "H%1$.1f' " + fill + "/>", x, x2);
      default -> {
        String side = (String) layer.get("side");
        text(
            x[0] + (side.equals("right") ? 6 : side.equals("left") ? -6 : 0),
            y[0] + (side.equals("above") ? -6 : side.equals("below") ? 14 : 4),
            side.equals("right") ? "start" : side.equals("left") ? "end" : "middle",
            (String) layer.get("colour"),
            "",
            (String) layer.get("text"));
      }
    }
  }

  /** One element for each row. A coordinate with one value serves every row. */
  private void each(String pattern, double[]... columns) {
    for (int row = 0; row < columns[0].length; row++) {
      List<Double> cells = new ArrayList<>();
      for (double[] column : columns) {
        cells.add(column[row % column.length]);
      }
      out.append(cells.contains(Double.NaN) ? "" : format(pattern, cells.toArray()) + "\n");
    }
  }

  /** Of the points in each half-pixel it keeps the first, the last, the lowest and the highest. */
  private static String path(double[] x, double[] y) {
    StringBuilder path = new StringBuilder();
    for (int from = 0, to; from < y.length; from = to) {
      int low = from;
      int high = from;
      for (to = from + 1;
          to < y.length && Math.abs(x[to] - x[from]) < 0.5 && !Double.isNaN(y[to] + y[from]);
          to++) {
        low = y[to] < y[low] ? to : low;
        high = y[to] > y[high] ? to : high;
      }
      for (int i :
          IntStream.of(from, low, high, to - 1)
              .filter(each -> !Double.isNaN(y[each]))
              .sorted()
              .distinct()
              .toArray()) {
        // A move and a line of no length, so that a value between two gaps shows as a dot.
        boolean starts = i == 0 || Double.isNaN(y[i - 1]);
        path.append(format(starts ? "M%.1f %.1fh0" : "L%.1f %.1f", x[i], y[i]));
      }
    }
    return path.toString();
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[values.length - 1 - i])
        .toArray();
  }

  private static String stroke(Map<?, ?> layer, double atLeast) {
    return format(
        "stroke='%s' stroke-width='%.1f' stroke-linejoin='round' %s",
        layer.get("colour"),
        Math.max(atLeast, 1.3 * (Double) layer.get("width")),
        layer.get("dashed").equals(true) ? "stroke-dasharray='5 4'" : "stroke-linecap='round'");
  }

  private void text(
      double x, double y, String anchor, String colour, String attributes, String text) {
    String safe =
        text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "?")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
    out.append(
        format(
            "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s' %s>%s</text>\n",
            x, y, anchor, colour, attributes, safe));
  }
}

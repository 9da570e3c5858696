package org.modstat.plots;

import java.util.ArrayList;
import java.util.List;

/**
 * The labels of changes, in rows above the data so that they hide none of it. Each has a bar under
 * it for the interval of its date. One for which there is no room is left out, so add the largest
 * first.
 */
final class Captions {
  private static final int MOST_ROWS = 3;
  // In shares of the data's range, and of the panel's width at the usual size.
  private static final double ROW_HEIGHT = 0.1;
  private static final double CHARACTER = 0.012;

  private record Caption(
      Ink ink,
      String text,
      double at,
      double lower,
      double upper,
      boolean leftward,
      int row,
      double from,
      double to) {}

  private final int length;
  private final List<Caption> captions = new ArrayList<>();

  Captions(int length) {
    this.length = length;
  }

  private double width(String text) {
    return (text.length() + 2) * CHARACTER * length;
  }

  /** For a stretch: inside it if there is room, and else after it or before it. */
  void beside(Ink ink, String text, double start, double end) {
    double at = start + width(text) < end ? start : end + width(text) <= length ? end : start;
    place(ink, text, at, at, at, at == start && start + width(text) >= end);
  }

  /** For a change, and the interval for its date. */
  void add(Ink ink, String text, double at, double lower, double upper) {
    place(ink, text, at, lower, upper, at + width(text) > length);
  }

  private void place(
      Ink ink, String text, double at, double lower, double upper, boolean leftward) {
    double width = width(text);
    double from = Math.min(lower, leftward ? at - width : at);
    double to = Math.max(upper, leftward ? at : at + width);
    for (int row = 0; row < MOST_ROWS; row++) {
      int own = row;
      if (captions.stream()
          .noneMatch(each -> each.row == own && each.from < to && from < each.to)) {
        captions.add(new Caption(ink, text, at, lower, upper, leftward, row, from, to));
        return;
      }
    }
  }

  /** Adds them above the panel's present limits, and raises those. */
  void drawOn(Picture panel, String ofInterval) {
    double[] limits = panel.limits();
    double height = ROW_HEIGHT * limits[1] - ROW_HEIGHT * limits[0];
    int rows = captions.stream().mapToInt(each -> each.row + 1).max().orElse(0);
    double top = limits[1] + rows * height;
    for (Caption each : captions) {
      double floor = top - (each.row + 0.9) * height;
      if (each.lower < each.upper) {
        Values level = Values.of(floor);
        panel.segments(
            each.ink.wide(2.5),
            each.ink.equals(Ink.CHANGE) ? ofInterval : null,
            Values.of(each.lower),
            level,
            Values.of(each.upper),
            level);
      }
      panel.text(
          each.ink, each.leftward ? "left" : "right", each.at, floor + height / 2, each.text);
    }
    panel.between(limits[0], top);
  }
}

package org.modstat.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Segments;

/**
 * Gives a change that both the test and the outline have the outline's date, which no seed moves.
 */
final class Matching {
  private record Pair(Cut drawn, int tested, int distance) {}

  private Matching() {}

  /** Two changes are one if their intervals meet, or if the test could not have held both. */
  static Segments moved(Segments tested, Sketch sketch, Rounds rounds) {
    Segments outline = sketch.outline();
    if (tested.cuts().isEmpty() || outline.cuts().stream().allMatch(cut -> tested.has(cut.at()))) {
      return tested;
    }
    List<Dating.Span> spans = rounds.dating(tested).intervals(tested, rounds.level());
    List<Dating.Span> drawnSpans = rounds.dating(outline).intervals(outline, rounds.level());
    List<Pair> pairs = new ArrayList<>();
    for (int d = 0; d < drawnSpans.size(); d++) {
      for (int t = 0; t < spans.size(); t++) {
        int distance = Math.abs(outline.start(d + 1) - tested.start(t + 1));
        if (distance < tested.model().minLength() || spans.get(t).meets(drawnSpans.get(d))) {
          pairs.add(new Pair(outline.cuts().get(d), t, distance));
        }
      }
    }
    pairs.sort(Comparator.comparingInt(Pair::distance));
    Segments moved = tested;
    for (Pair pair : pairs) {
      boolean taken = moved.has(pair.drawn.at()) || outline.has(moved.start(pair.tested + 1));
      if (!taken && moved.admits(pair.tested, pair.drawn.at(), sketch.shortest())) {
        moved = moved.with(pair.tested, pair.drawn);
      }
    }
    return moved;
  }
}

package org.modstat.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modstat.outline.Criterion;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;

/**
 * The fourth stage: brings the outline's changes and the test's to one set of dates, and prunes the
 * test's own that are trifling.
 *
 * @param main the outline's changes, and those of the test that are no trifle
 * @param all the changes of both
 */
record Selection(Segments established, Segments main, Segments all) {
  // A change is a trifle beside one that explains ten times as much.
  private static final double TRIFLE = 0.1;
  // A bend in a steep trend, or each of a hundred steps, is a small part of the variance. They show
  // if together they explain this much of what a fit with no change leaves.
  private static final double TELLING = 0.25;

  static Selection of(Sketch sketch, Segments tested, Rounds rounds) {
    Segments established = Matching.moved(tested, sketch, rounds);
    Segments outline = sketch.outline();
    List<Cut> further = established.cuts().stream().filter(cut -> !outline.has(cut.at())).toList();
    Segments all = outline.and(further);
    Segments main =
        further.isEmpty()
            ? outline
            : outline.and(notable(sketch.picture(), outline, all, sketch.shortest()));
    return new Selection(established, main, all);
  }

  /** The test's own changes that a reader would see, and that are no trifle beside the others. */
  private static List<Cut> notable(
      double[] response, Segments outline, Segments all, int shortest) {
    double[] gains = Gains.of(response, all);
    double largest =
        DoubleStream.concat(Arrays.stream(gains), Arrays.stream(Gains.of(response, outline)))
            .max()
            .orElseThrow();
    double together = outline.squares(response) - all.squares(response);
    boolean telling = together > TELLING * new Segments(all.model(), List.of()).squares(response);
    // A coefficient can matter though it barely shows in the response.
    double seen =
        telling || all.model().form() == Model.Form.REGRESSION
            ? 0
            : Criterion.UNSEEN * Gains.total(response, all);
    return IntStream.range(0, gains.length)
        .filter(k -> gains[k] >= Math.max(seen, TRIFLE * largest))
        .mapToObj(all.cuts()::get)
        .filter(
            cut ->
                outline.cuts().stream().allMatch(own -> Math.abs(own.at() - cut.at()) >= shortest))
        .toList();
  }
}

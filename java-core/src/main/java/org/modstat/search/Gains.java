package org.modstat.search;

import java.util.stream.IntStream;
import org.modstat.outline.Stretches;
import org.modstat.piecewise.Segments;

/** The squares that changes explain. */
final class Gains {
  private Gains() {}

  /** For each change, what the fit would lose if one piece took the place of the two beside it. */
  static double[] of(double[] response, Segments segments) {
    if (segments.cuts().isEmpty()) {
      return new double[0];
    }
    Stretches fit = Stretches.of(segments.varyingFit(response), segments.model());
    return IntStream.range(0, segments.cuts().size())
        .mapToDouble(
            k ->
                fit.squares(
                    segments.start(k),
                    segments.start(k + 2),
                    !segments.slopes(k) && !segments.slopes(k + 1)))
        .toArray();
  }

  /** The squares about one level, or one regression, once the season and fixed terms are out. */
  static double total(double[] response, Segments segments) {
    return Stretches.of(segments.withoutFixed(response), segments.model())
        .squares(0, response.length, true);
  }
}

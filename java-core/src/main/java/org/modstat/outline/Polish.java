package org.modstat.outline;

import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;

/**
 * Finishes a fit: gives each cut its best date, and joins the pieces that all but meet.
 *
 * @param unit the squares that one unit is worth
 */
record Polish(double[] y, Stretches stretches, int shortest, double unit) {
  Draft of(Segments rough) {
    Segments pieces = rough;
    for (int k = 0; k < rough.cuts().size(); k++) {
      pieces = redated(pieces, k);
    }
    for (int k = 0; k < rough.cuts().size() && rough.model().form() == Model.Form.LINES; k++) {
      pieces = joined(pieces, k, (LineSums) stretches);
    }
    return new Draft(pieces, pieces.squares(y), unit);
  }

  /** In a long series the cut was only the best of the candidates. */
  private Segments redated(Segments pieces, int k) {
    int from = pieces.start(k);
    int to = pieces.start(k + 2);
    int at =
        Candidates.bestDate(
            from + shortest,
            to - shortest,
            date ->
                stretches.squares(from, date, !pieces.slopes(k))
                    + stretches.squares(date, to, !pieces.slopes(k + 1)));
    return pieces.with(k, new Cut(at, Kind.FREE));
  }

  /** Makes a cut a bend, or a jump that keeps the slope, where that costs less than a unit. */
  private Segments joined(Segments pieces, int k, LineSums lines) {
    boolean flatBefore = !pieces.slopes(k);
    boolean flatAfter = !pieces.slopes(k + 1);
    Segments jump = pieces.with(k, new Cut(pieces.start(k + 1), Kind.JUMP));
    if (flatBefore && flatAfter) {
      return jump;
    }
    int from = pieces.start(k);
    int to = pieces.start(k + 2);
    int knot =
        Candidates.bestDate(
            from + shortest,
            to - shortest,
            at -> lines.joined(from, at, to, flatBefore, flatAfter));
    Segments bend = pieces.with(k, new Cut(knot, Kind.BEND));
    Segments simpler = !flatBefore && !flatAfter && jump.squares(y) < bend.squares(y) ? jump : bend;
    return simpler.squares(y) < pieces.squares(y) + unit ? simpler : pieces;
  }
}

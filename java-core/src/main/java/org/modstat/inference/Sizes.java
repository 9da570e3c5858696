package org.modstat.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Sample;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.outline.Episodes;
import org.modstat.outline.Piece;
import org.modstat.piecewise.Model;
import org.modstat.search.Findings;

/**
 * Puts what a search found in the user's terms: their observations, units and times.
 *
 * @param perStep the units of time in one step of the clock
 * @param isAmount whether what changes cannot be negative, so that a percentage of it means
 *     something
 */
record Sizes(Sample sample, Findings findings, double level, double perStep, boolean isAmount) {
  static Sizes of(Sample sample, Findings findings, double level, Target target) {
    double step =
        TimeStep.of(sample, findings.subject().clock()).orElse(TimeStep.OBSERVATION).size();
    return new Sizes(
        sample, findings, level, step, target == Target.VARIANCE || holdsAmounts(sample));
  }

  /** Whether no value is negative, as for a count or a price. */
  static boolean holdsAmounts(Sample sample) {
    return Arrays.stream(sample.values()).allMatch(value -> value >= 0);
  }

  /** Each change, between the pieces that it parts. */
  List<Movement> movements(List<Findings.Change> changes, List<Piece> pieces) {
    return IntStream.range(0, changes.size())
        .mapToObj(k -> movement(changes.get(k), pieces.get(k), pieces.get(k + 1)))
        .toList();
  }

  private Movement movement(Findings.Change found, Piece earlier, Piece later) {
    FindChanges.Kind kind =
        switch (found.kind()) {
          case JUMP -> FindChanges.Kind.JUMP;
          case BEND -> FindChanges.Kind.BEND;
          case FREE -> FindChanges.Kind.BOTH;
        };
    double before = kind == FindChanges.Kind.BEND ? earlier.mean() : earlier.next();
    double after = kind == FindChanges.Kind.BEND ? later.mean() : later.first();
    double rounding = LeastSquares.FIT_ROUNDING * Math.abs(after - before);
    before = possible(before, rounding);
    after = possible(after, rounding);
    boolean isTrend = findings.model().form() == Model.Form.LINES;
    return new Movement(
        new FindChanges.Change(
            sample.observation(found.at() - 1),
            found.evidence().statistic(),
            found.evidence().pValue(),
            DateInterval.of(sample, found.lower(), found.upper(), level)),
        kind,
        before,
        after,
        percent(after - before, before),
        found.share(),
        isTrend ? earlier.slope() / perStep : Double.NaN,
        isTrend ? later.slope() / perStep : Double.NaN,
        found.established());
  }

  /** A fit may dip below zero though the values cannot, and rounding leaves a zero inexact. */
  private double possible(double value, double rounding) {
    // What old coefficients would have given may truly be negative.
    boolean bounded = isAmount && findings.model().form() != Model.Form.REGRESSION;
    return Math.abs(value) < rounding || (bounded && value < 0) ? 0 : value;
  }

  private Episode episode(Episodes.Episode found, List<Movement> main, List<Piece> pieces) {
    double rounding = LeastSquares.FIT_ROUNDING * Math.abs(found.depth());
    double baseline = possible(found.baseline(), rounding);
    double depth = possible(found.baseline() + found.depth(), rounding) - baseline;
    return new Episode(
        sample.observation(pieces.get(found.first()).from()),
        sample.observation(pieces.get(found.last()).to() - 1),
        found.fades() ? Episode.Kind.FADE : Episode.Kind.RETURN,
        baseline,
        depth,
        percent(depth, baseline),
        main.subList(found.first() - 1, Math.min(main.size(), found.last() + 1)).stream()
            .allMatch(Movement::established));
  }

  private double percent(double size, double base) {
    return isAmount && base > 0 ? 100 * size / base : Double.NaN;
  }

  List<OutlinePiece> pieces(List<Piece> pieces) {
    return pieces.stream()
        .map(
            piece ->
                new OutlinePiece(
                    sample.observation(piece.from()),
                    sample.observation(piece.to() - 1),
                    piece.length(),
                    piece.first(),
                    piece.last(),
                    piece.slope() / perStep,
                    findings.subject().logarithmic() ? growth(piece.rate()) : Double.NaN))
        .toList();
  }

  /** The slope of a logarithm for each step, as a percentage for each unit of time. */
  double growth(double rate) {
    return 100 * StrictMath.expm1(rate / perStep);
  }

  /** The episodes among the main changes, which part these pieces. */
  List<Episode> episodes(List<Movement> main, List<Piece> pieces) {
    return Episodes.of(pieces, findings.subject().clock().times()).stream()
        .map(found -> episode(found, main, pieces))
        .toList();
  }
}

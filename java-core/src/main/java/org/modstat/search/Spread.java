package org.modstat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modstat.core.Sums;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.outline.Piece;
import org.modstat.piecewise.Segments;

/** The spread about the fit of a mean, with its tentative changes, in the data's units. */
public record Spread(Findings mean) {
  // The standard deviation of a count goes with the root of its level, and that of a price with it.
  private static final double[] POWERS = {0.5, 1};
  // A run of zeros has no level and no spread, so both are kept above this share of their mean.
  private static final double FLOOR = 0.01;

  /** The standard deviation in each piece of a search of the variance. */
  public List<Piece> pieces(Curve variance) {
    List<Piece> pieces = new ArrayList<>();
    double[] level = mean.all().varying();
    for (int s = 0; s < variance.pieces().size(); s++) {
      int from = variance.pieces().get(s).from();
      int to = variance.pieces().get(s).to();
      double deviation =
          deviation(mean.residuals(), variance.segments(), s) * mean.subject().response().unit();
      // That of a logarithm is a share of the level.
      pieces.add(
          !mean.subject().logarithmic()
              ? Piece.flat(from, to, deviation)
              : new Piece(
                  from,
                  to,
                  deviation * level[from],
                  deviation * level[to - 1],
                  deviation * level[Math.min(to, level.length - 1)],
                  deviation * Sums.mean(level, from, to),
                  0,
                  0));
    }
    return List.copyOf(pieces);
  }

  /** The standard deviation at each observation of the sample, between the established changes. */
  public double[] curve(Findings variance) {
    double[] curve = new double[mean.model().n()];
    for (Piece piece : pieces(variance.established())) {
      double share = piece.first() / mean.all().varying()[piece.from()];
      for (int i = piece.from(); i < piece.to(); i++) {
        curve[i] = mean.subject().logarithmic() ? share * mean.all().whole()[i] : piece.mean();
      }
    }
    return curve;
  }

  /** The standard deviation about zero, within a segment, of some residuals of size near 1. */
  public static double deviation(double[] residuals, Segments segments, int segment) {
    int from = segments.start(segment);
    int to = segments.start(segment + 1);
    double deviation = Math.sqrt(Sums.squares(residuals, from, to, 0) / Math.max(1, to - from - 1));
    return deviation > LeastSquares.FIT_ROUNDING ? deviation : 0;
  }

  /**
   * Whether a power of the level gives most of the likelihood that a change in variance gains,
   * between its neighbours. The values must not be negative.
   */
  public boolean followsLevel(Segments variance, int change) {
    int from = variance.start(change);
    int at = variance.start(change + 1);
    int to = variance.start(change + 2);
    double[] sizes = new double[to - from];
    double[] levels = new double[to - from];
    Arrays.setAll(sizes, i -> Math.abs(mean.residuals()[from + i]));
    Arrays.setAll(levels, i -> Math.max(0, mean.all().varying()[mean.subject().kept()[from + i]]));
    double before = Sums.mean(sizes, 0, at - from);
    double after = Sums.mean(sizes, at - from, to - from);
    double[] steps = new double[to - from];
    Arrays.setAll(steps, i -> from + i < at ? before : after);
    double needed = gain(sizes, steps) / 2;
    return Arrays.stream(POWERS)
        .anyMatch(
            power ->
                gain(sizes, Arrays.stream(levels).map(l -> StrictMath.pow(l, power)).toArray())
                    > needed);
  }

  /** The log likelihood that a shape of the spread gains over a constant, in Laplace's law. */
  private static double gain(double[] sizes, double[] shape) {
    int n = sizes.length;
    double usual = Sums.mean(shape, 0, n);
    double scaled = 0;
    double logs = 0;
    for (int i = 0; i < n; i++) {
      double scale = usual > 0 ? Math.max(FLOOR, shape[i] / usual) : 1;
      scaled += sizes[i] / scale;
      logs += StrictMath.log(scale);
    }
    return n * StrictMath.log(Sums.sum(sizes, 0, n) / scaled) - logs;
  }
}

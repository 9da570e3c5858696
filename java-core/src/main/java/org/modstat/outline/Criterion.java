package org.modstat.outline;

import java.util.stream.IntStream;
import org.modstat.core.Sums;
import org.modstat.noise.NoiseModel;
import org.modstat.piecewise.Segments;

/**
 * How much of a series is worth telling.
 *
 * <p>A fit's misfit is log(its share of the variance left + 0.03). It beats a fit with d fewer
 * units if its effective length times the fall in misfit exceeds 7 d.
 *
 * @param unseen the squares that a reader would not see
 */
public record Criterion(double[] y, double unseen) {
  /** The share of the variance that a reader would not see. */
  public static final double UNSEEN = 0.03;

  /** What a unit costs, in deviance. ARMA noise then gets a cut in about one series in ten. */
  public static final double PRICE = 7;

  // The eye takes a wandering series for this many independent values, and a long one for no more.
  private static final double LEAST_LENGTH = 30;
  private static final double MOST_LENGTH = 300;
  // Each unit that is fitted lowers the residuals' autocorrelation by about this much over n.
  private static final double BIAS = 4;
  private static final int UNITS_OF_A_STEP = 2;

  /** For centred values. */
  static Criterion of(double[] y) {
    return new Criterion(y, UNSEEN * Sums.dot(y, y) + NoiseModel.NOTHING);
  }

  /** The richest fit that beats every simpler one. */
  Draft choose(BestFits fits) {
    for (int units = fits.most(); ; units--) {
      if (!fits.has(units)) {
        continue;
      }
      double squares = fits.squares(units);
      double perUnit = Double.POSITIVE_INFINITY;
      for (int fewer = 0; fewer < units; fewer++) {
        perUnit = Math.min(perUnit, fall(fits.squares(fewer), squares) / (units - fewer));
      }
      // Most fits would fail at any length, and need no pass over the series.
      if (Math.min(y.length, MOST_LENGTH) * perUnit > PRICE) {
        Segments pieces = fits.pieces(units);
        double length = effectiveLength(pieces);
        if (length * perUnit > PRICE) {
          return new Draft(pieces, squares, (squares + unseen) * StrictMath.expm1(PRICE / length));
        }
      }
    }
  }

  /** Whether a richer fit beats another, if no change costs less than a step. */
  boolean earnsItsChange(Draft richer, Draft other) {
    int units = Math.max(UNITS_OF_A_STEP, richer.pieces().units() - other.pieces().units());
    return effectiveLength(richer.pieces()) * fall(other.squares(), richer.squares())
        > PRICE * units;
  }

  private double fall(double from, double to) {
    return StrictMath.log((from + unseen) / (to + unseen));
  }

  /** The number of independent normal values that the residuals are worth. */
  private double effectiveLength(Segments pieces) {
    double[] e = pieces.plainResiduals(y);
    int n = e.length;
    double r = Math.min(1, Math.max(0, Sums.lagCorrelation(e)) + BIAS * pieces.units() / n);
    double length =
        Math.max(Math.min(n, LEAST_LENGTH), Math.min(MOST_LENGTH, n * (1 - r) / (1 + r)));
    // In heavy tails a short piece may be one storm.
    double squares = Sums.dot(e, e) + NoiseModel.NOTHING;
    double fourths = 0;
    for (double each : e) {
      fourths += each * each * each * each;
    }
    double excess = Math.max(0, n * fourths / (squares * squares) - 3);
    int shortest = IntStream.range(0, pieces.count()).map(pieces::length).min().orElseThrow();
    return length / (1 + excess / (2 * shortest));
  }
}

package org.modstat.search;

import java.util.Arrays;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;

/**
 * What changes cost, in deviance: about what the best of them gains in pure noise. The bootstrap
 * sets the threshold, so prices only rank the kinds and places of changes.
 */
final class Prices {
  /** The price of a step in the middle of a series. Statistics add it back. */
  static final double STEP = ofFreedom(1);

  /** What a segment pays for being shorter than the least length. */
  static final double SHORT_END = 4;

  // Bends at nearby dates are much alike, so the choice of a date gains little.
  private static final double BEND = 4;

  private final int n;
  private final int minLength;
  private final double[] logs;

  Prices(Model model) {
    n = model.n();
    minLength = model.minLength();
    logs = new double[model.n() + 2];
    Arrays.setAll(logs, i -> StrictMath.log(Math.max(1, i)));
  }

  /** The mean of a chi-square, and some four standard deviations for the choice of a date. */
  private static double ofFreedom(int freedom) {
    return freedom + 6 * Math.sqrt(freedom);
  }

  /** The price of a kind. */
  static double of(Model model, Kind kind) {
    return switch (kind) {
      case FREE -> ofFreedom(model.width());
      // A regression also pays for the choice of its one coefficient.
      case JUMP ->
          STEP + (model.form() == Model.Form.REGRESSION ? 2 * StrictMath.log(model.width()) : 0);
      case BEND -> BEND;
    };
  }

  /** Twice the log of the number of places for a change with so few observations beside it. */
  double ofPlace(int from, int at, int to) {
    double places = logs[n] + logs[to - from] - logs[at - from] - logs[to - at];
    return 2 * places + (at < minLength || at > n - minLength ? SHORT_END : 0);
  }

  /** What comes off for so many changes: the first step, and their places if evenly spaced. */
  double rebate(int count) {
    return STEP + 2 * (count + 1) * logs[count + 1];
  }
}

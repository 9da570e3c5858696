package org.modstat.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;

/**
 * The least-squares pieces for each number of units, by dynamic programming. A unit is one number
 * that a reader must be told: a date, a level, a slope or a coefficient.
 *
 * @param least the least squares of the observations up to each date, for each number of units
 */
record BestFits(Stretches stretches, Rules rules, int[] dates, double[][] least) {
  // Fifteen steps: more than anyone would call the outline of a series.
  private static final int MOST_UNITS = 30;
  // A wide regression still has room for this many pieces.
  private static final int FEWEST_PIECES = 4;
  // The first piece has no date, and its level goes without saying.
  private static final int FIRST_PIECE = 2;

  static BestFits of(Stretches stretches, Rules rules) {
    int[] dates = Candidates.of(stretches, rules.model().n());
    int most = Math.max(MOST_UNITS + FIRST_PIECE, FEWEST_PIECES * rules.units(false));
    double[][] least = new double[dates.length][most + 1];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    least[0][0] = 0;
    double[] before = new double[most + 1];
    for (int start = 0; start < dates.length; start++) {
      for (boolean flat : rules.shapes()) {
        // With its units moved up, one row lies beside the others, and the loop is vectorised.
        int units = rules.units(flat);
        Arrays.fill(before, 0, units, Double.POSITIVE_INFINITY);
        System.arraycopy(least[start], 0, before, units, before.length - units);
        for (int end = dates.length - 1; dates[end] - dates[start] >= rules.shortest(); end--) {
          lower(least[end], before, stretches.squares(dates[start], dates[end], flat));
        }
      }
    }
    return new BestFits(stretches, rules, dates, least);
  }

  private static void lower(double[] least, double[] before, double squares) {
    for (int u = 0; u < least.length; u++) {
      least[u] = Math.min(least[u], before[u] + squares);
    }
  }

  /** The most units that a fit may have. Like {@link Segments#units}, it leaves out one level. */
  int most() {
    return least[0].length - 1 - FIRST_PIECE;
  }

  boolean has(int units) {
    return units <= most() && Double.isFinite(squares(units));
  }

  /** The least squares of the whole series; infinite if no fit has so many units. */
  double squares(int units) {
    return least[dates.length - 1][units + FIRST_PIECE];
  }

  /** The pieces that reach them. */
  Segments pieces(int units) {
    List<Cut> cuts = new ArrayList<>();
    List<Boolean> flats = new ArrayList<>();
    for (int end = dates.length - 1, left = units + FIRST_PIECE; end > 0; ) {
      Last last = last(end, left);
      flats.add(0, last.flat);
      left -= rules.units(last.flat);
      end = last.start;
      if (end > 0) {
        cuts.add(new Cut(dates[end], Kind.FREE));
      }
    }
    Collections.reverse(cuts);
    BitSet flat = new BitSet();
    for (int s = 0; s < flats.size() && rules.model().form() == Model.Form.LINES; s++) {
      flat.set(s, flats.get(s));
    }
    return new Segments(rules.model(), List.copyOf(cuts), flat);
  }

  private record Last(int start, boolean flat) {}

  /** The last piece is found again, which is cheaper than noting one for every cell. */
  private Last last(int end, int units) {
    for (boolean flat : rules.shapes()) {
      int left = units - rules.units(flat);
      for (int start = 0; left >= 0 && dates[end] - dates[start] >= rules.shortest(); start++) {
        double squares = stretches.squares(dates[start], dates[end], flat);
        if (least[start][left] + squares == least[end][units]) {
          return new Last(start, flat);
        }
      }
    }
    throw new IllegalStateException("No fit has " + units + " units.");
  }
}

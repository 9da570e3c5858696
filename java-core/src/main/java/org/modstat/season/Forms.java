package org.modstat.season;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.modstat.core.Sums;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.leastsquares.Regressors;

/**
 * Settles how each cycle is fitted, on the response as it stands. The period search cuts back large
 * moves, and with them the edges of a sharp season.
 */
record Forms(double[] response, Regressors model, double[] phases) {
  /** With each cycle in spells if it changes. */
  Season of(Season found) {
    Season season = found;
    for (int k = 0; k < found.cycles().size(); k++) {
      season = season.isFitted(season.cycles().get(k)) ? broken(season, k) : season;
    }
    return season;
  }

  private double[] residuals(Season season) {
    return season.folds(phases).beside(model).plainResiduals(response);
  }

  /** With a cycle in full if that is better by Akaike's criterion, with Bartlett's multiplier. */
  Season sharpened(Season season, int k) {
    Cycle cycle = season.cycles().get(k);
    Cycle full = Cycle.full(cycle.period());
    int n = response.length;
    if (cycle.inFull() || full.harmonics() <= Evidence.MOST_HARMONICS || 2 * cycle.period() > n) {
      return season;
    }
    Season other = season.with(k, full);
    double gain =
        Sums.whitenedDeviance(residuals(season)) - Sums.whitenedDeviance(residuals(other));
    return gain * (1 - full.freedom() / (2.0 * n)) > 2 * (other.freedom() - season.freedom())
        ? other
        : season;
  }

  /**
   * A break moves to a change within a turn of it if that fits better, as the two are often one.
   */
  private Season broken(Season season, int k) {
    double[] residuals = residuals(season);
    if (Sums.isFlat(residuals, 0, residuals.length, LeastSquares.FIT_ROUNDING)) {
      return season;
    }
    Cycle cycle = season.cycles().get(k);
    List<Double> breaks = Spells.breaks(cycle, residuals, phases);
    int[] ends = model.ends(phases.length);
    for (int b = 0; b < breaks.size(); b++) {
      double own = breaks.get(b);
      List<List<Double>> rivals = new ArrayList<>(List.of(breaks));
      for (int end : ends) {
        if (end < phases.length && Math.abs(phases[end] - own) < cycle.period()) {
          rivals.add(new ArrayList<>(breaks));
          rivals.get(rivals.size() - 1).set(b, phases[end]);
        }
      }
      breaks =
          Collections.min(
              rivals,
              Comparator.comparingDouble(
                  each -> Sums.whitenedDeviance(residuals(season.with(k, cycle.brokenAt(each))))));
    }
    return season.with(k, cycle.brokenAt(List.copyOf(breaks)));
  }
}

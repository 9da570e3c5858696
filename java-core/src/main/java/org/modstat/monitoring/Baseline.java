package org.modstat.monitoring;

import java.util.Arrays;
import org.modstat.core.Clock;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Folds;
import org.modstat.leastsquares.Regressors;
import org.modstat.leastsquares.Scaled;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;
import org.modstat.season.Season;

/**
 * What the history teaches: a level or a line, a season, and the noise about them.
 *
 * @param clock that of the whole history
 * @param kept the indexes of its observations that are not outliers
 * @param response those observations, at a size near 1
 */
public record Baseline(
    Clock clock, int[] kept, Scaled response, boolean trend, Season season, NoiseModel noise) {
  /** Fits a history. */
  public static Baseline of(
      Clock clock, int[] kept, Scaled response, boolean trend, Season season) {
    Clock own = clock.at(kept);
    Regressors design = season.folds(own.phases()).beside(level(own, clock.span(), trend));
    NoiseModel noise = NoiseModel.fitSteady(response.values(), design, Memory.BRIEF);
    return new Baseline(clock, kept, response, trend, season, noise);
  }

  private static Columns level(Clock at, double span, boolean trend) {
    Columns level = Columns.intercept(at.times().length);
    return trend ? level.and(new Columns(times(at, span))) : level;
  }

  private static double[] times(Clock at, double span) {
    return Arrays.stream(at.times()).map(time -> time / span - 0.5).toArray();
  }

  /** The terms of the fit at the readings of some clock. */
  record Design(Columns level, Folds season) {
    void addTo(double[] x, double multiple, double[] coefficients) {
      level.addTo(x, multiple, coefficients);
      season.addTo(x, multiple, coefficients);
    }
  }

  Design design(Clock at) {
    return new Design(level(at, clock.span(), trend), season.folds(at.phases()));
  }

  /** Those readings, on a scale on which the history goes from about -1/2 to 1/2. */
  double[] times(Clock at) {
    return times(at, clock.span());
  }

  /** The fit at those readings, on the scale of the response. */
  double[] fitted(Clock at) {
    double[] fitted = new double[at.times().length];
    design(at).addTo(fitted, 1, noise.projection().removeFrom(response.values().clone()));
    return fitted;
  }

  /** The clock of the kept observations, and then so many even steps. */
  Clock ahead(int steps) {
    Clock own = clock.at(kept);
    return new Clock(
        ahead(own.times(), steps), ahead(own.phases(), steps), own.calendar(), own.daysPerStep());
  }

  private static double[] ahead(double[] readings, int steps) {
    double[] all = Arrays.copyOf(readings, readings.length + steps);
    for (int i = readings.length; i < all.length; i++) {
      all[i] = all[i - 1] + 1;
    }
    return all;
  }
}

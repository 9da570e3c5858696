package org.modstat.search;

import java.util.Arrays;
import java.util.List;
import org.modstat.core.Clock;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Folds;
import org.modstat.leastsquares.Regressors;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;
import org.modstat.noise.Sampler;
import org.modstat.piecewise.Segments;
import org.modstat.resampling.Streams;
import org.modstat.season.PeriodSearch;
import org.modstat.season.Season;
import org.modstat.season.Sought;

/**
 * The season of some segments at new times, and how far their fit and the noise can err there. The
 * errors are those of the same fit to replicates of the noise.
 *
 * @param season at each new time
 * @param fitVariances that of the fit at each
 * @param noiseVariances that of the noise at the nearest observation
 * @param freedom the degrees of freedom with which those are known
 */
public record Forecast(
    double[] season,
    double[] pastSeason,
    double[] fitVariances,
    double[] noiseVariances,
    double freedom) {
  // A standard error is then known within 5%.
  private static final int REPLICATES = 200;

  /**
   * Takes a response of size near 1, and its segments with no season.
   *
   * @param nearest for each new time, an observation of its segment that is near it
   */
  public static Forecast of(
      double[] response,
      Segments plain,
      Clock clock,
      List<Double> periods,
      Clock wanted,
      int[] nearest,
      long seed) {
    int n = response.length;
    Season cycles = PeriodSearch.of(response, plain, clock, Sought.of(periods));
    Segments segments = plain.of(plain.model().with(cycles.folds(clock.phases())));
    Folds later = cycles.folds(wanted.phases());
    Regressors.Projection projection = segments.weighted(Columns.ones(n));
    double[] coefficients = projection.removeFrom(response.clone());
    double[] season = new double[nearest.length];
    later.addTo(season, 1, coefficients);
    double[] pastSeason = new double[n];
    segments.addFixed(pastSeason, 1, coefficients);

    NoiseModel noise = segments.noise(response, Memory.forTest(n, false));
    Sampler sampler = noise.sampler(seed);
    double[] fitVariances = new double[nearest.length];
    double[] x = new double[n];
    double scale = 0;
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      sampler.draw(Streams.key(seed, replicate), x);
      scale += noise.meanSquare(x) / REPLICATES;
      double[] errors = projection.removeFrom(x);
      double[] error = new double[nearest.length];
      later.addTo(error, 1, errors);
      for (int k = 0; k < error.length; k++) {
        error[k] +=
            line(
                segments,
                errors,
                segments.segmentOf(nearest[k]),
                wanted.times()[k] / clock.span() - 0.5);
        fitVariances[k] += error[k] * error[k] / REPLICATES;
      }
    }
    // The fit has taken its share of the innovations, which the replicates then lack.
    double whole = n / Math.max(1.0, n - coefficients.length);
    double usual = whole * scale;
    return new Forecast(
        season,
        pastSeason,
        Arrays.stream(fitVariances).map(variance -> whole * variance).toArray(),
        Arrays.stream(nearest).mapToDouble(i -> usual / noise.weights()[Math.max(1, i)]).toArray(),
        Estimates.freedomOf(sampler));
  }

  private static double line(Segments segments, double[] coefficients, int segment, double time) {
    return segments.model().width() == 1
        ? coefficients[segment]
        : coefficients[2 * segment]
            + coefficients[2 * segment + 1] * (time - segments.origin(segment, 1));
  }
}

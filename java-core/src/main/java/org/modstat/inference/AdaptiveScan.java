package org.modstat.inference;

import java.util.List;
import org.modstat.adaptive.AdaptiveTest;
import org.modstat.adaptive.Distances;
import org.modstat.core.Clock;
import org.modstat.core.Sample;
import org.modstat.core.Standardized;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Folds;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.noise.Memory;
import org.modstat.resampling.Settings;
import org.modstat.season.PeriodSearch;
import org.modstat.season.Season;
import org.modstat.season.Sought;
import org.modstat.selfnormalized.Candidates;
import org.modstat.selfnormalized.Cusum;
import org.modstat.selfnormalized.Misfits;
import org.modstat.selfnormalized.Scan;

/**
 * The adaptive test of a sample, in the form that {@link ChangeTest} takes from every method.
 *
 * @param adjusted the sample less the season of its mean
 */
record AdaptiveScan(Scan scan, Sample adjusted, Seasons seasons) {
  /** The arrays as long as the series that each thread holds. */
  static final int ARRAYS = 5;

  static AdaptiveScan of(Sample sample, Target target, Candidates candidates, Settings settings) {
    int n = sample.n();
    int blockLength = settings.blockLengthFor(n);
    Standardized z = Standardized.of(sample.values());
    Clock clock = Clock.of(sample);
    Season season = seasonOf(z, clock, Sought.of(settings.season()));
    Folds folds = season.folds(clock.phases());
    Sample adjusted = sample;
    Standardized tested = z;
    Season own = season;
    if (target == Target.VARIANCE) {
      adjusted = adjusted(sample, z, folds, n);
      Standardized rest = Standardized.of(adjusted.values());
      tested = Distances.of(rest.residuals(n), rest.resolution());
      own = seasonOf(tested, clock, Sought.ofVariance(settings.seasonOfVariance(), season));
      folds = own.folds(clock.phases());
    }
    AdaptiveTest test =
        AdaptiveTest.of(
            tested.values(),
            folds,
            Memory.forTest(n, target == Target.VARIANCE),
            candidates.first(),
            candidates.last(),
            target == Target.MEAN);
    Cusum.noisyResiduals(sample, tested, test.split());
    if (target == Target.MEAN) {
      adjusted = adjusted(sample, z, folds, test.split(), n);
    }
    return new AdaptiveScan(
        new Scan(
            test.path(),
            test.split(),
            test.tau(),
            blockLength,
            List.of(),
            seed -> test.kernel(seed).batched()),
        adjusted,
        Seasons.of(season.and(own), clock));
  }

  /** A step can pass for a long cycle, so the likeliest comes out first. */
  private static Season seasonOf(Standardized z, Clock clock, Sought sought) {
    return PeriodSearch.of(Misfits.aboutBestStep(z.values()), Columns.NONE, clock, sought);
  }

  /** The sample less a season that is fitted beside the means of the periods with these ends. */
  private static Sample adjusted(Sample sample, Standardized z, Folds season, int... ends) {
    if (season.isEmpty()) {
      return sample;
    }
    double[] residuals = z.values().clone();
    double[] coefficients =
        season.beside(Columns.periods(ends)).weighted(Columns.ones(z.n())).removeFrom(residuals);
    LeastSquares.requireNoise(residuals, z.resolution());
    double[] values = sample.values().clone();
    season.addTo(values, -z.unit(), coefficients);
    return sample.withValues(values);
  }
}

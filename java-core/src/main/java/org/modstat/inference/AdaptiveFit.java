package org.modstat.inference;

import java.util.Arrays;
import java.util.List;
import org.modstat.adaptive.AdaptiveRegression;
import org.modstat.adaptive.Pools;
import org.modstat.core.Clock;
import org.modstat.core.Sample;
import org.modstat.core.Sums;
import org.modstat.core.Wandering;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.leastsquares.Scaled;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;
import org.modstat.season.PeriodSearch;
import org.modstat.season.Season;
import org.modstat.season.Sought;

/** The adaptive intervals for some sums of a design's coefficients, in the data's own units. */
final class AdaptiveFit {
  private final Scaled response;
  private final AdaptiveRegression regression;
  private final Replicates[] ratios;
  private final double level;
  final Provenance provenance;

  /**
   * Each contrast has a weight for each column, and those of the design have a size near 1. Any
   * pools are the ends of {@link Pools}.
   */
  AdaptiveFit(
      Sample sample,
      Scaled response,
      Columns design,
      double[][] contrasts,
      double level,
      Settings settings,
      int... pools) {
    this.response = response;
    this.level = level;
    int blockLength = settings.blockLengthFor(sample.n());
    Clock clock = Clock.of(sample);
    Season season = PeriodSearch.of(response.values(), design, clock, Sought.of(settings.season()));
    regression =
        new AdaptiveRegression(
            response.values(), design, season.folds(clock.phases()), contrasts, new Pools(pools));
    double[] residuals = regression.noise().residuals();
    LeastSquares.requireNoise(residuals, response.resolution());
    Settings seeded = settings.seeded();
    ratios = regression.bootstrap(seeded);
    provenance =
        Provenance.of(sample, seeded, blockLength, true)
            .withNoiseModel(Seasons.of(season, clock))
            .warn(
                Wandering.of(residuals, design.count() - 1, 0)
                    ? List.of(Doubts.WANDERING_EVEN_SO)
                    : List.of());
  }

  /**
   * A contrast's symmetric bootstrap-t interval.
   *
   * @param shareOfCentre how much of the response's centre the contrast has lost
   * @param divisor the unit of its column
   */
  Estimate estimate(int contrast, double shareOfCentre, double divisor) {
    double factor = response.unit() / divisor;
    return Estimate.symmetric(
        regression.estimate(contrast) * factor + shareOfCentre * response.centre(),
        regression.standardError(contrast) * factor,
        ratios[contrast].sizes().quantile(level));
  }

  /** The replicates of a contrast's error over its standard error. */
  Replicates ratios(int contrast) {
    return ratios[contrast];
  }

  double[] weights() {
    return regression.noise().weights();
  }

  double tau() {
    return regression.noise().tau();
  }

  /** The design times its coefficients, without the season. */
  double[] fitted() {
    return inUnits(regression.fitted());
  }

  double[] fittedWithSeason() {
    return inUnits(regression.fittedWithSeason(response.values()));
  }

  private double[] inUnits(double[] scaled) {
    return Arrays.stream(scaled)
        .map(value -> response.centre() + response.unit() * value)
        .toArray();
  }

  /** The standard deviation of the residuals from {@code from} up to {@code to}. */
  double spread(int from, int to) {
    return Sums.standardDeviation(regression.noise().residuals(), from, to) * response.unit();
  }
}

package org.modstat.adaptive;

import java.util.Arrays;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Folds;
import org.modstat.leastsquares.Regressors;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;
import org.modstat.noise.Sampler;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;
import org.modstat.resampling.Streams;

/** Estimates combinations of a regression's coefficients, and bootstraps their t ratios. */
public final class AdaptiveRegression {
  private final Columns design;
  private final Columns net;
  private final double[][] contrasts;
  private final Pools pools;
  private final NoiseModel noise;
  private final Regressors.Projection seasonal;
  private final Prewhitened fit;

  /**
   * Fits a response of size near 1.
   *
   * @param season further terms, whose coefficients are of no interest
   * @param contrasts for each estimate, its weight on each column of the design
   * @param pools the periods on either side of a known date, or none
   */
  public AdaptiveRegression(
      double[] response, Columns design, Folds season, double[][] contrasts, Pools pools) {
    this.pools = pools;
    this.design = design;
    this.contrasts = contrasts;
    noise =
        NoiseModel.fit(
            response,
            season.beside(design),
            pools.ends().length == 0 ? Memory.LASTING : Memory.PRESUMED,
            pools.ends());
    // A column that follows the season tells only what it has beyond it.
    seasonal = season.beside(Columns.NONE).weighted(noise.weights());
    net = new Columns(Arrays.stream(design.values()).map(double[]::clone).toArray(double[][]::new));
    Arrays.stream(net.values()).forEach(seasonal::removeFrom);
    fit = new Prewhitened(noise, net, contrasts, pools);
    fit.fit(response.clone());
  }

  /** The estimate of a contrast. */
  public double estimate(int contrast) {
    return fit.estimates[contrast];
  }

  /** Its standard error. */
  public double standardError(int contrast) {
    return fit.standardErrors[contrast];
  }

  /** The design times its coefficients, without the season. */
  public double[] fitted() {
    double[] fitted = new double[noise.n()];
    design.addTo(fitted, 1, fit.coefficients);
    return fitted;
  }

  /** The design times its coefficients, with the season of what that leaves of the response. */
  public double[] fittedWithSeason(double[] response) {
    double[] left = response.clone();
    design.addTo(left, -1, fit.coefficients);
    seasonal.removeFrom(left);
    Arrays.setAll(left, i -> response[i] - left[i]);
    return left;
  }

  /** The noise about the design and the season. */
  public NoiseModel noise() {
    return noise;
  }

  /** The replicates of each contrast's error over its standard error. */
  public Replicates[] bootstrap(Settings seeded) {
    Sampler sampler = noise.sampler(seeded.seed());
    double[][] ratios = new double[contrasts.length][seeded.replicates()];
    seeded
        .withinMemory(noise.n(), 3 + design.count())
        .execution()
        .forEach(
            seeded.replicates(),
            (long) noise.n() * (4 + design.count() * (design.count() + contrasts.length)),
            () -> {
              Prewhitened refit = new Prewhitened(noise, net, contrasts, pools);
              double[] x = new double[noise.n()];
              return replicate -> {
                long key = Streams.key(seeded.seed(), replicate);
                new Sampler(
                        sampler.filter(), pools.drawn(sampler.innovations(), noise.weights(), key))
                    .draw(key, x);
                refit.fit(x);
                for (int k = 0; k < contrasts.length; k++) {
                  ratios[k][replicate] = refit.estimates[k] / refit.standardErrors[k];
                }
              };
            });
    return Arrays.stream(ratios).map(Replicates::new).toArray(Replicates[]::new);
  }
}

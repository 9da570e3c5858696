package org.modstat.season;

import java.util.Arrays;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Cholesky;
import org.modstat.leastsquares.Columns;
import org.modstat.noise.FadingMean;
import org.modstat.noise.LocalVariance;
import org.modstat.noise.NoiseModel;

/**
 * What a further cycle adds to a regression of a series on a line, its own past and the cycles
 * already known. The past takes up persistence, steps and trends, which would pass for long cycles.
 */
final class Evidence {
  // Every harmonic of a year of weeks. The cost of a fit grows with their square.
  private static final int MOST_HARMONICS = 26;
  // A cycle that costs under this share of the observations is fitted in full, like seasonal means.
  private static final double CHEAP = 1.0 / 8;

  /**
   * The evidence for a cycle.
   *
   * @param cycle with the harmonics that Akaike's criterion keeps
   * @param deviate the likelihood ratio of its best number of harmonics, as a normal deviate
   * @param merit that ratio less Schwarz's price, by which rival periods are compared
   */
  record Trial(Season.Cycle cycle, double deviate, double merit) {}

  private final Season known;
  private final double[] phases;
  private final double[] weights;
  private final Columns base;
  private final double[][] baseGram;
  private final double[] residuals;

  /** Regresses on so many of the last values, and on a fading mean of the rest if it remembers. */
  Evidence(double[] values, double[] allPhases, Season known, int lags, boolean remembers) {
    int n = values.length - lags;
    this.known = known;
    phases = Arrays.copyOfRange(allPhases, lags, values.length);
    double[] memory = new double[values.length];
    for (int i = 1; i < values.length; i++) {
      memory[i] =
          i < 2 ? values[0] : FadingMean.next(memory[i - 1], values[i - 2], FadingMean.USUAL);
    }
    double[][] past = new double[lags + 1][];
    Arrays.setAll(
        past,
        k ->
            k == 0
                ? Arrays.copyOfRange(memory, lags, values.length)
                : Arrays.copyOfRange(values, lags - k, values.length - k));
    double[] time = new double[n];
    Arrays.setAll(time, i -> (phases[i] - phases[n / 2]) / (phases[n - 1] - phases[0]));
    double[] ones = Columns.ones(n);
    base =
        new Columns(ones, time)
            .and(new Columns(Arrays.copyOfRange(past, remembers ? 0 : 1, past.length)))
            .and(known.columns(phases));
    residuals = Arrays.copyOfRange(values, lags, values.length);
    base.weighted(ones).removeFrom(residuals);
    // Unweighted, a short noisy stretch would be the whole series, and any wiggle in it a cycle.
    weights = LocalVariance.precision(residuals);
    base.weighted(weights).removeFrom(residuals);
    baseGram = new double[base.count()][base.count()];
    base.crossProducts(weights, baseGram);
  }

  /** The periodogram of what the regression leaves, with no further cycle. */
  Periodogram periodogram() {
    double[] standardized = new double[residuals.length];
    Arrays.setAll(standardized, i -> residuals[i] * Math.sqrt(weights[i]));
    return new Periodogram(standardized, phases);
  }

  Trial of(double period) {
    int n = residuals.length;
    int most =
        (int) Math.max(1, Math.min(Math.min(period / 2, MOST_HARMONICS), (n - base.count()) / 4));
    int[] counts = new int[most];
    Arrays.setAll(counts, h -> known.newColumns(period, h + 1));
    Waves waves =
        new Waves(base, baseGram, Season.firstHarmonic(period, phases), counts, weights, residuals);
    Cholesky normal = waves.normal;
    double[] products = waves.products;
    normal.reduce(products);

    double total = Sums.products(weights, residuals, residuals) + NoiseModel.NOTHING;
    int kept = 1;
    double bestAkaike = Double.NEGATIVE_INFINITY;
    double deviate = Double.NEGATIVE_INFINITY;
    double merit = Double.NEGATIVE_INFINITY;
    for (int h = 1, freedom = 0; h <= most; h++) {
      freedom += counts[h - 1];
      double explained = normal.explained(products, base.count(), base.count() + freedom);
      // The multiplier is Bartlett's, which makes the ratio nearly chi-square in a short series.
      double ratio =
          -(n - base.count() - 1 - freedom / 2.0)
              * StrictMath.log(Math.max(1e-12, 1 - explained / total));
      if (ratio - 2 * freedom > bestAkaike) {
        bestAkaike = ratio - 2 * freedom;
        kept = h;
      }
      if (freedom > 0) {
        deviate = Math.max(deviate, deviate(ratio, freedom));
        merit = Math.max(merit, ratio - freedom * StrictMath.log(n));
      }
    }
    boolean inFull =
        period == Math.rint(period) && most == (int) period / 2 && period - 1 <= CHEAP * n;
    return new Trial(new Season.Cycle(period, inFull ? most : kept), deviate, merit);
  }

  /** A chi-square made normal by Wilson and Hilferty's rule. */
  static double deviate(double chiSquare, int freedom) {
    double variance = 2 / (9.0 * freedom);
    return (StrictMath.cbrt(chiSquare / freedom) - 1 + variance) / Math.sqrt(variance);
  }
}

package org.modstat.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Cholesky;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Fold;
import org.modstat.noise.FadingMean;
import org.modstat.noise.LocalVariance;
import org.modstat.noise.NoiseModel;

/**
 * What a further cycle adds to a regression of a series on a line and its own past, once the known
 * cycles are out. The past takes up persistence, steps and trends, which would pass for long
 * cycles.
 */
final class Evidence {
  /** Every harmonic of a year of weeks. A cycle that needs more is fitted in full. */
  static final int MOST_HARMONICS = 26;

  // More spells than this would tell little more of whether a cycle repeats.
  private static final int MOST_SPELLS = 8;
  // A cycle that costs under this share of the observations is fitted in full, like seasonal means.
  private static final double CHEAP = 1.0 / 8;

  /**
   * The evidence for a cycle.
   *
   * @param cycle in full, or with the harmonics that Akaike's criterion keeps
   * @param deviate the likelihood ratio of its best number of harmonics, as a normal deviate
   * @param merit that ratio less Schwarz's price, by which rival periods are compared
   */
  record Trial(Cycle cycle, double deviate, double merit) {}

  private final Season known;
  private final double[] phases;
  private final double[] weights;
  private final Columns base;
  private final double[][] baseGram;
  private final double[] residuals;
  private final double total;
  private final int spent;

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
            .and(new Columns(Arrays.copyOfRange(past, remembers ? 0 : 1, past.length)));
    residuals = Arrays.copyOfRange(values, lags, values.length);
    base.weighted(ones).removeFrom(residuals);
    // Unweighted, a short noisy stretch would be the whole series, and any wiggle in it a cycle.
    weights = LocalVariance.precision(residuals);
    base.weighted(weights).removeFrom(residuals);
    total = Sums.products(weights, residuals, residuals) + NoiseModel.NOTHING;
    spent = base.count() + known.freedom();
    baseGram = new double[base.count()][base.count()];
    base.crossProducts(weights, baseGram);
  }

  /** The periodogram of what the regression leaves, with no further cycle. */
  Periodogram periodogram() {
    double[] standardized = new double[residuals.length];
    Arrays.setAll(standardized, i -> residuals[i] * Math.sqrt(weights[i]));
    return new Periodogram(standardized, phases);
  }

  /** A way to fit a cycle, with its likelihood ratio. */
  private record Fit(Cycle cycle, int freedom, double ratio) {}

  Trial of(double period) {
    int n = residuals.length;
    List<Fit> fits = smooth(period);
    boolean whole = Slots.areWhole(period, phases);
    if (period / 2 > MOST_HARMONICS + 1 && 2 * period <= n + base.count()) {
      fits.add(full(period));
    }
    Cycle kept =
        Collections.max(fits, Comparator.comparingDouble(fit -> fit.ratio - 2 * fit.freedom)).cycle;
    fits.removeIf(fit -> fit.freedom == 0);
    return new Trial(
        whole && (period - 1 <= CHEAP * n || kept.harmonics() == (int) period / 2)
            ? Cycle.full(period)
            : kept,
        fits.stream()
            .mapToDouble(fit -> deviate(fit.ratio, fit.freedom))
            .max()
            .orElse(Double.NEGATIVE_INFINITY),
        fits.stream()
            .mapToDouble(fit -> fit.ratio - fit.freedom * StrictMath.log(n))
            .max()
            .orElse(Double.NEGATIVE_INFINITY));
  }

  /** The fits of one harmonic, of two, and so on. */
  private List<Fit> smooth(double period) {
    int most =
        (int)
            Math.max(
                1, Math.min(Math.min(period / 2, MOST_HARMONICS), (residuals.length - spent) / 4));
    int[] counts = known.newColumns(period, most);
    Slots slots = Slots.of(period, phases);
    Waves waves = new Waves(slots.turns(), counts);
    Fold fold = new Fold(slots.slots(), 1, waves);
    int first = base.count();
    Cholesky normal = new Cholesky(first + waves.size());
    for (int c = 0; c < first; c++) {
      System.arraycopy(baseGram[c], 0, normal.gram[c], 0, c + 1);
      double[] shared = waves.products(fold.sums(weights, base.values()[c]));
      for (int k = 0; k < shared.length; k++) {
        normal.gram[first + k][c] = shared[k];
      }
    }
    waves.crossProducts(fold.sums(weights, base.values()[0]), normal.gram, first);
    double[] products = new double[first + waves.size()];
    System.arraycopy(
        waves.products(fold.sums(weights, residuals)), 0, products, first, waves.size());
    normal.factor(products.length).reduce(products);
    List<Fit> fits = new ArrayList<>();
    for (int h = 1, freedom = 0; h <= most; h++) {
      freedom += counts[h - 1];
      fits.add(
          fit(
              Cycle.smooth(period, h),
              freedom,
              normal.explained(products, first, first + freedom)));
    }
    return fits;
  }

  private Fit full(double period) {
    Cycle cycle = Cycle.full(period);
    double[] left = residuals.clone();
    Season.NONE.and(cycle).folds(phases).beside(base).weighted(weights).removeFrom(left);
    return fit(cycle, newFreedom(cycle), total - Sums.products(weights, left, left));
  }

  private int newFreedom(Cycle cycle) {
    return Math.min(
        cycle.freedom(), Arrays.stream(known.newColumns(cycle.period(), cycle.harmonics())).sum());
  }

  /** The multiplier is Bartlett's, which makes the ratio nearly chi-square in a short series. */
  private Fit fit(Cycle cycle, int freedom, double explained) {
    double length = residuals.length - spent - 1 - freedom / 2.0;
    return new Fit(
        cycle, freedom, -length * StrictMath.log(Math.max(1e-12, 1 - explained / total)));
  }

  /** The share of what the regression leaves that a cycle explains. */
  double share(Cycle cycle) {
    return cycle.fold(phases, known).explained(weights, residuals) / total;
  }

  /**
   * How far a cycle is the same in each of a few spells: 1 if they differ by no more than noise
   * would, and 0 if they are unrelated, as when only one of them has it.
   */
  double agreement(Cycle cycle) {
    int n = residuals.length;
    double span = phases[n - 1] - phases[0] + base.count();
    int spells = (int) Math.max(2, Math.min(MOST_SPELLS, span / cycle.period()));
    List<Double> breaks =
        IntStream.range(1, spells).mapToObj(s -> phases[0] + s * span / spells).toList();
    double common = share(cycle);
    double own = share(cycle.brokenAt(breaks));
    int freedom = newFreedom(cycle);
    double between = (spells - 1.0) * freedom;
    // Where the spells leave next to nothing, the noise is judged about the common cycle.
    double noise =
        n > 2 * (freedom + between)
            ? (1 - own) / (n - freedom - between)
            : (1 - common) / (n - freedom);
    double drift = Math.max(0, own - common - noise * (between + 2 * Math.sqrt(2 * between)));
    return 1 - drift / (common + drift) * spells / (spells - 1);
  }

  /** A chi-square made normal by Wilson and Hilferty's rule. */
  static double deviate(double chiSquare, int freedom) {
    double variance = 2 / (9.0 * freedom);
    return (StrictMath.cbrt(chiSquare / freedom) - 1 + variance) / Math.sqrt(variance);
  }
}

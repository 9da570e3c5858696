package org.modstat.search;

import java.util.Arrays;
import org.modstat.core.Standardized;
import org.modstat.noise.Autoregression;
import org.modstat.noise.NoiseFit;
import org.modstat.noise.Weights;
import org.modstat.resampling.Streams;
import org.modstat.selfnormalized.Candidates;

/**
 * Finds an interval for a date: the span of the dates that fit nearly as well as the best.
 *
 * <p>Moving a date away from the true one changes the fit by a random walk that drifts down. How
 * high that walk climbs, bootstrapped on each side from that side's own noise, says how near is
 * near enough. A walk ends once it cannot recover, so the cost hardly depends on n.
 */
public final class Dating {
  private static final int REPLICATES = 200;
  private static final int TAIL = 40;
  private static final int LEAST_NEIGHBOURHOOD = 30;
  private static final int MEANS = 3;
  private static final double EVIDENCE_OF_MEMORY = 1.5;

  // The noise near the change is itself estimated; this widens as Student's t does.
  private static final double ESTIMATION_ALLOWANCE = 12;

  // A walk this many mean climbs below its peak regains it with a chance of exp(-6).
  private static final double HOPELESS = 6;

  /** The fewest and the most observations that may come before the change. */
  public record Span(int lower, int upper) {}

  private final double[] weights;
  private final double[] gains;
  private final int best;
  private final double[] residuals;
  private final double step;
  private final Autoregression noise;

  private Dating(Standardized z, boolean ofVariance, int split, Candidates candidates) {
    double[] x = z.values();
    // The spread of distances changes with their level, so local weights would shift the date.
    Weights chosen = !ofVariance ? Weights.local(z.residuals(split, z.n())) : Weights.equal(z.n());
    weights = chosen.values();
    gains = chosen.gains(x);
    best = candidates.highestAmongAll(gains);
    residuals = chosen.residuals(x, best, z.n());
    step = Math.abs(chosen.mean(x, best, z.n()) - chosen.mean(x, 0, best));
    noise = new NoiseFit(residuals).unbiased(MEANS, EVIDENCE_OF_MEMORY, false);
  }

  /**
   * The interval for the one change in a stretch. It always holds {@code split}.
   *
   * @param z the values of the stretch, or their {@link Distances} for a change in variance
   * @param split the change as it is reported, counted within the stretch
   * @param level the significance level
   */
  public static Span interval(
      Standardized z,
      boolean ofVariance,
      int split,
      Candidates candidates,
      double level,
      long seed) {
    Dating dating = new Dating(z, ofVariance, split, candidates);
    // An earlier date is true when the walk through the later noise climbed, and the reverse.
    double later = dating.climb(1, level / 2, Streams.key(seed, -1));
    double earlier = dating.climb(-1, level / 2, Streams.key(seed, -2));
    // The scale may change a little before or after the mean, so neither side trusts only its own.
    double shared = !ofVariance ? Math.max(later, earlier) / 2 : 0;
    int lower = Math.min(split, dating.best);
    int upper = Math.max(split, dating.best);
    for (int j = 1; j < z.n(); j++) {
      double allowed = Math.max(shared, j < dating.best ? later : earlier);
      if (dating.gains[dating.best] - dating.gains[j] <= allowed) {
        lower = Math.min(lower, j);
        upper = Math.max(upper, j);
      }
    }
    return new Span(lower, upper);
  }

  /** The height that the walk in a direction exceeds with the chance {@code tail}. */
  private double climb(int direction, double tail, long seed) {
    Walk walk = new Walk(direction);
    double[] peaks = new double[REPLICATES];
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      peaks[replicate] = walk.peak(Streams.key(seed, replicate), (double) replicate / REPLICATES);
    }
    Arrays.sort(peaks);
    // The peak has an exponential tail, so its highest fifth gives any quantile.
    double base = peaks[REPLICATES - TAIL - 1];
    double excess = 0;
    int above = 0;
    for (int i = REPLICATES - TAIL; i < REPLICATES; i++) {
      excess += peaks[i] - base;
      above += peaks[i] > base ? 1 : 0;
    }
    return above == 0
        ? base
        : base + excess / above * Math.max(0, StrictMath.log(above / (REPLICATES * tail)));
  }

  /** The change in fit as the date moves through noise like that next to the change. */
  private final class Walk {
    private final int origin;
    private final int direction;
    private final int length;
    private final double phi;
    private final double inflation;
    private final double meanClimb;

    Walk(int direction) {
      int n = residuals.length;
      this.direction = direction;
      origin = direction > 0 ? best : best - 1;
      length =
          Math.min(
              direction > 0 ? n - best : best, Math.max(LEAST_NEIGHBOURHOOD, 2 * Weights.reach(n)));
      double persistence = 0;
      double variance = 0;
      for (int i = 0, at = origin; i < length; i++, at += direction) {
        persistence += noise.persistence(at) / length;
        variance += weights[at] * noise.innovations()[at] * noise.innovations()[at] / length;
      }
      phi = Math.min(NoiseFit.MOST_PERSISTENCE, persistence);
      inflation = Math.sqrt(1 + ESTIMATION_ALLOWANCE / length / Math.sqrt(1 - Math.max(0, phi)));
      meanClimb = 2 * inflation * inflation * variance / ((1 - phi) * (1 - phi));
    }

    /** Starts a share of the way into the neighbourhood, since noise at the best date is select. */
    double peak(long key, double start) {
      int place = (int) (start * length);
      long signs = Streams.word(key, 0);
      double error = residuals[origin + direction * place] * (1 - 2 * (int) (signs & 1));
      double height = 0;
      double peak = 0;
      for (int i = 1; i <= residuals.length / 2 && height >= peak - HOPELESS * meanClimb; i++) {
        signs = i % Long.SIZE == 0 ? Streams.word(key, i / Long.SIZE) : signs >>> 1;
        place = place + 1 == length ? 0 : place + 1;
        int at = origin + direction * place;
        error = phi * error + noise.innovations()[at] * (1 - 2 * (int) (signs & 1));
        height += weights[at] * step * (2 * inflation * error - step);
        peak = Math.max(peak, height);
      }
      return peak;
    }
  }
}

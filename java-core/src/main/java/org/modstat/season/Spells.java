package org.modstat.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modstat.core.Sums;
import org.modstat.noise.LocalVariance;
import org.modstat.noise.NoiseModel;
import org.modstat.noise.Tail;

/**
 * Finds where a cycle takes a new size or shape. What a fixed cycle leaves is averaged in a few
 * parts of each turn, whitened, and split while Schwarz's criterion says that the parts' means
 * differ on the two sides.
 */
final class Spells {
  // Enough to date a change within half an hour of a day.
  private static final int MOST_PARTS = 48;
  // A spell of fewer turns would take half of its own noise for the season.
  private static final int FEWEST_TURNS = 3;

  private final int parts;
  private final int[] part;
  private final double[] starts;
  private final double[] values;
  private final double[] weights;
  private final List<Double> breaks = new ArrayList<>();

  private Spells(double[] residuals, double[] phases, Cycle cycle) {
    parts = (int) Math.min(Math.min(MOST_PARTS, 4 * cycle.harmonics()), cycle.period());
    double[] means = new double[phases.length];
    double[] firsts = new double[phases.length];
    int count = 0;
    for (int from = 0, to = 1; to <= phases.length; to++) {
      if (to == phases.length || place(phases[to], cycle) != place(phases[from], cycle)) {
        firsts[count] = phases[from];
        means[count++] = Sums.mean(residuals, from, to);
        from = to;
      }
    }
    starts = Arrays.copyOf(firsts, count);
    part = Arrays.stream(starts).mapToInt(t -> Math.floorMod(place(t, cycle), parts)).toArray();
    values = whitened(Arrays.copyOf(means, count));
    weights = LocalVariance.precision(values);
  }

  /** The phases at which a cycle breaks, from what it leaves when it has no breaks. */
  static List<Double> breaks(Cycle cycle, double[] residuals, double[] phases) {
    double shortest = FEWEST_TURNS * cycle.period();
    if (phases[phases.length - 1] - phases[0] + 1 < 2 * shortest) {
      return List.of();
    }
    Spells spells = new Spells(residuals, phases, cycle);
    spells.split(0, spells.values.length);
    return spells.breaks.stream().sorted().distinct().toList();
  }

  private long place(double phase, Cycle cycle) {
    return (long) Math.floor((phase + 0.5) * parts / cycle.period());
  }

  /** By one lag, and with spikes cut back: a short spell would take a third of one for its own. */
  private static double[] whitened(double[] x) {
    double r = Sums.lagCorrelation(x);
    double[] white = new double[x.length];
    Arrays.setAll(white, i -> i == 0 ? 0 : x[i] - r * x[i - 1]);
    double limit =
        new Tail(Arrays.stream(white).map(Math::abs).toArray(), 0, 0).limit(x.length / 10, 0);
    return Arrays.stream(white).map(value -> Math.max(-limit, Math.min(limit, value))).toArray();
  }

  private void split(int from, int to) {
    int shortest = FEWEST_TURNS * parts;
    Side before = new Side();
    Side after = new Side();
    for (int i = from; i < to; i++) {
      after.add(i, 1);
    }
    double squares = after.squares - after.explained + NoiseModel.NOTHING;
    double unbroken = after.shape();
    double most = 0;
    int best = 0;
    for (int at = from + 1; at <= to - shortest; at++) {
      before.add(at - 1, 1);
      after.add(at - 1, -1);
      double gain = before.shape() + after.shape() - unbroken;
      if (at - from >= shortest && gain > most) {
        most = gain;
        best = at;
      }
    }
    double ratio = -(to - from - 2 * parts) * StrictMath.log(Math.max(0, 1 - most / squares));
    // It pays for each part's mean, and for its date.
    if (best > 0 && ratio > (parts + 1) * StrictMath.log(values.length)) {
      breaks.add(starts[best]);
      split(from, best);
      split(best, to);
    }
  }

  /** The running sums, by part, on one side of a break. */
  private final class Side {
    private final double[] sums = new double[parts];
    private final double[] totals = new double[parts];
    private final int[] counts = new int[parts];
    private double sum;
    private double total;
    private double squares;
    private double explained;

    void add(int i, int sign) {
      int p = part[i];
      double weight = sign * weights[i];
      explained -= counts[p] > 0 ? sums[p] * sums[p] / totals[p] : 0;
      counts[p] += sign;
      sums[p] += weight * values[i];
      totals[p] += weight;
      explained += counts[p] > 0 ? sums[p] * sums[p] / totals[p] : 0;
      sum += weight * values[i];
      total += weight;
      squares += weight * values[i] * values[i];
    }

    /** The squares that the parts' means explain beyond their level. */
    double shape() {
      return explained - sum * sum / total;
    }
  }
}

package org.modstat.monitoring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modstat.core.Subset;
import org.modstat.noise.Tail;

/**
 * Sets aside the spikes after a history, as they arrive. One or two values far from the last are a
 * spike if the series then comes back, and a third makes them data. Until then they are in doubt.
 *
 * @param kept the indexes of the values that count, the history's first
 * @param known for each value after the history, how many of the kept were certain once it had come
 * @param jumps at each of the kept, the sum of the far moves so far from which the series stayed
 *     away
 * @param outliers the indexes of those that were set aside
 */
record Spikes(int[] kept, int[] known, double[] jumps, int[] outliers) {
  // Far is beyond the history's tail and so many recent moves, so that a wider spread stays data.
  private static final double RECENT_MOVES = 4;
  // About how many moves the recent size rests on.
  private static final double RECENT = 10;

  /** Screens the residuals from {@code first} on. Of those before, {@code history} are kept. */
  static Spikes among(double[] e, int[] history, int first) {
    double reach = Tail.ofMoves(Subset.of(e, history)).reach();
    double recent = 0;
    for (int k = 1; k < history.length; k++) {
      double move = Math.abs(e[history[k]] - e[history[k - 1]]);
      recent += (move * move - recent) / RECENT;
    }
    int[] kept = Arrays.copyOf(history, history.length + e.length - first);
    int count = history.length;
    int[] known = new int[e.length - first];
    double[] jumps = new double[kept.length];
    IntStream.Builder outliers = IntStream.builder();
    double limit = 0;
    for (int i = first, doubted = 0; i < e.length; i++) {
      if (doubted == 0) {
        limit = Math.max(reach, RECENT_MOVES * Math.sqrt(recent));
      }
      double move = Math.abs(e[i] - e[kept[count - 1]]);
      recent += (Math.min(move * move, limit * limit) - recent) / RECENT;
      if (move > limit && doubted + 1 < Detector.SHORTEST) {
        doubted++;
      } else {
        if (move > limit) {
          jumps[count] = e[i - doubted] - e[kept[count - 1]];
        }
        for (; doubted > 0; doubted--) {
          if (move > limit) {
            kept[count++] = i - doubted;
          } else {
            outliers.add(i - doubted);
          }
        }
        kept[count++] = i;
      }
      known[i - first] = count;
    }
    for (int k = 1; k < count; k++) {
      jumps[k] += jumps[k - 1];
    }
    return new Spikes(
        Arrays.copyOf(kept, count), known, Arrays.copyOf(jumps, count), outliers.build().toArray());
  }
}

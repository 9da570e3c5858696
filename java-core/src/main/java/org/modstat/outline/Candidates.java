package org.modstat.outline;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The dates at which an outline may be cut: all in a short series, and a few hundred otherwise. */
final class Candidates {
  // Enough that the best of them lie beside the best of all dates, to which they are then moved.
  private static final int CELLS = 100;
  private static final int SPLITS = 200;

  private record Split(int from, int at, int to, double gain) {}

  private Candidates() {}

  /** In rising order, from 0 to n: an even grid, and the splits of its cells that gain most. */
  static int[] of(Stretches stretches, int n) {
    if (n <= CELLS + SPLITS) {
      return IntStream.rangeClosed(0, n).toArray();
    }
    IntStream.Builder dates = IntStream.builder().add(0);
    PriorityQueue<Split> splits = new PriorityQueue<>(Comparator.comparingDouble(s -> -s.gain));
    for (long cell = 0; cell < CELLS; cell++) {
      int to = (int) ((cell + 1) * n / CELLS);
      dates.add(to);
      offer(splits, stretches, (int) (cell * n / CELLS), to);
    }
    for (int count = 0; count < SPLITS; count++) {
      Split best = splits.remove();
      dates.add(best.at);
      offer(splits, stretches, best.from, best.at);
      offer(splits, stretches, best.at, best.to);
    }
    return dates.build().sorted().toArray();
  }

  private static void offer(PriorityQueue<Split> splits, Stretches stretches, int from, int to) {
    if (to - from > 1) {
      int at = bestDate(from + 1, to - 1, date -> left(stretches, from, date, to));
      double gain = stretches.squares(from, to, true) - left(stretches, from, at, to);
      splits.add(new Split(from, at, to, gain));
    }
  }

  private static double left(Stretches stretches, int from, int at, int to) {
    return stretches.squares(from, at, true) + stretches.squares(at, to, true);
  }

  /** The first date with the least squares. */
  static int bestDate(int first, int last, IntToDoubleFunction squares) {
    int best = first;
    double least = Double.POSITIVE_INFINITY;
    for (int at = first; at <= last; at++) {
      double own = squares.applyAsDouble(at);
      if (own < least) {
        least = own;
        best = at;
      }
    }
    return best;
  }
}

package org.modstat.search;

import java.util.stream.IntStream;
import org.modstat.piecewise.Model;

/**
 * Finds the most promising change in a stretch. A bump cancels over the whole stretch, so windows
 * of every size are tried too: pairs of G observations, for G from the least length upward by
 * doubling, in strides of G/3. An instance is scratch space for one thread.
 */
final class Windows {
  // Some window then lies within a sixth of its size of any change.
  private static final int STRIDES = 3;
  // Enough that the best of them is on the slope of the highest peak.
  private static final int DATES_PER_ZOOM = 12;

  /** A date, and its worth less the price of its place. */
  record Peak(int at, double promise) {}

  private final Scan scan;
  private final Model model;
  private final Prices prices;
  private final int[] sizes;
  private final float[][] promises;

  Windows(Scan scan, Prices prices) {
    this.scan = scan;
    this.prices = prices;
    model = scan.model;
    sizes =
        IntStream.iterate(
                Math.max(model.minLength(), model.width() + 1),
                size -> size < model.n() / 3,
                size -> 2 * size)
            .toArray();
    promises = new float[sizes.length][];
    for (int layer = 0; layer < sizes.length; layer++) {
      promises[layer] = new float[(model.n() - 2 * sizes[layer]) / stride(layer) + 1];
    }
  }

  private int stride(int layer) {
    return Math.max(1, sizes[layer] / STRIDES);
  }

  /** Weighs every window of the series that the scan holds. */
  void weigh() {
    for (int layer = 0; layer < sizes.length; layer++) {
      int size = sizes[layer];
      int stride = stride(layer);
      double price = prices.ofPlace(0, size, 2 * size);
      float[] row = promises[layer];
      for (int w = 0, from = 0; w < row.length; w++, from += stride) {
        row[w] = (float) (scan.worth(from, from + size, from + 2 * size) - price);
      }
    }
  }

  /** The most promising change in a stretch that has room for one. */
  Peak highest(int from, int to) {
    Peak whole = zoom(from, to, model.earliest(from), model.latest(to));
    float most = Float.NEGATIVE_INFINITY;
    int start = 0;
    int size = 0;
    for (int layer = 0; layer < sizes.length && 2 * sizes[layer] <= to - from; layer++) {
      int stride = stride(layer);
      float[] row = promises[layer];
      int last = (to - 2 * sizes[layer]) / stride;
      for (int w = (from + stride - 1) / stride; w <= last; w++) {
        if (row[w] > most) {
          most = row[w];
          start = w * stride;
          size = sizes[layer];
        }
      }
    }
    if (size == 0) {
      return whole;
    }
    Peak local =
        zoom(
            start,
            start + 2 * size,
            Math.max(from + model.minLength(), start + Math.max(model.width() + 1, (size + 1) / 2)),
            Math.min(
                to - model.minLength(), start + size + Math.min(size / 2, size - model.width())));
    return local.promise > whole.promise ? local : whole;
  }

  /** Tries a few dates, then a few near the best of them, and so on. */
  Peak zoom(int from, int to, int first, int last) {
    Peak best = new Peak(first, Double.NEGATIVE_INFINITY);
    int low = first;
    int high = last;
    while (true) {
      // A jump makes a sharp peak, so the last few dates are all tried.
      int stride = high - low < 2 * DATES_PER_ZOOM ? 1 : 1 + (high - low) / DATES_PER_ZOOM;
      Peak own = scan.highest(from, to, low, high, stride, prices);
      best = own.promise > best.promise ? own : best;
      if (stride == 1) {
        return best;
      }
      low = Math.max(first, best.at - stride + 1);
      high = Math.min(last, best.at + stride - 1);
    }
  }
}

package org.modstat.operations;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Adjustments of p-values for multiple testing, as R's p.adjust makes them. */
enum Adjustment {
  /** Benjamini and Hochberg's, which controls the share of false discoveries. */
  BH,
  /** Holm's, which controls the chance of any false discovery. */
  HOLM,
  NONE;

  /** What multiplies the p-value of this rank, from 1 for the least. */
  double factor(int rank, int count) {
    return switch (this) {
      case BH -> (double) count / rank;
      case HOLM -> count + 1 - rank;
      case NONE -> 1;
    };
  }

  /** NaN stands for a series that failed, and does not count. */
  double[] apply(double[] p) {
    double[] adjusted = p.clone();
    int[] rising =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    int count = rising.length;
    if (this == BH) {
      double least = 1;
      for (int rank = count; rank >= 1; rank--) {
        least = Math.min(least, factor(rank, count) * p[rising[rank - 1]]);
        adjusted[rising[rank - 1]] = least;
      }
    } else if (this == HOLM) {
      double most = 0;
      for (int rank = 1; rank <= count; rank++) {
        most = Math.max(most, factor(rank, count) * p[rising[rank - 1]]);
        adjusted[rising[rank - 1]] = Math.min(1, most);
      }
    }
    return adjusted;
  }
}

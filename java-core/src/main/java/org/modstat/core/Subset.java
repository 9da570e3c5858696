package org.modstat.core;

import java.util.Arrays;

/** Picks some of an array's values. */
@Internal
public final class Subset {
  private Subset() {}

  /** The values at these indexes, in their order. */
  public static double[] of(double[] values, int[] indexes) {
    return Arrays.stream(indexes).mapToDouble(i -> values[i]).toArray();
  }
}

package org.modstat.simulation;

import org.modstat.core.Checks;

/**
 * A step in the mean.
 *
 * @param after the number of observations before it, or null for a third of them
 */
record Shift(double size, Integer after) {
  private static final double LARGEST = 1e150;

  Shift {
    if (!(Math.abs(size) <= LARGEST)) {
      throw Checks.outOfRange("shift", size, "a finite number");
    }
  }

  int position(int n) {
    return after == null ? n / 3 : Checks.between("shift_at", after, 1, n - 1);
  }

  double[] addedTo(double[] values) {
    double[] shifted = values.clone();
    for (int i = position(values.length); i < shifted.length; i++) {
      shifted[i] += size;
    }
    return shifted;
  }
}

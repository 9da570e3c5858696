package org.modstat.operations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class AdjustmentTests {
  /** From R's p.adjust(c(0.04, 0.001, NA, 0.03, 0.6), method). */
  @Test
  void adjustmentsMatchR() {
    double[] p = {0.04, 0.001, Double.NaN, 0.03, 0.6};
    assertArrayEquals(
        new double[] {0.05333333, 0.004, Double.NaN, 0.05333333, 0.6},
        Adjustment.BH.apply(p),
        1e-8);
    assertArrayEquals(
        new double[] {0.09, 0.004, Double.NaN, 0.09, 0.6}, Adjustment.HOLM.apply(p), 1e-8);
    assertArrayEquals(p, Adjustment.NONE.apply(p));
  }
}

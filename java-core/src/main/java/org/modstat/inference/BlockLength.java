package org.modstat.inference;

import org.modstat.resampling.Blocks;

/** The length k of the blocks from which the long-run variance is estimated. */
public final class BlockLength {
  /** The shortest block: below this, D_j squared has no mean. */
  public static final int MINIMUM = Blocks.MINIMUM;

  private BlockLength() {}

  /**
   * The default, min(round((9n)^(1/3)) + 2, floor(n/4)). The first term minimises the leading bias
   * and variance of tau on white noise, and the 2 is fitted to the simulated optimum.
   */
  public static int byDefault(int n) {
    return Blocks.byDefault(n);
  }
}

package org.modstat.resampling;

import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.core.Text;

/** The limits and the default of a block length. */
public final class Blocks {
  /** The shortest block: below this, D_j squared has no mean. */
  public static final int MINIMUM = 4;

  private Blocks() {}

  /** min(round((9n)^(1/3)) + 2, floor(n/4)). */
  public static int byDefault(int n) {
    Checks.between("n", n, Limits.MIN_OBSERVATIONS, Limits.MAX_OBSERVATIONS);
    return (int) Math.min(Math.round(StrictMath.cbrt(9.0 * n)) + 2, n / 4);
  }

  /** Returns a block length that suits n observations. */
  public static int checked(int length, int n) {
    requireLongEnough(length);
    if (length > n / 2) {
      throw new InputException(
          "block_length = "
              + length
              + " leaves fewer than 2 blocks in "
              + Text.count(n, "observation")
              + ". Give a block length from 4 to "
              + n / 2
              + ", or leave it out to get "
              + byDefault(n)
              + ".");
    }
    return length;
  }

  static void requireLongEnough(int length) {
    if (length < MINIMUM) {
      throw Checks.outOfRange(
          "block_length", length, "a block length of at least 4, or leave it out");
    }
  }
}

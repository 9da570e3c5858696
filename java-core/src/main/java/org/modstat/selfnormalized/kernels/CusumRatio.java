package org.modstat.selfnormalized.kernels;

import static org.modstat.selfnormalized.kernels.SignedSums.GROUP;

import java.util.Arrays;
import org.modstat.core.Sums;

/**
 * The square of the paper's T_n(j), from running sums alone. With t = j/n and S the total, it is
 *
 * <pre>(S_j - t S)^2 / (A_j - (1 - t)^2 S_j^2 / j - t^2 (S - S_j)^2 / (n - j))</pre>
 *
 * <p>where A_j weighs the squares on the two sides of j, which signs do not change.
 *
 * <p>A ratio and its candidate are packed into one long, the candidate in the lowest bits. The
 * largest long is then the highest ratio, with ties going to the first, and is found without the
 * branches that a processor could not predict.
 */
final class CusumRatio {
  // Raising A_j by a hair keeps the ratio finite when the signs make both sides constant. It also
  // moves the round ratios of discrete data off the edges at which packing would split a tie.
  private static final double NUDGE = 1 + 2.6e-12;

  // Rounding makes tied ratios differ in about this many of their last bits.
  private static final int TIE_BITS = 16;

  private static final int STRIDE = 4;
  private static final double[] SIGNS = new double[GROUP << GROUP];

  static {
    for (int at = 0; at < SIGNS.length; at++) {
      SIGNS[at] = SignedSums.sign(at / GROUP, at % GROUP);
    }
  }

  final int firstGroup;
  final int lastGroup;
  private final double[] values;
  private final long candidateMask;

  /** For each j from 1: t, A_j and the two weights. A_j is infinite where j is no candidate. */
  private final double[] constants;

  CusumRatio(double[] residuals, int first, int last) {
    int n = residuals.length;
    values = Arrays.copyOf(residuals, n + GROUP);
    firstGroup = (first - 1) / GROUP;
    lastGroup = (last - 1) / GROUP;
    candidateMask =
        (1L << Math.max(TIE_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(n + GROUP))) - 1;
    constants = new double[(lastGroup + 1) * GROUP * STRIDE];
    double after = Sums.squares(values, last, n, 0);
    for (int j = (lastGroup + 1) * GROUP; j > 0; j--) {
      boolean candidate = j >= first && j <= last;
      constants[(j - 1) * STRIDE + 1] = candidate ? after : Double.POSITIVE_INFINITY;
      after += candidate ? values[j - 1] * values[j - 1] : 0;
    }
    double before = Sums.squares(values, 0, first - 1, 0);
    for (int j = first, at = (j - 1) * STRIDE; j <= last; j++, at += STRIDE) {
      double t = (double) j / n;
      before += values[j - 1] * values[j - 1];
      constants[at] = t;
      constants[at + 1] = NUDGE * ((1 - t) * (1 - t) * before + t * t * constants[at + 1]);
      constants[at + 2] = (1 - t) * (1 - t) / j;
      constants[at + 3] = t * t / (n - j);
    }
  }

  /** A_j, which is infinite where j is no candidate. */
  double spread(int j) {
    return constants[(j - 1) * STRIDE + 1];
  }

  /** The sum of the two weights. */
  double curvature(int j) {
    return constants[(j - 1) * STRIDE + 2] + constants[(j - 1) * STRIDE + 3];
  }

  /** The ratio at j, given the running sum there. */
  double at(int j, double sum, double total) {
    int at = (j - 1) * STRIDE;
    double cusum = sum - constants[at] * total;
    double rest = total - sum;
    double variation =
        constants[at + 1] - constants[at + 2] * (sum * sum) - constants[at + 3] * (rest * rest);
    return cusum * cusum / variation;
  }

  /** A residual, counted from 0; zero for a few past the end. */
  double value(int index) {
    return values[index];
  }

  /** The sum of a group under a byte of signs. */
  double groupSum(int group, int pattern) {
    double even = 0;
    double odd = 0;
    for (int member = 0; member < GROUP; member += 2) {
      even += values[group * GROUP + member] * SIGNS[pattern * GROUP + member];
      odd += values[group * GROUP + member + 1] * SIGNS[pattern * GROUP + member + 1];
    }
    return even + odd;
  }

  /** The highest packed ratio in a group, given the running sum before it. */
  long highest(int group, int pattern, double before, double total) {
    double sum = before;
    int signs = pattern * GROUP;
    int start = group * GROUP;
    long highest = 0;
    for (int member = 0; member < GROUP; member++) {
      sum += values[start + member] * SIGNS[signs + member];
      int j = start + member + 1;
      long packed = (Double.doubleToRawLongBits(at(j, sum, total)) | candidateMask) - j;
      long lead = packed - highest;
      highest += lead & ~(lead >> 63);
    }
    return highest;
  }

  /** The running sum at j, given that before its group. */
  double sumTo(int j, int pattern, double before) {
    // Reversing the signs of the later members, and averaging, takes them out.
    int group = (j - 1) / GROUP;
    int reversed = (pattern ^ -1 << j - group * GROUP) & 0xff;
    return before + (groupSum(group, pattern) + groupSum(group, reversed)) / 2;
  }

  /** The candidate in a packed ratio. */
  int candidate(long packed) {
    return (int) (~packed & candidateMask);
  }

  /** A little less than any ratio that could tie with or beat a packed one. */
  double floor(long packed) {
    return Double.longBitsToDouble(Math.max(0, packed - 4 * candidateMask));
  }
}

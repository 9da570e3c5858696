package org.modstat.selfnormalized.kernels;

import java.util.Arrays;
import org.modstat.resampling.Streams;

/** Running sums of residuals under each lane's signs, kept only at the marks. */
public final class SignedSums {
  public static final int GROUP = 8;

  private final SumSteps steps;
  private final double[][] sums;
  private final double[] running;
  private final long[] words;
  private final double[] early = new double[16];
  private final double[] late = new double[16];

  SignedSums(SumSteps steps, int lanes) {
    this.steps = steps;
    sums = new double[steps.marks.length][lanes];
    running = new double[lanes];
    words = new long[lanes];
  }

  /** The sign of a member of a group under a byte of signs. */
  public static double sign(int pattern, int member) {
    return 1 - 2 * (pattern >>> member & 1);
  }

  /** The array in which each draw leaves every lane's sum at a mark. */
  public double[] at(int mark) {
    return sums[Arrays.binarySearch(steps.marks, mark)];
  }

  /** Those arrays for several marks. */
  public double[][] at(int[] some) {
    double[][] rows = new double[some.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = at(some[i]);
    }
    return rows;
  }

  void draw(long[] keys) {
    double[] before = sums[0];
    Streams.words(keys, 0, words);
    for (int step = 0, start = 0, mark = 1; mark < sums.length; step++) {
      int stop = steps.stop(start, mark);
      double[] after = stop == steps.marks[mark] ? sums[mark++] : running;
      if (steps.table(step) != null) {
        add(words, start, steps.table(step), before, after);
      } else {
        steps.tabulate(start, stop, early, late);
        add(words, start, early, late, before, after);
      }
      if (stop == start + GROUP) {
        before = after;
        start = stop;
        if (start % Long.SIZE == 0) {
          Streams.words(keys, start / Long.SIZE, words);
        }
      }
    }
  }

  // Masking with a table's own length lets the compiler drop the bounds check.
  private static void add(
      long[] words, int shift, double[] table, double[] before, double[] after) {
    for (int lane = 0; lane < words.length; lane++) {
      after[lane] = before[lane] + table[(int) (words[lane] >>> shift) & table.length - 1];
    }
  }

  private static void add(
      long[] words, int shift, double[] early, double[] late, double[] before, double[] after) {
    for (int lane = 0; lane < words.length; lane++) {
      int pattern = (int) (words[lane] >>> shift);
      after[lane] =
          before[lane]
              + (early[pattern & early.length - 1] + late[pattern >>> 4 & late.length - 1]);
    }
  }
}

package org.modstat.selfnormalized.kernels;

import static org.modstat.selfnormalized.kernels.SignedSums.GROUP;

import java.util.Arrays;

/**
 * The way from residuals to their signed sums at chosen positions, the "marks".
 *
 * <p>A step adds a group of eight residuals, or the part of one up to a mark. Four signs pick one
 * of 16 sums, so two small tables give a step in two look-ups. While they fit in the cache, tables
 * of 256 give it in one, to the same bits.
 */
final class SumSteps {
  private static final int LONGEST_TABLED = 16_384;
  private static final int LONGEST_IN_INNER_CACHE = 2_048;

  final int[] marks;
  private final double[] values;
  private final double[][] tables; // one for each step, or null

  /** Takes two sets of marks, as numbers of residuals. None and all of them are marks too. */
  SumSteps(double[] residuals, int[] some, int[] others) {
    this(residuals, union(some, others, residuals.length), false);
  }

  private SumSteps(double[] residuals, int[] marks, boolean tabled) {
    values = residuals;
    this.marks = marks;
    tables = tabled && isShort() ? tabulateAll() : null;
  }

  /** The same steps, with the tables of 256 if they would fit. */
  SumSteps tabled() {
    return new SumSteps(values, marks, true);
  }

  private boolean isShort() {
    return values.length <= LONGEST_TABLED;
  }

  private static int[] union(int[] some, int[] others, int n) {
    int[] all = Arrays.copyOf(some, some.length + others.length + 2);
    System.arraycopy(others, 0, all, some.length, others.length);
    all[all.length - 1] = n;
    Arrays.sort(all);
    int count = 1;
    for (int mark : all) {
      if (mark > all[count - 1]) {
        all[count++] = mark;
      }
    }
    return Arrays.copyOf(all, count);
  }

  /** A table that comes from the outer cache should serve many lanes; each lane takes memory. */
  int mostLanes() {
    return isShort() && values.length > LONGEST_IN_INNER_CACHE ? 256 : 64;
  }

  /** Where the step that starts at or in a group stops, given the next mark. */
  int stop(int start, int mark) {
    return Math.min(start + GROUP, marks[mark]);
  }

  /** A step's 256 sums, or null if they were not kept. */
  double[] table(int step) {
    return tables == null ? null : tables[step];
  }

  private double[][] tabulateAll() {
    double[][] all = new double[values.length / GROUP + marks.length][];
    double[] early = new double[16];
    double[] late = new double[16];
    for (int step = 0, start = 0, mark = 1; mark < marks.length; step++) {
      int stop = stop(start, mark);
      tabulate(start, stop, early, late);
      all[step] = combine(early, late);
      mark += stop == marks[mark] ? 1 : 0;
      start = stop / GROUP * GROUP;
    }
    return all;
  }

  private static double[] combine(double[] early, double[] late) {
    double[] table = new double[256];
    for (int high = 0; high < 16; high++) {
      for (int low = 0; low < 16; low++) {
        table[16 * high + low] = early[low] + late[high];
      }
    }
    return table;
  }

  /** Writes the 16 sums of each half of the group at {@code start}, up to {@code stop}. */
  void tabulate(int start, int stop, double[] early, double[] late) {
    tabulateHalf(start, stop, early);
    tabulateHalf(start + GROUP / 2, stop, late);
  }

  private void tabulateHalf(int start, int stop, double[] table) {
    double a = start < stop ? values[start] : 0;
    double b = start + 1 < stop ? values[start + 1] : 0;
    double c = start + 2 < stop ? values[start + 2] : 0;
    double d = start + 3 < stop ? values[start + 3] : 0;
    tabulateFour(a, b, c + d, table, 0);
    tabulateFour(a, b, d - c, table, 4);
    tabulateFour(a, b, c - d, table, 8);
    tabulateFour(a, b, -c - d, table, 12);
  }

  private static void tabulateFour(double a, double b, double rest, double[] table, int at) {
    table[at] = rest + (a + b);
    table[at + 1] = rest - (a - b);
    table[at + 2] = rest + (a - b);
    table[at + 3] = rest - (a + b);
  }
}

package org.modstat.noise;

import java.util.Arrays;

/**
 * A {@link FilterFit} of one series less one set of steps after another, with no further pass over
 * the series. Away from a step, a level moves the value, its lag and its memory alike, so the sums
 * of a block follow from those of the series itself. An instance is scratch space for one thread.
 *
 * <p>Steps that dwarf the noise cancel in those sums, so this is for replicates and not for data.
 */
public final class SteppedFit {
  // A step has left the memory when what remains of it is rounding.
  private static final double FADED = 1e-13;

  /** The sums of the series in a stretch of one cell, and the lag and the memory at both ends. */
  private static final class Block {
    final int from;
    final int to;
    final LagSums sums;
    double lastBefore;
    double memoryBefore;
    double weight;
    double value;
    double lag;
    double memory;

    Block(int from, int to, LagSums sums) {
      this.from = from;
      this.to = to;
      this.sums = sums;
    }
  }

  private final Terms terms;
  private final double[] weights;
  private final FilterFit fit;
  private final LagSums sums;
  private final Block[][] cells;
  private double[] x;

  // Level k holds from ends[k - 1] up to ends[k].
  private int[] ends = new int[1];
  private double[] levels = new double[1];
  private int count;

  /** For these terms and weights. */
  public SteppedFit(Terms terms, double[] weights) {
    this.terms = terms;
    this.weights = weights;
    fit = new FilterFit(terms, weights);
    sums = new LagSums(terms, weights);
    cells = new Block[terms.cells()][];
    // Each block costs a little, and each step a whole block.
    int length = (int) Math.sqrt(terms.n());
    for (int cell = 0; cell < cells.length; cell++) {
      int from = Math.max(1, terms.start(cell));
      int to = Math.max(from, terms.start(cell + 1));
      cells[cell] = new Block[(to - from + length - 1) / length];
      Arrays.setAll(
          cells[cell],
          b ->
              new Block(
                  from + b * length,
                  Math.min(to, from + (b + 1) * length),
                  new LagSums(terms, weights)));
    }
  }

  /** Takes a series, which it keeps, with no steps. */
  public void load(double[] series) {
    x = series;
    count = 1;
    ends[0] = x.length;
    levels[0] = 0;
    double last = x[0];
    double memory = last;
    for (Block[] cell : cells) {
      for (Block block : cell) {
        block.lastBefore = last;
        block.memoryBefore = memory;
        summarise(block);
        last = block.sums.last;
        memory = block.sums.memory;
      }
    }
  }

  private void summarise(Block block) {
    block.sums.clear();
    block.sums.last = block.lastBefore;
    block.sums.memory = block.memoryBefore;
    block.sums.add(x, block.from, block.to, 0);
    double decay = terms.decay();
    double last = block.lastBefore;
    double memory = block.memoryBefore;
    double weight = 0;
    double values = 0;
    double lags = 0;
    double memories = 0;
    for (int i = block.from; i < block.to; i++) {
      weight += weights[i];
      values += weights[i] * x[i];
      lags += weights[i] * last;
      if (terms.hasMemory()) {
        memories += weights[i] * memory;
        memory = FadingMean.next(memory, last, decay);
      }
      last = x[i];
    }
    block.weight = weight;
    block.value = values;
    block.lag = lags;
    block.memory = memories;
  }

  /** Sets the level of a stretch that holds no step. */
  public void setLevel(int from, int to, double level) {
    splitAt(from);
    int k = splitAt(to);
    levels[k] = level;
  }

  /** Makes a level end after so many observations, and says which. */
  private int splitAt(int end) {
    int found = Arrays.binarySearch(ends, 0, count, end);
    if (found >= 0 || end == 0) {
      return found;
    }
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, 2 * count);
      levels = Arrays.copyOf(levels, 2 * count);
    }
    int k = -found - 1;
    System.arraycopy(ends, k, ends, k + 1, count - k);
    System.arraycopy(levels, k, levels, k + 1, count++ - k);
    ends[k] = end;
    return k;
  }

  /** What {@link FilterFit#fit} gives for the series less the levels. */
  public double fit() {
    fit.restart();
    sums.start(x[0] - levels[0]);
    int k = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      for (Block block : cells[cell]) {
        for (int from = block.from; from < block.to; from = ends[k]) {
          k += ends[k] <= from ? 1 : 0;
          if (from == block.from && ends[k] >= block.to && hasSettled(block, levels[k])) {
            addWhole(block, levels[k]);
          } else {
            sums.add(x, from, Math.min(block.to, ends[k]), levels[k]);
          }
        }
      }
      fit.take(cell, sums);
    }
    return fit.solve();
  }

  /** Whether the lag and the memory before a block are the series' own, less this level. */
  private boolean hasSettled(Block block, double level) {
    double gap = Math.abs(block.lastBefore - level - sums.last);
    gap += terms.hasMemory() ? Math.abs(block.memoryBefore - level - sums.memory) : 0;
    return gap <= FADED * (Math.abs(level) + Math.abs(block.memoryBefore));
  }

  private void addWhole(Block block, double level) {
    LagSums own = block.sums;
    double shift = level * block.weight;
    sums.valueValue += own.valueValue + level * (shift - 2 * block.value);
    sums.lagLag += own.lagLag + level * (shift - 2 * block.lag);
    sums.lagValue += own.lagValue + level * (shift - block.lag - block.value);
    sums.lagMemory += own.lagMemory + level * (shift - block.lag - block.memory);
    sums.memoryMemory += own.memoryMemory + level * (shift - 2 * block.memory);
    sums.memoryValue += own.memoryValue + level * (shift - block.memory - block.value);
    sums.last = own.last - level;
    sums.memory = own.memory - level;
  }
}

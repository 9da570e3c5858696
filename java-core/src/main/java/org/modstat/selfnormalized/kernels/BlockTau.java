package org.modstat.selfnormalized.kernels;

import java.util.Arrays;
import org.modstat.core.Sums;

/**
 * The self-normalized tau of each lane, from block sums alone. Signs leave squares unchanged, so
 * those are summed once.
 */
final class BlockTau {
  // Variation is a difference of sums here, so a flat block shows as rounding and not as zero.
  private static final double FLAT = 1e-11;

  /** What the lanes share: the blocks' ends, from 0, and their sums of squares. */
  record Blocks(int length, int[] ends, double[] squares) {
    static Blocks of(double[] residuals, int length) {
      int count = residuals.length / length;
      int[] ends = new int[count + 1];
      double[] squares = new double[count];
      for (int block = 0; block < count; block++) {
        ends[block + 1] = (block + 1) * length;
        squares[block] = Sums.squares(residuals, ends[block], ends[block + 1], 0);
      }
      return new Blocks(length, ends, squares);
    }

    int count() {
      return squares.length;
    }
  }

  private final Blocks blocks;
  private final double perLength;
  private final double[][] sumsToEnds;
  private final double[] totals;
  private final int[] flat;

  BlockTau(Blocks blocks, SignedSums sums, int lanes) {
    this.blocks = blocks;
    perLength = 1.0 / blocks.length;
    sumsToEnds = sums.at(blocks.ends);
    totals = new double[lanes];
    flat = new int[lanes];
  }

  /**
   * Tau squared from the summed D_j squared. Random signs make white noise, so a replicate that
   * gives no estimate takes the known value 1.
   */
  static double mean(double total, int usableBlocks) {
    return total > FLAT ? total / usableBlocks : 1;
  }

  void reset() {
    Arrays.fill(totals, 0);
    Arrays.fill(flat, 0);
  }

  /** Tau squared, once every block is added. */
  double squared(int lane) {
    return mean(totals[lane], blocks.count() - flat[lane]);
  }

  /** Adds a block that lies in one period, given that period's mean in each lane. */
  void addWhole(int block, double[] means) {
    double[] from = sumsToEnds[block];
    double[] to = sumsToEnds[block + 1];
    double squares = blocks.squares[block];
    double length = blocks.length;
    for (int lane = 0; lane < totals.length; lane++) {
      double sum = to[lane] - from[lane];
      add(lane, sum - length * means[lane], squares - sum * sum * perLength, squares);
    }
  }

  /**
   * Adds every block, when each lane has two periods of its own.
   *
   * @param means the two means of each lane, side by side
   */
  void addAllSplit(int[] splits, double[] sumsToSplits, double[] means) {
    for (int block = 0; block < blocks.count(); block++) {
      addUnlessSplit(block, splits, means);
    }
    int length = blocks.length;
    for (int lane = 0; lane < totals.length; lane++) {
      int block = splits[lane] / length;
      int before = splits[lane] - block * length;
      if (block < blocks.count()) {
        double early = before == 0 ? 0 : sumsToSplits[lane] - sumsToEnds[block][lane];
        double late = sumsToEnds[block + 1][lane] - sumsToEnds[block][lane] - early;
        double earlyMean = means[2 * lane];
        double lateMean = means[2 * lane + 1];
        addPieces(
            lane,
            block,
            early - before * earlyMean + late - (length - before) * lateMean,
            before * earlyMean * earlyMean + (length - before) * lateMean * lateMean,
            early * earlyMean + late * lateMean);
      }
    }
  }

  private void addUnlessSplit(int block, int[] splits, double[] means) {
    double[] from = sumsToEnds[block];
    double[] to = sumsToEnds[block + 1];
    double squares = blocks.squares[block];
    double length = blocks.length;
    int start = blocks.ends[block];
    int end = blocks.ends[block + 1];
    for (int lane = 0; lane < totals.length; lane++) {
      int split = splits[lane];
      if (Integer.compareUnsigned(split - start, end - start) >= 0) {
        double sum = to[lane] - from[lane];
        double mean = means[2 * lane + (split - end >>> 31)];
        add(lane, sum - length * mean, squares - sum * sum * perLength, squares);
      }
    }
  }

  /**
   * Adds a block whose pieces lie in different periods. Each argument is a sum over the pieces.
   *
   * @param centredSum of the piece's sum less its length times its period's mean
   * @param meanSquares of its length times the square of that mean
   * @param products of its sum times that mean
   */
  void addPieces(int lane, int block, double centredSum, double meanSquares, double products) {
    double size = blocks.squares[block] + meanSquares;
    add(lane, centredSum, size - 2 * products - centredSum * centredSum * perLength, size);
  }

  private void add(int lane, double centredSum, double variation, double size) {
    if (variation > FLAT * size && size > 0) {
      totals[lane] += centredSum * centredSum / variation;
    } else {
      flat[lane]++;
    }
  }
}

package org.modstat.selfnormalized.kernels;

import java.util.Arrays;
import org.modstat.core.Sums;
import org.modstat.resampling.BatchKernel;

/** The wild bootstrap of a self-normalized combination of period means, or of a single mean. */
public final class ContrastKernel implements BatchKernel {
  // Keeps the statistic finite when the signs make every period constant.
  private static final double LEAST_VARIATION = 1e-12;

  private final BlockTau.Blocks blocks;
  private final int[] edges; // period p runs from edges[p] to edges[p + 1]
  private final SumSteps steps;
  private final double[] weights;
  private final double[] squares;

  /** Takes residuals, the count up to the end of each period, and each period's weight. */
  public ContrastKernel(double[] residuals, int blockLength, int[] ends, double[] weights) {

    this.weights = weights;
    blocks = BlockTau.Blocks.of(residuals, blockLength);
    edges = new int[ends.length + 1];
    System.arraycopy(ends, 0, edges, 1, ends.length);
    steps = new SumSteps(residuals, ends, blocks.ends()).tabled();
    squares = new double[ends.length];
    Arrays.setAll(squares, period -> Sums.squares(residuals, edges[period], edges[period + 1], 0));
  }

  @Override
  public int n() {
    return edges[weights.length];
  }

  @Override
  public int mostLanes() {
    return steps.mostLanes();
  }

  @Override
  public Worker newWorker(int lanes) {
    return new Lanes(lanes);
  }

  private final class Lanes implements Worker {
    private final SignedSums sums;
    private final BlockTau tau;
    private final double[][] sumsToEdges;
    private final double[][] means;
    private final double[] variances;
    private final double[] centredSums;
    private final double[] meanSquares;
    private final double[] products;

    Lanes(int lanes) {
      sums = new SignedSums(steps, lanes);
      tau = new BlockTau(blocks, sums, lanes);
      sumsToEdges = sums.at(edges);
      means = new double[weights.length][lanes];
      variances = new double[lanes];
      centredSums = new double[lanes];
      meanSquares = new double[lanes];
      products = new double[lanes];
    }

    @Override
    public void run(long[] keys, double[] statistics) {
      sums.draw(keys);
      Arrays.fill(statistics, 0);
      Arrays.fill(variances, 0);
      for (int period = 0; period < weights.length; period++) {
        addPeriod(period, statistics);
      }
      tau.reset();
      for (int block = 0, period = 0; block < blocks.count(); block++) {
        while (edges[period + 1] <= blocks.ends()[block]) {
          period++;
        }
        if (blocks.ends()[block + 1] <= edges[period + 1]) {
          tau.addWhole(block, means[period]);
        } else {
          addInPieces(block, period);
        }
      }
      for (int lane = 0; lane < statistics.length; lane++) {
        statistics[lane] /= Math.sqrt(variances[lane] * tau.squared(lane));
      }
    }

    private void addPeriod(int period, double[] estimates) {
      double perCount = 1.0 / (edges[period + 1] - edges[period]);
      double weight = weights[period];
      double size = squares[period];
      for (int lane = 0; lane < estimates.length; lane++) {
        double sum = sumsToEdges[period + 1][lane] - sumsToEdges[period][lane];
        double mean = sum * perCount;
        means[period][lane] = mean;
        estimates[lane] += weight * mean;
        variances[lane] +=
            weight
                * perCount
                * weight
                * perCount
                * Math.max(size - sum * mean, LEAST_VARIATION * size);
      }
    }

    private void addInPieces(int block, int firstPeriod) {
      Arrays.fill(centredSums, 0);
      Arrays.fill(meanSquares, 0);
      Arrays.fill(products, 0);
      int end = blocks.ends()[block + 1];
      for (int period = firstPeriod, start = blocks.ends()[block]; start < end; period++) {
        int stop = Math.min(end, edges[period + 1]);
        double[] from = sums.at(start);
        double[] to = sums.at(stop);
        for (int lane = 0; lane < products.length; lane++) {
          double mean = means[period][lane];
          centredSums[lane] += to[lane] - from[lane] - (stop - start) * mean;
          meanSquares[lane] += (stop - start) * mean * mean;
          products[lane] += (to[lane] - from[lane]) * mean;
        }
        start = stop;
      }
      for (int lane = 0; lane < products.length; lane++) {
        tau.addPieces(lane, block, centredSums[lane], meanSquares[lane], products[lane]);
      }
    }
  }
}

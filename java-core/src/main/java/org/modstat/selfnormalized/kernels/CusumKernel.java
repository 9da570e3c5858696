package org.modstat.selfnormalized.kernels;

import org.modstat.resampling.BatchKernel;

/** The wild bootstrap of the self-normalized CUSUM statistic. */
public final class CusumKernel implements BatchKernel {
  private final int n;
  private final BlockTau.Blocks blocks;
  private final CusumSearch.Plan plan;
  private final SumSteps steps;

  /**
   * Takes residuals, and the first and last candidate as counts of observations before a change.
   */
  public CusumKernel(double[] residuals, int blockLength, int first, int last) {
    n = residuals.length;
    blocks = BlockTau.Blocks.of(residuals, blockLength);
    plan = CusumSearch.Plan.of(residuals, first, last);
    steps = new SumSteps(residuals, plan.edges(), blocks.ends());
  }

  @Override
  public int n() {
    return n;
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
    private final CusumSearch search;
    private final double[] totals;
    private final int[] splits;
    private final double[] sumsToSplits;
    private final double[] means;

    Lanes(int lanes) {
      sums = new SignedSums(steps, lanes);
      tau = new BlockTau(blocks, sums, lanes);
      totals = sums.at(n());
      search = new CusumSearch(plan, sums, totals);
      splits = new int[lanes];
      sumsToSplits = new double[lanes];
      means = new double[2 * lanes];
    }

    @Override
    public void run(long[] keys, double[] statistics) {
      sums.draw(keys);
      search.run(keys, splits, sumsToSplits);
      for (int lane = 0; lane < splits.length; lane++) {
        means[2 * lane] = sumsToSplits[lane] / splits[lane];
        means[2 * lane + 1] = (totals[lane] - sumsToSplits[lane]) / (n() - splits[lane]);
      }
      tau.reset();
      tau.addAllSplit(splits, sumsToSplits, means);
      for (int lane = 0; lane < splits.length; lane++) {
        statistics[lane] =
            Math.sqrt(
                plan.ratio().at(splits[lane], sumsToSplits[lane], totals[lane])
                    / tau.squared(lane));
      }
    }
  }
}

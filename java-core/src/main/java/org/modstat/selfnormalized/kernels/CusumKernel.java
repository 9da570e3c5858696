package org.modstat.selfnormalized.kernels;

import org.modstat.resampling.BatchKernel;

/** The wild bootstrap of the self-normalized CUSUM statistic. */
public final class CusumKernel implements BatchKernel {
  // The tables cost about as much as they save in this many replicates.
  private static final int BRIEF = 256;

  private final int n;
  private final BlockTau.Blocks blocks;
  private final CusumSearch.Plan plan;
  private final SumSteps steps;
  private CusumSearch.Plan tabledPlan;
  private SumSteps tabledSteps;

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
    tabulateOnce();
    return new Lanes(tabledPlan, tabledSteps, lanes);
  }

  private synchronized void tabulateOnce() {
    if (tabledPlan == null) {
      tabledPlan = plan.tabled();
      tabledSteps = steps.tabled();
    }
  }

  @Override
  public Worker newBriefWorker(int lanes) {
    return new Lanes(plan, steps, lanes);
  }

  @Override
  public int briefUpTo() {
    return BRIEF;
  }

  private final class Lanes implements Worker {
    private final SignedSums sums;
    private final BlockTau tau;
    private final CusumSearch search;
    private final double[] totals;
    private final int[] splits;
    private final double[] sumsToSplits;
    private final double[] means;

    Lanes(CusumSearch.Plan plan, SumSteps steps, int lanes) {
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

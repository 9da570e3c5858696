package org.modstat.resampling;

import java.util.function.LongToDoubleFunction;

/** A bootstrap statistic, with everything that its replicates share computed once. */
public interface Kernel {
  /** Roughly how many observations one replicate visits. */
  long cost();

  /**
   * A function from a stream's key to the replicate's statistic. It owns its scratch space, so it
   * allocates nothing and belongs to one thread.
   */
  LongToDoubleFunction newWorker();

  /** This kernel, in batches of one. */
  default BatchKernel batched() {
    return new BatchKernel() {
      @Override
      public int n() {
        return (int) Math.min(Integer.MAX_VALUE, cost());
      }

      @Override
      public int mostLanes() {
        return 1;
      }

      @Override
      public Worker newWorker(int lanes) {
        LongToDoubleFunction worker = Kernel.this.newWorker();
        return (keys, statistics) -> statistics[0] = worker.applyAsDouble(keys[0]);
      }
    };
  }
}

package org.modstat.resampling;

/**
 * A bootstrap statistic that takes several replicates through each step together, one in each
 * "lane". The lanes share that step's tables, and their independent work overlaps in the processor.
 * No lane affects another, so results do not depend on how many there are.
 */
public interface BatchKernel {
  /** Scratch space for one thread. It allocates nothing as it runs. */
  interface Worker {
    /** Computes the statistic of the stream in each lane. */
    void run(long[] keys, double[] statistics);
  }

  /** The number of observations. */
  int n();

  /** The number of lanes beyond which batches gain nothing. */
  public int mostLanes();

  /** A worker with this many lanes. */
  Worker newWorker(int lanes);

  /** One that gives the same bits, with less to set up and more to do for each replicate. */
  default Worker newBriefWorker(int lanes) {
    return newWorker(lanes);
  }

  /** The number of replicates beyond which a brief worker costs more than it saves. */
  default int briefUpTo() {
    return 0;
  }
}

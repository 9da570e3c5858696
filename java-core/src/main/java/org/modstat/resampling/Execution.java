package org.modstat.resampling;

import java.util.function.IntConsumer;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.modstat.core.Progress;

/**
 * Where a piece of work runs and reports.
 *
 * @param threads the most threads to use
 * @param progress the whole computation's progress
 * @param weight the share of the whole computation that this piece makes up
 */
public record Execution(int threads, Progress progress, double weight) {

  // In observations. A batch cannot be cancelled, and this many take under a tenth of a second.
  private static final long LARGEST_BATCH = 200_000_000;

  /** Every core, with nobody watching. */
  public static Execution unwatched() {
    return new Execution(Runtime.getRuntime().availableProcessors(), new Progress(), 1);
  }

  /** For a stage that makes up {@code fraction} of this piece. */
  public Execution share(double fraction) {
    return new Execution(threads, progress, weight * fraction);
  }

  /** For work inside a task of {@link #forEach}: one thread, cancellable, counted by the loop. */
  public Execution nested() {
    return new Execution(1, progress, 0);
  }

  /** Counts this piece as done without running anything. */
  public void skip() {
    progress.advance(weight);
  }

  /** Runs replicates 0 to {@code count - 1} of a kernel. */
  public Replicates bootstrap(Kernel kernel, long seed, int count) {
    double[] statistics = new double[count];
    forEach(
        count,
        kernel.cost(),
        () -> {
          LongToDoubleFunction worker = kernel.newWorker();
          return replicate ->
              statistics[replicate] = worker.applyAsDouble(Streams.key(seed, replicate));
        });
    return new Replicates(statistics);
  }

  /** Runs replicates 0 to {@code count - 1} of a kernel that takes them in batches. */
  public Replicates bootstrap(BatchKernel kernel, long seed, int count) {
    int lanes = lanes(kernel, count);
    double[] statistics = new double[count];
    forEach(
        (count + lanes - 1) / lanes,
        (long) kernel.n() * lanes,
        () -> {
          BatchKernel.Worker worker = kernel.newWorker(lanes);
          long[] keys = new long[lanes];
          double[] batch = new double[lanes];
          return index -> {
            int first = index * lanes;
            for (int lane = 0; lane < lanes; lane++) {
              keys[lane] = Streams.key(seed, first + lane);
            }
            worker.run(keys, batch);
            System.arraycopy(batch, 0, statistics, first, Math.min(lanes, count - first));
          };
        });
    return new Replicates(statistics);
  }

  /** Batches of nearly equal size, and at least one for each thread. */
  int lanes(BatchKernel kernel, int count) {
    int most = (int) Math.max(1, Math.min(kernel.mostLanes(), LARGEST_BATCH / kernel.n()));
    int batches = Math.max((count + most - 1) / most, Math.min(threads, count));
    return (count + batches - 1) / batches;
  }

  /**
   * Runs tasks 0 to {@code count - 1} in any order.
   *
   * @param cost roughly how many observations one task visits
   * @param workers called once on each thread that takes part
   */
  public void forEach(int count, long cost, Supplier<IntConsumer> workers) {
    new ParallelLoop(this, count, cost, workers).run();
  }
}

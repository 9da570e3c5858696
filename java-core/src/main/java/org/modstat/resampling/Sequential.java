package org.modstat.resampling;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;

/**
 * Draws replicates until the verdict is plain, after Besag and Clifford (1991): it stops once
 * enough of them reach the statistic. They are counted in order, so threads cannot move the stop.
 *
 * <p>A few are enough if they come so soon that the p-value is over twice the level. Otherwise it
 * waits for many. That keeps the p-value valid at every threshold: one below twice the level comes
 * from the second rule alone, and one above is passed only if the first rule's is. To stop sooner
 * on small p-values as well would give some of them two chances.
 *
 * @param cap the most replicates to draw
 */
public record Sequential(double statistic, double level, int cap) {
  private static final int FEW = 20;
  private static final int MANY = 50;
  private static final double PLAIN = 2;

  // Most series stop within a few batches of this size, and so waste little of the last.
  private static final int LANES = 32;

  /**
   * Whether to stop when {@code reached} of {@code count} replicates have reached the statistic.
   */
  boolean stops(int reached, int count) {
    return count == cap || reached >= enough(count);
  }

  private int enough(int count) {
    return count * PLAIN * level < FEW ? FEW : MANY;
  }

  /** The first replicates of a kernel. */
  public Replicates draw(Execution execution, BatchKernel kernel, long seed) {
    Draws draws = new Draws(kernel, seed, Math.min(LANES, execution.lanes(kernel, cap)));
    int count = 0;
    int reached = 0;
    do {
      if (count == draws.count) {
        // Threads need work in larger pieces, though some of it will lie beyond the stop.
        int ahead = (execution.threads() - 1) * draws.lanes;
        int wanted = Math.max(enough(count) - reached, ahead == 0 ? 0 : ahead + 1 + count / 4);
        draws.add(Math.min(cap - count, wanted), execution);
      }
      reached += draws.values[count++] >= statistic * (1 - Replicates.TIE) ? 1 : 0;
    } while (!stops(reached, count));
    execution.share(Math.max(0, 1 - (double) draws.count / cap)).skip();
    return new Replicates(Arrays.copyOf(draws.values, count), cap);
  }

  /** The replicates so far, and the workers that drew them, which are costly to make. */
  private final class Draws {
    private final BatchKernel kernel;
    private final long seed;
    private final int lanes;
    private final Queue<IntConsumer> idle = new ConcurrentLinkedQueue<>();
    private final Queue<IntConsumer> busy = new ConcurrentLinkedQueue<>();
    private double[] values = {};
    private int count;
    private boolean brief = true;

    Draws(BatchKernel kernel, long seed, int lanes) {
      this.kernel = kernel;
      this.seed = seed;
      this.lanes = lanes;
    }

    void add(int wanted, Execution execution) {
      if (brief && count + wanted > kernel.briefUpTo()) {
        brief = false;
        idle.clear();
      }
      int batches = (wanted + lanes - 1) / lanes;
      int more = batches * lanes;
      if (count + more > values.length) {
        values = Arrays.copyOf(values, Math.max(count + more, 2 * count));
      }
      execution
          .share((double) Math.min(more, cap - count) / cap)
          .forEach(batches, (long) kernel.n() * lanes, this::worker);
      idle.addAll(busy);
      busy.clear();
      count += more;
    }

    private IntConsumer worker() {
      IntConsumer reused = idle.poll();
      IntConsumer worker = reused == null ? newWorker() : reused;
      busy.add(worker);
      return worker;
    }

    private IntConsumer newWorker() {
      BatchKernel.Worker worker = brief ? kernel.newBriefWorker(lanes) : kernel.newWorker(lanes);
      long[] keys = new long[lanes];
      double[] batch = new double[lanes];
      return index -> {
        int first = count + index * lanes;
        for (int lane = 0; lane < lanes; lane++) {
          keys[lane] = Streams.key(seed, first + lane);
        }
        worker.run(keys, batch);
        System.arraycopy(batch, 0, values, first, lanes);
      };
    }
  }
}

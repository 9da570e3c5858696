package org.modstat.resampling;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongToDoubleFunction;

/**
 * Draws replicates until the verdict is plain, after Besag and Clifford (1991): it stops once
 * enough of them reach the statistic. They are counted in order, so threads cannot move the stop.
 */
public final class Sequential {
  private static final int ENOUGH = 20;
  private static final int ENOUGH_IF_CLOSE = 200;
  // A p-value within this factor of the level is close.
  private static final double CLOSE = 2;

  private Sequential() {}

  /** The first replicates of a kernel, and at most {@code cap}. */
  public static Replicates draw(
      Execution execution, Kernel kernel, long seed, int cap, double statistic, double level) {
    Queue<LongToDoubleFunction> idle = new ConcurrentLinkedQueue<>();
    double[] values = new double[0];
    int reached = 0;
    while (values.length < cap) {
      int drawn = values.length;
      int batch =
          Math.min(
              cap - drawn, Math.max(ENOUGH - reached, Math.max(execution.threads(), drawn / 4)));
      double[] more = Arrays.copyOf(values, drawn + batch);
      Queue<LongToDoubleFunction> busy = new ConcurrentLinkedQueue<>();
      execution
          .share((double) batch / cap)
          .forEach(
              batch,
              kernel.cost(),
              () -> {
                LongToDoubleFunction reused = idle.poll();
                LongToDoubleFunction worker = reused == null ? kernel.newWorker() : reused;
                busy.add(worker);
                return k -> more[drawn + k] = worker.applyAsDouble(Streams.key(seed, drawn + k));
              });
      idle.addAll(busy);
      values = more;
      for (int count = drawn + 1; count <= values.length; count++) {
        reached += values[count - 1] >= statistic * (1 - Replicates.TIE) ? 1 : 0;
        double ratio = reached / (count * level);
        if (reached >= (ratio < CLOSE && ratio > 1 / CLOSE ? ENOUGH_IF_CLOSE : ENOUGH)) {
          execution.share(1 - (double) values.length / cap).skip();
          return new Replicates(Arrays.copyOf(values, count));
        }
      }
    }
    return new Replicates(values);
  }
}

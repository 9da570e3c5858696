package org.modstat.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;
import org.modstat.inference.Analysis;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.FindChanges;
import org.modstat.resampling.Streams;

/** Prints the most live bytes that a call and its series add to the heap, found by sampling. */
public final class PeakMemory {
  private static final int THREADS = 2;

  // Samples are this many milliseconds apart for a million points, and closer for fewer.
  private static final int INTERVAL = 100;

  private PeakMemory() {}

  /** Takes the call (test, adaptive, search or seasons) and the length of the series. */
  public static void main(String[] arguments) throws InterruptedException {
    int n = Integer.parseInt(arguments[1]);
    call(arguments[0], 1_000).get();
    long before = live();
    CompletableFuture<String> running = CompletableFuture.supplyAsync(call(arguments[0], n));
    long peak = before;
    while (!running.isDone()) {
      Thread.sleep(Math.max(1, (long) INTERVAL * n / 1_000_000));
      peak = Math.max(peak, live());
    }
    running.join();
    System.out.println(peak - before);
  }

  private static Supplier<String> call(String name, int n) {
    double[] x = Streams.normals(1, n);
    for (int i = n / 3; i < 2 * n / 3; i++) {
      x[i] += 1;
    }
    ChangeTest test = ChangeTest.withDefaults().withSeed(1).withThreads(THREADS);
    return switch (name) {
      case "test" -> () -> test.test(x).toString();
      case "adaptive" -> () -> test.withMethod(ChangeTest.Method.ADAPTIVE).test(x).toString();
      case "search" ->
          () -> FindChanges.withDefaults().withSeed(1).withThreads(THREADS).find(x).toString();
      case "seasons" -> {
        double[] seconds = new double[n];
        for (int i = 0; i < n; i++) {
          seconds[i] = 3_600.0 * i;
          x[i] += Math.abs(i % 24 - 13) < 5 && i / 24 % 7 < 5 ? 5 : 0;
        }
        Series series = Series.of(x, TimeAxis.of(TimeAxis.Kind.DATETIME, seconds));
        yield () ->
            Analysis.withDefaults().withSeed(1).withThreads(THREADS).analyze(series).toString();
      }
      default -> throw new IllegalArgumentException("There is no call named " + name + ".");
    };
  }

  private static long live() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}

package org.modstat.selfnormalized.kernels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.Data;
import org.modstat.Naive;
import org.modstat.resampling.Execution;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Streams;

/** Holds each kernel, replicate by replicate, to the naive formula on the same random signs. */
class KernelTests {
  private static final int REPLICATES = 12;

  private static final Execution ONE_THREAD = Execution.unwatched().nested();

  enum Shape {
    NORMAL,
    CHANGING_SCALE,
    HEAVY_TAILS,
    BINARY,
    DRY_SPELLS;

    double[] residuals(long seed, int n) {
      Random random = new Random(seed);
      double[] x = new double[n];
      for (int i = 0; i < n; i++) {
        double z = random.nextGaussian();
        x[i] =
            switch (this) {
              case NORMAL -> z;
              case CHANGING_SCALE -> i < n / 3 ? z / 100 : z;
              case HEAVY_TAILS -> z * z * z * z * z;
              case BINARY -> z > 0 || i == 0 ? 1 : 0;
              case DRY_SPELLS -> i % 40 < 20 && i > 2 ? 0 : Math.abs(z);
            };
      }
      return Naive.centredWithin(x, n);
    }
  }

  private static double[] signed(double[] residuals, long key) {
    double[] signed = new double[residuals.length];
    Arrays.setAll(signed, i -> residuals[i] * Streams.sign(key, i));
    return signed;
  }

  private static double[] resampled(double[] x, int k, long key, int length) {
    double[] drawn = new double[length];
    Arrays.setAll(drawn, i -> x[Streams.below(key, i / k, x.length / k) * k + i % k]);
    return drawn;
  }

  // A nearly flat block's variation is a difference of sums, which costs digits.
  private static void assertSame(double naive, double kernel) {
    assertEquals(naive, kernel, 1e-6 * (1 + Math.abs(naive)));
  }

  private static void checkCusum(double[] residuals, int k, int first, long seed, int replicates) {
    CusumKernel cusum = new CusumKernel(residuals, k, first, residuals.length - first);
    Replicates kernel = ONE_THREAD.bootstrap(cusum, seed, replicates);
    var brief = cusum.newBriefWorker(1);
    double[] untabled = new double[1];
    for (int replicate = 0; replicate < replicates; replicate++) {
      long key = Streams.key(seed, replicate);
      assertSame(
          Naive.change(signed(residuals, key), k, first, "SN").statistic(), kernel.get(replicate));
      brief.run(new long[] {key}, untabled);
      assertEquals(kernel.get(replicate), untabled[0]);
    }
  }

  @Property(seed = "1", tries = 400)
  void cusum(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll @IntRange(min = 24, max = 260) int n,
      @ForAll @IntRange(min = 4, max = 30) int k,
      @ForAll @IntRange(min = 1, max = 50) int trimPercent) {
    checkCusum(
        shape.residuals(seed, n),
        Math.min(k, n / 2),
        Math.max(1, n * trimPercent / 100),
        seed,
        REPLICATES);
  }

  /** Longer series are bounded without tables, and then in spans of several groups. */
  @Property(seed = "1", tries = 25)
  void cusumOfLongerSeries(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll boolean spans,
      @ForAll @IntRange(max = 300) int extra) {
    int n = (spans ? 2_400 : 650) + extra;
    checkCusum(shape.residuals(seed, n), 25, 1 + extra, seed, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {10_000, 40_003})
  void longSeries(int n) {
    double[] residuals = Shape.CHANGING_SCALE.residuals(n, n);
    checkCusum(residuals, 37, Math.max(n / 10, n / 2 - 600), n, 2);
    checkContrast(residuals, 37, new int[] {n}, new double[] {1}, n);
  }

  private static void checkContrast(
      double[] residuals, int k, int[] ends, double[] weights, long seed) {
    Replicates kernel =
        ONE_THREAD.bootstrap(new ContrastKernel(residuals, k, ends, weights), seed, REPLICATES);
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      long key = Streams.key(seed, replicate);
      double[] x = signed(residuals, key);
      assertSame(
          Naive.contrast(x, ends, weights) / Naive.contrastStandardError(x, k, ends, weights),
          kernel.get(replicate));
    }
  }

  @Property(seed = "1", tries = 400)
  void contrast(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll @IntRange(min = 40, max = 200) int n,
      @ForAll @IntRange(min = 4, max = 20) int k,
      @ForAll @IntRange(min = 0, max = 5) int breaks) {
    Random random = new Random(seed);
    int[] ends =
        random.ints(1, n / 2).distinct().limit(breaks + 1).map(half -> 2 * half).sorted().toArray();
    ends[breaks] = n;
    checkContrast(
        shape.residuals(seed, n), k, ends, random.doubles(breaks + 1, -2, 2).toArray(), seed);
  }

  @Property(seed = "1", tries = 100)
  void blockCusum(
      @ForAll long seed,
      @ForAll boolean standardized,
      @ForAll @IntRange(min = 70, max = 150) int n,
      @ForAll @IntRange(min = 4, max = 9) int k) {
    double[] residuals = Shape.CHANGING_SCALE.residuals(seed, n);
    int first = n / 10;
    double[] weights = new double[n - 2 * first + 1];
    Arrays.setAll(
        weights,
        i -> standardized ? 1 / Math.sqrt((first + i) * (1 - (first + i) / (double) n)) : 1);
    long key = Streams.key(seed, 0);
    assertSame(
        Naive.change(resampled(residuals, k, key, n), k, first, standardized ? "T1" : "T2")
            .statistic(),
        new BlockCusumKernel(residuals, k, first, weights, 1).newWorker().applyAsDouble(key));
  }

  @Property(seed = "1", tries = 100)
  void blockMean(
      @ForAll long seed,
      @ForAll boolean studentized,
      @ForAll @IntRange(min = 70, max = 150) int n,
      @ForAll @IntRange(min = 4, max = 9) int k) {
    double[] x = Shape.CHANGING_SCALE.residuals(seed, n);
    double tau = Naive.stationaryTau(x, k);
    double[] scaled = new double[n / k];
    Arrays.setAll(scaled, j -> Math.sqrt(k) * Naive.mean(Naive.part(x, j * k, (j + 1) * k)) / tau);
    long key = Streams.key(seed, 0);
    double[] drawn = resampled(x, k, key, n - n % k);
    double error =
        Math.sqrt(drawn.length) * (Naive.mean(drawn) - Naive.mean(Naive.part(x, 0, drawn.length)));
    assertSame(
        error / (studentized ? Naive.stationaryTau(drawn, k) : tau),
        new BlockMeanKernel(scaled, studentized).newWorker().applyAsDouble(key));
  }

  /** Each kernel, as a function from a number of replicates to their statistics. */
  private static List<IntFunction<Replicates>> bootstraps(double[] residuals, int k) {
    int n = residuals.length;
    double[] weights = new double[n - 3];
    Arrays.fill(weights, 1);
    return List.of(
        count -> ONE_THREAD.bootstrap(new CusumKernel(residuals, k, 2, n - 2), 1, count),
        count ->
            ONE_THREAD.bootstrap(
                new ContrastKernel(residuals, k, new int[] {n}, new double[] {1}), 1, count),
        count ->
            ONE_THREAD.bootstrap(
                new ContrastKernel(residuals, k, new int[] {n / 2 - 1, n}, new double[] {-1, 1}),
                1,
                count),
        count -> ONE_THREAD.bootstrap(new BlockCusumKernel(residuals, k, 2, weights, 1), 1, count),
        count -> ONE_THREAD.bootstrap(new BlockMeanKernel(new double[] {-1, 1}, true), 1, count));
  }

  /** With 16 values of one size, the signs often make blocks, and at times both sides, constant. */
  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void degenerateReplicatesAreFinite(int k) {
    double[] residuals = new double[16];
    Arrays.setAll(residuals, i -> i % 3 == 0 ? -0.3 : 0.3);
    for (IntFunction<Replicates> bootstrap : bootstraps(residuals, k)) {
      Replicates replicates = bootstrap.apply(300_000);
      for (int i = 0; i < replicates.count(); i++) {
        assertTrue(Double.isFinite(replicates.get(i)));
      }
    }
  }

  @Test
  void replicatesAllocateNothing() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    int count = 200_000;
    for (IntFunction<Replicates> bootstrap : bootstraps(Data.noise(1, 100), 10)) {
      bootstrap.apply(1);
      long before = threads.getCurrentThreadAllocatedBytes();
      bootstrap.apply(count);
      // Each statistic takes 8 bytes to keep, and the smallest object would add 16.
      assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 10L * count);
    }
  }
}

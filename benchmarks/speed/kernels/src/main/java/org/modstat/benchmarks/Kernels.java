package org.modstat.benchmarks;

import java.util.concurrent.TimeUnit;
import org.modstat.inference.BlockLength;
import org.modstat.resampling.BatchKernel;
import org.modstat.resampling.Execution;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Streams;
import org.modstat.selfnormalized.kernels.ContrastKernel;
import org.modstat.selfnormalized.kernels.CusumKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one replicate on one thread, once the kernel is set up. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Kernels.REPLICATES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class Kernels {
  static final int REPLICATES = 2_048;

  @Param({"222", "500", "10000", "1000000"})
  public int n;

  private final Execution oneThread = Execution.unwatched().nested();
  private BatchKernel cusum;
  private BatchKernel mean;

  /** Prepares both kernels on white noise. */
  @Setup
  public void prepare() {
    double[] residuals = Streams.normals(1, n);
    int k = BlockLength.byDefault(n);
    int first = (n + 9) / 10;
    cusum = new CusumKernel(residuals, k, first, n - first);
    mean = new ContrastKernel(residuals, k, new int[] {n}, new double[] {1});
  }

  /** The self-normalized test. */
  @Benchmark
  public Replicates changeTest() {
    return oneThread.bootstrap(cusum, 1, REPLICATES);
  }

  /** The wild interval for the mean. */
  @Benchmark
  public Replicates meanCi() {
    return oneThread.bootstrap(mean, 1, REPLICATES);
  }
}

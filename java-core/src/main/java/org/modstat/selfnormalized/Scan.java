package org.modstat.selfnormalized;

import java.util.List;
import java.util.function.LongFunction;
import org.modstat.core.Warning;
import org.modstat.resampling.BatchKernel;

/**
 * A change statistic on the data, with the means to bootstrap it.
 *
 * @param path the statistic at each candidate, already divided by tau
 * @param split the number of usable observations before the change
 * @param tau the estimate that {@code path} was divided by
 * @param kernel gives, for a seed, the statistic of a series with no change
 */
public record Scan(
    double[] path,
    int split,
    double tau,
    int blockLength,
    List<Warning> warnings,
    LongFunction<BatchKernel> kernel) {
  /** The path at the split. */
  public double statistic(Candidates candidates) {
    return path[split - candidates.first()];
  }
}

package org.modstat.selfnormalized;

import java.util.List;
import java.util.function.Function;
import org.modstat.core.Warning;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;

/**
 * A change statistic on the data, with the means to bootstrap it.
 *
 * @param path the statistic at each candidate, already divided by tau
 * @param split the number of usable observations before the change
 * @param tau the estimate that {@code path} was divided by
 * @param bootstrap gives the null distribution under seeded settings
 */
public record Scan(
    double[] path,
    int split,
    double tau,
    int blockLength,
    List<Warning> warnings,
    Function<Settings, Replicates> bootstrap) {
  /** The path at the split. */
  public double statistic(Candidates candidates) {
    return path[split - candidates.first()];
  }
}

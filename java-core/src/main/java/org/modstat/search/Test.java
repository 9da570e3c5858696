package org.modstat.search;

import org.modstat.core.Limits;
import org.modstat.resampling.Replicates;

/** A test's statistic, and its replicates. */
public record Test(double statistic, Replicates replicates) {
  /** For a fit that leaves no noise, or no room for a change. */
  static final Test NO_EVIDENCE = new Test(0, new Replicates(new double[Limits.MIN_REPLICATES]));

  /** The share of the replicates that reach the statistic. */
  public double pValue() {
    return replicates.pValue(statistic);
  }

  /** Other evidence, on the same replicates and no stronger than this. */
  Test within(double evidence) {
    return new Test(Math.max(0, Math.min(evidence, statistic)), replicates);
  }
}

package org.modstat.inference;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.modstat.core.Warning;

/** What every result records. Its {@link #toString} is the printout: the answer, then evidence. */
public abstract class Report {
  final Provenance provenance;

  Report(Provenance provenance) {
    this.provenance = provenance;
  }

  /** The number of observations used. */
  public int n() {
    return provenance.n();
  }

  /** The number of missing values left out. */
  public int nMissing() {
    return provenance.missing();
  }

  /** The block length. */
  public int blockLength() {
    return provenance.blockLength();
  }

  /** The number of bootstrap replicates drawn, or 0 for a method that uses none. */
  public int replicates() {
    return provenance.replicates();
  }

  /** The most replicates that could have been drawn, unless their number was fixed. */
  public OptionalInt maxReplicates() {
    return provenance.cap();
  }

  /** The seed, given or drawn, unless the method uses no random numbers. */
  public OptionalLong seed() {
    return provenance.seed() == null ? OptionalLong.empty() : OptionalLong.of(provenance.seed());
  }

  /** The periods, in observations, of the season that was fitted; none for the paper's methods. */
  public List<Double> seasonPeriods() {
    return provenance.season().periods();
  }

  /** Reasons to doubt the result. */
  public List<Warning> warnings() {
    return provenance.warnings();
  }

  /** The name of the procedure, as a heading. */
  public abstract String title();

  /** The answer in plain sentences. */
  public abstract String conclusion();

  abstract String evidence();

  /** The answer with all its evidence. A search, an analysis and an effect print less. */
  public String summary() {
    return conclusion() + "\n\n" + title() + "\n" + evidence() + "\n\n" + provenance;
  }

  @Override
  public String toString() {
    return summary();
  }
}

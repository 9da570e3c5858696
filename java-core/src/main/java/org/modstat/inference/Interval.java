package org.modstat.inference;

import java.util.Optional;
import org.modstat.core.Checks;
import org.modstat.core.Text;
import org.modstat.resampling.Replicates;

/** A confidence interval for one quantity. */
public abstract class Interval extends Report {
  final Estimate estimate;
  private final double level;
  private final double tau;
  private final Replicates replicates;

  Interval(
      Provenance provenance, double level, Estimate estimate, double tau, Replicates replicates) {
    super(
        replicates == null
            ? provenance
            : provenance.warn(Checks.enoughReplicates(replicates.count(), (1 - level) / 2)));
    this.level = level;
    this.estimate = estimate;
    this.tau = tau;
    this.replicates = replicates;
  }

  /** The point estimate. */
  public double estimate() {
    return estimate.value();
  }

  /** The lower confidence limit. */
  public double lower() {
    return estimate.lower();
  }

  /** The upper confidence limit. */
  public double upper() {
    return estimate.upper();
  }

  /** The standard error. */
  public double standardError() {
    return estimate.standardError();
  }

  /** The confidence level. */
  public double level() {
    return level;
  }

  /** The square root of the long-run variance; in the data's units for stationary methods. */
  public double tau() {
    return tau;
  }

  /** The replicates of the error over the standard error, if the method is a bootstrap. */
  public Optional<BootstrapDistribution> bootstrap() {
    return Optional.ofNullable(replicates).map(BootstrapDistribution::new);
  }

  @Override
  String evidence() {
    return "  standard error = " + Text.number(standardError()) + ", tau = " + Text.number(tau);
  }
}

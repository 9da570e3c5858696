package org.modstat.inference;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.modstat.core.Text;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.resampling.Replicates;
import org.modstat.search.Estimates;

/** An estimate with its standard error and confidence interval. */
public final class Estimate {
  private final double value;
  private final double standardError;
  private final double lower;
  private final double upper;

  private Estimate(double value, double standardError, double lower, double upper) {
    this.value = value;
    this.standardError = standardError;
    this.lower = lower;
    this.upper = upper;
  }

  /** The equal-tailed interval [value - q_high se, value - q_low se]; normal without replicates. */
  static Estimate of(double value, double standardError, double level, Replicates replicates) {
    if (replicates == null) {
      return symmetric(value, standardError, Math.sqrt(2) * Erf.erfInv(level));
    }
    return new Estimate(
        value,
        standardError,
        value - replicates.quantile((1 + level) / 2) * standardError,
        value - replicates.quantile((1 - level) / 2) * standardError);
  }

  static Estimate symmetric(double value, double standardError, double quantile) {
    double margin = quantile * standardError;
    return new Estimate(value, standardError, value - margin, value + margin);
  }

  /** A coefficient of a search, in the data's own units, with Student's interval. */
  static Estimate of(Estimates.Value value, double centre, double unit, double level) {
    // A run of zeros has a mean of zero, and not what rounding leaves of the centre.
    double rounding = LeastSquares.FIT_ROUNDING * (Math.abs(centre) + unit);
    double estimate = centre + unit * value.estimate();
    double error =
        value.standardError() > LeastSquares.FIT_ROUNDING ? unit * value.standardError() : 0;
    return symmetric(
        error == 0 && Math.abs(estimate) < rounding ? 0 : estimate, error, value.quantile(level));
  }

  /** In other units; the factor is positive. */
  Estimate times(double factor) {
    return new Estimate(value * factor, standardError * factor, lower * factor, upper * factor);
  }

  /** On another scale, through a rising function. The standard error is the delta method's. */
  Estimate mapped(DoubleUnaryOperator function) {
    double above = function.applyAsDouble(value + standardError / 2);
    double below = function.applyAsDouble(value - standardError / 2);
    return new Estimate(
        function.applyAsDouble(value),
        above - below,
        function.applyAsDouble(lower),
        function.applyAsDouble(upper));
  }

  /** The point estimate. */
  public double value() {
    return value;
  }

  /** The standard error. */
  public double standardError() {
    return standardError;
  }

  /** The lower confidence limit. */
  public double lower() {
    return lower;
  }

  /** The upper confidence limit. */
  public double upper() {
    return upper;
  }

  /** A number of about this size, to the precision that the standard error supports. */
  String show(double number) {
    return Text.resolved(number, standardError);
  }

  String range() {
    return Double.isNaN(lower) ? "none" : show(lower) + " to " + show(upper);
  }

  /** "919.4 (95% interval 809.8 to 1029)". */
  String describe(double level) {
    return show(value) + " (" + Text.percent(level) + " interval " + range() + ")";
  }

  @Override
  public String toString() {
    return show(value) + " (" + range() + ")";
  }
}

package org.modstat.inference;

import java.util.Objects;
import org.modstat.core.Checks;
import org.modstat.core.Internal;
import org.modstat.resampling.Settings;

/**
 * The options common to regressions.
 *
 * @param <P> the method's own class
 */
public abstract class RegressionProcedure<P extends RegressionProcedure<P>>
    extends SeasonalProcedure<P> {
  final Regression regression;

  RegressionProcedure(Settings settings, Regression regression) {
    super(settings);
    this.regression = regression;
  }

  abstract P with(Settings otherSettings, Regression otherRegression);

  @Override
  @Internal
  public P with(Settings other) {
    return with(other, regression);
  }

  /** With another method. */
  public P withMethod(IntervalMethod method) {
    return with(
        settings,
        new Regression(Objects.requireNonNull(method), regression.level(), regression.intercept()));
  }

  /** With another confidence level, such as 0.99. */
  public P withLevel(double confidence) {
    return with(
        settings,
        new Regression(regression.method(), Checks.confidence(confidence), regression.intercept()));
  }

  /** With an intercept, as by default, or without. */
  public P withIntercept(boolean intercept) {
    return with(settings, new Regression(regression.method(), regression.level(), intercept));
  }
}

package org.modstat.inference;

import java.util.List;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.resampling.Settings;

/**
 * Intervals for the coefficients of a linear regression (after section 2.6).
 *
 * <p>With W = (U'U)^-1 U' and residuals r, coefficient p has scores s_i = W_pi r_i and standard
 * error tau_p sqrt(sum of s_i^2). Its tau comes from those scores: one tau from the residuals holds
 * only for covariates that vary smoothly.
 */
public final class RegressionCi extends RegressionProcedure<RegressionCi> {
  private RegressionCi(Settings settings, Regression regression) {
    super(settings, regression);
  }

  /** 95% wild bootstrap intervals, with an intercept. */
  public static RegressionCi withDefaults() {
    return new RegressionCi(Settings.defaults(), Regression.DEFAULT);
  }

  @Override
  RegressionCi with(Settings otherSettings, Regression otherRegression) {
    return new RegressionCi(otherSettings, otherRegression);
  }

  /** Fits a response with no times. */
  public Result fit(double[] response, Design design) {
    return fit(Series.of(response), design);
  }

  /** Fits a response. Refuses a rank-deficient or misaligned design, and a perfect fit. */
  public Result fit(Series response, Design design) {
    Sample sample = design.completeRows(response, settings.missing());
    return new Result(
        regression.fit(sample, design.names(), design.columns(sample), false, settings));
  }

  /** The fit. */
  public static final class Result extends Fit {
    private Result(Regression.Solution solution) {
      super(solution);
    }

    @Override
    public String title() {
      return method().title + " intervals for a regression";
    }

    @Override
    public String conclusion() {
      // An intercept is news only when it is all there is.
      boolean skipIntercept = solution.options().intercept() && coefficients().size() > 1;
      List<String> clear =
          coefficients().stream()
              .skip(skipIntercept ? 1 : 0)
              .filter(c -> c.estimate().lower() > 0 || c.estimate().upper() < 0)
              .map(Coefficient::term)
              .toList();
      String interval = Text.percent(level()) + " interval";
      return clear.isEmpty()
          ? "Every " + interval + (skipIntercept ? " for a covariate" : "") + " includes zero."
          : "The " + interval + " excludes zero for " + Text.list(clear, "and") + ".";
    }
  }
}

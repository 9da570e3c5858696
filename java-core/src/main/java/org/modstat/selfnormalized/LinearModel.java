package org.modstat.selfnormalized;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.modstat.core.InputException;
import org.modstat.core.Sample;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.core.Text;
import org.modstat.core.Warning;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.leastsquares.Scaled;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;
import org.modstat.selfnormalized.kernels.RegressionKernel;

/** A least-squares fit with self-normalized standard errors (section 2.6). */
public record LinearModel(
    List<Term> terms, double[] fitted, double[] residuals, List<Warning> warnings) {
  private static final double HIGH_LEVERAGE = 0.9;

  /**
   * A coefficient.
   *
   * @param ratios the replicates of its error over its standard error; null with no bootstrap
   */
  public record Term(
      String name, double estimate, double standardError, double tau, Replicates ratios) {
    /** The two-sided p-value for a coefficient of zero. */
    public double pValue() {
      double statistic = estimate / standardError;
      return ratios == null
          ? Math.max(Double.MIN_NORMAL, Erf.erfc(Math.abs(statistic) / Math.sqrt(2)))
          : ratios.pValue(statistic);
    }
  }

  /**
   * Fits the covariates.
   *
   * @param terms their names, after that of the intercept if there is to be one
   * @param trend whether to follow Theorem 2.5, which takes one tau from the residuals
   * @param seeded the settings of the wild bootstrap, or null for none
   */
  public static LinearModel fit(
      Sample sample,
      List<String> terms,
      double[][] covariates,
      boolean trend,
      int k,
      Settings seeded) {
    int n = sample.n();
    boolean intercept = terms.size() > covariates.length;
    List<String> names = terms.subList(intercept ? 1 : 0, terms.size());
    Standardized z = Standardized.of(sample.values());
    Scaled scaled = Scaled.of(sample.values(), intercept);
    double unit = scaled.unit();
    double[] response = scaled.values();
    LeastSquares design = LeastSquares.of(names, covariates, intercept, n);
    double[] residuals = design.residuals(response);
    LeastSquares.requireNoise(residuals, scaled.resolution());
    Tau common = Tau.uncentred(residuals, k);

    boolean wild = seeded != null;
    Replicates[] replicates =
        wild
            ? new RegressionKernel(residuals, design.basis(), design.weights(), k, !trend)
                .run(seeded.execution(), seeded.seed(), seeded.replicates())
            : null;

    List<Term> coefficients = new ArrayList<>();
    double[] scores = new double[n];
    for (int p = 0; p < terms.size(); p++) {
      double[] weights = design.weights()[p];
      Arrays.setAll(scores, i -> weights[i] * residuals[i]);
      double spread = Math.sqrt(Sums.squares(scores, 0, n, 0));
      if (spread <= LeastSquares.FIT_ROUNDING * Math.sqrt(Sums.dot(weights, weights))) {
        throw new InputException(
            "The observations that determine "
                + Text.quoted(terms.get(p))
                + " are fitted exactly, so it has no standard error. Remove that column.");
      }
      double tau = trend ? common.value() : Tau.uncentred(scores, k).value();
      double units = unit / design.units()[p];
      double estimate = Sums.dot(weights, response) * units + (intercept && p == 0 ? z.mean() : 0);
      double factor = trend && intercept ? theoremFactor(p, n) : 1;
      double standardError = tau * spread * units * factor;
      Replicates ratios = wild ? replicates[p].dividedBy(factor) : null;
      coefficients.add(new Term(terms.get(p), estimate, standardError, tau, ratios));
    }
    double[] fitted = new double[n];
    Arrays.setAll(fitted, i -> sample.values()[i] - residuals[i] * unit);
    // An uncentred D_j is at most sqrt(k), so no block can dominate.
    List<Warning> warnings = new ArrayList<>(common.flatBlockWarning());
    warnings.addAll(leverageWarning(sample, design::leverage));
    return new LinearModel(coefficients, fitted, residuals, warnings);
  }

  /** Theorem 2.5 has n^2 where the exact weights have n^2 - n and n^2 - 1. */
  private static double theoremFactor(int coefficient, double n) {
    return 1 - (coefficient == 0 ? 1 / n : 1 / (n * n));
  }

  /** Warns of the first observation that a design all but fits exactly. */
  public static List<Warning> leverageWarning(Sample sample, IntToDoubleFunction leverage) {
    for (int i = 0; i < sample.n(); i++) {
      if (leverage.applyAsDouble(i) > HIGH_LEVERAGE) {
        return List.of(
            new Warning(
                Warning.Kind.HIGH_LEVERAGE,
                "The design all but fits "
                    + sample.observation(i)
                    + " exactly, so the interval of a coefficient that rests on it is too narrow."
                    + " Do not rely on that interval, or remove the column that singles it out."));
      }
    }
    return List.of();
  }
}

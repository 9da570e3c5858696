package org.modstat.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Sample;
import org.modstat.core.Standardized;
import org.modstat.core.Text;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.leastsquares.Scaled;
import org.modstat.resampling.Settings;
import org.modstat.selfnormalized.LinearModel;

/** The options that {@link TrendCi} and {@link RegressionCi} share, and their fit. */
record Regression(IntervalMethod method, double level, boolean intercept) {
  static final Regression DEFAULT =
      new Regression(IntervalMethod.WILD, Checks.DEFAULT_CONFIDENCE, true);

  static final String INTERCEPT = "intercept";

  private static final int MAX_COEFFICIENTS = 500;

  /** A fitted regression. */
  record Solution(
      Regression options,
      Provenance provenance,
      Sample sample,
      List<Coefficient> coefficients,
      double[] fitted,
      double[] correlations) {
    Solution with(Provenance other) {
      return new Solution(options, other, sample, coefficients, fitted, correlations);
    }
  }

  /**
   * Fits the covariates.
   *
   * @param trend whether to follow Theorem 2.5, which takes one tau from the residuals
   */
  Solution fit(
      Sample sample, List<String> names, double[][] covariates, boolean trend, Settings settings) {
    int n = sample.n();
    List<String> terms = terms(names, intercept, n);
    if (method == IntervalMethod.ADAPTIVE) {
      return adaptive(sample, terms, covariates, settings);
    }
    SeasonalProcedure.requireNoSeason(settings);
    int k = settings.blockLengthFor(n);
    Settings seeded = settings.seeded();
    boolean wild = method == IntervalMethod.WILD;
    LinearModel model = LinearModel.fit(sample, terms, covariates, trend, k, wild ? seeded : null);
    List<Coefficient> coefficients =
        model.terms().stream()
            .map(
                term ->
                    new Coefficient(
                        term.name(),
                        Estimate.of(term.estimate(), term.standardError(), level, term.ratios()),
                        term.pValue(),
                        term.tau()))
            .toList();
    Provenance provenance =
        Provenance.of(sample, seeded, k, wild)
            .warn(model.warnings())
            .warn(
                Doubts.ofInterval(
                    model.residuals(), covariates.length, trend ? "trend_ci" : "regression_ci"))
            .warn(wild ? Checks.enoughReplicates(seeded.replicates(), (1 - level) / 2) : List.of());
    return new Solution(
        this,
        provenance,
        sample,
        coefficients,
        model.fitted(),
        Correlations.of(sample.values(), covariates, intercept, Columns.ones(n)));
  }

  private Solution adaptive(Sample sample, List<String> terms, double[][] raw, Settings settings) {
    int n = sample.n();
    Standardized.of(sample.values());
    LeastSquares checked =
        LeastSquares.of(terms.subList(intercept ? 1 : 0, terms.size()), raw, intercept, n);
    Covariates covariates = Covariates.of(raw, intercept, intercept, n);
    double[][] contrasts = new double[terms.size()][];
    Arrays.setAll(
        contrasts,
        c -> intercept && c == 0 ? covariates.interceptLoadings(true) : covariates.loadings(c));
    AdaptiveFit fit =
        new AdaptiveFit(
            sample,
            Scaled.of(sample.values(), intercept),
            covariates.columns(),
            contrasts,
            level,
            settings);
    List<Coefficient> coefficients = new ArrayList<>();
    for (int c = 0; c < contrasts.length; c++) {
      Estimate estimate = fit.estimate(c, intercept && c == 0 ? 1 : 0, covariates.units()[c]);
      double pValue = fit.ratios(c).pValue(estimate.value() / estimate.standardError());
      coefficients.add(new Coefficient(terms.get(c), estimate, pValue, fit.tau()));
    }
    Provenance provenance =
        fit.provenance
            .warn(LinearModel.leverageWarning(sample, checked::leverage))
            .warn(Checks.enoughReplicates(settings.replicates(), (1 - level) / 2));
    return new Solution(
        this,
        provenance,
        sample,
        List.copyOf(coefficients),
        fit.fitted(),
        Correlations.of(sample.values(), raw, intercept, fit.weights()));
  }

  /** The names of the coefficients, if there are neither too few nor too many. */
  static List<String> terms(List<String> names, boolean intercept, int n) {
    List<String> terms = new ArrayList<>(names);
    if (intercept) {
      if (names.contains(INTERCEPT)) {
        throw new InputException(
            "The design has a column named \"intercept\", and one is added already. Remove or"
                + " rename it, or turn the intercept option off.");
      }
      terms.add(0, INTERCEPT);
    }
    int most = Math.min(MAX_COEFFICIENTS, n / 2);
    if (terms.isEmpty() || terms.size() > most) {
      throw new InputException(
          "The design has "
              + Text.count(terms.size(), "coefficient")
              + ", and "
              + Text.count(n, "observation")
              + " allow from 1 to "
              + most
              + ". Change the number of covariates.");
    }
    return terms;
  }
}

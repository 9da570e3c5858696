package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Sample;
import org.modstat.core.Text;
import org.modstat.resampling.Settings;
import org.modstat.selfnormalized.LinearModel;

/** The options that {@link TrendCi} and {@link RegressionCi} share, and their fit. */
record Regression(IntervalMethod method, double level, boolean intercept) {
  static final Regression DEFAULT =
      new Regression(IntervalMethod.WILD, Checks.DEFAULT_CONFIDENCE, true);

  private static final int MAX_COEFFICIENTS = 500;

  /** A fitted regression. */
  record Solution(
      Regression options,
      Provenance provenance,
      Sample sample,
      List<Coefficient> coefficients,
      double[] fitted) {}

  /**
   * Fits the covariates.
   *
   * @param trend whether to follow Theorem 2.5, which takes one tau from the residuals
   */
  Solution fit(
      Sample sample, List<String> names, double[][] covariates, boolean trend, Settings settings) {
    int n = sample.n();
    List<String> terms = terms(names, n);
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
            .warn(wild ? Checks.enoughReplicates(seeded.replicates(), (1 - level) / 2) : List.of());
    return new Solution(this, provenance, sample, coefficients, model.fitted());
  }

  private List<String> terms(List<String> names, int n) {
    List<String> terms = new ArrayList<>(names);
    if (intercept) {
      if (names.contains("intercept")) {
        throw new InputException(
            "The design has a column named \"intercept\", and one is added already. Remove or"
                + " rename it, or turn the intercept option off.");
      }
      terms.add(0, "intercept");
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

package org.modstat.inference;

import java.util.List;
import org.modstat.leastsquares.Scaled;
import org.modstat.search.Estimates;

/**
 * The terms of a regression that changes, and their coefficients in the user's units.
 *
 * @param names every term, the intercept first if there is one
 * @param fixed those that keep one coefficient
 */
record RegressionTerms(
    List<String> names,
    List<String> fixed,
    boolean intercept,
    Covariates varying,
    Covariates held) {
  private static final Estimate UNKNOWN = Estimate.symmetric(Double.NaN, Double.NaN, Double.NaN);

  /** A term's coefficient in a segment. */
  Estimate coefficient(
      String term, int segment, Estimates estimates, Scaled response, double confidence) {
    boolean isFixed = fixed.contains(term);
    int column = column(term);
    double[] none = {};
    if (isIntercept(term)) {
      double[] own = isFixed ? none : varying.interceptLoadings(true);
      Estimates.Value value = estimates.combination(segment, own, held.interceptLoadings(isFixed));
      return Estimate.of(value, response.centre(), response.unit(), confidence);
    }
    Covariates part = isFixed ? held : varying;
    double[] loadings = part.loadings(column);
    Estimates.Value value =
        estimates.combination(segment, isFixed ? none : loadings, isFixed ? loadings : none);
    // The fit leaves out a fixed term that the segments take up, in every replicate too.
    boolean unknown = isFixed ? value.standardError() == 0 : estimates.isRedundant(segment, column);
    return unknown
        ? UNKNOWN
        : Estimate.of(value, 0, response.unit() / part.units()[column], confidence);
  }

  /** How far a change moves the coefficient of a term that is not fixed. */
  Estimate difference(
      String term, int change, Estimates estimates, Scaled response, double confidence) {
    int column = column(term);
    if (estimates.isRedundant(change, column) || estimates.isRedundant(change + 1, column)) {
      return UNKNOWN;
    }
    double[] loadings =
        isIntercept(term) ? varying.interceptLoadings(true) : varying.loadings(column);
    return Estimate.of(
        estimates.difference(change, loadings),
        0,
        response.unit() / varying.units()[column],
        confidence);
  }

  boolean isIntercept(String term) {
    return intercept && names.indexOf(term) == 0;
  }

  /** Its place among the fixed terms, or among the others. */
  private int column(String term) {
    return (int)
        names.subList(0, names.indexOf(term)).stream()
            .filter(other -> fixed.contains(other) == fixed.contains(term))
            .count();
  }
}

package org.modstat.inference;

import java.util.List;
import org.modstat.core.Text;
import org.modstat.core.TextTable;

/** A least-squares fit with intervals. */
public abstract class Fit extends Report {
  final Regression.Solution solution;

  Fit(Regression.Solution solution) {
    super(solution.provenance());
    this.solution = solution;
  }

  /** The method used. */
  public IntervalMethod method() {
    return solution.options().method();
  }

  /** The confidence level. */
  public double level() {
    return solution.options().level();
  }

  /** The coefficients, the intercept first. */
  public List<Coefficient> coefficients() {
    return solution.coefficients();
  }

  /** Their correlations, row by row. They allow for a changing variance, and not for dependence. */
  public double[] correlations() {
    return solution.correlations().clone();
  }

  /** The positions, from 1, of the observations used. */
  public int[] positions() {
    return solution.sample().positions();
  }

  /** The fitted value at each of the {@link #positions}, without any season. */
  public double[] fitted() {
    return solution.fitted().clone();
  }

  @Override
  String evidence() {
    TextTable table =
        new TextTable(
            "term", "estimate", "standard error", Text.percent(level()) + " interval", "p");
    for (Coefficient coefficient : coefficients()) {
      Estimate estimate = coefficient.estimate();
      table.add(
          coefficient.term(),
          estimate.show(estimate.value()),
          Text.number(estimate.standardError()),
          estimate.range(),
          ChangeReport.pValue(coefficient.pValue(), 1 - level()));
    }
    return table.toString();
  }
}

package org.modstat.search;

import java.util.List;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;

/**
 * What a search found. Dates count the observations of the sample, outliers included.
 *
 * @param model that of the whole sample, without its season
 * @param test that of no change at all
 * @param changes the established changes, in order
 * @param mainChanges the main ones
 * @param established the fit with the established changes
 * @param main the fit with the main ones
 * @param all the fit with both, which is the first if no change is tentative
 * @param residuals what that leaves of the subject's response
 */
public record Findings(
    Subject subject,
    Model model,
    Test test,
    List<Change> changes,
    List<Change> mainChanges,
    Curve outline,
    Curve established,
    Curve main,
    Curve all,
    double[] residuals) {
  /**
   * A change after {@code at} observations, between {@code lower} and {@code upper}.
   *
   * @param evidence its own, between its neighbours
   * @param share that of the variance which it explains
   */
  public record Change(
      int at, int lower, int upper, Test evidence, Kind kind, double share, boolean established) {}

  /** Whether the established changes leave no noise at all. */
  public boolean isNoiseless() {
    return established.segments().isExact(subject.response());
  }

  /** The number of changes, established or tentative. */
  public int count() {
    return all.segments().cuts().size();
  }
}

package org.modstat.selfnormalized;

import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.resampling.Replicates;

/** The change points that a test tries, as numbers of observations before the change. */
public record Candidates(int first, int last) {
  public static final double DEFAULT_TRIM = 0.1;

  public static double checkedTrim(double trim) {
    if (!(trim > 0 && trim < 0.5)) {
      throw Checks.outOfRange("trim", trim, "a share above 0 and below 0.5, such as 0.1");
    }
    return trim;
  }

  /** From ceil(trim n) to floor((1 - trim) n). */
  public static Candidates of(int n, double trim) {
    // In doubles 0.1 * 30 is a little over 3, and would round up to 4.
    int first = (int) Math.max(1, Math.ceil(trim * n * (1 - 1e-14)));
    if (first > n - first) {
      throw new InputException(
          "trim = "
              + Text.exact(trim)
              + " leaves no candidate among "
              + Text.count(n, "observation")
              + ". Give a smaller trim, such as 0.1.");
    }
    return new Candidates(first, n - first);
  }

  public int count() {
    return last - first + 1;
  }

  /** The candidate at which a path over the candidates is highest; ties go to the first. */
  public int highest(double[] path) {
    int best = 0;
    for (int i = 1; i < path.length; i++) {
      if (path[i] > path[best] * (1 + Replicates.TIE)) {
        best = i;
      }
    }
    return first + best;
  }
}

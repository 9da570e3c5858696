package org.modstat.inference;

import java.util.List;
import org.modstat.core.Observation;
import org.modstat.core.Wandering;
import org.modstat.core.Warning;
import org.modstat.selfnormalized.Misfits;

/** The warnings that a method is out of its depth, each with the call to use. */
final class Doubts {
  static final Warning WANDERING_EVEN_SO =
      new Warning(
          Warning.Kind.WANDERING,
          "What the fit leaves is as persistent as a random walk, or nearly so, and no interval is then reliable. Difference the data, or take growth rates; or, if they shift, look for that with analyze().");

  private Doubts() {}

  /** Whether a warning is one of these. */
  static boolean includes(Warning warning) {
    return List.of(Warning.Kind.WANDERING, Warning.Kind.TREND, Warning.Kind.EDGE_OF_TRIM)
        .contains(warning.kind());
  }

  /** For the paper's interval from a function, whose residuals have lost so many slopes. */
  static List<Warning> ofInterval(double[] residuals, int slopes, String function) {
    if (!Wandering.of(residuals, slopes, 0)) {
      return List.of();
    }
    return List.of(
        new Warning(
            Warning.Kind.WANDERING,
            (function.equals("mean_ci")
                    ? "The series wanders, trends or shifts"
                    : "The residuals wander or shift")
                + ", which makes this interval too narrow. Use "
                + function
                + "() with method = \"adaptive\" if that is persistent noise, and analyze() to see whether it is."));
  }

  /** For the paper's test of a centred series. */
  static List<Warning> ofTest(double[] centred) {
    return switch (Misfits.shape(centred)) {
      case LEVEL -> List.of();
      case TREND ->
          List.of(
              new Warning(
                  Warning.Kind.TREND,
                  "The series trends: a line fits it better than a step, and this test can miss that or take it for a change. Use find_changes() with target = \"auto\", or trend_ci()."));
      case WANDERING ->
          List.of(
              new Warning(
                  Warning.Kind.WANDERING,
                  "The series wanders like a random walk, or changes several times, and this test is then unreliable. Use analyze(), or difference the series and test that."));
    };
  }

  static Warning atEdge(Observation change) {
    return new Warning(
        Warning.Kind.EDGE_OF_TRIM,
        "The change is placed after "
            + change
            + ", at the edge of the dates that were tried, and may lie beyond. Use find_changes(), which looks up to the ends.");
  }
}

package org.modstat.inference;

import java.util.List;
import java.util.Optional;
import org.modstat.core.Sample;
import org.modstat.core.Text;
import org.modstat.resampling.Settings;
import org.modstat.search.ChangeSearch;
import org.modstat.search.CorrelationChange;
import org.modstat.search.Misfit;
import org.modstat.search.Misfits;

/** Puts each misfit into words, with its remedy. */
final class Diagnostics {
  private Diagnostics() {}

  /** What the series shows, the gravest first. */
  static List<Diagnostic> of(Sample sample, Settings seeded) {
    return Misfits.of(sample, seeded).stream().map(misfit -> worded(misfit, sample)).toList();
  }

  /** Persistence or a trend, which a search of the mean would mistake for steps. */
  static Optional<Diagnostic> drift(Sample sample, ChangeSearch search, int[] plain) {
    return Misfits.drift(search, plain).map(misfit -> worded(misfit, sample));
  }

  private static Diagnostic worded(Misfit misfit, Sample sample) {
    if (misfit instanceof Misfit.Cycle cycle) {
      return new Diagnostic(
          Diagnostic.Kind.SEASONALITY,
          "The series has a strong cycle of "
              + Text.exact(cycle.period())
              + " observations, which distorts the tests, so subtract the seasonal means, or"
              + " aggregate to whole cycles.");
    }
    if (misfit instanceof CorrelationChange change) {
      return new Diagnostic(
          Diagnostic.Kind.CHANGING_CORRELATION,
          "The lag-1 autocorrelation moves from "
              + rounded(change.before())
              + " to "
              + rounded(change.after())
              + " around "
              + sample.observation(change.at())
              + ", which can raise false alarms, so confirm any change with change_test() and"
              + " method = \"adaptive\".");
    }
    return switch ((Misfit.Shape) misfit) {
      case PERSISTENCE ->
          new Diagnostic(
              Diagnostic.Kind.PERSISTENCE,
              "The series is as persistent as a random walk, or nearly so, and these tests mistake"
                  + " its wandering for a change, so difference it, or take growth rates, and"
                  + " analyze that.");
      case TREND ->
          new Diagnostic(
              Diagnostic.Kind.TREND,
              "A steady trend fits the series better than a step, and these tests mistake a trend"
                  + " for a change, so estimate it with trend_ci() instead.");
      case FURTHER_CHANGES ->
          new Diagnostic(
              Diagnostic.Kind.FURTHER_CHANGES,
              "The mean seems to change more than once, and a test for one change can miss or"
                  + " misplace them, so list them with find_changes().");
    };
  }

  private static String rounded(double correlation) {
    return Text.exact(Math.round(100 * Math.max(-1, Math.min(1, correlation))) / 100.0);
  }
}

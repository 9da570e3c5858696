package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.Clock;
import org.modstat.core.Sample;
import org.modstat.core.Standardized;
import org.modstat.leastsquares.Columns;
import org.modstat.season.PeriodSearch;
import org.modstat.season.Season;
import org.modstat.season.Sought;
import org.modstat.selfnormalized.Misfits;

/** The signs that a series does not suit a model, in words and with their remedies. */
final class Diagnostics {
  static final Diagnostic PERSISTENCE =
      new Diagnostic(
          Diagnostic.Kind.PERSISTENCE,
          "The series is as persistent as a random walk, or nearly so, and its wandering cannot be told from a change, so difference it, or take growth rates, and analyze that.");

  static final Diagnostic PERSISTENT_RESIDUALS =
      new Diagnostic(
          Diagnostic.Kind.PERSISTENCE,
          "The residuals are as persistent as a random walk, or nearly so, and their wandering cannot be told from a change, so difference the response and the covariates, and analyze those.");

  static final Diagnostic TREND =
      new Diagnostic(
          Diagnostic.Kind.TREND,
          "A trend fits the series better than steps do, and can pass for a change, so use find_changes() with target = \"trend\" instead.");

  private Diagnostics() {}

  /** What the paper's tests leave out of their model, the gravest first. */
  static List<Diagnostic> ofPaper(Sample sample) {
    double[] values = Standardized.of(sample.values()).values();
    Clock clock = Clock.of(sample);
    Season season =
        PeriodSearch.of(Misfits.aboutBestStep(values), Columns.NONE, clock, Sought.of(null));
    // A smooth cycle is persistent too, but differencing is no remedy for it.
    values =
        season
            .folds(clock.phases())
            .beside(Columns.intercept(values.length))
            .plainResiduals(values);
    List<Diagnostic> found = new ArrayList<>();
    Misfits.Shape shape = Misfits.shape(values);
    if (shape != Misfits.Shape.LEVEL) {
      found.add(shape == Misfits.Shape.TREND ? TREND : PERSISTENCE);
    }
    if (!season.cycles().isEmpty()) {
      found.add(
          new Diagnostic(
              Diagnostic.Kind.SEASONALITY,
              "The series has "
                  + Seasons.of(season, clock).words()
                  + ", which distorts these tests, so use find_changes(), which allows for it."));
    }
    return List.copyOf(found);
  }
}

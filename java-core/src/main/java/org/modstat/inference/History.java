package org.modstat.inference;

import java.util.Arrays;
import java.util.List;
import org.modstat.core.Clock;
import org.modstat.core.InputException;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Standardized;
import org.modstat.core.Text;
import org.modstat.core.Wandering;
import org.modstat.core.Warning;
import org.modstat.monitoring.Baseline;
import org.modstat.piecewise.Model;
import org.modstat.resampling.Settings;
import org.modstat.search.Findings;
import org.modstat.search.Question;
import org.modstat.search.Search;
import org.modstat.search.Subject;
import org.modstat.selfnormalized.Misfits;

/** A monitor's history, cut from the series so that nothing later can reach it, and checked. */
final class History {
  static final int SHORTEST = 20;
  static final String REMEDY =
      " A monitor needs at least " + SHORTEST + " stable observations, and does better with 100.";

  // A warning that came with one stable history in twenty would be ignored.
  private static final double LEVEL = 0.01;
  private static final int MOST_REPLICATES = 499;

  private final Sample sample;
  private final Findings findings;
  private final Baseline baseline;

  /** Learns from the first rows of a sample's series. */
  History(Sample whole, int rows, boolean trend, Settings seeded) {
    if (whole.usableAmong(rows) < SHORTEST) {
      throw tooShort(whole.usableAmong(rows));
    }
    Series series = whole.series();
    sample =
        Sample.of(
            Series.of(
                Arrays.copyOf(series.values(), rows),
                series.axis().map(axis -> axis.slice(0, rows)).orElse(null)),
            seeded.missing());
    if (Standardized.ofAny(sample.values()).isConstant()) {
      throw noiseless("is constant");
    }
    Clock clock = Clock.of(sample);
    requireRepeated(seeded.season(), clock);
    int least = SearchProcedure.Choices.DEFAULT.minLengthFor(sample.n(), 2);
    Model model = trend ? Model.lines(clock, least, least) : Model.steps(sample.n(), least, least);
    findings =
        new Search(clock, LEVEL, true, true, seeded.withMaxReplicates(MOST_REPLICATES))
            .ofMean(sample.values(), Question.of(model, null), Search.Scale.LINEAR);
    if (findings.isNoiseless() && findings.changes().isEmpty()) {
      throw noiseless("has no noise");
    }
    Subject subject = findings.subject();
    baseline = Baseline.of(clock, subject.kept(), subject.response(), trend, subject.season());
  }

  static InputException tooShort(int observations) {
    return new InputException(
        "The history is too short, with " + Text.count(observations, "observation") + "." + REMEDY);
  }

  private static InputException noiseless(String fault) {
    return new InputException(
        "The history "
            + fault
            + ", so it cannot show how large a shift would be unusual. Give a longer one that varies, or compare the values with a fixed limit.");
  }

  private static void requireRepeated(List<Double> periods, Clock clock) {
    double span = clock.phaseSpan();
    for (double period : periods == null ? List.<Double>of() : periods) {
      if (2 * period > span) {
        throw new InputException(
            "The history is too short for a season of "
                + Text.exact(period)
                + " observations, which it must hold twice. Give a longer one, or pass season = \"none\".");
      }
    }
  }

  Baseline baseline() {
    return baseline;
  }

  /** The gravest sign that the history is not stable, if there is one. */
  List<Warning> doubts() {
    double[] residuals = baseline.noise().residuals();
    int slopes = baseline.trend() ? 1 : 0;
    if (!baseline.trend() && Misfits.shape(residuals) == Misfits.Shape.TREND) {
      return List.of(
          new Warning(
              Warning.Kind.TREND,
              "The history follows a trend, which will ring the alarm or hide a shift. Turn on the option trend to extend its line."));
    }
    boolean wanders = Wandering.of(residuals, slopes, 0);
    List<Observation> changes =
        findings.changes().stream().map(found -> sample.observation(found.at() - 1)).toList();
    if (!changes.isEmpty()
        && !(wanders && Wandering.of(findings.residuals(), slopes, findings.count()))) {
      return List.of(
          new Warning(
              Warning.Kind.UNSTABLE_HISTORY,
              "The history is not stable: it changed after "
                  + SearchReport.dates(changes)
                  + ", which can ring the alarm or hide a shift. Drop the observations up to "
                  + changes.get(changes.size() - 1)
                  + ", and take a history from the rest."));
    }
    return !wanders
        ? List.of()
        : List.of(
            new Warning(
                Warning.Kind.WANDERING,
                "The history wanders like a random walk, or holds a change, so alarms are unreliable. Check it with find_changes(), and monitor the differences or the growth rates if it wanders."));
  }
}

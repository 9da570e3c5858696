package org.modstat.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Text;
import org.modstat.core.Warning;
import org.modstat.monitoring.Watch;

/** The words of a monitor. */
final class MonitorReport {
  private MonitorReport() {}

  /** The number of rows after a history, up to the last that has a value. */
  static int elapsed(Sample sample, int history) {
    return Math.max(0, sample.index(sample.n() - 1) + 1 - history);
  }

  static List<Warning> ifOutrun(Sample sample, int history, int horizon, Watch watch) {
    int elapsed = elapsed(sample, history);
    if (elapsed <= horizon) {
      return List.of();
    }
    String restart =
        watch
            .alarm()
            .map(
                alarm ->
                    "To restart, drop the observations up to "
                        + sample.observation(alarm.lastBefore())
                        + ", and take a new history from the rest.")
            .orElse("To restart, pass history = " + (history + elapsed) + ", which is all so far.");
    return List.of(
        new Warning(
            Warning.Kind.BEYOND_HORIZON,
            "The series has outrun the horizon, which ended with "
                + sample.series().observation(history + horizon - 1)
                + ". It is still watched, but the level does not cover a later alarm. "
                + restart));
  }

  static String conclusion(MonitorResult result) {
    List<String> sentences = new ArrayList<>(List.of(verdict(result)));
    if (!result.seasonPeriods().isEmpty()) {
      sentences.add("This allows for " + result.provenance.season().words() + ".");
    }
    List<Observation> outliers =
        Arrays.stream(result.watch.outliers()).mapToObj(result.sample::observation).toList();
    if (!outliers.isEmpty()) {
      sentences.add(
          (outliers.size() == 1 ? "An outlier was" : "Outliers were")
              + " set aside at "
              + SearchReport.dates(outliers)
              + ".");
    }
    return String.join("\n", sentences);
  }

  private static String verdict(MonitorResult result) {
    int history = result.historyEnd().position();
    if (!result.alarm()) {
      int elapsed = elapsed(result.sample, history);
      return elapsed == 0
          ? "No alarm: nothing has come since the history."
          : "No alarm in the " + Text.count(elapsed, "observation") + " since the history.";
    }
    Observation at = result.alarmAt().orElseThrow();
    double size = result.size().orElseThrow();
    return "Alarm at "
        + at
        + (at.position() - history > result.horizon() ? ", beyond the horizon" : "")
        + ": the mean "
        + (size > 0 ? "rose" : "fell")
        + " by about "
        + Text.number(Math.abs(size), 3)
        + (result.hasTrend() ? " from its line" : "")
        + " after "
        + result.change().orElseThrow()
        + ".";
  }

  static String evidence(MonitorResult result) {
    Observation end = result.historyEnd();
    return "  "
        + (result.alarm() ? "statistic at the alarm" : "highest statistic")
        + " = "
        + Text.number(result.statistic())
        + "; threshold = "
        + Text.number(result.threshold())
        + "\n  history: "
        + Text.count(end.position(), "observation")
        + end.time().map(time -> ", up to " + time).orElse("")
        + "\n  horizon: "
        + Text.grouped(result.horizon())
        + " more, with "
        + Text.grouped(result.remaining())
        + " to come and a "
        + Text.percent(result.level())
        + " chance of any false alarm";
  }
}

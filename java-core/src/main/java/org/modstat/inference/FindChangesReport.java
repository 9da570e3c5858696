package org.modstat.inference;

import java.util.List;
import org.modstat.core.Text;
import org.modstat.core.TextTable;

/** The words for the result of {@link FindChanges}. */
final class FindChangesReport {
  private FindChangesReport() {}

  static String subject(FindChanges.Result result) {
    return isTrend(result) ? "trend" : Text.name(result.target());
  }

  private static boolean isTrend(FindChanges.Result result) {
    return result.model() == FindChanges.Model.TREND;
  }

  static String verdict(FindChanges.Result result) {
    return result.findings.isRivalled()
        ? found(result)
            + "\nSteps fit about as well as a trend; find_changes() with target = \"mean\" gives that reading."
        : found(result);
  }

  private static String found(FindChanges.Result result) {
    int count = result.established.size();
    String verdict =
        SearchReport.verdict(result, subject(result), count == 1 ? movement(result) : null);
    if (!isTrend(result) || count == 1) {
      return verdict;
    }
    Estimate slope = result.segments().get(count).slope().orElseThrow();
    String rate =
        "slope per " + result.timeUnit() + " is " + slope.describe(1 - result.level()) + ".";
    if (count > 0) {
      return verdict + "\nSince " + result.changes().get(count - 1).at() + " the " + rate;
    }
    if (!result.doubtful.isEmpty()) {
      return verdict + "\nOver the whole series the " + rate;
    }
    String direction = slope.lower() > 0 ? "rises" : slope.upper() < 0 ? "falls" : null;
    return direction == null
        ? verdict + "\nThe " + rate
        : "The series " + direction + " along a trend: the " + rate + "\n" + verdict;
  }

  private static String movement(FindChanges.Result result) {
    Period before = result.segments().get(0);
    Period after = result.segments().get(1);
    if (result.target() == Target.VARIANCE) {
      return "the standard deviation "
          + ChangeReport.movement(before.standardDeviation(), after.standardDeviation());
    }
    if (!isTrend(result)) {
      return "it " + ChangeReport.movement(before.mean().value(), after.mean().value());
    }
    double size = result.sizes()[0];
    String jump = "it jumped " + (size < 0 ? "down" : "up") + " by " + Text.number(Math.abs(size));
    Estimate slope = after.slope().orElseThrow();
    String rate = "the slope per " + result.timeUnit() + " ";
    String bend = rate + ChangeReport.movement(before.slope().orElseThrow().value(), slope.value());
    return switch (result.kind(result.changes().get(0))) {
      case JUMP -> jump + ", and " + rate + "stayed at " + slope.show(slope.value());
      case BEND -> "it bent, and " + bend;
      case BOTH -> jump + ", and " + bend;
    };
  }

  static String evidence(FindChanges.Result result) {
    List<Period> segments = SearchReport.first(result.segments());
    double confidence = 1 - result.level();
    return SearchReport.changes(result, change -> isTrend(result) ? kind(result.kind(change)) : "")
        + "\n\n"
        + (isTrend(result)
            ? lines(segments, result.timeUnit(), confidence)
            : Period.table(segments, confidence))
        + SearchReport.omitted(result.segments(), "segment")
        + (result.established.isEmpty() ? "" : "\n  These intervals take the dates as known.");
  }

  private static String kind(FindChanges.Kind kind) {
    return kind == FindChanges.Kind.BOTH ? "jump and bend" : Text.name(kind);
  }

  private static String lines(List<Period> segments, String unit, double confidence) {
    TextTable table =
        new TextTable(
            "period",
            "n",
            "mean",
            "slope per " + unit,
            Text.percent(confidence) + " interval",
            "sd");
    for (Period segment : segments) {
      Estimate slope = segment.slope().orElseThrow();
      table.add(
          segment.span(),
          Text.grouped(segment.n()),
          segment.mean().show(segment.mean().value()),
          slope.show(slope.value()),
          slope.range(),
          Text.number(segment.standardDeviation()));
    }
    return table.toString();
  }
}

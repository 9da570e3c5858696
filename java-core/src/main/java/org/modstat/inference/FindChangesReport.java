package org.modstat.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
    List<Movement> followers = result.followers();
    long told = followers.stream().filter(Movement::established).count();
    List<SearchReport.Event> events = new EventReport(result).events();
    boolean onlyFollows =
        events.isEmpty() && !followers.isEmpty() && result.changes().size() == told;
    return Stream.of(
            result.main().isEmpty() ? course(result) : "",
            onlyFollows ? "" : SearchReport.verdict(result, subject(result), events, told),
            followers.isEmpty() ? "" : following(followers))
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String following(List<Movement> followers) {
    double[] spreads =
        followers.stream()
            .flatMapToDouble(each -> DoubleStream.of(each.before(), each.after()))
            .sorted()
            .toArray();
    return "The spread follows the level, as in counts: the standard deviation is "
        + Text.number(spreads[0])
        + " where the series is low, and "
        + Text.number(spreads[spreads.length - 1])
        + " where it is high.";
  }

  /** What a mean with no main change did all the same: it followed a line, or it wandered. */
  private static String course(FindChanges.Result result) {
    if (result.target() == Target.VARIANCE) {
      return "";
    }
    if (!isTrend(result)) {
      return result.wanders() ? wandering(result.sample.values()) : "";
    }
    if (!result.changes().isEmpty()) {
      // The intervals are for the segments between the minor changes.
      OutlinePiece line = result.story().get(0);
      return result.scale() == FindChanges.Scale.LOG
          ? growing(line.growth(), result) + "."
          : sloping(line.slope(), result) + Text.number(line.slope()) + ".";
    }
    Period whole = result.segments().get(0);
    double confidence = 1 - result.level();
    if (whole.growth().isPresent()) {
      Estimate growth = whole.growth().get();
      if (growth.lower() <= 0 && 0 <= growth.upper()) {
        return "The growth in percent per "
            + result.timeUnit()
            + " is "
            + growth.describe(confidence)
            + ".";
      }
      double sign = growth.value() < 0 ? -1 : 1;
      return growing(growth.value(), result)
          + " ("
          + Text.percent(confidence)
          + " interval "
          + Text.number(sign * (sign < 0 ? growth.upper() : growth.lower()), 3)
          + "% to "
          + Text.number(sign * (sign < 0 ? growth.lower() : growth.upper()), 3)
          + "%).";
    }
    Estimate slope = whole.slope().orElseThrow();
    boolean clear = slope.lower() > 0 || slope.upper() < 0;
    return sloping(clear ? slope.value() : 0, result) + slope.describe(confidence) + ".";
  }

  private static String growing(double percent, FindChanges.Result result) {
    return "The series "
        + (percent < 0 ? "shrinks" : "grows")
        + " by "
        + Text.number(Math.abs(percent), 3)
        + "% "
        + EventReport.each(result.timeUnit());
  }

  private static String sloping(double direction, FindChanges.Result result) {
    String opening =
        direction == 0
            ? "The"
            : "The series " + (direction > 0 ? "rises" : "falls") + " along a trend: the";
    return opening + " slope per " + result.timeUnit() + " is ";
  }

  private static String wandering(double[] values) {
    double low = Arrays.stream(values).min().orElseThrow();
    double high = Arrays.stream(values).max().orElseThrow();
    return "The series wanders between "
        + Text.resolved(low, high - low)
        + " and "
        + Text.resolved(high, high - low)
        + ", and ends at "
        + Text.resolved(values[values.length - 1], high - low)
        + ".";
  }

  static String evidence(FindChanges.Result result) {
    String changes = SearchReport.changes(result, isTrend(result)) + "\n\n";
    boolean agree =
        result.main().isEmpty() || Arrays.equals(result.mainPoints(), result.changePoints());
    if (!agree) {
      // The intervals would be for other segments than those that the table of changes shows.
      return changes + pieces(result) + SearchReport.omitted(result.story(), "more piece");
    }
    List<Period> segments = SearchReport.first(result.segments());
    double confidence = 1 - result.level();
    return changes
        + (isTrend(result)
            ? lines(segments, result.timeUnit(), confidence)
            : Period.table(segments, confidence))
        + SearchReport.omitted(result.segments(), "more segment")
        + (result.changes().isEmpty() ? "" : "\n  These intervals take the dates as known.");
  }

  private static String pieces(FindChanges.Result result) {
    String value = result.target() == Target.VARIANCE ? "sd" : "level";
    TextTable table = new TextTable("period", "n", value);
    for (OutlinePiece piece : SearchReport.first(result.story())) {
      String first = Text.number(piece.startValue());
      String last = Text.number(piece.endValue());
      table.add(
          Period.span(piece.start(), piece.end()),
          Text.grouped(piece.n()),
          first.equals(last) ? first : first + " to " + last);
    }
    return table.toString();
  }

  private static String lines(List<Period> segments, String unit, double confidence) {
    boolean grows = segments.get(0).growth().isPresent();
    TextTable table =
        new TextTable(
            "period",
            "n",
            "mean",
            (grows ? "% growth per " : "slope per ") + unit,
            Text.percent(confidence) + " interval",
            "sd");
    for (Period segment : segments) {
      Estimate slope = segment.growth().or(segment::slope).orElseThrow();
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

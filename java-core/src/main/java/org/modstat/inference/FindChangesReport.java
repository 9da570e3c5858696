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

  static String verdict(FindChanges.Result result, int mostEvents) {
    List<Movement> followers = result.followers();
    long told = followers.stream().filter(Movement::established).count();
    List<SearchReport.Event> events = new EventReport(result).events();
    boolean onlyFollows =
        events.isEmpty() && !followers.isEmpty() && result.changes().size() == told;
    return Stream.of(
            result.main().isEmpty() ? course(result) : "",
            onlyFollows
                ? ""
                : SearchReport.verdict(result, subject(result), events, mostEvents, told),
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
          ? growing(result.pace().growth(line.growth()), result) + "."
          : sloping(line.slope(), result)
              + Text.number(result.pace().factor() * line.slope())
              + ".";
    }
    Period whole = result.segments().get(0);
    double confidence = 1 - result.level();
    if (whole.growth().isPresent()) {
      Estimate growth = whole.growth().get().mapped(result.pace()::growth);
      if (growth.lower() <= 0 && 0 <= growth.upper()) {
        return "The growth in percent per "
            + result.pace().unit()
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
    Estimate slope = whole.slope().orElseThrow().times(result.pace().factor());
    boolean clear = slope.lower() > 0 || slope.upper() < 0;
    return sloping(clear ? slope.value() : 0, result) + slope.describe(confidence) + ".";
  }

  private static String growing(double percent, FindChanges.Result result) {
    return "The series "
        + (percent < 0 ? "shrinks" : "grows")
        + " by "
        + Text.number(Math.abs(percent), 3)
        + "% "
        + result.pace().each();
  }

  private static String sloping(double direction, FindChanges.Result result) {
    String opening =
        direction == 0
            ? "The"
            : "The series " + (direction > 0 ? "rises" : "falls") + " along a trend: the";
    return opening + " slope per " + result.pace().unit() + " is ";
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
    if (!agree || (result.wanders() && !isTrend(result) && result.changes().isEmpty())) {
      // The intervals would be for other segments than the table's, or for a mean that there is
      // not.
      return changes + pieces(result) + SearchReport.omitted(result.story(), "shorter piece");
    }
    List<Period> segments = SearchReport.largest(result.segments(), Period::n);
    double confidence = 1 - result.level();
    return changes
        + (isTrend(result)
            ? lines(segments, result.pace(), confidence)
            : Period.table(segments, confidence))
        + SearchReport.omitted(result.segments(), "shorter segment")
        + (result.changes().isEmpty() ? "" : "\n  These intervals take the dates as known.");
  }

  private static String pieces(FindChanges.Result result) {
    String value = result.target() == Target.VARIANCE ? "sd" : "level";
    TextTable table = new TextTable("period", "n", value);
    for (OutlinePiece piece : SearchReport.largest(result.story(), OutlinePiece::n)) {
      String first = Text.number(piece.startValue());
      String last = Text.number(piece.endValue());
      table.add(
          Period.span(piece.start(), piece.end()),
          Text.grouped(piece.n()),
          first.equals(last) ? first : first + " to " + last);
    }
    return table.toString();
  }

  private static String lines(List<Period> segments, Pace pace, double confidence) {
    boolean grows = segments.get(0).growth().isPresent();
    TextTable table =
        new TextTable(
            "period",
            "n",
            "mean",
            (grows ? "% growth per " : "slope per ") + pace.unit(),
            Text.percent(confidence) + " interval",
            "sd");
    for (Period segment : segments) {
      Estimate slope =
          grows
              ? segment.growth().orElseThrow().mapped(pace::growth)
              : segment.slope().orElseThrow().times(pace.factor());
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

package org.modstat.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modstat.core.Observation;
import org.modstat.core.Text;
import org.modstat.core.TextTable;

/** The words that the searches for several changes share: what happened, then how sure it is. */
final class SearchReport {
  /** With the lines on everything else, so many leave a report at 15. */
  static final int MOST_EVENTS = 8;

  private static final int MOST_NAMED = 6;
  private static final int MOST_OUTLIERS = 4;
  private static final int MOST_ROWS = 40;

  /**
   * A main change or an episode in words.
   *
   * @param clause what a change did, to follow its date; null for an episode
   * @param sentence with no full stop, since how sure it is comes last
   * @param size what ranks it
   * @param changes the main changes that it tells of
   */
  record Event(String sentence, String clause, double size, List<Movement> changes) {}

  private SearchReport() {}

  /** "1898 and 1950", "observations 28 and 80", or the first few of many. */
  static String dates(List<Observation> dates) {
    return dates(dates, MOST_NAMED);
  }

  /** Those that are named are in order of time. */
  private static String dates(List<Observation> dates, int most) {
    boolean numbered = dates.size() > 1 && dates.get(0).time().isEmpty();
    int named = dates.size() > most ? most - 1 : dates.size();
    List<String> names = new ArrayList<>();
    for (Observation date :
        dates.stream()
            .limit(named)
            .sorted(Comparator.comparingInt(Observation::position))
            .toList()) {
      names.add(numbered ? Integer.toString(date.position()) : date.toString());
    }
    if (named < dates.size()) {
      names.add(Text.grouped(dates.size() - named) + " others");
    }
    return (numbered ? "observations " : "") + Text.list(names, "and");
  }

  /** "23%", or else the size in the data's units. */
  static String amount(double percent, double size) {
    return Double.isNaN(percent)
        ? Text.number(Math.abs(size))
        : Text.number(Math.abs(percent), 2) + "%";
  }

  static String p(double p, SearchResult result) {
    return " (p = " + ChangeReport.pValue(p, result.level()) + ")";
  }

  /**
   * The largest events, how sure they are, and the number of minor changes.
   *
   * @param told the number of established changes that the caller tells of elsewhere
   */
  static String verdict(
      SearchResult result, String subject, List<Event> events, int most, long told) {
    List<String> sentences = new ArrayList<>();
    String p = p(result.pValue(), result);
    List<Event> ranked =
        events.stream().sorted(Comparator.comparingDouble(event -> -event.size)).toList();
    if (result.main().size() == 1 && result.tentative().isEmpty() && events.get(0).clause != null) {
      FindChanges.Change change = result.main().get(0).change();
      sentences.add(
          "The "
              + subject
              + " changed after "
              + change.at()
              + p
              + ": "
              + events.get(0).clause
              + ".");
      sentences.add(change.dateInterval().sentence());
    } else {
      ranked.stream()
          .limit(most)
          .forEach(event -> sentences.add(event.sentence + sureness(event, result) + "."));
    }
    List<String> rest = new ArrayList<>();
    if (events.size() > most) {
      rest.add(
          Text.count(
              ranked.stream().skip(most).mapToLong(event -> event.changes.size()).sum(),
              "smaller main change"));
    }
    long minor = result.changes().size() - result.main().size() + result.tentative().size() - told;
    if (minor > 0) {
      rest.add(Text.count(minor, "minor change"));
    }
    if (!rest.isEmpty()) {
      sentences.add(
          events.isEmpty()
              ? "No change in the "
                  + subject
                  + " stands out, though the test finds "
                  + rest.get(0)
                  + p
                  + "."
              : "The " + subject + " also has " + Text.list(rest, "and") + ".");
    }
    return sentences.isEmpty() && told == 0
        ? "There is no evidence that the " + subject + " changed" + p + "."
        : String.join("\n", sentences);
  }

  /** An episode is as sure as the surer of its two ends, if both are established. */
  private static String sureness(Event event, SearchResult result) {
    if (!event.changes.stream().allMatch(Movement::established)) {
      return " (tentative)";
    }
    double least =
        event.changes.stream().mapToDouble(each -> each.change().pValue()).min().orElseThrow();
    return least > result.level() ? " (established with the others)" : p(least, result);
  }

  /** A verdict, then what was allowed for. Only a model that is wrong comes before it. */
  static String conclusion(SearchResult result, String verdict, boolean anyTentative) {
    List<String> sentences = new ArrayList<>();
    boolean misfit = !result.diagnostics().isEmpty() && !result.wanders();
    sentences.add(misfit ? result.diagnostics().get(0).qualifying(verdict) : verdict);
    if (anyTentative) {
      sentences.add(
          "A tentative change is not established: a series that wanders could make it by chance.");
    }
    if (result.wanders() && !result.changes().isEmpty()) {
      sentences.add("What the fit leaves wanders, so its intervals are rough.");
    } else if (result.wanders() && result.main().isEmpty()) {
      sentences.add(result.diagnostics().get(0).message());
    }
    List<String> allowances = new ArrayList<>();
    if (result.isLogarithmic()) {
      allowances.add("is on a log scale, where swings grow with the level");
    }
    if (!result.seasonPeriods().isEmpty()) {
      allowances.add("allows for " + result.provenance.season().words());
    }
    if (!allowances.isEmpty()) {
      sentences.add("This " + String.join(", and ", allowances) + ".");
    }
    double[] fit = result.fitted();
    List<Observation> outliers =
        result
            .outliers()
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(result.sample.values()[i] - fit[i])))
            .map(result.sample::observation)
            .toList();
    if (!outliers.isEmpty()) {
      sentences.add(
          (outliers.size() == 1 ? "An outlier was" : "Outliers were")
              + " set aside at "
              + dates(outliers, MOST_OUTLIERS)
              + ".");
    }
    return String.join("\n", sentences);
  }

  /** The test of no change, and a table of the main changes, or else of the minor ones. */
  static String changes(SearchResult result, boolean withKinds) {
    String test =
        "  statistic = "
            + Text.number(result.statistic())
            + "; "
            + Text.percent(result.level())
            + " critical value = "
            + Text.number(result.criticalValue())
            + "; at least "
            + Text.grouped(result.minLength())
            + " observations between the changes tried";
    List<Movement> all = result.main().isEmpty() ? result.established() : result.main();
    if (all.isEmpty()) {
      return test;
    }
    TextTable table =
        new TextTable(
            result.main().isEmpty() ? "change after" : "main change after",
            Text.percent(1 - result.level()) + " interval",
            "before",
            "after",
            "explains",
            "p",
            "");
    all.stream()
        .sorted(Comparator.comparingDouble(each -> -Math.abs(each.size())))
        .limit(MOST_ROWS)
        .sorted(Comparator.comparingInt(Movement::point))
        .forEach(
            each ->
                table.add(
                    each.change().at().toString(),
                    each.change().dateInterval().range(),
                    Text.resolved(each.before(), each.size()),
                    Text.resolved(each.after(), each.size()),
                    Text.number(100 * each.share(), 2) + "%",
                    ChangeReport.pValue(each.change().pValue(), result.level()),
                    ((withKinds ? kind(each.kind()) : "") + standing(each, result)).strip()));
    return test + "\n\n" + table + omitted(all, "smaller change");
  }

  private static String standing(Movement change, SearchResult result) {
    if (!change.established()) {
      return " (tentative)";
    }
    return result.holdsOnlyJointly(change.change()) ? " (with the others)" : "";
  }

  private static String kind(FindChanges.Kind kind) {
    return kind == FindChanges.Kind.BOTH ? "jump and bend" : Text.name(kind);
  }

  /** The rows that rank highest, in their own order. */
  static <T> List<T> largest(List<T> rows, ToDoubleFunction<T> rank) {
    return IntStream.range(0, rows.size())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -rank.applyAsDouble(rows.get(k))))
        .limit(MOST_ROWS)
        .sorted()
        .map(rows::get)
        .toList();
  }

  static String omitted(List<?> rows, String noun) {
    return rows.size() > MOST_ROWS
        ? "\n  ... and " + Text.count(rows.size() - MOST_ROWS, noun)
        : "";
  }
}

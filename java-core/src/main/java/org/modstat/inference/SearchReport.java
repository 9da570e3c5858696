package org.modstat.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.modstat.core.Observation;
import org.modstat.core.Text;
import org.modstat.core.TextTable;

/** The words that the searches for several changes share: what happened, then how sure it is. */
final class SearchReport {
  private static final int MOST_NAMED = 6;
  private static final int MOST_EVENTS = 4;
  private static final int MOST_ROWS = 40;

  /**
   * A main change or an episode in words.
   *
   * @param clause what a change did, to follow its date; null for an episode
   * @param share that of the variance, which ranks it
   */
  record Event(String sentence, String clause, double share) {}

  private SearchReport() {}

  /** "1898 and 1950", "observations 28 and 80", or the first few of many. */
  static String dates(List<Observation> dates) {
    boolean numbered = dates.size() > 1 && dates.get(0).time().isEmpty();
    int named = dates.size() > MOST_NAMED ? MOST_NAMED - 1 : dates.size();
    List<String> names = new ArrayList<>();
    for (Observation date : dates.subList(0, named)) {
      names.add(numbered ? Integer.toString(date.position()) : date.toString());
    }
    if (named < dates.size()) {
      names.add(Text.grouped(dates.size() - named) + " others");
    }
    return (numbered ? "observations " : "") + Text.list(names, "and");
  }

  private static String after(List<FindChanges.Change> changes) {
    return "after " + dates(changes.stream().map(FindChanges.Change::at).toList());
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
  static String verdict(SearchResult result, String subject, List<Event> events, long told) {
    List<String> sentences = new ArrayList<>();
    String p = p(result.pValue(), result);
    if (result.main().size() == 1 && result.tentative().isEmpty() && events.get(0).clause != null) {
      FindChanges.Change change = result.main().get(0).change();
      sentences.add(
          "The " + subject + " changed after " + change.at() + p + ": " + events.get(0).clause);
      sentences.add(change.dateInterval().sentence());
    } else if (!events.isEmpty()) {
      events.stream()
          .sorted(Comparator.comparingDouble(event -> -event.share))
          .limit(MOST_EVENTS)
          .forEach(event -> sentences.add(event.sentence));
      if (events.size() > MOST_EVENTS) {
        sentences.add(
            "The "
                + subject
                + " has "
                + Text.grouped(result.main().size())
                + " main changes in all.");
      }
      sentences.add(sureness(result, events.size() == 1 ? "That is" : "These are"));
    }
    long minor = result.changes().size() - result.main().size() + result.tentative().size() - told;
    if (minor > 0) {
      String changes = Text.count(minor, "minor change");
      sentences.add(
          events.isEmpty()
              ? "No change in the "
                  + subject
                  + " stands out, though the test finds "
                  + changes
                  + p
                  + "."
              : "The test also finds " + changes + ".");
    }
    return sentences.isEmpty() && told == 0
        ? "There is no evidence that the " + subject + " changed" + p + "."
        : String.join("\n", sentences);
  }

  private static String sureness(SearchResult result, String opening) {
    List<FindChanges.Change> tentative = result.tentative();
    String p = p(result.pValue(), result);
    if (tentative.isEmpty()) {
      return opening + " established" + p + ".";
    }
    if (tentative.size() == result.main().size()) {
      double least = tentative.stream().mapToDouble(FindChanges.Change::pValue).min().orElseThrow();
      return opening
          + " tentative: a series that wanders could do this by chance"
          + p(result.changes().isEmpty() ? result.pValue() : least, result)
          + ".";
    }
    return opening
        + " established"
        + p
        + ", but for "
        + (tentative.size() == 1 ? "the change " : "the changes ")
        + after(tentative)
        + ", which a series that wanders could make by chance.";
  }

  /** A verdict, then what was allowed for. Only a model that is wrong comes before it. */
  static String conclusion(SearchResult result, String verdict) {
    List<String> sentences = new ArrayList<>();
    boolean misfit = !result.diagnostics().isEmpty() && !result.wanders();
    sentences.add(misfit ? result.diagnostics().get(0).qualifying(verdict) : verdict);
    if (result.wanders() && !result.changes().isEmpty()) {
      sentences.add("What the fit leaves wanders, so its intervals are rough.");
    } else if (result.wanders() && result.main().isEmpty()) {
      sentences.add(result.diagnostics().get(0).message());
    }
    result.scaleSentence().ifPresent(sentences::add);
    if (!result.seasonPeriods().isEmpty()) {
      sentences.add("This allows for " + result.provenance.season().words() + ".");
    }
    List<Observation> outliers = result.outliers().mapToObj(result.sample::observation).toList();
    if (!outliers.isEmpty()) {
      sentences.add(
          (outliers.size() == 1 ? "An outlier was" : "Outliers were")
              + " set aside at "
              + dates(outliers)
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
        .sorted(Comparator.comparingDouble(each -> -each.share()))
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

  static <T> List<T> first(List<T> rows) {
    return rows.subList(0, Math.min(rows.size(), MOST_ROWS));
  }

  static String omitted(List<?> rows, String noun) {
    return rows.size() > MOST_ROWS
        ? "\n  ... and " + Text.count(rows.size() - MOST_ROWS, noun)
        : "";
  }
}

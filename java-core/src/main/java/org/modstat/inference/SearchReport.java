package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.modstat.core.Observation;
import org.modstat.core.Text;
import org.modstat.core.TextTable;

/** The words that the searches for several changes share. */
final class SearchReport {
  private static final int MOST_NAMED = 6;
  private static final int MOST_ROWS = 40;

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

  /**
   * What changed and when.
   *
   * @param movement what a lone change did, as a clause that follows a colon, or null
   */
  static String verdict(SearchResult result, String subject, String movement) {
    List<FindChanges.Change> changes = result.changes();
    List<FindChanges.Change> tentative = result.tentative();
    String p = " (p = " + ChangeReport.pValue(result.pValue(), result.level()) + ")";
    String doubt = ", but slow wandering cannot be ruled out";
    if (changes.isEmpty()) {
      return tentative.isEmpty()
          ? "There is no evidence that the " + subject + " changed" + p + "."
          : "The " + subject + " may have changed " + after(tentative) + doubt + p + ".";
    }
    int count = changes.size();
    String established =
        count == 1
            ? after(changes)
                + p
                + (movement == null ? "" : ": " + movement)
                + ".\n"
                + changes.get(0).dateInterval().sentence()
            : (count == 2 ? "twice" : Text.grouped(count) + " times")
                + ", "
                + after(changes)
                + p
                + ".";
    return "The "
        + subject
        + " changed "
        + established
        + (tentative.isEmpty()
            ? ""
            : "\nIt may also have changed " + after(tentative) + doubt + ".");
  }

  /** A verdict, after any doubt that undermines it, and before what was allowed for. */
  static String conclusion(SearchResult result, String verdict) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        result.diagnostics().isEmpty() ? verdict : result.diagnostics().get(0).qualifying(verdict));
    if (!result.seasonPeriods().isEmpty()) {
      sentences.add("This allows for " + Provenance.season(result.seasonPeriods()) + ".");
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

  /**
   * The test of no change, and a table of the changes, with a column that {@code kind} may fill.
   */
  static String changes(SearchResult result, Function<FindChanges.Change, String> kind) {
    StringBuilder text =
        new StringBuilder("  statistic = ")
            .append(Text.number(result.statistic()))
            .append("; ")
            .append(Text.percent(result.level()))
            .append(" critical value = ")
            .append(Text.number(result.criticalValue()))
            .append("; at least ")
            .append(Text.grouped(result.minLength()))
            .append(" observations between changes");
    List<FindChanges.Change> all = new ArrayList<>(result.changes());
    all.addAll(result.tentative());
    if (all.isEmpty()) {
      return text.toString();
    }
    TextTable table =
        new TextTable(
            "change after", Text.percent(1 - result.level()) + " interval", "statistic", "p", "");
    int row = 0;
    for (FindChanges.Change change : first(all)) {
      table.add(
          change.at().toString(),
          change.dateInterval().range(),
          Text.number(change.statistic()),
          ChangeReport.pValue(change.pValue(), result.level()),
          (kind.apply(change) + (row++ < result.established.size() ? "" : " (tentative)")).strip());
    }
    text.append("\n\n").append(table).append(omitted(all, "change"));
    if (!result.doubtful.isEmpty()) {
      text.append(
          "\n  Tentative changes, and their p, assume noise with one lag. To accept that, pass memory = \"short\".");
    }
    return text.toString();
  }

  static <T> List<T> first(List<T> rows) {
    return rows.subList(0, Math.min(rows.size(), MOST_ROWS));
  }

  static String omitted(List<?> rows, String noun) {
    return rows.size() > MOST_ROWS
        ? "\n  ... and " + Text.count(rows.size() - MOST_ROWS, "more " + noun)
        : "";
  }
}

package org.modstat.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.modstat.core.Text;
import org.modstat.core.TextTable;

/** The words for the result of {@link RegressionChanges}. */
final class RegressionChangesReport {
  private static final int MOST_TERMS = 3;

  private RegressionChangesReport() {}

  static String verdict(RegressionChanges.Result result, int mostEvents) {
    List<SearchReport.Event> events =
        result.main().stream().map(change -> event(change, result)).toList();
    return SearchReport.verdict(result, "regression", events, mostEvents, 0);
  }

  private static SearchReport.Event event(Movement change, RegressionChanges.Result result) {
    List<String> clauses =
        result.coefficientChanges().stream()
            .filter(each -> each.at().position() == change.point() && each.changed())
            .sorted(
                Comparator.comparingDouble(
                    each -> each.size().standardError() / Math.abs(each.size().value())))
            .map(RegressionChangesReport::clause)
            .toList();
    List<String> named = new ArrayList<>(clauses.subList(0, Math.min(MOST_TERMS, clauses.size())));
    if (clauses.size() > MOST_TERMS) {
      named.add(Text.count(clauses.size() - MOST_TERMS, "other") + " changed");
    }
    String clause =
        (named.isEmpty() ? "" : Text.list(named, "and") + ", so ")
            + "the response averaged "
            + ChangeReport.shown(change.after(), change.size())
            + " where it would have been "
            + ChangeReport.shown(change.before(), change.size())
            + (named.isEmpty() ? ", though no one coefficient clearly changed" : "");
    return new SearchReport.Event(
        "The regression changed after " + change.change().at() + ": " + clause,
        clause,
        Math.abs(change.size()),
        List.of(change));
  }

  private static String clause(RegressionChanges.CoefficientChange change) {
    return (change.name().equals(Regression.INTERCEPT) ? "the " : "the coefficient of ")
        + change.name()
        + " "
        + ChangeReport.movement(change.before(), change.after());
  }

  static String evidence(RegressionChanges.Result result) {
    boolean agree =
        result.main().isEmpty() || Arrays.equals(result.mainPoints(), result.changePoints());
    return SearchReport.changes(result, false)
        + "\n\n"
        + (agree ? coefficients(result) : differences(result));
  }

  private static String coefficients(RegressionChanges.Result result) {
    TextTable table = new TextTable("period", "term", "estimate", interval(result));
    List<RegressionChanges.Term> rows =
        result.coefficients().stream()
            .filter(term -> !term.fixed() || term.segment() == 1)
            .sorted((a, b) -> Boolean.compare(a.fixed(), b.fixed()))
            .toList();
    boolean unknown = false;
    for (RegressionChanges.Term term : SearchReport.largest(rows, each -> each.period().n())) {
      unknown |= Double.isNaN(term.estimate().value());
      table.add(
          term.fixed() ? "throughout" : term.period().span(),
          term.name(),
          cell(term.estimate().value(), term.estimate()),
          term.estimate().range());
    }
    return table
        + SearchReport.omitted(rows, "more coefficient")
        + (unknown ? "\n  A term has none in a period where the other terms determine it." : "")
        + (result.changes().isEmpty() ? "" : "\n  These intervals take the dates as known.");
  }

  private static String differences(RegressionChanges.Result result) {
    TextTable table =
        new TextTable(
            "change after", "term", "before", "after", interval(result) + " for the change");
    for (RegressionChanges.CoefficientChange each :
        SearchReport.largest(result.coefficientChanges(), row -> row.changed() ? 1 : 0)) {
      table.add(
          each.at().toString(),
          each.name(),
          cell(each.before(), each.size()),
          cell(each.after(), each.size()),
          each.size().range());
    }
    return table
        + SearchReport.omitted(result.coefficientChanges(), "more row")
        + "\n  These intervals take the changes and their dates as known.";
  }

  private static String interval(RegressionChanges.Result result) {
    return Text.percent(1 - result.level()) + " interval";
  }

  private static String cell(double value, Estimate precision) {
    return Double.isNaN(value) ? "none" : precision.show(value);
  }
}

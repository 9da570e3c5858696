package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.Text;
import org.modstat.core.TextTable;

/** The words for the {@link PaperWorkflow}. */
final class PaperReport {
  static final String TITLE = "Self-normalized analysis of the mean and the variance";

  private PaperReport() {}

  static String conclusion(PaperWorkflow paper, List<Diagnostic> diagnostics) {
    List<String> sentences = new ArrayList<>();
    boolean doubtful = !diagnostics.isEmpty() && diagnostics.get(0).undermines();
    String mean = verdict(paper.meanTest());
    sentences.add(doubtful ? diagnostics.get(0).qualifying(mean) : mean);
    if (paper.interval() instanceof ContrastCi.Result difference) {
      sentences.add("The change is " + difference.estimate.describe(difference.level()) + ".");
    } else {
      sentences.add(paper.interval().conclusion());
    }
    sentences.add(
        paper.variance().outcome().isPresent()
            ? verdict(paper.variance().outcome().get())
            : "The variance was not tested. " + paper.variance().obstacle().getMessage());
    for (Target target : Target.values()) {
      if (paper.isReversed(target)) {
        sentences.add(
            "The verdict on the "
                + Text.name(target)
                + " depends on the block length, so treat it as unsettled.");
      }
    }
    diagnostics.stream().skip(doubtful ? 1 : 0).map(Diagnostic::message).forEach(sentences::add);
    return String.join("\n", sentences);
  }

  private static String verdict(ChangeTest.Result test) {
    return test.conclusion() + test.dateInterval().map(dates -> "\n" + dates.sentence()).orElse("");
  }

  static String evidence(PaperWorkflow paper) {
    double level = paper.meanTest().level();
    boolean changed = paper.meanTest().significant();
    StringBuilder text = new StringBuilder(Period.table(paper.periods(), 1 - level));
    if (changed) {
      text.append("\n  The intervals for the means and their change take the date as known.");
    }
    return text.append("\n\n").append(tests(paper)).toString();
  }

  /** Both tests, and their p-values at nearby block lengths. */
  static String tests(PaperWorkflow paper) {
    double level = paper.meanTest().level();
    TextTable tests = new TextTable("test", "statistic", "critical value", "p", "highest at");
    addTest(tests, paper.meanTest());
    paper.variance().outcome().ifPresent(test -> addTest(tests, test));
    StringBuilder text = new StringBuilder().append(tests);
    if (paper.meanTest().significant() && paper.variance().outcome().isPresent()) {
      text.append("\n  The variance is taken about the period means.");
    }
    TextTable sensitivity = new TextTable("block length", "p (mean)", "p (variance)");
    for (Analysis.Sensitivity row : paper.sensitivity()) {
      sensitivity.add(
          row.blockLength()
              + (row.blockLength() == paper.meanTest().blockLength() ? " (used)" : ""),
          cell(row.meanPValue(), level),
          cell(row.variancePValue(), level));
    }
    return text.append("\n\n").append(sensitivity).toString();
  }

  private static void addTest(TextTable table, ChangeTest.Result test) {
    table.add(
        Text.name(test.target()),
        Text.number(test.statistic()),
        Text.number(test.criticalValue()),
        cell(test.pValue(), test.level()),
        test.change().toString());
  }

  private static String cell(double p, double level) {
    return Double.isNaN(p) ? "no test" : ChangeReport.pValue(p, level);
  }
}

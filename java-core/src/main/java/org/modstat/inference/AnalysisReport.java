package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.modstat.core.Text;

/** The words for the result of an {@link Analysis}. */
final class AnalysisReport {
  // With a line for each of the other things that it can say, these leave a report at 15.
  private static final int MEAN_EVENTS = 4;
  private static final int VARIANCE_EVENTS = 2;

  private AnalysisReport() {}

  static String conclusion(Analysis.Result analysis) {
    if (analysis.changes().isEmpty()) {
      String paper = PaperReport.conclusion(analysis.paper.orRefuse(), analysis.diagnostics());
      return analysis.changes.obstacle() == null
          ? paper
          : analysis.changes.obstacle().getMessage() + "\n" + paper;
    }
    FindChanges.Result mean = analysis.changes.orRefuse();
    List<String> sentences = new ArrayList<>(List.of(mean.verdict(MEAN_EVENTS)));
    if (mean.changes().isEmpty()
        && mean.main().isEmpty()
        && !mean.wanders()
        && mean.model() == FindChanges.Model.STEPS) {
      sentences.add(
          "The mean is " + mean.segments().get(0).mean().describe(1 - mean.level()) + ".");
    }
    sentences.add(
        analysis
            .varianceChanges()
            .map(found -> found.verdict(VARIANCE_EVENTS))
            .orElseGet(
                () ->
                    "The variance was not tested. "
                        + analysis.varianceChanges.obstacle().getMessage()));
    boolean anyTentative =
        !mean.tentative().isEmpty()
            || analysis.varianceChanges().filter(found -> !found.tentative().isEmpty()).isPresent();
    return SearchReport.conclusion(mean, String.join("\n", sentences), anyTentative);
  }

  /** What a search prints, with a line for the paper's tests. */
  static String brief(Analysis.Result analysis) {
    String tests =
        analysis
            .paper
            .outcome()
            .map(
                paper ->
                    "finds "
                        + clause(paper.meanTest())
                        + paper.variance().outcome().map(test -> " and " + clause(test)).orElse(""))
            .orElse("cannot run on this series");
    return String.join(
        "\n",
        conclusion(analysis),
        "Zhao and Li's test, which looks for one step, " + tests + ".",
        analysis.provenance.brief());
  }

  private static String clause(ChangeTest.Result test) {
    String where = " in the " + Text.name(test.target());
    return (test.significant() ? "one" + where + " after " + test.change() : "none" + where)
        + " (p = "
        + ChangeReport.pValue(test.pValue(), test.level())
        + ")";
  }

  /** The tables of the paper's tests, and the warnings that concern them alone. */
  private static String tests(PaperWorkflow paper, Analysis.Result analysis) {
    return PaperReport.tests(paper)
        + paper.provenance().warnings().stream()
            .filter(each -> !Doubts.includes(each) && !analysis.warnings().contains(each))
            .map(each -> "\n  " + each.message())
            .collect(Collectors.joining());
  }

  static String evidence(Analysis.Result analysis) {
    if (analysis.changes().isEmpty()) {
      return PaperReport.evidence(analysis.paper.orRefuse());
    }
    StringBuilder text = new StringBuilder(analysis.changes.orRefuse().evidence());
    String heading =
        "\n\nThe variance about that fit"
            + (analysis.changes.orRefuse().tentative().isEmpty()
                ? "\n"
                : ", with its tentative changes\n");
    analysis
        .varianceChanges()
        .filter(found -> !found.changes().isEmpty() || !found.main().isEmpty())
        .ifPresent(found -> text.append(heading).append(found.evidence()));
    text.append("\n\nCross-check by Zhao and Li's test\n");
    return text.append(
            analysis
                .paper
                .outcome()
                .map(paper -> tests(paper, analysis))
                .orElseGet(
                    () ->
                        "  They cannot run. "
                            + analysis.paper.obstacle().getMessage().split("(?<=\\.) ")[0]))
        .toString();
  }
}

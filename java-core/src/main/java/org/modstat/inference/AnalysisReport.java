package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modstat.core.Text;

/** The words for the result of an {@link Analysis}. */
final class AnalysisReport {
  private AnalysisReport() {}

  static String conclusion(Analysis.Result analysis) {
    if (analysis.changes().isEmpty()) {
      String paper = PaperReport.conclusion(analysis.paper.orRefuse(), analysis.diagnostics());
      return analysis.changes.obstacle() == null
          ? paper
          : analysis.changes.obstacle().getMessage() + "\n" + paper;
    }
    FindChanges.Result mean = analysis.changes.orRefuse();
    List<String> sentences = new ArrayList<>(List.of(mean.verdict()));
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
            .map(SearchResult::verdict)
            .orElseGet(
                () ->
                    "The variance was not tested. "
                        + analysis.varianceChanges.obstacle().getMessage()));
    String conclusion = SearchReport.conclusion(mean, String.join("\n", sentences));
    return conclusion
        + analysis.paper.outcome().map(paper -> disagreement(analysis, paper)).orElse("");
  }

  /** One sentence, if the paper's tests would lead a reader elsewhere. */
  private static String disagreement(Analysis.Result analysis, PaperWorkflow paper) {
    List<String> clauses =
        Stream.of(
                clause(analysis.changes.orRefuse(), paper.meanTest()),
                analysis
                    .varianceChanges()
                    .flatMap(
                        found -> paper.variance().outcome().flatMap(test -> clause(found, test))))
            .flatMap(Optional::stream)
            .toList();
    return clauses.isEmpty()
        ? ""
        : "\nThe paper's tests, which allow one step and no trend, season or outlier, find "
            + Text.list(clauses, "and")
            + ".";
  }

  private static Optional<String> clause(FindChanges.Result found, ChangeTest.Result test) {
    String rest = " in the " + Text.name(test.target());
    String p = " (p = " + ChangeReport.pValue(test.pValue(), test.level()) + ")";
    if (!test.significant()) {
      return found.changes().isEmpty() ? Optional.empty() : Optional.of("no change" + rest + p);
    }
    boolean agreed =
        Stream.concat(found.changes().stream(), found.tentative().stream())
            .map(FindChanges.Change::dateInterval)
            .anyMatch(
                dates ->
                    dates.lower().position() <= test.changePoint()
                        && test.changePoint() <= dates.upper().position());
    return agreed
        ? Optional.empty()
        : Optional.of("a change" + rest + " after " + test.change() + p);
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
    text.append("\n\nCross-check by the paper's tests\n");
    return text.append(
            analysis
                .paper
                .outcome()
                .map(PaperReport::tests)
                .orElseGet(
                    () ->
                        "  They cannot run. "
                            + analysis.paper.obstacle().getMessage().split("(?<=\\.) ")[0]))
        .toString();
  }
}

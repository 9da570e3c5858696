package org.modstat.inference;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.modstat.core.Clock;
import org.modstat.core.InputException;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.resampling.Settings;
import org.modstat.season.PeriodSearch;

/**
 * Asks whether the mean or the variance changed.
 *
 * <p>The answer comes from {@link FindChanges}, with steps or a trend as the series suits, and from
 * the changes in variance about that fit. The workflow of the paper's section 4 follows as a
 * cross-check. Every part uses the same seed, so each equals the separate call.
 */
public final class Analysis extends SearchProcedure<Analysis> {
  /** What the answer comes from. */
  public enum Method {
    /** The search for changes, with the paper's tests as a cross-check. The default. */
    ADAPTIVE,
    /** The paper's workflow alone. */
    SELF_NORMALIZED
  }

  private final ChangeTest test;
  private final Method method;

  private Analysis(Settings settings, Choices choices, ChangeTest test, Method method) {
    super(settings, choices);
    this.test = test;
    this.method = method;
  }

  /** Tests at the 5% level, with 95% intervals. */
  public static Analysis withDefaults() {
    return new Analysis(
        Settings.defaults(), Choices.DEFAULT, ChangeTest.withDefaults(), Method.ADAPTIVE);
  }

  @Override
  Analysis with(Settings otherSettings, Choices otherChoices) {
    return new Analysis(otherSettings, otherChoices, test, method);
  }

  @Override
  public Analysis withLevel(double significance) {
    return super.withLevel(significance);
  }

  /** With this share of each end left out of the paper's tests; 0.1 by default. */
  public Analysis withTrim(double share) {
    return new Analysis(settings, choices, test.withTrim(share), method);
  }

  /** With another scale for the searches. By default one is chosen. */
  public Analysis withScale(FindChanges.Scale scale) {
    return with(settings, choices.withScale(scale));
  }

  /** With another method. */
  public Analysis withMethod(Method other) {
    return new Analysis(settings, choices, test, Objects.requireNonNull(other));
  }

  /** Analyses values with no times. */
  public Result analyze(double[] values) {
    return analyze(Series.of(values));
  }

  /** Analyses a series. It fails if neither the search nor the paper's test of the mean can run. */
  public Result analyze(Series series) {
    Sample sample = sample(series);
    Settings seeded = settings.seeded();
    ChangeTest paperTest = test.withLevel(choices.level());
    if (method == Method.SELF_NORMALIZED) {
      requireNoSeason(settings);
      if (choices.minLength() != null
          || choices.memory() == Memory.SHORT
          || choices.scale() == FindChanges.Scale.LOG) {
        throw new InputException(
            "The paper's workflow has no search, and so no min_length, memory or scale. Pass method = \"adaptive\", or leave them out.");
      }
      PaperWorkflow paper = PaperWorkflow.of(sample, paperTest, seeded);
      return new Result(
          method,
          choices.level(),
          Attempt.none(),
          Attempt.none(),
          Attempt.of(() -> paper),
          Diagnostics.ofPaper(sample));
    }
    // Options that do not suit the series stop the call, and are not taken for faults of the data.
    choices.minLengthFor(sample.n(), 1);
    choices.scaleFor(sample, FindChanges.Scale.AUTO);
    PeriodSearch.requireRepeated(settings.season(), Clock.of(sample));
    paperTest.with(seeded).requireSuited(sample.n());
    SeriesSearch search = SeriesSearch.of(sample, choices, seeded.share(0.25));
    Attempt<SeriesSearch.Mean> found =
        Attempt.of(() -> search.ofMean(FindChanges.Model.AUTO, FindChanges.Scale.AUTO));
    Attempt<FindChanges.Result> mean = Attempt.of(() -> found.orRefuse().result());
    Attempt<FindChanges.Result> variance = Attempt.of(() -> search.ofVariance(found.orRefuse()));
    Settings beside = seeded.besideSearch(capOf(mean)).withSeason().share(0.5);
    Attempt<PaperWorkflow> paper = Attempt.of(() -> PaperWorkflow.of(sample, paperTest, beside));
    if (mean.outcome().isEmpty()) {
      paper.orRefuse();
    }
    return new Result(
        method,
        choices.level(),
        mean,
        variance,
        paper,
        mean.outcome().map(SearchResult::diagnostics).orElseGet(() -> Diagnostics.ofPaper(sample)));
  }

  private static OptionalInt capOf(Attempt<FindChanges.Result> search) {
    return search.outcome().map(Report::maxReplicates).orElse(OptionalInt.empty());
  }

  /** Both p-values at one block length; NaN where the data allow no test at that length. */
  public record Sensitivity(int blockLength, double meanPValue, double variancePValue) {}

  /** The report. */
  public static final class Result extends Report {
    private final Method method;
    private final double level;
    private final List<Diagnostic> diagnostics;
    final Attempt<FindChanges.Result> changes;
    final Attempt<FindChanges.Result> varianceChanges;
    final Attempt<PaperWorkflow> paper;

    private Result(
        Method method,
        double level,
        Attempt<FindChanges.Result> changes,
        Attempt<FindChanges.Result> varianceChanges,
        Attempt<PaperWorkflow> paper,
        List<Diagnostic> diagnostics) {
      super(provenanceOf(changes, paper));
      this.method = method;
      this.level = level;
      this.changes = changes;
      this.varianceChanges = varianceChanges;
      this.paper = paper;
      this.diagnostics = diagnostics;
    }

    /** Beside a search, the paper's tests keep their warnings to themselves. */
    private static Provenance provenanceOf(
        Attempt<FindChanges.Result> changes, Attempt<PaperWorkflow> paper) {
      Provenance own =
          paper
              .outcome()
              .map(PaperWorkflow::provenance)
              .orElseGet(() -> changes.orRefuse().provenance)
              .withCapOr(capOf(changes));
      return changes
          .outcome()
          .map(found -> own.withWarnings(found.warnings()).withSeason(found.provenance.season()))
          .orElseGet(() -> own.without(Doubts::includes));
    }

    /** The method used. */
    public Method method() {
      return method;
    }

    /** The significance level; the intervals have confidence 1 - level. */
    public double level() {
      return level;
    }

    /** The changes in the mean or the trend, unless the paper's workflow ran alone. */
    public Optional<FindChanges.Result> changes() {
      return changes.outcome();
    }

    /** The changes in the variance about that fit, unless the data allow no search. */
    public Optional<FindChanges.Result> varianceChanges() {
      return varianceChanges.outcome();
    }

    /** Whether the data allow the paper's tests, which need blocks that vary. */
    public boolean hasMeanTest() {
      return paper.outcome().isPresent();
    }

    /** The paper's test of the mean. If there is none, it throws the reason. */
    public ChangeTest.Result meanTest() {
      return paper.orRefuse().meanTest();
    }

    /** The paper's test of the variance, unless the data allow none; the report then says why. */
    public Optional<ChangeTest.Result> varianceTest() {
      return paper.outcome().flatMap(workflow -> workflow.variance().outcome());
    }

    /** The paper's interval for the mean, if by its test the mean did not change. */
    public Optional<MeanCi.Result> mean() {
      return interval(MeanCi.Result.class);
    }

    /**
     * The paper's interval for the later mean less the earlier, if by its test the mean changed.
     */
    public Optional<ContrastCi.Result> difference() {
      return interval(ContrastCi.Result.class);
    }

    private <T> Optional<T> interval(Class<T> type) {
      return paper.outcome().map(PaperWorkflow::interval).filter(type::isInstance).map(type::cast);
    }

    /** The periods of the paper's test: two if the mean changed, and otherwise one. */
    public List<Period> periods() {
      return paper.outcome().map(PaperWorkflow::periods).orElse(List.of());
    }

    /** The p-values of the paper's tests at the block length used and at nearby ones. */
    public List<Sensitivity> sensitivity() {
      return paper.outcome().map(PaperWorkflow::sensitivity).orElse(List.of());
    }

    /** Signs that the series does not suit the model, the gravest first. */
    public List<Diagnostic> diagnostics() {
      return diagnostics;
    }

    /** Whether a nearby block length reverses the verdict of one of the paper's tests. */
    public boolean dependsOnBlockLength() {
      return paper
          .outcome()
          .filter(
              workflow -> workflow.isReversed(Target.MEAN) || workflow.isReversed(Target.VARIANCE))
          .isPresent();
    }

    @Override
    public String title() {
      return changes().isPresent() ? "Analysis of the mean and the variance" : PaperReport.TITLE;
    }

    @Override
    public String conclusion() {
      return AnalysisReport.conclusion(this);
    }

    @Override
    public String toString() {
      return changes().isPresent() ? AnalysisReport.brief(this) : summary();
    }

    @Override
    String evidence() {
      return AnalysisReport.evidence(this);
    }
  }
}

package org.modstat.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.InputException;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;
import org.modstat.search.Curve;
import org.modstat.search.Findings;

/** What every search for several changes reports. It is a plain value, complete when it is made. */
public abstract class SearchResult extends Report {
  /**
   * What the searches have in common.
   *
   * @param outliers their indexes in the sample
   */
  record Common(
      Provenance provenance,
      Sample sample,
      SearchProcedure.Choices choices,
      int minLength,
      double statistic,
      double pValue,
      double criticalValue,
      List<Movement> established,
      int[] points,
      List<Movement> main,
      int[] outliers,
      double[] fitted,
      double[] mainFitted,
      List<Diagnostic> diagnostics) {
    static Common of(
        Sizes sizes,
        SearchProcedure.Choices choices,
        Provenance provenance,
        List<Movement> established,
        List<Movement> main,
        Curve fit,
        Curve mainFit,
        List<Diagnostic> diagnostics) {
      Findings findings = sizes.findings();
      int[] kept = findings.subject().kept();
      int n = sizes.sample().n();
      return new Common(
          provenance,
          sizes.sample(),
          choices,
          findings.model().minLength(),
          findings.test().statistic(),
          findings.test().pValue(),
          findings.test().replicates().quantile(1 - choices.level()),
          established,
          established.stream().mapToInt(Movement::point).toArray(),
          main,
          IntStream.range(0, kept.length == n ? 0 : n)
              .filter(i -> Arrays.binarySearch(kept, i) < 0)
              .toArray(),
          fit.whole(),
          mainFit.whole(),
          diagnostics);
    }
  }

  final Sample sample;
  private final Common common;

  SearchResult(Common common) {
    super(common.provenance);
    this.common = common;
    sample = common.sample;
  }

  static Provenance provenance(Sizes sizes, Settings seeded, Seasons season) {
    Replicates replicates = sizes.findings().test().replicates();
    return Provenance.of(sizes.sample(), seeded, seeded.blockLengthFor(sizes.sample().n()), true)
        .withNoiseModel(season)
        .withCount(replicates.count(), replicates.cap())
        .warnIfFew(seeded, sizes.level());
  }

  /** Returns findings, unless their changes leave no noise. */
  static Findings noisy(Sample sample, Findings findings) {
    if (findings.changes().isEmpty() || !findings.isNoiseless()) {
      return findings;
    }
    List<Observation> dates =
        findings.changes().stream().map(found -> sample.observation(found.at() - 1)).toList();
    String change = findings.model().width() > 1 ? "change" : "step";
    throw new InputException(
        "The series is noiseless, with "
            + (dates.size() == 1 ? "a " + change : change + "s")
            + " after "
            + SearchReport.dates(dates)
            + ". That is certain, and with no noise there is nothing to test.");
  }

  /** The chance of any false change among the established ones. */
  public double level() {
    return common.choices.level();
  }

  /** The fewest observations between two changes that the test tries. */
  public int minLength() {
    return common.minLength;
  }

  /** The noise in which the changes are established. */
  public SearchProcedure.Memory memory() {
    return common.choices.memory();
  }

  /** The strongest evidence of any changes, whether or not it was enough. */
  public double statistic() {
    return common.statistic;
  }

  /** The p-value of the hypothesis of no change at all. */
  public double pValue() {
    return common.pValue;
  }

  /** The evidence that a change needs: the bootstrap quantile at 1 - level. */
  public double criticalValue() {
    return common.criticalValue;
  }

  /**
   * What the series did, in order of time: the changes of its outline, and the established ones
   * that are no trifle beside them.
   */
  public List<Movement> main() {
    return common.main;
  }

  /** The established changes with their sizes, which are from a fit that has those alone. */
  public List<Movement> established() {
    return common.established;
  }

  /** The established changes, in order of time. */
  public List<FindChanges.Change> changes() {
    return established().stream().map(Movement::change).toList();
  }

  /**
   * Whether a change is established only together with others, its own evidence being too weak for
   * the level.
   */
  public boolean holdsOnlyJointly(FindChanges.Change change) {
    return change.pValue() > level()
        && Arrays.binarySearch(common.points, change.at().position()) >= 0;
  }

  /** The main changes that are not established. */
  public List<FindChanges.Change> tentative() {
    return main().stream().filter(each -> !each.established()).map(Movement::change).toList();
  }

  /** The number of observations before each main change, in the series as it was given. */
  public int[] mainPoints() {
    return main().stream().mapToInt(Movement::point).toArray();
  }

  /** The same for each established change. */
  public int[] changePoints() {
    return common.points.clone();
  }

  /** The same for each tentative change. */
  public int[] tentativePoints() {
    return tentative().stream().mapToInt(change -> change.at().position()).toArray();
  }

  /** The positions, from 1, of the outliers that were set aside. */
  public int[] outlierPoints() {
    return outliers().map(i -> sample.index(i) + 1).toArray();
  }

  IntStream outliers() {
    return Arrays.stream(common.outliers);
  }

  /** Signs that the series does not suit the model, the gravest first. */
  public List<Diagnostic> diagnostics() {
    return common.diagnostics;
  }

  boolean wanders() {
    return diagnostics().stream().anyMatch(each -> each.kind() == Diagnostic.Kind.PERSISTENCE);
  }

  /** The positions, from 1, of the observations used, with the outliers. */
  public int[] positions() {
    return sample.positions();
  }

  /** The fit at each of the {@link #positions}, with the established changes and the season. */
  public double[] fitted() {
    return common.fitted.clone();
  }

  /** The same with the main changes, and no others. */
  public double[] mainFitted() {
    return common.mainFitted.clone();
  }

  /** What happened, with at most so many events, and nothing on the season or the outliers. */
  abstract String verdict(int mostEvents);

  /** Whether it was searched in logarithms. */
  boolean isLogarithmic() {
    return false;
  }

  @Override
  public String conclusion() {
    return SearchReport.conclusion(this, verdict(SearchReport.MOST_EVENTS), !tentative().isEmpty());
  }

  @Override
  public String toString() {
    return conclusion() + "\n" + provenance.brief();
  }
}

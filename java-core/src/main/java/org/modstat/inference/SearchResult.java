package org.modstat.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.InputException;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Warning;
import org.modstat.resampling.Settings;
import org.modstat.search.Findings;

/** What every search for several changes reports. */
public abstract class SearchResult extends Report {
  final Sample sample;
  final SearchProcedure.Choices choices;
  final Findings findings;
  final List<Findings.Change> established;
  final List<Findings.Change> doubtful;
  private final List<Diagnostic> diagnostics;

  SearchResult(
      Sample sample,
      SearchProcedure.Choices choices,
      Settings seeded,
      Findings findings,
      List<Double> periods,
      List<Diagnostic> diagnostics,
      List<Warning> warnings) {
    super(
        Provenance.of(sample, seeded, seeded.blockLengthFor(sample.n()), true)
            .withNoiseModel(periods)
            .warn(warnings)
            .withCount(findings.replicates().count(), findings.replicates().cap())
            .warnIfFew(seeded, choices.level()));
    this.sample = sample;
    this.choices = choices;
    this.findings = findings;
    this.diagnostics = diagnostics;
    established = findings.changes();
    doubtful = findings.tentative();
  }

  /** Returns findings, unless their changes leave no noise. */
  static Findings noisy(Sample sample, Findings findings) {
    if (findings.dates().length == 0 || !findings.isNoiseless()) {
      return findings;
    }
    List<Observation> dates =
        Arrays.stream(findings.dates()).mapToObj(at -> sample.observation(at - 1)).toList();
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
    return choices.level();
  }

  /** The fewest observations between two changes. */
  public int minLength() {
    return findings.model().minLength();
  }

  /** The noise in which the changes are established. */
  public SearchProcedure.Memory memory() {
    return choices.memory();
  }

  /** The strongest evidence of any changes, whether or not it was enough. */
  public double statistic() {
    return findings.statistic();
  }

  /** The p-value of the hypothesis of no change at all. */
  public double pValue() {
    return findings.replicates().pValue(statistic());
  }

  /** The evidence that a change needs: the bootstrap quantile at 1 - level. */
  public double criticalValue() {
    return findings.replicates().quantile(1 - level());
  }

  /** The established changes, in order of time. */
  public List<FindChanges.Change> changes() {
    return established.stream().map(this::change).toList();
  }

  /** The further changes that hold only if the noise has no memory beyond one lag. */
  public List<FindChanges.Change> tentative() {
    return doubtful.stream().map(this::change).toList();
  }

  private FindChanges.Change change(Findings.Change found) {
    return new FindChanges.Change(
        sample.observation(found.at() - 1),
        found.statistic(),
        found.pValue(),
        DateInterval.of(sample, found.lower(), found.upper(), level()));
  }

  /** The number of observations before each established change, in the series as it was given. */
  public int[] changePoints() {
    return established.stream().mapToInt(found -> sample.index(found.at() - 1) + 1).toArray();
  }

  /** The same for each tentative change. */
  public int[] tentativePoints() {
    return doubtful.stream().mapToInt(found -> sample.index(found.at() - 1) + 1).toArray();
  }

  /** The positions, from 1, of the outliers that were set aside. */
  public int[] outlierPoints() {
    return outliers().map(i -> sample.index(i) + 1).toArray();
  }

  IntStream outliers() {
    int[] kept = findings.kept();
    return IntStream.range(0, kept.length == sample.n() ? 0 : sample.n())
        .filter(i -> Arrays.binarySearch(kept, i) < 0);
  }

  /** Signs that the series does not suit the model, the gravest first. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The positions, from 1, of the observations used, with the outliers. */
  public int[] positions() {
    return sample.positions();
  }

  /** The fit at each of the {@link #positions}, with the established changes and the season. */
  public double[] fitted() {
    return findings.curve(false).whole();
  }

  /** The number of usable observations before a segment, or n beyond the last. */
  int start(int segment) {
    return segment == 0
        ? 0
        : segment > established.size() ? sample.n() : established.get(segment - 1).at();
  }

  /** The answer, with nothing on the season, the outliers or the diagnostics. */
  abstract String verdict();

  @Override
  public String conclusion() {
    return SearchReport.conclusion(this, verdict());
  }
}

package org.modstat.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.core.Text;
import org.modstat.noise.NoiseFit;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Settings;
import org.modstat.search.ChangeSearch;
import org.modstat.search.Dating;
import org.modstat.search.Distances;
import org.modstat.selfnormalized.Candidates;

/**
 * Finds any number of changes in the mean or the variance. This method is not from the paper.
 *
 * <p>It compares adjacent windows of every size, so a short bump is not hidden by its own return. A
 * bootstrap of the strongest comparison in pure noise gives the threshold, which holds the chance
 * of any false change at the level.
 */
public final class FindChanges extends Procedure<FindChanges> {
  private static final int LEAST_MIN_LENGTH = 2;
  private static final double SEARCH_SHARE = 0.95;

  private final Target target;
  private final double level;
  private final Integer minLength;

  private FindChanges(Settings settings, Target target, double level, Integer minLength) {
    super(settings);
    this.target = target;
    this.level = level;
    this.minLength = minLength;
  }

  /** Changes in the mean, with a 5% chance of any false one. */
  public static FindChanges withDefaults() {
    return new FindChanges(Settings.defaults(), Target.MEAN, Checks.DEFAULT_SIGNIFICANCE, null);
  }

  @Override
  @Internal
  public FindChanges with(Settings other) {
    return new FindChanges(other, target, level, minLength);
  }

  /** With another target. The variance is taken about the mean of the whole series. */
  public FindChanges withTarget(Target other) {
    return new FindChanges(settings, Objects.requireNonNull(other), level, minLength);
  }

  /** With another chance of any false change; the intervals have confidence 1 - level. */
  public FindChanges withLevel(double significance) {
    return new FindChanges(settings, target, Checks.significance(significance), minLength);
  }

  /** With at least this many observations in a segment; by default 10, or n/4 if that is less. */
  public FindChanges withMinLength(int length) {
    if (length < LEAST_MIN_LENGTH) {
      throw Checks.outOfRange("min_length", length, "a length of at least 2, or leave it out");
    }
    return new FindChanges(settings, target, level, length);
  }

  /** Searches values with no times. */
  public Result find(double[] values) {
    return find(Series.of(values));
  }

  /** Searches a series. It must have noise. */
  public Result find(Series series) {
    Sample sample = sample(series);
    int n = sample.n();
    Standardized values = Standardized.of(sample.values());
    Standardized z = target == Target.MEAN ? values : Distances.of(values, n);
    int k = settings.blockLengthOr(ChangeSearch.defaultBlockLength(n), n);
    Settings seeded = settings.seeded();
    ChangeSearch search =
        new ChangeSearch(
            z, target == Target.VARIANCE, minLengthFor(n), k, level, seeded.share(SEARCH_SHARE));
    int[] plain = requireNoise(sample, z, search.plainSegments());
    if (settings.blockLength() == null) {
      search = search.suitedTo(plain);
    }
    ChangeSearch.Round round = search.from(plain);
    int[] ends = requireNoise(sample, z, round.ends());
    List<Change> changes = changes(sample, search, round);
    double strongest =
        changes.isEmpty()
            ? round.segmenter().scan().scan(z.values(), 0, n)
            : changes.stream().mapToDouble(Change::statistic).max().orElseThrow();
    return new Result(
        Provenance.of(sample, seeded, search.blockLength(), true)
            .warn(Checks.enoughReplicates(seeded.replicates(), level)),
        target,
        level,
        search.minLength(),
        strongest,
        round.replicates(),
        changes,
        target == Target.MEAN && !changes.isEmpty()
            ? Diagnostics.drift(sample, search, plain).orElse(null)
            : null,
        Period.of(
            sample,
            ends,
            new NoiseFit(values.residuals(ends)).firstOrderTau(),
            seeded.share(1 - SEARCH_SHARE),
            IntervalMethod.WILD,
            1 - level));
  }

  private int minLengthFor(int n) {
    if (minLength != null && minLength > n / 2) {
      throw new InputException(
          "min_length = "
              + minLength
              + " leaves no room for a change in "
              + Text.count(n, "observation")
              + ". Give a length from 2 to "
              + n / 2
              + ", or leave it out.");
    }
    return minLength == null ? ChangeSearch.defaultMinLength(n) : minLength;
  }

  private static int[] requireNoise(Sample sample, Standardized z, int[] ends) {
    if (Sums.isFlat(z.residuals(ends), 0, z.n(), 0)) {
      throw new InputException(
          "The series is noiseless, with "
              + (ends.length == 2 ? "a step" : "steps")
              + " after "
              + FindChangesReport.dates(
                  Arrays.stream(ends, 0, ends.length - 1)
                      .mapToObj(end -> sample.observation(end - 1))
                      .toList())
              + ". That is certain, and with no noise there is nothing to test.");
    }
    return ends;
  }

  private List<Change> changes(Sample sample, ChangeSearch search, ChangeSearch.Round round) {
    int[] ends = round.ends();
    double[] evidence = round.segmenter().evidence(ends);
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < evidence.length; i++) {
      search.seeded().execution().progress().advance(0);
      int from = i == 0 ? 0 : ends[i - 1];
      Standardized stretch =
          Standardized.ofAny(Arrays.copyOfRange(search.z().values(), from, ends[i + 1]));
      Candidates candidates = new Candidates(search.minLength(), stretch.n() - search.minLength());
      Dating.Span span =
          Dating.interval(
              stretch,
              search.ofVariance(),
              ends[i] - from,
              candidates,
              level,
              search.seeded().seed());
      changes.add(
          new Change(
              sample.observation(ends[i] - 1),
              evidence[i],
              round.replicates().pValue(evidence[i]),
              DateInterval.of(sample, from, span, level)));
    }
    return List.copyOf(changes);
  }

  /**
   * One change.
   *
   * @param at the last observation before it
   * @param statistic the strongest evidence of a step between the neighbouring changes
   * @param pValue the chance of such evidence anywhere in a series with no change
   * @param dateInterval takes the neighbouring changes as known
   */
  public record Change(
      Observation at, double statistic, double pValue, DateInterval dateInterval) {}

  /** The changes, and the segments between them. */
  public static final class Result extends Report {
    private final Target target;
    private final double level;
    private final int minLength;
    private final double statistic;
    private final Replicates replicates;
    private final List<Change> changes;
    private final Diagnostic doubt;
    private final List<Period> segments;

    private Result(
        Provenance provenance,
        Target target,
        double level,
        int minLength,
        double statistic,
        Replicates replicates,
        List<Change> changes,
        Diagnostic doubt,
        List<Period> segments) {
      super(provenance);
      this.target = target;
      this.level = level;
      this.minLength = minLength;
      this.statistic = statistic;
      this.replicates = replicates;
      this.changes = changes;
      this.doubt = doubt;
      this.segments = segments;
    }

    /** What was searched. */
    public Target target() {
      return target;
    }

    /** The chance of any false change. */
    public double level() {
      return level;
    }

    /** The fewest observations that a segment may have. */
    public int minLength() {
      return minLength;
    }

    /** The strongest evidence of a change, whether or not it was enough. */
    public double statistic() {
      return statistic;
    }

    /** The p-value of the hypothesis of no change at all. */
    public double pValue() {
      return replicates.pValue(statistic);
    }

    /** The evidence that a change needs: the bootstrap quantile at 1 - level. */
    public double criticalValue() {
      return replicates.quantile(1 - level);
    }

    /** The changes, in order of time. */
    public List<Change> changes() {
      return changes;
    }

    /** The number of observations before each change, in the series as it was given. */
    public int[] changePoints() {
      return changes.stream().mapToInt(change -> change.at.position()).toArray();
    }

    /** The segments, one more than the changes. Their intervals take the dates as known. */
    public List<Period> segments() {
      return segments;
    }

    @Override
    public String title() {
      return "Multiscale search for changes in " + Text.name(target);
    }

    @Override
    public String conclusion() {
      String answer = FindChangesReport.conclusion(this);
      return doubt == null ? answer : doubt.qualifying(answer);
    }

    @Override
    String evidence() {
      return FindChangesReport.evidence(this);
    }
  }
}

package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.modstat.core.Clock;
import org.modstat.core.Internal;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Standardized;
import org.modstat.resampling.Settings;
import org.modstat.search.Estimates;
import org.modstat.search.Finder;
import org.modstat.search.Findings;
import org.modstat.selfnormalized.Misfits;

/**
 * Finds any number of changes in the mean, a trend or the variance. This method is not from the
 * paper.
 *
 * <p>Its statistic is a likelihood ratio, with the noise fitted with the changes and without. A
 * bootstrap of that noise gives the threshold, which holds the chance of any false change at the
 * level.
 */
public final class FindChanges extends SearchProcedure<FindChanges> {
  /** What the mean does between changes. */
  public enum Model {
    /** It is level. The default. */
    STEPS,
    /** It follows a line. */
    TREND,
    /** Whichever of those fits better. */
    AUTO
  }

  /** What a change does. */
  public enum Kind {
    /** The level moves, and any slope stays. */
    JUMP,
    /** The slope changes, and the line stays continuous. */
    BEND,
    /** The level moves and the slope changes. */
    BOTH
  }

  private final Target target;
  private final Model model;

  FindChanges(Settings settings, Choices choices, Target target, Model model) {
    super(settings, choices);
    this.target = target;
    this.model = model;
  }

  /** Steps in the mean, with a 5% chance of any false one. */
  public static FindChanges withDefaults() {
    return new FindChanges(Settings.defaults(), Choices.DEFAULT, Target.MEAN, Model.STEPS);
  }

  @Override
  FindChanges with(Settings otherSettings, Choices otherChoices) {
    return new FindChanges(otherSettings, otherChoices, target, model);
  }

  @Override
  public FindChanges withLevel(double significance) {
    return super.withLevel(significance);
  }

  @Override
  public FindChanges withMinLength(int length) {
    return super.withMinLength(length);
  }

  /** With another target. The variance is taken about the fit of {@link Model#AUTO}. */
  public FindChanges withTarget(Target other) {
    return new FindChanges(settings, choices, Objects.requireNonNull(other), model);
  }

  /** With another model for the mean. The variance always changes in steps. */
  public FindChanges withModel(Model other) {
    return new FindChanges(settings, choices, target, Objects.requireNonNull(other));
  }

  /** Searches values with no times. */
  public Result find(double[] values) {
    return find(Series.of(values));
  }

  /** Searches a series. It must have noise. */
  public Result find(Series series) {
    Sample sample = sample(series);
    Settings seeded = settings.seeded();
    if (target == Target.MEAN) {
      return with(seeded).ofMean(sample);
    }
    FindChanges half = with(seeded.share(0.5));
    return half.ofVariance(half.withModel(Model.AUTO).ofMean(sample));
  }

  Result ofMean(Sample sample) {
    settings.blockLengthFor(sample.n());
    double[] values = Standardized.of(sample.values()).values();
    Clock clock = Clock.of(sample);
    int least = choices.minLengthFor(sample.n(), model == Model.TREND ? 2 : 1);
    var steps = org.modstat.search.Model.steps(sample.n(), least, choices.minEndFor(1));
    var lines =
        org.modstat.search.Model.lines(
            clock, Math.max(3, least), Math.max(3, choices.minEndFor(1)));
    Finder finder = choices.finder(clock, settings);
    Findings findings =
        SearchResult.noisy(
            sample,
            finder.ofMean(
                sample.values(),
                true,
                switch (model) {
                  case STEPS -> List.of(steps);
                  case TREND -> List.of(lines);
                  case AUTO -> List.of(steps, lines);
                }));
    List<Diagnostic> diagnostics = new ArrayList<>();
    if (model == Model.STEPS
        && (findings.count() > 0 || Misfits.shape(values) == Misfits.Shape.TREND)
        && finder.prefers(lines, findings)
        && Misfits.shape(values) != Misfits.Shape.WANDERING) {
      diagnostics.add(Diagnostics.TREND);
    } else if (!findings.isNoiseless()
        && Misfits.wanders(findings.residuals(), findings.model().width() - 1, findings.count())) {
      diagnostics.add(Diagnostics.PERSISTENCE);
    }
    return new Result(
        withTarget(Target.MEAN),
        sample,
        clock,
        findings,
        findings,
        findings.periods(),
        List.copyOf(diagnostics));
  }

  Result ofVariance(Result mean) {
    int least = mean.minLength();
    // A few large values at an end are what heavy tails give, so no segment is shorter there.
    var steps = org.modstat.search.Model.steps(mean.sample.n(), least, least);
    Findings findings = choices.finder(mean.clock, settings).ofVariance(mean.findings, steps);
    List<Double> periods =
        Stream.concat(mean.seasonPeriods().stream(), findings.periods().stream())
            .distinct()
            .sorted()
            .toList();
    return new Result(
        withTarget(Target.VARIANCE),
        mean.sample,
        mean.clock,
        SearchResult.noisy(mean.sample, findings),
        mean.findings,
        periods,
        mean.diagnostics());
  }

  /**
   * One change.
   *
   * @param at the last observation before it
   * @param statistic its evidence between the neighbouring changes
   * @param pValue the chance of such evidence anywhere in a series with no change
   * @param dateInterval takes the neighbouring changes as known
   */
  public record Change(
      Observation at, double statistic, double pValue, DateInterval dateInterval) {}

  /** The changes, and the segments between them. */
  public static final class Result extends SearchResult {
    private final FindChanges options;
    private final Clock clock;
    private final Findings mean;
    private List<Period> segments;

    private Result(
        FindChanges options,
        Sample sample,
        Clock clock,
        Findings findings,
        Findings mean,
        List<Double> periods,
        List<Diagnostic> diagnostics) {
      super(sample, options.choices, options.settings, findings, periods, diagnostics, List.of());
      this.options = options;
      this.clock = clock;
      this.mean = mean;
    }

    /** What was searched. */
    public Target target() {
      return options.target;
    }

    /** The model that was asked for. */
    @Internal
    public Model requestedModel() {
      return options.model;
    }

    /** The model that was fitted: steps or a trend. */
    public Model model() {
      return findings.model().width() > 1 ? Model.TREND : Model.STEPS;
    }

    /** The unit of the slopes of a trend, such as "year"; "observation" if there are no times. */
    public String timeUnit() {
      return TimeStep.of(sample, clock).orElse(TimeStep.OBSERVATION).unit();
    }

    /** What one of the established or tentative changes does. */
    public Kind kind(Change change) {
      int at = sample.usableAmong(change.at.position());
      return switch (findings.kindAt(at)) {
        case FREE -> model() == Model.TREND ? Kind.BOTH : Kind.JUMP;
        case JUMP -> Kind.JUMP;
        case BEND -> Kind.BEND;
      };
    }

    /** How far each established change moves the level, or the standard deviation. */
    public double[] sizes() {
      double[] sizes = new double[established.size()];
      for (int k = 0; k < sizes.length; k++) {
        sizes[k] =
            target() == Target.MEAN
                ? findings.estimates().jump(k) * findings.response().unit()
                : segments().get(k + 1).standardDeviation() - segments().get(k).standardDeviation();
      }
      return sizes;
    }

    /**
     * The segments, one more than the established changes. Their means and standard deviations
     * leave out the season and the outliers, and their intervals take the dates as known.
     */
    public synchronized List<Period> segments() {
      if (segments == null) {
        Estimates estimates =
            target() == Target.MEAN ? mean.estimates() : mean.levelsBetween(findings);
        double[] residuals = target() == Target.MEAN ? estimates.residuals() : mean.residuals();
        double unit = mean.response().unit();
        double perTime =
            clock.span() * TimeStep.of(sample, clock).orElse(TimeStep.OBSERVATION).size();
        List<Period> all = new ArrayList<>();
        for (int s = 0; s < estimates.count(); s++) {
          all.add(
              new Period(
                  sample,
                  start(s),
                  start(s + 1),
                  Estimate.of(estimates.level(s), mean.response().centre(), unit, 1 - level()),
                  estimates.spread(residuals, s) * unit,
                  model() == Model.TREND
                      ? Estimate.of(estimates.slope(s), 0, unit / perTime, 1 - level())
                      : null));
        }
        segments = List.copyOf(all);
      }
      return segments;
    }

    /** For the variance too, this is the fit of the mean, and has its tentative changes. */
    @Override
    public double[] fitted() {
      return mean.curve(target() == Target.VARIANCE).whole();
    }

    /** The {@link #fitted} values without the season. */
    public double[] trend() {
      return mean.curve(target() == Target.VARIANCE).varying();
    }

    /** The {@link #trend} with the tentative changes in the mean too. */
    public double[] tentativeTrend() {
      return mean.curve(true).varying();
    }

    @Override
    public String title() {
      return "Likelihood-ratio search for changes in " + FindChangesReport.subject(this);
    }

    @Override
    String verdict() {
      return FindChangesReport.verdict(this);
    }

    @Override
    String evidence() {
      return FindChangesReport.evidence(this);
    }
  }
}

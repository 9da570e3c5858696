package org.modstat.inference;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.resampling.Settings;

/**
 * Finds any number of changes in the mean, a trend or the variance. This method is not from the
 * paper.
 *
 * <p>An outline, which uses no random numbers, says what the series did. A test then says which
 * changes are established. Its statistic is a likelihood ratio, with the noise fitted with the
 * changes and without. A bootstrap of that noise gives the threshold, which holds the chance of any
 * false change at the level.
 */
public final class FindChanges extends SearchProcedure<FindChanges> {
  /** What the mean does between changes. */
  public enum Model {
    /** It is level. The default. */
    STEPS,
    /** It follows a line. */
    TREND,
    /** A trend if the outline of the series has a slope, and otherwise steps. */
    AUTO
  }

  /** The scale on which a series is searched. Results are in the data's units on either. */
  public enum Scale {
    /** Logarithms if the series grows steadily and they tell it more simply. */
    AUTO,
    /** The values themselves. */
    LINEAR,
    /** Their logarithms, on which a line is steady growth and a season grows with the level. */
    LOG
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

  /** With another scale. By default {@link Model#AUTO} chooses one, and the rest are linear. */
  public FindChanges withScale(Scale scale) {
    return with(settings, choices.withScale(scale));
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
      Scale usual = model == Model.AUTO ? Scale.AUTO : Scale.LINEAR;
      return SeriesSearch.of(sample, choices, seeded).ofMean(model, usual).result();
    }
    SeriesSearch half = SeriesSearch.of(sample, choices, seeded.share(0.5));
    return half.ofVariance(half.ofMean(Model.AUTO, Scale.LINEAR));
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
    private final Telling telling;

    Result(Common common, Telling telling) {
      super(common);
      this.telling = telling;
    }

    /** What was searched. */
    public Target target() {
      return telling.target();
    }

    /** The model that was asked for. */
    @Internal
    public Model requestedModel() {
      return telling.requested();
    }

    /** The model that was fitted: steps or a trend. */
    public Model model() {
      return telling.model();
    }

    /** The scale that was searched: linear or log. */
    public Scale scale() {
      return telling.scale();
    }

    /** The unit of the slopes of a trend, such as "year"; "observation" if there are no times. */
    public String timeUnit() {
      return telling.pace().ofFields();
    }

    /** The series, or its standard deviation, as a few pieces. They do not depend on the seed. */
    public List<OutlinePiece> outline() {
      return telling.outline();
    }

    /** The pieces between the main changes. */
    List<OutlinePiece> story() {
      return telling.story();
    }

    /** The departures that returned or faded, among the main changes. */
    public List<Episode> episodes() {
      return telling.episodes();
    }

    /** Whether some changes in variance only follow the level, and so are not main ones. */
    public boolean spreadFollowsLevel() {
      return !followers().isEmpty();
    }

    List<Movement> followers() {
      return telling.followers();
    }

    /** What one of the established or tentative changes does. */
    public Kind kind(Change change) {
      return Stream.concat(established().stream(), main().stream())
          .filter(each -> each.point() == change.at.position())
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      "That change is not one of this result's. Pass one of its own."))
          .kind();
    }

    /** How far each established change moves the level, or the standard deviation. */
    public double[] sizes() {
      return telling.sizes().clone();
    }

    /**
     * The segments, one more than the established changes. Their means and standard deviations
     * leave out the season and the outliers, and their intervals take the dates as known.
     */
    public List<Period> segments() {
      return telling.segments();
    }

    /** For the variance too, this is the fit of the mean, and has its tentative changes. */
    @Override
    public double[] fitted() {
      return super.fitted();
    }

    /** The {@link #fitted} values without the season. */
    public double[] trend() {
      return telling.trends().established().clone();
    }

    /** The {@link #trend} with the tentative changes in the mean too. */
    public double[] tentativeTrend() {
      return telling.trends().all().clone();
    }

    /** The {@link #trend} with the main changes in the mean, and no others. */
    public double[] mainTrend() {
      return telling.trends().main().clone();
    }

    /** The standard deviation at each of the {@link #positions}, if the variance was searched. */
    public Optional<double[]> spread() {
      return Optional.ofNullable(telling.spread()).map(double[]::clone);
    }

    @Override
    boolean isLogarithmic() {
      return scale() == Scale.LOG;
    }

    Pace pace() {
      return telling.pace();
    }

    @Override
    public String title() {
      return "Likelihood-ratio search for changes in " + FindChangesReport.subject(this);
    }

    @Override
    String verdict(int mostEvents) {
      return FindChangesReport.verdict(this, mostEvents);
    }

    @Override
    String evidence() {
      return FindChangesReport.evidence(this);
    }
  }
}

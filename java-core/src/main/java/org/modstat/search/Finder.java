package org.modstat.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.adaptive.Distances;
import org.modstat.core.Clock;
import org.modstat.core.Limits;
import org.modstat.core.Standardized;
import org.modstat.core.Subset;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Scaled;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;
import org.modstat.resampling.Settings;
import org.modstat.season.PeriodSearch;
import org.modstat.season.Season;

/**
 * The whole way from a series to its changes: set outliers aside, fit the season, choose the model,
 * and search it twice, with a memory in the noise and without.
 *
 * @param level the chance of any false change
 * @param setsAside whether outliers are left out
 * @param remembers whether established changes must hold in noise with a memory
 */
public record Finder(
    Clock clock, double level, boolean setsAside, boolean remembers, Settings seeded) {
  // The 5% point of a chi-square: a slope that gains less would not be clear.
  private static final double LEAST_FOR_SLOPE = 3.84;
  private static final double CLOSE = 2 * Prices.BENEFIT_OF_DOUBT;

  /**
   * Finds the changes in a mean.
   *
   * @param centred whether the model has an intercept
   * @param models one model, or steps and then lines to choose between
   */
  public Findings ofMean(double[] values, boolean centred, List<Model> models) {
    int[] kept =
        setsAside ? withoutOutliers(values, centred, models.get(models.size() - 1)) : all(values);
    return find(values, centred, kept, models, false);
  }

  /** Finds the changes in the distances from the fit of a mean, with its tentative changes. */
  public Findings ofVariance(Findings mean, Model steps) {
    double[] distances = new double[clock.times().length];
    double[] own = Distances.of(mean.residuals(), mean.resolution()).values();
    for (int k = 0; k < own.length; k++) {
      distances[mean.kept()[k]] = own[k];
    }
    return find(distances, true, mean.kept(), List.of(steps), true);
  }

  private static int[] all(double[] values) {
    return IntStream.range(0, values.length).toArray();
  }

  private int[] withoutOutliers(double[] values, boolean centred, Model model) {
    double[] bounded = Outliers.bounded(values);
    // The bounded values have lost their median, which a model with no intercept cannot restore.
    Columns columns =
        model
            .varying()
            .and(model.fixed())
            .and(centred ? Columns.NONE : Columns.intercept(values.length));
    Season season = PeriodSearch.of(bounded, columns, clock, seeded.season());
    int[] others =
        Outliers.others(
            bounded, columns.and(season.columns(clock.phases())), model.minLength() - 1);
    // An outlier returns as a covariate, and would then have all the leverage.
    int[] kept =
        Arrays.stream(others)
            .filter(
                i ->
                    model.lags().stream()
                        .allMatch(lag -> i < lag || Arrays.binarySearch(others, i - lag) >= 0))
            .toArray();
    boolean enough = kept.length >= Math.max(Limits.MIN_OBSERVATIONS, 2 * model.minLength());
    return enough && !Standardized.ofAny(Subset.of(values, kept)).isConstant() ? kept : all(values);
  }

  private Findings find(
      double[] values, boolean centred, int[] kept, List<Model> models, boolean ofVariance) {
    Subject subject = new Subject(Scaled.of(Subset.of(values, kept), centred), clock, kept);
    Memory memory = remembers ? Memory.forTest(kept.length, ofVariance) : Memory.NONE;
    List<Double> periods = ofVariance ? seeded.seasonOfVariance() : seeded.season();
    Model plainest = subject.restrict(models.get(0), Season.NONE);
    Season season =
        PeriodSearch.of(
            subject.response().values(),
            new Segments(plainest, List.of()),
            subject.keptClock(),
            periods);
    Findings first = choose(subject, models, season, memory, seeded);
    if (periods != null || first.all().cuts().isEmpty()) {
      return first;
    }
    // Steps can hide a cycle, or pass for one.
    Segments changes =
        new Segments(subject.restrict(first.model(), Season.NONE), first.all().cuts());
    Season again =
        PeriodSearch.again(subject.response().values(), changes, subject.keptClock(), season);
    return again.periods().equals(season.periods())
        ? first
        : choose(subject, models, again, memory, seeded.share(0));
  }

  /**
   * Lines if they fit better, unless steps lose nothing: no slope is clear, and nothing wanders.
   */
  private Findings choose(
      Subject subject, List<Model> models, Season season, Memory memory, Settings settings) {
    Search first = search(subject, models.get(0), season, settings);
    if (models.size() > 1) {
      Search lines = search(subject, models.get(1), season, settings);
      double lead = leadOfLines(first, lines);
      if (lead > 0) {
        Findings trend = new Findings(subject, models.get(1), season, lines, memory);
        return trend.hasClearSlope() || trend.wanders()
            ? trend.rivalled(lead < CLOSE)
            : new Findings(subject, models.get(0), season, first.unwatched(), memory);
      }
    }
    return new Findings(subject, models.get(0), season, first, memory);
  }

  /** Whether lines would fit the series clearly better than the steps that were found. */
  public boolean prefers(Model lines, Findings steps) {
    return leadOfLines(steps.search(), search(steps.subject(), lines, steps.season(), seeded))
        >= CLOSE;
  }

  /** How much deviance lines save beside steps, once both are paid for. */
  private static double leadOfLines(Search steps, Search lines) {
    // With a memory the noise would take up either, and leave little to tell them apart.
    NoiseModel noise =
        new Segments(lines.model(), List.of()).noise(lines.response().values(), Memory.NONE);
    Search.Deviances level = steps.deviances(noise);
    Search.Deviances sloped = lines.deviances(noise);
    // Lines with jumps would match any steps, so there the slope costs as much as a change.
    double least = sloped.changed() + Prices.STEP;
    if (level.plain() - sloped.plain() > LEAST_FOR_SLOPE) {
      least = Math.min(least, sloped.plain() - Prices.BENEFIT_OF_DOUBT);
    }
    return Math.min(level.plain(), level.changed()) - least;
  }

  private Search search(Subject subject, Model whole, Season season, Settings settings) {
    Model model = subject.restrict(whole, season);
    return new Search(subject.response(), model, new Prices(model), level, settings);
  }
}

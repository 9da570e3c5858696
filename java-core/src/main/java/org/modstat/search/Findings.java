package org.modstat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.modstat.core.InputException;
import org.modstat.leastsquares.Scaled;
import org.modstat.noise.Memory;
import org.modstat.resampling.Replicates;
import org.modstat.season.Season;

/** The changes of one model. Dates count the observations of the sample, outliers included. */
public final class Findings {
  /**
   * A change after {@code at} observations, between {@code lower} and {@code upper}.
   *
   * @param statistic its evidence between its neighbours
   */
  public record Change(int at, int lower, int upper, double statistic, double pValue) {}

  /**
   * A fit at every observation of the sample, in the data's units.
   *
   * @param varying the part that may change: the level or the line
   * @param whole that with the season and the fixed terms
   */
  public record Curve(double[] varying, double[] whole) {}

  private static final double LEAST_FREEDOM = 5;

  private final Subject subject;
  private final Model model;
  private final Season season;
  private final Search search;
  private final Memory memory;
  private final Search.Outcome established;
  private final Search.Outcome withTentative;
  private Estimates estimates;
  private boolean rivalled;

  Findings(Subject subject, Model model, Season season, Search search, Memory memory) {
    this.subject = subject;
    this.model = model;
    this.season = season;
    this.search = search;
    this.memory = memory;
    established = search.from(List.of(), memory);
    Search.Outcome more =
        established.remembers()
            ? search.unwatched().from(established.segments().cuts(), Memory.NONE)
            : established;
    withTentative = more.segments().count() > established.segments().count() ? more : established;
  }

  /** The model of the whole sample that was searched, without its season. */
  public Model model() {
    return model;
  }

  Findings rivalled(boolean close) {
    rivalled = close;
    return this;
  }

  /** Whether lines were chosen over steps that fit about as well. */
  public boolean isRivalled() {
    return rivalled;
  }

  /** The periods of the season. */
  public List<Double> periods() {
    return season.periods();
  }

  /** The indexes of the observations that are not outliers. */
  public int[] kept() {
    return subject.kept();
  }

  /** How the response was brought to a size near 1. */
  public Scaled response() {
    return subject.response();
  }

  /** Whether the established changes leave no noise at all. */
  public boolean isNoiseless() {
    return search.isNoiseless(established.segments());
  }

  /** The statistic of the test for any change. */
  public double statistic() {
    return established.first().statistic();
  }

  /** Its replicates. */
  public Replicates replicates() {
    return established.first().replicates();
  }

  /** The established changes. */
  public List<Change> changes() {
    return describe(established, memory);
  }

  /** The further changes that hold if the noise has no memory. */
  public List<Change> tentative() {
    if (withTentative == established) {
      return List.of();
    }
    List<Change> further = new ArrayList<>(describe(withTentative, Memory.NONE));
    // Beside new neighbours an established change may move, so each claims the nearest.
    for (Cut cut : established.segments().cuts()) {
      int at = subject.inSample(cut.at());
      int nearest = 0;
      while (nearest + 1 < further.size()
          && further.get(nearest + 1).at - at < Math.abs(further.get(nearest).at - at)) {
        nearest++;
      }
      further.remove(nearest);
    }
    return List.copyOf(further);
  }

  private List<Change> describe(Search.Outcome outcome, Memory noise) {
    Segments segments = outcome.segments();
    if (segments.cuts().isEmpty()) {
      return List.of();
    }
    Dating dating = search.dating(segments, noise);
    double[] evidence = dating.evidence(segments, search.prices());
    List<Dating.Span> spans = dating.intervals(segments, search.level());
    Search.Test first = outcome.first();
    List<Change> changes = new ArrayList<>();
    for (int k = 0; k < evidence.length; k++) {
      // No change is surer than the test that led to it, and one that holds only with its
      // neighbours has the evidence of the last test that added any.
      Search.Test own =
          new Search.Test(
              Math.max(
                  0,
                  evidence.length == 1
                      ? first.statistic()
                      : Math.min(evidence[k], first.statistic())),
              first.replicates());
      Search.Test test = own.pValue() <= search.level() ? own : outcome.weakest();
      Cut cut = segments.cuts().get(k);
      changes.add(
          new Change(
              subject.inSample(cut.at()),
              subject.inSample(spans.get(k).lower()),
              subject.inSample(spans.get(k).upper()),
              test.statistic(),
              test.pValue()));
    }
    return List.copyOf(changes);
  }

  /** The number of observations before each established change. */
  public int[] dates() {
    return established.segments().cuts().stream()
        .mapToInt(cut -> subject.inSample(cut.at()))
        .toArray();
  }

  /** The kind of the established or tentative change after so many observations. */
  public Kind kindAt(int date) {
    return Stream.concat(established.segments().cuts().stream(), all().cuts().stream())
        .filter(cut -> subject.inSample(cut.at()) == date)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException("That change is not one of this result's. Pass one of its own."))
        .kind();
  }

  Subject subject() {
    return subject;
  }

  /** The season that was fitted. */
  public Season season() {
    return season;
  }

  Search search() {
    return search;
  }

  Segments all() {
    return withTentative.segments();
  }

  /** The number of changes of both kinds. */
  public int count() {
    return all().cuts().size();
  }

  /** What the changes of both kinds leave of the kept observations, at a size near 1. */
  public double[] residuals() {
    return all().plainResiduals(response().values());
  }

  double resolution() {
    return response().resolution();
  }

  /** The coefficients about the established changes. They are computed when first asked for. */
  public synchronized Estimates estimates() {
    if (estimates == null) {
      estimates =
          new Estimates(
              response().values(), established.segments(), memory, search.unwatched().seeded());
    }
    return estimates;
  }

  /** The levels of this series between the changes that another search of it established. */
  public Estimates levelsBetween(Findings other) {
    Segments segments =
        new Segments(subject.restrict(other.model, season), other.established.segments().cuts());
    return new Estimates(response().values(), segments, memory, search.unwatched().seeded());
  }

  /** Whether the noise about a line is so persistent that steps would only chase it. */
  boolean wanders() {
    return estimates().slope(0).freedom() < LEAST_FREEDOM;
  }

  boolean hasClearSlope() {
    if (isNoiseless()) {
      return true;
    }
    Estimates own =
        withTentative == established
            ? estimates()
            : new Estimates(response().values(), all(), Memory.NONE, search.unwatched().seeded());
    for (int segment = 0; segment < all().count(); segment++) {
      Estimates.Value slope = own.slope(segment);
      if (Math.abs(slope.estimate()) > slope.standardError() * slope.quantile(1 - search.level())) {
        return true;
      }
    }
    return false;
  }

  /** The least-squares fit with the established changes, and with the tentative ones if asked. */
  public Curve curve(boolean tentative) {
    int n = model.n();
    double[] weights = new double[n];
    double[] values = new double[n];
    for (int k = 0; k < kept().length; k++) {
      weights[kept()[k]] = 1;
      values[kept()[k]] = response().values()[k];
    }
    List<Cut> cuts =
        (tentative ? all() : established.segments())
            .cuts().stream().map(cut -> new Cut(subject.inSample(cut.at()), cut.kind())).toList();
    Segments segments = new Segments(model.and(season.columns(subject.clock().phases())), cuts);
    double[] coefficients = segments.weighted(weights).removeFrom(values);
    double[] varying = new double[n];
    Arrays.fill(varying, response().centre());
    segments.addVarying(varying, response().unit(), coefficients);
    double[] whole = varying.clone();
    segments.addFixed(whole, response().unit(), coefficients);
    return new Curve(varying, whole);
  }
}

package org.modstat.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modstat.core.Clock;
import org.modstat.core.InputException;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.core.Text;
import org.modstat.core.Wandering;
import org.modstat.core.Warning;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.leastsquares.Scaled;
import org.modstat.outline.Piece;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;
import org.modstat.resampling.Settings;
import org.modstat.search.Curve;
import org.modstat.search.Estimates;
import org.modstat.search.Findings;
import org.modstat.search.Question;
import org.modstat.search.Search;
import org.modstat.search.Spread;
import org.modstat.selfnormalized.LinearModel;

/**
 * Finds any number of changes in the coefficients of a regression, by the search of {@link
 * FindChanges}. A covariate may be the lagged response. This method is not from the paper.
 */
public final class RegressionChanges extends SearchProcedure<RegressionChanges> {
  private static final int MOST_VARYING = 30;

  private final boolean intercept;
  private final List<String> fixed;

  private RegressionChanges(
      Settings settings, Choices choices, boolean intercept, List<String> fixed) {
    super(settings, choices);
    this.intercept = intercept;
    this.fixed = fixed;
  }

  /** Changes in the intercept and every other coefficient, with a 5% chance of any false one. */
  public static RegressionChanges withDefaults() {
    return new RegressionChanges(Settings.defaults(), Choices.DEFAULT, true, List.of());
  }

  @Override
  RegressionChanges with(Settings otherSettings, Choices otherChoices) {
    return new RegressionChanges(otherSettings, otherChoices, intercept, fixed);
  }

  /** With an intercept, as by default, or without. */
  public RegressionChanges withIntercept(boolean wanted) {
    return new RegressionChanges(settings, choices, wanted, fixed);
  }

  /** With the coefficients of these terms the same in every segment; "intercept" is one. */
  public RegressionChanges withFixed(String... terms) {
    return new RegressionChanges(settings, choices, intercept, List.of(terms));
  }

  /** Searches a response with no times. */
  public Result find(double[] response, Design design) {
    return find(Series.of(response), design);
  }

  /** Searches a response. Refuses a rank-deficient or misaligned design, and a perfect fit. */
  public Result find(Series response, Design design) {
    Sample sample = design.completeRows(response, settings.missing());
    int n = sample.n();
    settings.blockLengthFor(n);
    Standardized.of(sample.values());
    List<String> terms = Regression.terms(design.names(), intercept, n);
    requireKnown(terms);
    double[][] raw = design.columns(sample);
    LeastSquares checked = LeastSquares.of(design.names(), raw, intercept, n);
    Covariates varying = part(design, raw, false, n);
    Covariates held = part(design, raw, true, n);
    int width = varying.columns().count();
    Model model =
        new Model(
            Model.Form.REGRESSION,
            varying.columns(),
            held.columns(),
            Lags.among(sample.values(), raw),
            choices.minLengthFor(n, width),
            choices.minEndFor(width));
    Settings seeded = settings.seeded();
    Search search = choices.search(Clock.of(sample), seeded);
    Question question = new Question(model, null, intercept, choices.minLength());
    Findings findings =
        SearchResult.noisy(sample, search.ofMean(sample.values(), question, Search.Scale.LINEAR));
    LeastSquares.requireNoise(findings.residuals(), findings.subject().response().resolution());
    boolean wanders = Wandering.of(findings.residuals(), design.names().size(), findings.count());
    Sizes sizes = Sizes.of(sample, findings, choices.level(), Target.MEAN);
    RegressionTerms named = new RegressionTerms(terms, fixed, intercept, varying, held);
    Estimates estimates = search.estimates(findings.subject(), findings.established().segments());
    Segments main = findings.main().segments();
    Estimates ofMain =
        main.cuts().isEmpty() || main.equals(estimates.segments())
            ? estimates
            : search.estimates(findings.subject(), main);
    List<CoefficientChange> differences = differences(sizes, findings.mainChanges(), named, ofMain);
    List<Period> segments = segments(sample, findings);
    return new Result(
        SearchResult.Common.of(
            sizes,
            choices,
            SearchResult.provenance(
                    sizes,
                    seeded,
                    Seasons.of(findings.subject().season(), findings.subject().clock()))
                .warn(leverageWarning(sample, checked, findings)),
            movements(sizes, findings.changes(), findings.established(), named, estimates),
            movements(sizes, findings.mainChanges(), findings.main(), named, ofMain),
            findings.established(),
            findings.main(),
            wanders ? List.of(Diagnostics.PERSISTENT_RESIDUALS) : List.of()),
        segments,
        coefficients(sizes, segments, named, estimates),
        differences);
  }

  /** A dummy that is on twice in the series may be on once in each segment. */
  private static List<Warning> leverageWarning(
      Sample sample, LeastSquares whole, Findings findings) {
    double[] within = findings.established().segments().leverages();
    double[] leverages = new double[sample.n()];
    Arrays.setAll(leverages, whole::leverage);
    int[] kept = findings.subject().kept();
    for (int k = 0; k < kept.length; k++) {
      leverages[kept[k]] = Math.max(leverages[kept[k]], within[k]);
    }
    return LinearModel.leverageWarning(sample, i -> leverages[i]);
  }

  private static List<Period> segments(Sample sample, Findings findings) {
    Scaled response = findings.subject().response();
    Segments segments = findings.established().segments();
    double[] residuals = segments.plainResiduals(response.values());
    List<Period> periods = new ArrayList<>();
    for (int s = 0; s < segments.count(); s++) {
      Piece piece = findings.established().pieces().get(s);
      double mean = Sums.mean(response.values(), segments.start(s), segments.start(s + 1));
      periods.add(
          Period.plain(
              sample,
              piece.from(),
              piece.to(),
              response.centre() + response.unit() * mean,
              Spread.deviation(residuals, segments, s) * response.unit()));
    }
    return List.copyOf(periods);
  }

  private List<Term> coefficients(
      Sizes sizes, List<Period> segments, RegressionTerms terms, Estimates estimates) {
    Scaled response = sizes.findings().subject().response();
    List<Term> all = new ArrayList<>();
    for (int s = 0; s < segments.size(); s++) {
      for (String term : terms.names()) {
        Estimate estimate = terms.coefficient(term, s, estimates, response, 1 - choices.level());
        all.add(new Term(s + 1, segments.get(s), term, estimate, fixed.contains(term)));
      }
    }
    return List.copyOf(all);
  }

  private List<CoefficientChange> differences(
      Sizes sizes, List<Findings.Change> changes, RegressionTerms terms, Estimates estimates) {
    Scaled response = sizes.findings().subject().response();
    double confidence = 1 - choices.level();
    List<CoefficientChange> all = new ArrayList<>();
    for (int k = 0; k < changes.size(); k++) {
      for (String term : terms.names()) {
        if (!fixed.contains(term)) {
          all.add(
              new CoefficientChange(
                  sizes.sample().observation(changes.get(k).at() - 1),
                  term,
                  terms.coefficient(term, k, estimates, response, confidence).value(),
                  terms.coefficient(term, k + 1, estimates, response, confidence).value(),
                  terms.difference(term, k, estimates, response, confidence)));
        }
      }
    }
    return List.copyOf(all);
  }

  /** A change is a jump unless the coefficient of a covariate clearly moves too. */
  private List<Movement> movements(
      Sizes sizes,
      List<Findings.Change> changes,
      Curve fit,
      RegressionTerms terms,
      Estimates estimates) {
    Set<Integer> turning =
        differences(sizes, changes, terms, estimates).stream()
            .filter(each -> each.changed() && !terms.isIntercept(each.name))
            .map(each -> each.at.position())
            .collect(Collectors.toSet());
    return sizes.movements(changes, fit.pieces()).stream()
        .map(each -> turning.contains(each.point()) ? each.as(FindChanges.Kind.BOTH) : each)
        .toList();
  }

  private void requireKnown(List<String> terms) {
    for (String term : fixed) {
      if (!terms.contains(term)) {
        throw new InputException(
            "fixed has "
                + Text.quoted(term)
                + ", which is not a term. Choose from "
                + Text.list(terms.stream().map(Text::quoted).toList(), "and")
                + ".");
      }
    }
    long free = terms.stream().filter(term -> !fixed.contains(term)).count();
    if (free == 0 || free > MOST_VARYING) {
      throw new InputException(
          "The call lets "
              + Text.count(free, "coefficient")
              + " change, and from 1 to "
              + MOST_VARYING
              + " may. Hold "
              + (free == 0 ? "fewer" : "more")
              + " terms fixed.");
    }
  }

  /** The fixed terms, or the others. Only an intercept that changes can give back a centring. */
  private Covariates part(Design design, double[][] raw, boolean held, int n) {
    double[][] columns =
        IntStream.range(0, raw.length)
            .filter(c -> fixed.contains(design.names().get(c)) == held)
            .mapToObj(c -> raw[c])
            .toArray(double[][]::new);
    boolean interceptIsHeld = fixed.contains(Regression.INTERCEPT);
    return Covariates.of(
        columns, intercept && interceptIsHeld == held, intercept && (held || !interceptIsHeld), n);
  }

  /**
   * A term's coefficient in one segment.
   *
   * @param segment counted from 1
   * @param estimate NaN throughout if the term does not vary, apart from the others, in the segment
   * @param fixed whether it is the same in every segment
   */
  public record Term(int segment, Period period, String name, Estimate estimate, boolean fixed) {}

  /**
   * What a main change does to the coefficient of a term that is not fixed.
   *
   * @param at the last observation before the change
   * @param size the coefficient after less that before; its interval takes the dates as known
   */
  public record CoefficientChange(
      Observation at, String name, double before, double after, Estimate size) {
    /** Whether the interval for the size leaves out zero. */
    public boolean changed() {
      return size.lower() > 0 || size.upper() < 0;
    }
  }

  /** The changes, and the coefficients between them. */
  public static final class Result extends SearchResult {
    private final List<Period> segments;
    private final List<Term> coefficients;
    private final List<CoefficientChange> coefficientChanges;

    private Result(
        Common common,
        List<Period> segments,
        List<Term> coefficients,
        List<CoefficientChange> coefficientChanges) {
      super(common);
      this.segments = segments;
      this.coefficients = coefficients;
      this.coefficientChanges = coefficientChanges;
    }

    /** The segments, each with the mean of its response and the spread of its residuals. */
    public List<Period> segments() {
      return segments;
    }

    /** Each segment's coefficients, whose intervals take the dates as known. */
    public List<Term> coefficients() {
      return coefficients;
    }

    /** What each main change does to each coefficient. */
    public List<CoefficientChange> coefficientChanges() {
      return coefficientChanges;
    }

    @Override
    public String title() {
      return "Likelihood-ratio search for changes in a regression";
    }

    @Override
    String verdict(int mostEvents) {
      return RegressionChangesReport.verdict(this, mostEvents);
    }

    @Override
    String evidence() {
      return RegressionChangesReport.evidence(this);
    }
  }
}

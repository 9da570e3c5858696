package org.modstat.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Clock;
import org.modstat.core.InputException;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Standardized;
import org.modstat.core.Text;
import org.modstat.core.TextTable;
import org.modstat.core.Warning;
import org.modstat.leastsquares.LeastSquares;
import org.modstat.resampling.Settings;
import org.modstat.search.Estimates;
import org.modstat.search.Findings;
import org.modstat.search.Model;
import org.modstat.selfnormalized.LinearModel;
import org.modstat.selfnormalized.Misfits;

/**
 * Finds any number of changes in the coefficients of a regression, by the search of {@link
 * FindChanges}. A covariate may be the lagged response. This method is not from the paper.
 */
public final class RegressionChanges extends SearchProcedure<RegressionChanges> {
  private static final int MOST_VARYING = 30;
  private static final int MOST_LAG = 24;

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
            lags(sample.values(), raw),
            choices.minLengthFor(n, width),
            choices.minEndFor(width));
    Settings seeded = settings.seeded();
    Findings findings =
        SearchResult.noisy(
            sample,
            choices
                .finder(Clock.of(sample), seeded)
                .ofMean(sample.values(), intercept, List.of(model)));
    LeastSquares.requireNoise(findings.residuals(), findings.response().resolution());
    boolean wanders =
        Misfits.wanders(findings.residuals(), design.names().size(), findings.count());
    return new Result(
        with(seeded),
        sample,
        findings,
        terms,
        varying,
        held,
        wanders ? List.of(Diagnostics.PERSISTENT_RESIDUALS) : List.of(),
        LinearModel.leverageWarning(sample, checked));
  }

  /** The lags of the response that are covariates, in nearly every row. */
  private static List<Integer> lags(double[] response, double[][] covariates) {
    int n = response.length;
    return IntStream.rangeClosed(1, Math.min(MOST_LAG, n / 4))
        .filter(
            lag ->
                Arrays.stream(covariates)
                    .anyMatch(
                        x ->
                            IntStream.range(lag, n)
                                    .filter(i -> x[i] != response[i - lag])
                                    .limit(n / 10 + 1)
                                    .count()
                                <= n / 10))
        .boxed()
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

  /** The changes, and the coefficients between them. */
  public static final class Result extends SearchResult {
    private static final Estimate UNKNOWN = Estimate.symmetric(Double.NaN, Double.NaN, Double.NaN);

    private final RegressionChanges options;
    private final List<String> terms;
    private final Covariates varying;
    private final Covariates held;

    private Result(
        RegressionChanges options,
        Sample sample,
        Findings findings,
        List<String> terms,
        Covariates varying,
        Covariates held,
        List<Diagnostic> diagnostics,
        List<Warning> warnings) {
      super(
          sample,
          options.choices,
          options.settings,
          findings,
          findings.periods(),
          diagnostics,
          warnings);
      this.options = options;
      this.terms = terms;
      this.varying = varying;
      this.held = held;
    }

    /** The segments, each with the mean of its response and the spread of its residuals. */
    public List<Period> segments() {
      Estimates estimates = findings.estimates();
      return IntStream.range(0, estimates.count())
          .mapToObj(
              s ->
                  Period.plain(
                      sample,
                      start(s),
                      start(s + 1),
                      findings.response().centre()
                          + findings.response().unit() * estimates.meanResponse(s),
                      estimates.spread(estimates.residuals(), s) * findings.response().unit()))
          .toList();
    }

    /** Each segment's coefficients, whose intervals take the dates as known. */
    public List<Term> coefficients() {
      List<Period> segments = segments();
      List<Term> all = new ArrayList<>();
      for (int s = 0; s < segments.size(); s++) {
        int free = 0;
        int kept = 0;
        for (String term : terms) {
          boolean isFixed = options.fixed.contains(term);
          boolean isIntercept = options.intercept && free + kept == 0;
          Estimate estimate =
              isIntercept ? intercept(s, isFixed) : isFixed ? held(kept) : varying(s, free);
          all.add(new Term(s + 1, segments.get(s), term, estimate, isFixed));
          kept += isFixed ? 1 : 0;
          free += isFixed ? 0 : 1;
        }
      }
      return List.copyOf(all);
    }

    private Estimate intercept(int segment, boolean isFixed) {
      double[] own = isFixed ? new double[0] : varying.interceptLoadings(true);
      return restored(
          findings.estimates().combination(segment, own, held.interceptLoadings(isFixed)),
          findings.response().centre(),
          1);
    }

    private Estimate held(int column) {
      Estimates.Value value =
          findings.estimates().combination(0, new double[0], held.loadings(column));
      // The fit leaves out a term that the segments take up, in every replicate too.
      return value.standardError() == 0 ? UNKNOWN : restored(value, 0, held.units()[column]);
    }

    private Estimate varying(int segment, int column) {
      Estimates estimates = findings.estimates();
      return estimates.isRedundant(segment, column)
          ? UNKNOWN
          : restored(
              estimates.combination(segment, varying.loadings(column), new double[0]),
              0,
              varying.units()[column]);
    }

    private Estimate restored(Estimates.Value value, double centre, double divisor) {
      return Estimate.of(value, centre, findings.response().unit() / divisor, 1 - level());
    }

    @Override
    public String title() {
      return "Likelihood-ratio search for changes in a regression";
    }

    @Override
    String verdict() {
      return SearchReport.verdict(this, "regression", null);
    }

    @Override
    String evidence() {
      TextTable table =
          new TextTable("period", "term", "estimate", Text.percent(1 - level()) + " interval");
      List<Term> rows =
          coefficients().stream()
              .filter(term -> !term.fixed || term.segment == 1)
              .sorted((a, b) -> Boolean.compare(a.fixed, b.fixed))
              .toList();
      boolean unknown = false;
      for (Term term : SearchReport.first(rows)) {
        boolean isUnknown = Double.isNaN(term.estimate.value());
        unknown |= isUnknown;
        table.add(
            term.fixed ? "throughout" : term.period.span(),
            term.name,
            isUnknown ? "none" : term.estimate.show(term.estimate.value()),
            term.estimate.range());
      }
      return SearchReport.changes(this, change -> "")
          + "\n\n"
          + table
          + SearchReport.omitted(rows, "coefficient")
          + (unknown ? "\n  A term has none in a period where the other terms determine it." : "")
          + (established.isEmpty() ? "" : "\n  These intervals take the dates as known.");
    }
  }
}

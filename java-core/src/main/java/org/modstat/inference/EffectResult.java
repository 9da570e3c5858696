package org.modstat.inference;

import java.util.Arrays;
import java.util.Optional;
import org.modstat.core.Observation;
import org.modstat.core.Text;

/** The result of {@link EffectCi}. */
public final class EffectResult extends Report {
  private final Intervention fit;

  EffectResult(Provenance provenance, Intervention fit) {
    super(provenance);
    this.fit = fit;
  }

  /** The average effect on the observations since the intervention. */
  public Estimate average() {
    return fit.average;
  }

  /** The p-value for no average effect. */
  public double pValue() {
    return fit.pValue();
  }

  /** The sum of the effects on those observations. */
  public Estimate total() {
    return average().times(n() - fit.before);
  }

  /**
   * The average as a percentage of what would have been, if that is surely positive and the series
   * is never negative.
   */
  public Optional<Estimate> percent() {
    Estimate average = average();
    double actual = fit.meanAfter(fit.fitted);
    // A larger effect means that less would have been, so the limits have their own bases.
    return actual > Math.max(0, average.upper())
            && Arrays.stream(fit.sample.values()).allMatch(value -> value >= 0)
        ? Optional.of(average.mapped(effect -> 100 * effect / (actual - effect)))
        : Optional.empty();
  }

  /** The last observation before the intervention. */
  public Observation historyEnd() {
    return fit.sample.series().observation(fit.rows - 1);
  }

  /** The shape that was fitted. */
  public EffectCi.Shape shape() {
    return fit.shape;
  }

  /** Whether a trend was allowed for. */
  public boolean hasTrend() {
    return fit.trend;
  }

  /** The confidence level. */
  public double level() {
    return fit.level;
  }

  /** The positions, from 1, of the observations used. */
  public int[] positions() {
    return fit.sample.positions();
  }

  /** The fit at those, with the season and the effect. */
  public double[] fitted() {
    return fit.fitted.clone();
  }

  /** The same without the effect: what would have happened otherwise. */
  public double[] counterfactual() {
    return fit.counterfactual();
  }

  @Override
  public String title() {
    return "Adaptive interval for the effect of an intervention";
  }

  @Override
  public String conclusion() {
    Estimate average = average();
    String interval = " (" + Text.percent(level()) + " interval ";
    String p = "; p = " + ChangeReport.pValue(pValue(), 1 - level()) + "), ";
    if (average.lower() <= 0 && average.upper() >= 0) {
      return "There is no evidence of an effect after "
          + historyEnd()
          + ": its average is "
          + average.show(average.value())
          + interval
          + average.range()
          + p
          + "and a change at that date would not be proof of its cause.";
    }
    boolean fell = average.value() < 0;
    return "After "
        + historyEnd()
        + " the series was on average "
        + average.show(Math.abs(average.value()))
        + percent().map(share -> " (" + rounded(Math.abs(share.value())) + "%)").orElse("")
        + (fell ? " lower" : " higher")
        + " than it would have been"
        + interval
        + (fell
            ? average.show(-average.upper()) + " to " + average.show(-average.lower())
            : average.range())
        + p
        + "but a change at that date is not proof of its cause.";
  }

  private static String rounded(double percent) {
    return percent < 10 ? Text.number(percent, 2) : Text.grouped(Math.round(percent));
  }

  @Override
  String evidence() {
    return "  average = "
        + average().describe(level())
        + percent().map(share -> "\n  in percent = " + share).orElse("")
        + "\n  total over "
        + Text.count(n() - fit.before, "observation")
        + " = "
        + total()
        + "\n  shape: "
        + Text.name(shape())
        + (hasTrend() ? ", beside a trend" : ", with no trend")
        + (fit.controls.isEmpty() ? "" : "\n  controls: " + Text.list(fit.controls, "and"));
  }

  @Override
  public String toString() {
    return conclusion();
  }
}

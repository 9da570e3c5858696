package org.modstat.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Standardized;
import org.modstat.core.Sums;
import org.modstat.core.Text;
import org.modstat.core.TextTable;
import org.modstat.resampling.Settings;

/** A stretch of a series with its own mean. The interval takes its two ends as known. */
public final class Period {
  private final Observation start;
  private final Observation end;
  private final int n;
  private final Estimate mean;
  private final double standardDeviation;
  private final Estimate slope;
  private final Estimate growth;

  /** The usable observations {@code from} to {@code to - 1}; a slope or growth may be null. */
  Period(
      Sample sample,
      int from,
      int to,
      Estimate mean,
      double standardDeviation,
      Estimate slope,
      Estimate growth) {
    start = sample.observation(from);
    end = sample.observation(to - 1);
    n = to - from;
    this.mean = mean;
    this.standardDeviation = standardDeviation;
    this.slope = slope;
    this.growth = growth;
  }

  /**
   * Each period with an interval of its own, as in section 4.1. One that is too short or too flat
   * to give its own tau borrows {@code pooledTau}, with Student's quantiles.
   *
   * @param ends the number of usable observations up to the end of each period
   */
  static List<Period> of(
      Sample sample,
      int[] ends,
      double pooledTau,
      Settings seeded,
      IntervalMethod method,
      double level) {
    MeanCi.Method own =
        method == IntervalMethod.WILD ? MeanCi.Method.WILD : MeanCi.Method.ASYMPTOTIC;
    List<Period> periods = new ArrayList<>();
    int from = 0;
    for (int to : ends) {
      double[] values = Arrays.copyOfRange(sample.values(), from, to);
      int n = values.length;
      Standardized z = Standardized.ofAny(values);
      double deviation = Sums.standardDeviation(z.values(), 0, n) * z.unit();
      Settings settings = seeded.share((double) n / sample.n());
      if (settings.blockLength() != null && settings.blockLength() > n / 4) {
        settings = settings.withDefaultBlockLength();
      }
      Estimate mean = ownInterval(values, new MeanCi(settings, own, level));
      if (mean == null) {
        mean =
            Estimate.symmetric(
                z.mean(), pooledTau * deviation / Math.sqrt(n), student(n - 1, level));
      }
      periods.add(new Period(sample, from, to, mean, deviation, null, null));
      from = to;
    }
    return List.copyOf(periods);
  }

  /** The one period of a series whose mean did not change. */
  static Period whole(Sample sample, MeanCi.Result mean) {
    Standardized z = Standardized.ofAny(sample.values());
    double deviation = Sums.standardDeviation(z.values(), 0, z.n()) * z.unit();
    return new Period(sample, 0, z.n(), mean.estimate, deviation, null, null);
  }

  /** The usable observations {@code from} to {@code to - 1}, with no interval for their mean. */
  static Period plain(Sample sample, int from, int to, double mean, double standardDeviation) {
    Estimate alone = Estimate.symmetric(mean, Double.NaN, Double.NaN);
    return new Period(sample, from, to, alone, standardDeviation, null, null);
  }

  private static Estimate ownInterval(double[] values, MeanCi interval) {
    if (values.length < Limits.MIN_OBSERVATIONS) {
      return null;
    }
    try {
      return interval.estimate(values).estimate;
    } catch (InputException tooFlat) {
      return null;
    }
  }

  /** Student's two-sided quantile, or NaN with no degrees of freedom. */
  static double student(double freedom, double level) {
    return freedom <= 0
        ? Double.NaN
        : new TDistribution(null, freedom).inverseCumulativeProbability((1 + level) / 2);
  }

  static String table(List<Period> periods, double level) {
    TextTable table = new TextTable("period", "n", "mean", Text.percent(level) + " interval", "sd");
    for (Period period : periods) {
      table.add(
          period.span(),
          Text.grouped(period.n),
          period.mean.show(period.mean.value()),
          period.mean.range(),
          Text.number(period.standardDeviation));
    }
    return table.toString();
  }

  /** The first observation. */
  public Observation start() {
    return start;
  }

  /** The last observation. */
  public Observation end() {
    return end;
  }

  /** The number of observations used. */
  public int n() {
    return n;
  }

  /** The mean and its interval, whose limits are NaN if there is none, as for one observation. */
  public Estimate mean() {
    return mean;
  }

  /** The slope per unit of time and its interval, if the period has a trend. */
  public Optional<Estimate> slope() {
    return Optional.ofNullable(slope);
  }

  /** The growth in percent per unit of time, if a trend was fitted to the logarithms. */
  public Optional<Estimate> growth() {
    return Optional.ofNullable(growth);
  }

  /** The sample standard deviation; in a search, that about the fit. */
  public double standardDeviation() {
    return standardDeviation;
  }

  String span() {
    return span(start, end);
  }

  static String span(Observation start, Observation end) {
    return start.time().isPresent()
        ? start + " to " + end
        : start.position() + " to " + end.position();
  }

  @Override
  public String toString() {
    return span() + ": mean " + mean;
  }
}

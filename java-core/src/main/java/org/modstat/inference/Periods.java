package org.modstat.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Sample;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Scaled;
import org.modstat.outline.Piece;
import org.modstat.piecewise.Segments;
import org.modstat.resampling.Settings;
import org.modstat.search.Curve;
import org.modstat.search.Estimates;
import org.modstat.search.Spread;
import org.modstat.search.Subject;

/** The segments between established changes, with the mean and the slope of each. */
final class Periods {
  private Periods() {}

  /**
   * In the data's units, whichever scale was searched.
   *
   * @param sizes those of the search of the mean
   * @param estimates the levels or lines of the segments, on that scale
   * @param parts where each segment lies
   * @param fit the one about which the spread is taken
   */
  static List<Period> of(Sizes sizes, Estimates estimates, List<Piece> parts, Curve fit) {
    Sample sample = sizes.sample();
    Subject subject = sizes.findings().subject();
    Scaled response = subject.response();
    double confidence = 1 - sizes.level();
    double span = subject.clock().span();
    double[] residuals = residuals(sample, subject, fit);
    Scaled own =
        subject.logarithmic()
            ? Scaled.of(residuals, false)
            : new Scaled(residuals, 0, response.unit(), 0);
    List<Period> periods = new ArrayList<>();
    for (int s = 0; s < parts.size(); s++) {
      Piece part = parts.get(s);
      Estimate mean =
          Estimate.of(estimates.level(s), response.centre(), response.unit(), confidence);
      Estimate rate =
          estimates.segments().slopes(s)
              ? Estimate.of(estimates.slope(s), 0, response.unit() / span, confidence)
              : null;
      Estimate growth = null;
      if (subject.logarithmic()) {
        double level = Sums.mean(fit.varying(), part.from(), part.to());
        double centre = mean.value();
        mean = mean.mapped(log -> level * StrictMath.exp(log - centre));
        growth = rate == null ? null : rate.mapped(sizes::growth);
        rate = rate == null ? null : rate.times(level);
      }
      periods.add(
          new Period(
              sample,
              part.from(),
              part.to(),
              mean,
              Spread.deviation(own.values(), estimates.segments(), s) * own.unit(),
              rate == null ? null : rate.times(1 / sizes.perStep()),
              growth));
    }
    return List.copyOf(periods);
  }

  /** The plain means of the periods with these ends, with intervals from the noise model. */
  static List<Period> ofLevels(Sample sample, int[] ends, Settings seeded, double level) {
    Scaled response = Scaled.of(sample.values(), true);
    Estimates estimates = Estimates.ofLevels(response.values(), ends, seeded.share(0));
    Segments segments = estimates.segments();
    double[] residuals = segments.plainResiduals(response.values());
    return IntStream.range(0, ends.length)
        .mapToObj(
            s ->
                new Period(
                    sample,
                    segments.start(s),
                    ends[s],
                    Estimate.of(estimates.level(s), response.centre(), response.unit(), 1 - level),
                    Spread.deviation(residuals, segments, s) * response.unit(),
                    null,
                    null))
        .toList();
  }

  /** Those of the kept observations: in the data's units if the fit is of logarithms. */
  private static double[] residuals(Sample sample, Subject subject, Curve fit) {
    return subject.logarithmic()
        ? Arrays.stream(subject.kept())
            .mapToDouble(i -> sample.values()[i] - fit.whole()[i])
            .toArray()
        : fit.segments().plainResiduals(subject.response().values());
  }
}

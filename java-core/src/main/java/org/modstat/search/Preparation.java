package org.modstat.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Clock;
import org.modstat.core.Limits;
import org.modstat.core.Standardized;
import org.modstat.core.Subset;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Scaled;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;
import org.modstat.season.PeriodSearch;
import org.modstat.season.Season;

/**
 * The first stage: sets the outliers aside, and finds the season.
 *
 * @param setsAside whether outliers are left out
 * @param periods those of the season that the user gave, or null to look for them
 */
record Preparation(Clock clock, boolean setsAside, List<Double> periods) {
  Subject of(double[] data, boolean logarithmic, Question question) {
    double[] values = logarithmic ? Logarithms.of(data) : data;
    int[] kept = setsAside ? withoutOutliers(values, question) : all(values);
    return of(values, logarithmic, kept, question);
  }

  /** With the outliers known. */
  Subject of(double[] values, boolean logarithmic, int[] kept, Question question) {
    Scaled response = Scaled.of(Subset.of(values, kept), question.centred());
    Subject plain = new Subject(response, logarithmic, clock, kept, Season.NONE);
    Segments unchanged = new Segments(plain.restrict(question.model()), List.of());
    return plain.with(PeriodSearch.of(response.values(), unchanged, plain.keptClock(), periods));
  }

  private static int[] all(double[] values) {
    return IntStream.range(0, values.length).toArray();
  }

  private int[] withoutOutliers(double[] values, Question question) {
    Model model = question.model();
    double[] bounded = Outliers.bounded(values);
    // The bounded values have lost their median, which a model with no intercept cannot restore.
    Columns columns =
        model
            .varying()
            .and(model.fixed())
            .and(question.centred() ? Columns.NONE : Columns.intercept(values.length));
    Season season = PeriodSearch.of(bounded, columns, clock, periods);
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
}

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
import org.modstat.season.Sought;

/**
 * The first stage: sets the outliers aside, and finds the season.
 *
 * @param setsAside whether outliers are left out
 */
record Preparation(Clock clock, boolean setsAside, Sought sought) {
  Subject of(double[] data, boolean logarithmic, Question question) {
    double[] values = logarithmic ? Logarithms.of(data) : data;
    if (!setsAside) {
      return of(values, logarithmic, all(values), question);
    }
    double[] bounded = Outliers.bounded(values);
    // The bounded values have lost their median, which a model with no intercept cannot restore.
    Columns columns =
        question
            .model()
            .varying()
            .and(question.model().fixed())
            .and(question.centred() ? Columns.NONE : Columns.intercept(values.length));
    Season season = PeriodSearch.of(bounded, columns, clock, sought);
    int[] kept =
        withoutOutliers(
            values,
            Outliers.others(
                bounded,
                season.folds(clock.phases()).beside(columns),
                question.model().minLength() - 1),
            question.model());
    return kept.length < values.length
        ? of(values, logarithmic, kept, question)
        : new Subject(Scaled.of(values, question.centred()), logarithmic, clock, kept, season);
  }

  /** With the outliers known. */
  Subject of(double[] values, boolean logarithmic, int[] kept, Question question) {
    Scaled response = Scaled.of(Subset.of(values, kept), question.centred());
    Subject plain = new Subject(response, logarithmic, clock, kept, Season.NONE);
    Segments unchanged = new Segments(plain.restrict(question.model()), List.of());
    return plain.with(PeriodSearch.of(response.values(), unchanged, plain.keptClock(), sought));
  }

  private static int[] all(double[] values) {
    return IntStream.range(0, values.length).toArray();
  }

  private static int[] withoutOutliers(double[] values, int[] others, Model model) {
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

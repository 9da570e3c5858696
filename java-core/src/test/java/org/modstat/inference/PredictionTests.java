package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.Data.assertRefused;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.sine;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.white;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;

class PredictionTests {
  private static final FindChanges FIND =
      FindChanges.withDefaults().withModel(FindChanges.Model.AUTO).withReplicates(39).withSeed(1);

  private static Prediction of(Series series, FindChanges.Result found) {
    return new Prediction(
        series,
        found.trend(),
        Prediction.Shape.valueOf(found.model().name()),
        found.scale() == FindChanges.Scale.LOG,
        Arrays.stream(found.changePoints()).asDoubleStream().toArray(),
        Arrays.stream(found.outlierPoints()).asDoubleStream().toArray(),
        found.seasonPeriods());
  }

  private static double[] fit(Series series, double... times) {
    return of(series, FIND.find(series)).at(times, Prediction.Interval.NONE, 0.95, 1).fitted();
  }

  // Both fits stop within a hundredth of a standard error.
  @Test
  void atTheSeriesOwnTimesItIsTheFitWithItsSeason() {
    double[] steps =
        plus(white(1, 120), i -> 5 * sine(i, 12) + (i < 50 ? 0 : 6) + (i == 20 ? 30 : 0));
    double[] growth =
        tabulate(120, i -> Math.exp(0.02 * i + 0.3 * sine(i, 12) + 0.03 * white(2, 120)[i]));
    for (double[] x : new double[][] {steps, growth}) {
      Series series = Series.of(x);
      assertArrayEquals(
          FIND.find(series).fitted(), fit(series, tabulate(120, i -> i + 1 + 1e-9)), 0.01);
    }
  }

  // Each step of the cycle has 20 or more observations, so its mean is within 1 of the truth.
  @Test
  void aWorkingWeekAndTheLocalClockCarryOn() {
    LocalDate monday = LocalDate.of(2024, 1, 1);
    double[] days =
        monday
            .datesUntil(monday.plusWeeks(40))
            .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
            .mapToDouble(LocalDate::toEpochDay)
            .toArray();
    Series weekdays =
        Series.of(
            plus(white(1, 200), i -> i % 5 == 4 ? 10 : 0), TimeAxis.of(TimeAxis.Kind.DATE, days));
    double friday = monday.plusWeeks(52).plusDays(4).toEpochDay();
    assertArrayEquals(new double[] {0, 10, 0}, fit(weekdays, friday - 1, friday, friday + 3), 1);

    double january = Instant.parse("2023-01-01T23:00:00Z").getEpochSecond();
    TimeAxis berlin =
        TimeAxis.ofInstants(tabulate(720, i -> january + 3_600 * i), ZoneId.of("Europe/Berlin"));
    Series hours = Series.of(plus(white(1, 720), i -> i % 24 >= 9 && i % 24 < 17 ? 10 : 0), berlin);
    double nineInJuly = Instant.parse("2023-07-03T07:00:00Z").getEpochSecond();
    assertArrayEquals(new double[] {0, 10}, fit(hours, nineInJuly - 3_600, nineInJuly), 1);
  }

  private static IntPredicate covers(Prediction.Interval interval) {
    return seed -> {
      double[] signal = tabulate(132, i -> 0.1 * i + 3 * sine(i, 12));
      double[] x = plus(autoregression(seed, 132, i -> 0.5), i -> signal[i]);
      Series past = Series.of(Arrays.copyOf(x, 120));
      FindChanges.Result found = FIND.withModel(FindChanges.Model.TREND).withLevel(0.01).find(past);
      Prediction.Values ahead = of(past, found).at(new double[] {130}, interval, 0.9, seed);
      double truth = (interval == Prediction.Interval.CONFIDENCE ? signal : x)[129];
      return ahead.lower()[0] <= truth && truth <= ahead.upper()[0];
    };
  }

  @Test
  void intervalsCoverAsOftenAsTheySay() {
    for (Prediction.Interval interval :
        List.of(Prediction.Interval.CONFIDENCE, Prediction.Interval.PREDICTION)) {
      assertRateAtLeast(0.9, 0.855, 400, covers(interval));
      assertRateAtMost(0.9, 0.945, 400, covers(interval));
    }
  }

  @Test
  void aCurveIsNotExtendedAndBadRequestsAreRefused() {
    Series series = Series.of(white(1, 30));
    double[] none = {};
    Prediction curve =
        new Prediction(
            series, tabulate(30, i -> i * i), Prediction.Shape.CURVE, false, none, none, List.of());
    double[] found =
        curve.at(new double[] {0, 2.5, 31}, Prediction.Interval.NONE, 0.95, 1).fitted();
    assertArrayEquals(new double[] {Double.NaN, 2.5, Double.NaN}, found);
    assertRefused(
        "interval = \"none\"", () -> curve.at(none, Prediction.Interval.PREDICTION, 0.95, 1));
    assertRefused(
        "missing", () -> curve.at(new double[] {Double.NaN}, Prediction.Interval.NONE, 0.95, 1));
    assertRefused("level", () -> curve.at(none, Prediction.Interval.NONE, 0.05, 1));
    assertEquals(0, curve.at(none, Prediction.Interval.NONE, 0.95, 1).fitted().length);
  }
}

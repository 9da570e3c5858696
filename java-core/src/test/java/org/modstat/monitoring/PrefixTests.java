package org.modstat.monitoring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertRefused;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.modstat.Awkward;
import org.modstat.core.InputException;
import org.modstat.core.Missing;
import org.modstat.core.Observation;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;
import org.modstat.inference.Monitor;
import org.modstat.inference.MonitorResult;

/** Nothing that a monitor says of a time depends on what came later. */
class PrefixTests {
  private static final int HISTORY = 42;
  private static final int N = 75;
  private static final Monitor MONITOR =
      Monitor.withDefaults()
          .withHistory(HISTORY)
          .withHorizon(25)
          .withReplicates(19)
          .withLevel(0.2)
          .withMissing(Missing.DROP);

  /** Times whose spacing changes after the history, so that a clock of them all would differ. */
  enum Times {
    NONE,
    DAYS_THEN_GAPS,
    WORKING_DAYS_THEN_ALL,
    HOURS_THEN_MINUTES,
    IRREGULAR;

    TimeAxis axis(Random random) {
      double[] times = new double[N];
      for (int i = 1; i < N; i++) {
        boolean later = i >= HISTORY;
        times[i] =
            times[i - 1]
                + switch (this) {
                  case NONE, DAYS_THEN_GAPS -> later ? 1 + random.nextInt(3) : 1;
                  case WORKING_DAYS_THEN_ALL -> !later && i % 5 == 0 ? 3 : 1;
                  case HOURS_THEN_MINUTES -> later ? 60 : 3600;
                  case IRREGULAR -> 0.1 + random.nextDouble() * (later ? 3 : 1);
                };
      }
      return switch (this) {
        case NONE -> null;
        case DAYS_THEN_GAPS, WORKING_DAYS_THEN_ALL -> TimeAxis.of(TimeAxis.Kind.DATE, times);
        case HOURS_THEN_MINUTES -> TimeAxis.of(TimeAxis.Kind.DATETIME, times);
        case IRREGULAR -> TimeAxis.of(TimeAxis.Kind.NUMBER, times);
      };
    }
  }

  @Property(tries = 25)
  void withSeasonsShiftsSpikesAndGaps(
      @ForAll long seed, @ForAll Times times, @ForAll boolean trend) {
    Random random = new Random(seed);
    int at = HISTORY + random.nextInt(N - HISTORY);
    double shift = StrictMath.pow(10, random.nextInt(4)) * random.nextGaussian();
    double[] x =
        plus(
            autoregression(seed, N, i -> 0.4),
            i -> 3 * Math.sin(2 * Math.PI * i / 7) + (i < at ? 0 : shift));
    for (int k = 0; k < 3; k++) {
      x[random.nextInt(N)] += 50 * random.nextGaussian();
      x[HISTORY - 2 + random.nextInt(N - HISTORY)] = Double.NaN;
    }
    x[N - 1 - random.nextInt(3)] = 1e250;
    assertEveryPrefixAgrees(MONITOR.withTrend(trend), x, times.axis(random));
  }

  @Property(tries = 25)
  void onAwkwardSeries(@ForAll Awkward kind, @ForAll @IntRange(max = 999) int seed) {
    double[] x = kind.series(seed, N);
    try {
      MONITOR.watch(x);
    } catch (InputException refused) {
      assertRefused("The history", () -> MONITOR.watch(Arrays.copyOf(x, HISTORY)));
      return;
    }
    assertEveryPrefixAgrees(MONITOR, x, null);
  }

  private static void assertEveryPrefixAgrees(Monitor monitor, double[] x, TimeAxis axis) {
    MonitorResult whole = monitor.watch(Series.of(x, axis));
    assertTrue(Arrays.stream(whole.path()).allMatch(Double::isFinite));
    assertTrue(Double.isFinite(whole.threshold()));
    for (int n = HISTORY; n < N; n++) {
      MonitorResult part =
          monitor.watch(Series.of(Arrays.copyOf(x, n), axis == null ? null : axis.slice(0, n)));
      assertEquals(whole.threshold(), part.threshold());
      assertArrayEquals(Arrays.copyOf(whole.path(), part.path().length), part.path());
      assertArrayEquals(Arrays.copyOf(whole.fitted(), part.n()), part.fitted());
      int[] outliers = part.outlierPoints();
      assertArrayEquals(Arrays.copyOf(whole.outlierPoints(), outliers.length), outliers);
      boolean rung = whole.alarm() && whole.alarmAt().orElseThrow().position() <= n;
      assertEquals(rung ? alarm(whole) : Optional.empty(), alarm(part));
    }
  }

  private static Optional<List<?>> alarm(MonitorResult result) {
    return result
        .alarmAt()
        .map(
            at ->
                List.of(
                    at.position(),
                    result.change().map(Observation::position),
                    result.size(),
                    result.statistic()));
  }
}

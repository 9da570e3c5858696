package org.modstat.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.modstat.core.Checks;
import org.modstat.core.Clock;
import org.modstat.core.Sums;
import org.modstat.core.Text;
import org.modstat.leastsquares.Regressors;

/** Finds a series' cycles: the calendar's first, and only then any other. */
public final class PeriodSearch {
  /** The normal deviate that a calendar's cycle needs. Noise passes it once in a hundred series. */
  static final double FOR_CALENDAR = 2.8;

  // It takes two whole cycles to see that one repeats.
  private static final int CALENDAR_CYCLES = 2;
  // A cycle with few turns must pay Schwarz's price, and its turns must agree so far.
  private static final double REPEATS = 0.5;
  // The share of a longer cycle below which a shorter one is only its harmonic.
  private static final double UNSEEN = 0.03;

  private PeriodSearch() {}

  /** The season of what a linear model leaves of a response. */
  public static Season of(double[] response, Regressors model, Clock clock, Sought sought) {
    List<Double> given = sought.given();
    if (given != null && given.isEmpty()) {
      return Season.NONE;
    }
    Remains remains = Remains.of(model.plainResiduals(response), clock.phases());
    Forms forms = new Forms(response, model, clock.phases());
    if (given != null) {
      requireRepeated(given, clock);
      for (double period : new TreeSet<>(given)) {
        remains = remains.less(remains.evidence(period).of(period).cycle());
      }
      return forms.of(remains.found());
    }
    if (Sums.isFlat(remains.values(), 0, remains.values().length, 1e-13)) {
      return Season.NONE;
    }
    Set<Double> expected = new TreeSet<>(sought.likely());
    Arrays.stream(clock.calendar()).forEach(expected::add);
    List<Double> occupied = new ArrayList<>();
    for (double period : expected) {
      Optional<Cycle> cycle = expected(remains, period);
      if (cycle.isPresent()) {
        occupied.add(period);
        remains = remains.less(cycle.get());
      }
    }
    return forms.of(
        withoutHarmonics(
            OtherPeriods.takenFrom(remains, occupied, sought.longestOther(), clock.daysPerStep())));
  }

  private static Optional<Cycle> expected(Remains remains, double period) {
    if (period * CALENDAR_CYCLES > remains.span()) {
      return Optional.empty();
    }
    Evidence evidence = remains.evidence(period);
    Evidence.Trial whole = evidence.of(period);
    boolean repeats =
        period * Season.MANY_TURNS <= remains.span()
            || (whole.merit() > 0 && evidence.agreement(whole.cycle()) > REPEATS);
    return repeats && (whole.deviate() > FOR_CALENDAR || remains.isPlain(whole.cycle()))
        ? Optional.of(remains.fundamental(evidence, whole, fraction -> false).cycle())
        : Optional.empty();
  }

  /** A sharp day has some power at every hour, which is no hourly cycle unless it shows. */
  private static Season withoutHarmonics(Remains remains) {
    List<Cycle> all = remains.found().cycles();
    ToDoubleFunction<Cycle> power = cycle -> remains.explained(cycle, remains.raw());
    Predicate<Cycle> shows =
        cycle ->
            all.stream()
                .noneMatch(
                    longer ->
                        longer.holds(cycle)
                            && power.applyAsDouble(cycle) < UNSEEN * power.applyAsDouble(longer));
    return new Season(all.stream().filter(shows).toList());
  }

  /** Refuses a given period that the series does not hold twice. */
  public static void requireRepeated(List<Double> periods, Clock clock) {
    double span = clock.phaseSpan();
    for (double period : periods == null ? List.<Double>of() : periods) {
      if (period * CALENDAR_CYCLES > span) {
        throw Checks.outOfRange(
            "season",
            period,
            "a period that the series repeats, of at most "
                + Text.exact(Math.floor(span / CALENDAR_CYCLES))
                + ", or pass season = \"none\"");
      }
    }
  }
}

package org.modstat.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modstat.core.Checks;
import org.modstat.core.Clock;
import org.modstat.core.Sums;
import org.modstat.core.Text;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Regressors;
import org.modstat.noise.Tail;
import org.modstat.resampling.Streams;

/** Finds a series' cycles: the calendar's first, and only then any other. */
public final class PeriodSearch {
  // The last observations that are examined, which bounds the cost of a long series.
  private static final int MOST_OBSERVATIONS = 50_000;
  // The whole cycles needed: two to see that one repeats, and three if nothing suggests its period.
  private static final int CALENDAR_CYCLES = 2;
  private static final int OTHER_CYCLES = 3;
  // More cycles than this that no calendar explains are seldom a season.
  private static final int MOST_OTHERS = 3;
  // Normal deviates that noise passes about once in a hundred series, or less. The more periods
  // are tried, the higher they must be.
  private static final double FOR_CALENDAR = 2.8;
  private static final double FOR_CUSTOMARY = 3.5;
  // The deviate in the periodogram below which no regression is run, to save time.
  private static final double WORTH_TRYING = 2;
  // The chance that noise has so high a peak, at any period.
  private static final double FOR_ANY = 0.003;
  // The usual periods of series that come with no dates.
  private static final int[] CUSTOMARY = {2, 4, 7, 12, 24};
  // A year in weeks and in days.
  private static final double[] YEARS = {52.18, 365.25};
  // In standard deviations: too little to matter, and enough to keep a fit from being exact.
  private static final double DITHER = 1e-4;
  // Up to this period, a second lag of the series could itself follow the cycle, and so hide it.
  private static final int SHORT = 7;
  // Enough to take up a cycle that keeps no time, which is noise and not a season.
  private static final int LAGS = 4;
  // The whole periods on each side of an estimate that are tried too.
  static final int MOST_NEARBY = 8;
  // A peak may be a harmonic of the true period, up to that of a month in a year.
  private static final int HIGHEST_HARMONIC = 12;
  // A cycle with few turns must pay Schwarz's price, and its turns must agree so far.
  private static final double REPEATS = 0.5;
  // The agreement of a cycle that keeps its phase. That of sunspots is 0.64.
  private static final double KEEPS_TIME = 0.8;
  // A cycle with a smaller share of the variance is not one that a reader would see.
  private static final double UNSEEN = 0.03;

  private final double[] raw;
  private final double daysPerStep;
  private final double[] phases;
  private final double span;
  private final double longestOther;
  // The calendar's periods that hold a cycle, though it may be only a harmonic of theirs.
  private final List<Double> occupied = new ArrayList<>();
  private Season found = Season.NONE;
  // What the cycles that were found leave.
  private double[] values;

  private PeriodSearch(double[] residuals, Clock clock, double longestOther) {
    this.longestOther = longestOther;
    int from = Math.max(0, residuals.length - MOST_OBSERVATIONS);
    raw = Arrays.copyOfRange(residuals, from, residuals.length);
    values = withoutJolts(raw);
    daysPerStep = clock.daysPerStep();
    phases = Arrays.copyOfRange(clock.phases(), from, residuals.length);
    span = phases[phases.length - 1] - phases[0] + 1;
  }

  /** The season of what a linear model leaves of a response. */
  public static Season of(double[] response, Regressors model, Clock clock, Sought sought) {
    List<Double> given = sought.given();
    if (given != null && given.isEmpty()) {
      return Season.NONE;
    }
    PeriodSearch search =
        new PeriodSearch(model.plainResiduals(response), clock, sought.longestOther());
    if (given != null) {
      requireRepeated(given, clock);
      search.take(given);
    } else if (!Sums.isFlat(search.values, 0, search.values.length, 1e-13)) {
      search.tryCalendar(
          DoubleStream.concat(
                  Arrays.stream(clock.calendar()),
                  sought.likely().stream().mapToDouble(period -> period))
              .distinct()
              .sorted()
              .toArray());
      search.tryOthers();
    }
    Season season = new Forms(response, model, clock.phases()).of(search.found);
    return given == null ? search.withoutHarmonics(season) : season;
  }

  /** A sharp day has some power at every hour, which is no hourly cycle unless it shows. */
  private Season withoutHarmonics(Season season) {
    return new Season(
        season.cycles().stream()
            .filter(
                cycle ->
                    season.cycles().stream()
                        .noneMatch(
                            longer ->
                                longer.holds(cycle)
                                    && explained(cycle, raw) < UNSEEN * explained(longer, raw)))
            .toList());
  }

  private double explained(Cycle cycle, double[] x) {
    return cycle.fold(phases, Season.NONE).explained(Columns.ones(x.length), x);
  }

  private void accept(Cycle cycle) {
    found = new Forms(raw, line(), phases).sharpened(found.and(cycle), found.cycles().size());
    values = without(found);
  }

  /** It is fitted beside a season, or part of it would pass for a long cycle. */
  private Columns line() {
    return new Columns(
        Columns.ones(phases.length),
        Arrays.stream(phases).map(phase -> (phase - phases[0]) / span).toArray());
  }

  private double[] without(Season season) {
    return withoutJolts(season.folds(phases).beside(line()).plainResiduals(raw));
  }

  /** The values, with no move beyond the tail of the rest, so that spikes and steps shrink. */
  private static double[] withoutJolts(double[] x) {
    double limit = Tail.ofMoves(x).limit(x.length / 10, 0);
    double[] calm = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      calm[i] = calm[i - 1] + Math.max(-limit, Math.min(limit, x[i] - x[i - 1]));
    }
    Sums.centre(calm, 0, calm.length);
    // Lags forecast a noiseless cycle exactly, and its harmonics could then add nothing. So add
    // noise.
    double dither = DITHER * Sums.standardDeviation(calm, 0, calm.length);
    for (int i = 0; i < calm.length; i++) {
      calm[i] += dither * Streams.sign(0, i);
    }
    return calm;
  }

  /** For a period that is expected. A second lag can itself swing with a short one, and hide it. */
  private Evidence evidence(Season known, double period) {
    return new Evidence(
        known == found ? values : without(known), phases, known, period <= SHORT ? 1 : 2, true);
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

  private void take(List<Double> periods) {
    for (double period : periods.stream().sorted().distinct().toList()) {
      accept(evidence(found, period).of(period).cycle());
    }
  }

  private void tryCalendar(double[] calendar) {
    for (double period : calendar) {
      if (period * CALENDAR_CYCLES > span) {
        return;
      }
      Evidence evidence = evidence(found, period);
      Evidence.Trial whole = evidence.of(period);
      boolean repeats =
          period * Season.MANY_TURNS <= span
              || (whole.merit() > 0 && evidence.agreement(whole.cycle()) > REPEATS);
      if (repeats && (whole.deviate() > FOR_CALENDAR || isPlain(whole.cycle()))) {
        occupied.add(period);
        accept(fundamental(evidence, whole, true).cycle());
      }
    }
  }

  /** Whether it is most of the variance. Two lags forecast a wave that swells, and so hide it. */
  private boolean isPlain(Cycle cycle) {
    return explained(cycle, values) > Sums.dot(values, values) / 2;
  }

  /** A year of months may hold only a cycle of a quarter, if that leaves nothing for the year. */
  private Evidence.Trial fundamental(
      Evidence evidence, Evidence.Trial whole, boolean inWholeSteps) {
    double period = whole.cycle().period();
    for (int parts = (int) Math.min(HIGHEST_HARMONIC, period / 2); parts > 1; parts--) {
      if (period % parts == 0
          || (!inWholeSteps && 100 * period % parts == 0 && isNew(period / parts))) {
        Evidence.Trial part = evidence.of(period / parts);
        if (part.merit() > whole.merit()
            && explained(part.cycle(), values) > explained(whole.cycle(), values) / 2
            && evidence(found.and(part.cycle()), period).of(period).deviate() < FOR_CALENDAR) {
          return part;
        }
      }
    }
    return whole;
  }

  private void tryOthers() {
    for (int tried = 0; tried < MOST_OTHERS && longestOther > 0; tried++) {
      // One lag only: two can forecast a sine wave exactly, which would remove its peak.
      Evidence plain = new Evidence(values, phases, found, 1, false);
      Optional<Cycle> best = bestOther(plain.periodogram()).filter(cycle -> isSeason(cycle, plain));
      if (best.isEmpty()) {
        return;
      }
      accept(best.get());
    }
  }

  /** Whether a cycle that no calendar explains shows, keeps its phase, and is not even steps. */
  private boolean isSeason(Cycle cycle, Evidence plain) {
    double share =
        Math.max(plain.share(cycle), explained(cycle, values) / Sums.dot(values, values));
    boolean customary = Arrays.stream(CUSTOMARY).anyMatch(period -> period == cycle.period());
    return share - (double) cycle.freedom() / values.length > UNSEEN
        && (customary || plain.agreement(cycle) > KEEPS_TIME)
        && (cycle.period() < Sought.LONG || !Profile.isSteps(values, phases, cycle));
  }

  /**
   * The best cycle that is not the calendar's. Only periods that stand out in the periodogram are
   * fitted.
   */
  private Optional<Cycle> bestOther(Periodogram periodogram) {
    int[] customary =
        Arrays.stream(CUSTOMARY)
            .filter(
                period ->
                    isNew(period)
                        && (period == 2
                            ? alternates()
                            : periodogram.deviate(period) > WORTH_TRYING))
            .toArray();
    double frequency = periodogram.peak(OTHER_CYCLES / span);
    double needed = 2 * StrictMath.log(values.length / FOR_ANY);
    boolean hasPeak = periodogram.prominence(frequency) > needed * 0.75 && !isAlias(1 / frequency);
    if (customary.length == 0 && !hasPeak) {
      return Optional.empty();
    }
    Evidence evidence = new Evidence(values, phases, found, LAGS, true);
    List<Evidence.Trial> passed = new ArrayList<>();
    for (int period : customary) {
      Evidence.Trial trial = evidence.of(period);
      Evidence.Trial judged = period <= SHORT ? evidence(found, period).of(period) : trial;
      if (judged.deviate() > FOR_CUSTOMARY) {
        passed.add(new Evidence.Trial(judged.cycle(), judged.deviate(), trial.merit()));
      }
    }
    if (hasPeak && evidence.of(1 / frequency).deviate() > WORTH_TRYING) {
      // A broad hump is a cycle that keeps no time, which the lags have not wholly taken up.
      double least =
          Evidence.deviate(needed * Math.max(1, evidence.periodogram().background(frequency)), 2);
      // A multiple with few turns would fit the swings in a cycle's size.
      double multiples =
          Math.max(1, Math.min(HIGHEST_HARMONIC, frequency * span / (OTHER_CYCLES + 1)));
      for (int h = 1; h <= multiples; h++) {
        Arrays.stream(roundings(h / frequency, h))
            .filter(this::isNew)
            .mapToObj(evidence::of)
            .filter(trial -> trial.deviate() > least)
            .forEach(passed::add);
      }
    }
    return passed.stream()
        .max(Comparator.comparingDouble(this::merit))
        .map(best -> fundamental(evidence, best, false).cycle());
  }

  /**
   * Whether the values alternate. One lag forecasts that exactly, so the periodogram has no peak
   * for it.
   */
  private boolean alternates() {
    double products = 0;
    for (int i = 1; i < values.length; i++) {
      products += values[i] * values[i - 1];
    }
    return products < -0.8 * Sums.dot(values, values);
  }

  /** A period that is neither whole nor a year was estimated, and pays for that. */
  private double merit(Evidence.Trial trial) {
    double period = trial.cycle().period();
    boolean round = period == Math.rint(period) || Arrays.binarySearch(YEARS, period) >= 0;
    return trial.merit() - (round ? 0 : 2 * StrictMath.log(values.length));
  }

  /** A few long cycles give their period only roughly, and sharp edges need it exactly. */
  private double bestWhole(double period, int harmonic) {
    int reach = (int) Math.min(MOST_NEARBY, period * period / (2 * harmonic * span));
    return IntStream.rangeClosed(-reach, reach)
        .mapToObj(offset -> Math.rint(period) + offset)
        .max(Comparator.comparingDouble(whole -> explained(Cycle.full(whole), values)))
        .orElseThrow();
  }

  /**
   * The candidates for an estimated period: whole, a year, or rounded to the digits that are known.
   */
  private double[] roundings(double period, int harmonic) {
    double digits =
        StrictMath.pow(10, Math.ceil(StrictMath.log10(30 * harmonic * span / (period * period))));
    return Arrays.stream(
            new double[] {
              bestWhole(period, harmonic), YEARS[0], YEARS[1], Math.rint(period * digits) / digits
            })
        .filter(near -> Math.abs(1 / near - 1 / period) * harmonic * span < 0.5)
        .distinct()
        .toArray();
  }

  /**
   * Whether a period repeats often enough, and is not so near a known harmonic as to be its drift.
   */
  private boolean isNew(double period) {
    for (double known : Stream.concat(occupied.stream(), found.periods().stream()).toList()) {
      double harmonic = Math.rint(known / period);
      if (harmonic > 0 && Math.abs(1 / period - harmonic / known) * span < OTHER_CYCLES) {
        return false;
      }
    }
    return period >= 2 && period <= longestOther && period * OTHER_CYCLES <= span;
  }

  /**
   * Whether it is the beat of a day or a week against a longer step, as trading days are in months.
   */
  private boolean isAlias(double period) {
    return DoubleStream.of(1, 7)
        .map(days -> daysPerStep / days)
        .filter(turns -> turns > 0.5)
        .flatMap(turns -> DoubleStream.of(turns, 2 * turns))
        .anyMatch(turns -> Math.abs(Math.abs(turns - Math.rint(turns)) - 1 / period) * span < 1);
  }
}

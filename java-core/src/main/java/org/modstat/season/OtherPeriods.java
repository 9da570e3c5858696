package org.modstat.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modstat.core.Sums;

/** Finds cycles that no calendar suggests. They need more evidence than those that one does. */
final class OtherPeriods {
  // The whole cycles needed when nothing suggests a period.
  private static final int OTHER_CYCLES = 3;
  // More cycles than this that no calendar explains are seldom a season.
  private static final int MOST_OTHERS = 3;
  // A normal deviate that noise passes once in a hundred series, at any of the customary periods.
  private static final double FOR_CUSTOMARY = 3.5;
  // The deviate in the periodogram below which no regression is run, to save time.
  private static final double WORTH_TRYING = 2;
  // The chance that noise has so high a peak, at any period.
  private static final double FOR_ANY = 0.003;
  // The usual periods of series that come with no dates.
  private static final int[] CUSTOMARY = {2, 4, 7, 12, 24};
  // A year in weeks and in days.
  private static final double[] YEARS = {52.18, 365.25};
  // Enough to take up a cycle that keeps no time, which is noise and not a season.
  private static final int LAGS = 4;
  // The whole periods on each side of an estimate that are tried too.
  static final int MOST_NEARBY = 8;
  // The agreement of a cycle that keeps its phase. That of sunspots is 0.64.
  private static final double KEEPS_TIME = 0.8;
  // The share of the variance that a period needs if no calendar suggests it.
  private static final double SHOWS = 0.1;

  private final Remains remains;
  private final double[] values;
  private final double span;
  private final List<Double> occupied;
  private final double longestOther;
  private final double daysPerStep;

  private OtherPeriods(
      Remains remains, List<Double> occupied, double longestOther, double daysPerStep) {
    this.remains = remains;
    this.occupied = occupied;
    this.longestOther = longestOther;
    this.daysPerStep = daysPerStep;
    values = remains.values();
    span = remains.span();
  }

  /**
   * Takes them out one at a time.
   *
   * @param occupied the calendar's periods that hold a cycle, though it may be only a harmonic of
   *     theirs
   */
  static Remains takenFrom(
      Remains first, List<Double> occupied, double longest, double daysPerStep) {
    Remains remains = first;
    for (int tried = 0; tried < MOST_OTHERS && longest > 0; tried++) {
      OtherPeriods others = new OtherPeriods(remains, occupied, longest, daysPerStep);
      // One lag only: two can forecast a sine wave exactly, which would remove its peak.
      Evidence plain = remains.evidence(1, false);
      Optional<Cycle> best =
          others.best(plain.periodogram()).filter(cycle -> others.isSeason(cycle, plain));
      if (best.isEmpty()) {
        break;
      }
      remains = remains.less(best.get());
    }
    return remains;
  }

  /** Whether a cycle that no calendar explains shows, keeps its phase, and is not even steps. */
  private boolean isSeason(Cycle cycle, Evidence plain) {
    double share =
        Math.max(plain.share(cycle), remains.explained(cycle, values) / Sums.dot(values, values));
    boolean customary = Arrays.stream(CUSTOMARY).anyMatch(period -> period == cycle.period());
    return share - (double) cycle.freedom() / values.length > SHOWS
        && (customary || plain.agreement(cycle) > KEEPS_TIME)
        && (cycle.period() < Sought.LONG || !Profile.isSteps(values, remains.phases(), cycle));
  }

  /**
   * The best cycle that is not the calendar's. Only periods that stand out in the periodogram are
   * fitted.
   */
  private Optional<Cycle> best(Periodogram periodogram) {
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
    Evidence evidence = remains.evidence(LAGS, true);
    List<Evidence.Trial> passed = new ArrayList<>();
    for (int period : customary) {
      Evidence.Trial trial = evidence.of(period);
      Evidence.Trial judged = period <= Remains.SHORT ? remains.evidence(period).of(period) : trial;
      if (judged.deviate() > FOR_CUSTOMARY || remains.isPlain(judged.cycle())) {
        passed.add(new Evidence.Trial(judged.cycle(), judged.deviate(), trial.merit()));
      }
    }
    // A customary cycle that shifts its phase once would move the peak a little off its period.
    boolean accounted =
        passed.stream()
            .anyMatch(trial -> Math.abs(1 / trial.cycle().period() - frequency) * span < 1);
    if (hasPeak && !accounted && evidence.of(1 / frequency).deviate() > WORTH_TRYING) {
      // A broad hump is a cycle that keeps no time, which the lags have not wholly taken up.
      double least =
          Evidence.deviate(needed * Math.max(1, evidence.periodogram().background(frequency)), 2);
      // A multiple with few turns would fit the swings in a cycle's size.
      double multiples =
          Math.max(1, Math.min(Remains.HIGHEST_HARMONIC, frequency * span / (OTHER_CYCLES + 1)));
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
        .map(
            best ->
                remains
                    .fundamental(
                        evidence, best, part -> part == Math.rint(100 * part) / 100 && isNew(part))
                    .cycle());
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
        .max(Comparator.comparingDouble(whole -> remains.explained(Cycle.full(whole), values)))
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
    for (double known :
        Stream.concat(occupied.stream(), remains.found().periods().stream()).toList()) {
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

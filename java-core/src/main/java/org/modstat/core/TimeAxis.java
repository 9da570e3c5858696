package org.modstat.core;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The times of a series' observations, from which results and messages take their labels. */
public final class TimeAxis {
  /** How a time is held as a number. */
  public enum Kind {
    /** Any number, such as a year. */
    NUMBER,
    /** Four times the year, plus the quarter from 0 to 3. */
    QUARTER,
    /** Twelve times the year, plus the month from 0 to 11. */
    MONTH,
    /** Days since 1970-01-01. */
    DATE,
    /** Seconds since 1970-01-01 00:00 UTC. */
    DATETIME,
    /** Labels with no order or spacing. */
    TEXT
  }

  private static final int FIRST_YEAR = 1600;
  private static final int LAST_YEAR = 2200;
  private static final int MOST_DIGITS = 12;

  // A time with more digits than this was not typed, but computed, as 1997 + 55/260 is.
  private static final int TYPED_DIGITS = 10;

  private final Kind kind;
  private final double[] times;
  private final List<String> labels;
  private final ZoneId zone;
  private final NavigableMap<Double, Integer> offsets;
  private final double leastStep;
  private String unknownClass;

  private TimeAxis(Kind kind, double[] times, List<String> labels, ZoneId zone) {
    this(kind, times, labels, zone, new TreeMap<>(), kind == Kind.NUMBER ? leastStep(times) : 0);
  }

  private TimeAxis(
      Kind kind,
      double[] times,
      List<String> labels,
      ZoneId zone,
      NavigableMap<Double, Integer> offsets,
      double leastStep) {
    this.offsets = offsets;
    this.leastStep = leastStep;
    this.kind = kind;
    this.times = times;
    this.labels = labels;
    this.zone = zone;
  }

  /** An axis of numbers, quarters, months, dates, or time stamps shown in UTC. */
  public static TimeAxis of(Kind kind, double[] times) {
    if (kind == Kind.TEXT) {
      throw new InputException("Text labels are not numbers. Use TimeAxis.ofLabels.");
    }
    return new TimeAxis(kind, times.clone(), null, ZoneOffset.UTC);
  }

  /** An axis of time stamps, in seconds since 1970-01-01 00:00 UTC, shown in the given zone. */
  public static TimeAxis ofInstants(double[] epochSeconds, ZoneId zone) {
    return new TimeAxis(Kind.DATETIME, epochSeconds.clone(), null, zone);
  }

  /** An axis of consecutive years. */
  public static TimeAxis ofYears(int first, int length) {
    double[] years = new double[length];
    for (int i = 0; i < length; i++) {
      years[i] = first + i;
    }
    return new TimeAxis(Kind.NUMBER, years, null, ZoneOffset.UTC);
  }

  /** An axis of distinct labels, taken to be in order and evenly spaced. */
  public static TimeAxis ofLabels(List<String> labels) {
    return new TimeAxis(Kind.TEXT, null, List.copyOf(labels), ZoneOffset.UTC);
  }

  /** How the times are held. */
  public Kind kind() {
    return kind;
  }

  /** The zone in which time stamps are shown. */
  @Internal
  public ZoneId zone() {
    return zone;
  }

  /**
   * With a local clock that is not its zone's, as that of a file with several offsets is.
   *
   * @param changes the seconds east of UTC from each of some times on
   */
  @Internal
  public TimeAxis withOffsets(Map<Double, Integer> changes) {
    return new TimeAxis(kind, times, labels, zone, new TreeMap<>(changes), leastStep);
  }

  /** Labels that stand for times of a class that gave no dates; or null for plain labels. */
  @Internal
  public TimeAxis ofClass(String name) {
    TimeAxis marked = ofLabels(labels);
    marked.unknownClass = name;
    return marked;
  }

  Optional<String> unknownClass() {
    return Optional.ofNullable(unknownClass);
  }

  /** Those changes, if there are any. */
  @Internal
  public Map<Double, Integer> offsets() {
    return Collections.unmodifiableMap(offsets);
  }

  boolean hasClockChanges() {
    return !offsets.isEmpty() || !zone.getRules().isFixedOffset();
  }

  /** The seconds by which the local clock is ahead of UTC at a time. */
  int offset(double time) {
    if (!offsets.isEmpty()) {
      return offsets.floorEntry(Math.max(time, offsets.firstKey())).getValue();
    }
    // A time beyond the calendar has no local clock.
    return Math.abs(time) < 1e15 ? zone.getRules().getOffset(instant(time)).getTotalSeconds() : 0;
  }

  /** Whether its numbers are surely years. */
  @Internal
  public boolean holdsYears() {
    return kind == Kind.NUMBER && times[0] >= FIRST_YEAR && times[times.length - 1] <= LAST_YEAR;
  }

  /** The number of times. */
  public int length() {
    return kind == Kind.TEXT ? labels.size() : times.length;
  }

  /** The time at an index from 0, as {@link Kind} describes it; for text, the index itself. */
  public double time(int index) {
    return kind == Kind.TEXT ? index : times[index];
  }

  /** The label at an index from 0, such as "1898", "1984Q2", "2020-03" or "2020-03-15". */
  public String label(int index) {
    return kind == Kind.TEXT ? labels.get(index) : format(times[index]);
  }

  /** The times from {@code from} up to, but not including, {@code to}. */
  public TimeAxis slice(int from, int to) {
    return kind == Kind.TEXT
        ? ofLabels(labels.subList(from, to))
        : new TimeAxis(kind, Arrays.copyOfRange(times, from, to), null, zone, offsets, leastStep);
  }

  LocalDateTime calendarTime(double time) {
    return kind == Kind.DATE
        ? LocalDate.ofEpochDay((long) Math.floor(time)).atStartOfDay()
        : LocalDateTime.ofInstant(instant(time), zone);
  }

  /** The label of any time held in this axis's way. */
  @Internal
  public String format(double time) {
    long whole = (long) Math.floor(time);
    try {
      return switch (kind) {
        case NUMBER, TEXT -> number(time);
        case QUARTER -> Math.floorDiv(whole, 4) + "Q" + (Math.floorMod(whole, 4) + 1);
        case MONTH -> YearMonth.of(0, 1).plusMonths(whole).toString();
        case DATE -> LocalDate.ofEpochDay(whole).toString();
        case DATETIME -> calendarTime(time).toString().replace('T', ' ');
      };
    } catch (DateTimeException | ArithmeticException beyondTheCalendar) {
      return Text.exact(time);
    }
  }

  /** A user's label as this axis writes it, since a number may be given with more digits. */
  @Internal
  public String respell(String label) {
    return kind == Kind.NUMBER && label.matches("-?\\d+\\.\\d+")
        ? number(Double.parseDouble(label))
        : label;
  }

  /** A computed time keeps only the digits that tell it from its neighbours. */
  private String number(double time) {
    String whole = Text.number(time, MOST_DIGITS);
    if (!(leastStep > 0 && Double.isFinite(leastStep))
        || whole.equals(Text.number(time, TYPED_DIGITS))) {
      return whole;
    }
    double digits =
        Math.floor(StrictMath.log10(Math.abs(time)))
            - Math.floor(StrictMath.log10(leastStep / 2))
            + 1;
    return Text.number(time, (int) Math.min(MOST_DIGITS, Math.max(4, digits)));
  }

  private static double leastStep(double[] times) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < times.length; i++) {
      least = Math.min(least, Math.abs(times[i] - times[i - 1]));
    }
    return least;
  }

  // A double holds today's time stamps to the microsecond and no further.
  private static Instant instant(double seconds) {
    double whole = Math.floor(seconds);
    return Instant.ofEpochSecond((long) whole, 1000 * Math.round((seconds - whole) * 1e6));
  }
}

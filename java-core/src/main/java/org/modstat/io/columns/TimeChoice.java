package org.modstat.io.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.layout.Header;
import org.modstat.io.layout.Profile;
import org.modstat.io.layout.Table;
import org.modstat.io.text.Words;
import org.modstat.io.times.CellKind;
import org.modstat.io.times.TimePart;
import org.modstat.io.times.TimeText;
import org.modstat.io.times.TimeWords;

/** Finds the columns that hold the times. */
public final class TimeChoice {
  // Each is compared with every column, which must not take the square of a wide table's width.
  private static final int MAX_CANDIDATES = 50;

  private final Table table;
  private final Header header;
  private final List<Integer> taken;
  private final List<Integer> filtered;
  private final List<TimeSource> candidates = new ArrayList<>();

  private TimeChoice(Table table, List<Integer> taken, List<Integer> filtered) {
    this.filtered = filtered;
    this.table = table;
    this.header = table.header();
    this.taken = taken;
  }

  /** The source that the option names or, if it is null, the likeliest. Null means no times. */
  public static TimeSource of(
      Table table, String option, List<Integer> valueColumns, List<Integer> filtered) {
    TimeChoice choice = new TimeChoice(table, valueColumns, filtered);
    if (option == null) {
      return table.width() == 1 ? null : choice.likeliest();
    }
    return option.equalsIgnoreCase("none") ? null : choice.named(option);
  }

  private TimeSource named(String option) {
    String[] names =
        header.matches(option).isEmpty() ? option.split(",", -1) : new String[] {option};
    List<Integer> asGiven = new ArrayList<>();
    List<Integer> columns = new ArrayList<>();
    for (String name : names) {
      int column = header.find(name.trim(), "--time");
      asGiven.add(column);
      boolean leads =
          TimePart.YEAR.isCalled(header.name(column))
              || table.profile(column).kind() == CellKind.TIME;
      columns.add(leads ? 0 : columns.size(), column);
    }
    int first = columns.get(0);
    if (columns.size() == 1) {
      return table.profile(first).kind() == CellKind.TEXT
          ? TimeSource.ofLabels(columns)
          : TimeSource.of(first);
    }
    TimeSource source = TimeSource.of(first);
    List<Integer> others = columns.subList(1, columns.size());
    while (!others.isEmpty()) {
      TimeSource longer = extended(source, others);
      List<TimePart> next = nextParts(source);
      if (longer == null && next.isEmpty()) {
        return TimeSource.ofLabels(asGiven);
      }
      source = longer != null ? longer : source.plus(others.get(0), next.get(0));
      others.removeAll(source.columns());
    }
    for (String text : source.texts(table)) {
      if (TimeText.parse(text) != null) {
        return source;
      }
    }
    return TimeSource.ofLabels(asGiven);
  }

  private TimeSource likeliest() {
    List<Integer> free = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      if (!taken.contains(column)) {
        free.add(column);
      }
    }
    for (int column : free) {
      if (holdsDates(column)) {
        addWithParts(column, free);
      }
    }
    for (int column : free) {
      if (holdsYears(column)) {
        addWithParts(column, free);
      }
    }
    for (int column : free) {
      Profile profile = table.profile(column);
      if (profile.kind() == CellKind.NUMBER
          && TimeWords.namesTime(header.name(column))
          && (profile.isOrdered() || profile.isShuffledCount())) {
        candidates.add(TimeSource.of(column));
      }
    }
    for (int column : free) {
      Profile profile = table.profile(column);
      if (profile.isYears()
          && (profile.isEvenlySpaced() || (column == table.firstColumn() && profile.isSorted()))) {
        addWithParts(column, free);
      }
    }
    TimeSource best = mostDistinct();
    int first = table.firstColumn();
    if (best != null
        && TimeWords.namesEvent(header.name(best.first()))
        && free.contains(first)
        && labelsPeriods(first)) {
      return TimeSource.ofLabels(List.of(first));
    }
    return best != null ? best : fallback(free);
  }

  private boolean labelsPeriods(int column) {
    Profile profile = table.profile(column);
    String name = header.name(column);
    return profile.kind() == CellKind.TEXT
        && profile.distinct().size() == table.sample().size()
        && (TimeWords.namesSeason(name) || Words.of(name).stream().anyMatch(TimeWords::namesTime));
  }

  private boolean holdsDates(int column) {
    Profile profile = table.profile(column);
    return profile.kind() == CellKind.TIME
        || (profile.kind() == CellKind.NUMBER
            && profile.isCompactTimes()
            && (TimeWords.namesTime(header.name(column))
                || (column == table.firstColumn() && profile.isOrdered())));
  }

  private boolean holdsYears(int column) {
    Profile profile = table.profile(column);
    String name = header.name(column);
    if (profile.kind() != CellKind.NUMBER) {
      return false;
    }
    if (TimePart.YEAR.isCalled(name)) {
      return profile.isOrdered() || profile.isWhole();
    }
    boolean hinted =
        name.isEmpty()
            ? column == table.firstColumn()
            : TimeWords.namesTime(name) || Words.of(name).contains("year");
    return profile.isYears() && ((hinted && profile.isOrdered()) || TimeWords.namesDate(name));
  }

  private void addWithParts(int column, List<Integer> free) {
    TimeSource source = TimeSource.of(column);
    while (source != null && candidates.size() < MAX_CANDIDATES) {
      candidates.add(source);
      source = extended(source, free);
    }
    for (int other : table.profile(column).isYears() ? free : List.<Integer>of()) {
      boolean season =
          table.profile(other).kind() == CellKind.TEXT && TimeWords.namesSeason(header.name(other));
      if (season && !filtered.contains(other) && candidates.size() < MAX_CANDIDATES) {
        candidates.add(TimeSource.ofLabels(List.of(column, other)));
      }
    }
  }

  /** The source with the next smaller part of a time, or null if no column holds one. */
  private TimeSource extended(TimeSource source, List<Integer> free) {
    int last = source.columns().get(source.columns().size() - 1);
    for (TimePart part : nextParts(source)) {
      for (int column : free) {
        Profile profile = table.profile(column);
        boolean unnamedNeighbour = header.name(column).isEmpty() && column == last + 1;
        boolean called =
            part.isCalled(header.name(column)) || (unnamedNeighbour && profile.movesByOnes());
        boolean coded = profile.kind() == CellKind.TEXT && Math.abs(column - last) == 1;
        if (!source.columns().contains(column)
            && (((called || coded) && profile.canBe(part))
                || (part == TimePart.HOUR && profile.isClock()))) {
          return source.plus(column, part);
        }
      }
    }
    return null;
  }

  private List<TimePart> nextParts(TimeSource source) {
    if (source.parts().isEmpty()) {
      Profile first = table.profile(source.first());
      boolean dated = first.kind() == CellKind.TIME || first.isCompactTimes();
      return dated
          ? List.of(TimePart.HOUR)
          : List.of(
              TimePart.MONTH, TimePart.QUARTER, TimePart.WEEK, TimePart.DAY_OF_YEAR, TimePart.HALF);
    }
    return switch (source.parts().get(source.parts().size() - 1)) {
      case MONTH -> List.of(TimePart.DAY);
      case DAY, DAY_OF_YEAR -> List.of(TimePart.HOUR);
      case HOUR -> List.of(TimePart.MINUTE);
      case MINUTE -> List.of(TimePart.SECOND);
      default -> List.of();
    };
  }

  /** The first of the candidates that tell the most rows apart, unless it dates mere events. */
  private TimeSource mostDistinct() {
    List<TimeSource> best = new ArrayList<>();
    int most = 1;
    for (TimeSource candidate : candidates) {
      int distinct = new HashSet<>(candidate.texts(table)).size();
      if (distinct > most) {
        best.clear();
        most = distinct;
      }
      if (distinct == most) {
        best.add(candidate);
      }
    }
    if (best.isEmpty()) {
      return null;
    }
    TimeSource first = best.get(0);
    for (TimeSource rival : best) {
      if (rival.first() != first.first()
          && isCalendar(rival.first())
          && Regularity.holds(rival.texts(table))) {
        return holdsDates(first.first()) && !Regularity.holds(first.texts(table)) ? rival : first;
      }
    }
    return first;
  }

  private boolean isCalendar(int column) {
    boolean years =
        table.profile(column).isWholeBetween(1700, 2100)
            && !Words.namesIdentifier(header.name(column));
    return years || holdsDates(column) || holdsYears(column);
  }

  /**
   * Labels that differ on every row, or a first column that advances evenly and is no row number.
   */
  private TimeSource fallback(List<Integer> free) {
    for (int column : free) {
      Profile profile = table.profile(column);
      boolean unique = profile.distinct().size() == table.sample().size();
      if (profile.kind() == CellKind.TEXT
          && unique
          && (column == table.firstColumn() || TimeWords.namesTime(header.name(column)))) {
        return TimeSource.ofLabels(List.of(column));
      }
      if (profile.kind() == CellKind.TEXT && TimeWords.namesDate(header.name(column))) {
        throw new InputException(
            "The cells of "
                + header.describe(column)
                + ", such as "
                + Text.quoted(profile.firstCell())
                + ", are not times, and some are duplicated. Write them as in 2020-01-31, or pass --time none.");
      }
    }
    int first = table.firstColumn();
    String name = header.name(first);
    boolean rowNumber = header.exists() && (name.isEmpty() || Words.namesIdentifier(name));
    int numeric = 0;
    for (Profile profile : table.profiles()) {
      numeric += profile.kind() == CellKind.NUMBER ? 1 : 0;
    }
    boolean counted =
        free.contains(first) && numeric > 1 && !rowNumber && table.profile(first).isEvenlySpaced();
    return counted && (!header.exists() || table.profile(first).isWhole())
        ? TimeSource.of(first)
        : null;
  }
}

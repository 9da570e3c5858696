package org.modstat.io.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.layout.Header;
import org.modstat.io.layout.Profile;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.Table;
import org.modstat.io.text.Words;
import org.modstat.io.times.CellKind;
import org.modstat.io.times.TimePart;
import org.modstat.io.times.TimeWords;

/** Finds the columns that hold the times. */
public final class TimeChoice {
  // Each is compared with every column, which must not take the square of a wide table's width.
  private static final int MAX_CANDIDATES = 50;

  private final Table table;
  private final Header header;
  private final List<Integer> taken;
  private final List<TimeSource> candidates = new ArrayList<>();

  private TimeChoice(Table table, List<Integer> taken) {
    this.table = table;
    this.header = table.header();
    this.taken = taken;
  }

  /** The source that the option names or, if it is null, the likeliest. Null means no times. */
  public static TimeSource of(Table table, String option, List<Integer> valueColumns) {
    TimeChoice choice = new TimeChoice(table, valueColumns);
    if (option == null) {
      return table.width() == 1 ? null : choice.likeliest();
    }
    return option.equalsIgnoreCase("none") ? null : choice.named(option);
  }

  private TimeSource named(String option) {
    String[] names =
        header.matches(option).isEmpty() ? option.split(",", -1) : new String[] {option};
    List<Integer> columns = new ArrayList<>();
    for (String name : names) {
      int column = header.find(name.trim(), "--time");
      boolean leads =
          TimePart.YEAR.isCalled(header.name(column))
              || table.profile(column).kind() == CellKind.TIME;
      columns.add(leads ? 0 : columns.size(), column);
    }
    int first = columns.get(0);
    if (columns.size() == 1) {
      return table.profile(first).kind() == CellKind.TEXT
          ? TimeSource.ofLabels(first)
          : TimeSource.of(first);
    }
    TimeSource source = TimeSource.of(first);
    List<Integer> others = columns.subList(1, columns.size());
    while (!others.isEmpty()) {
      TimeSource longer = extended(source, others);
      List<TimePart> next = nextParts(source);
      if (longer == null && next.isEmpty()) {
        throw new InputException(
            "--time " + Text.quoted(option) + " has more columns than a time has parts.");
      }
      source = longer != null ? longer : source.plus(others.get(0), next.get(0));
      others.removeAll(source.columns());
    }
    return source;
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
      if (profile.isYears() && (profile.isEvenlySpaced() || (column == 0 && profile.isSorted()))) {
        addWithParts(column, free);
      }
    }
    TimeSource best = mostDistinct();
    return best != null ? best : fallback(free);
  }

  private boolean holdsDates(int column) {
    Profile profile = table.profile(column);
    return profile.kind() == CellKind.TIME
        || (profile.kind() == CellKind.NUMBER
            && profile.isCompactTimes()
            && (TimeWords.namesTime(header.name(column)) || (column == 0 && profile.isOrdered())));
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
        name.isEmpty() ? column == 0 : TimeWords.namesTime(name) || Words.of(name).contains("year");
    return profile.isYears() && ((hinted && profile.isOrdered()) || TimeWords.namesDate(name));
  }

  private void addWithParts(int column, List<Integer> free) {
    TimeSource source = TimeSource.of(column);
    while (source != null && candidates.size() < MAX_CANDIDATES) {
      candidates.add(source);
      source = extended(source, free);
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
          : List.of(TimePart.MONTH, TimePart.QUARTER, TimePart.WEEK, TimePart.DAY_OF_YEAR);
    }
    return switch (source.parts().get(source.parts().size() - 1)) {
      case MONTH -> List.of(TimePart.DAY);
      case DAY, DAY_OF_YEAR -> List.of(TimePart.HOUR);
      case HOUR -> List.of(TimePart.MINUTE);
      case MINUTE -> List.of(TimePart.SECOND);
      default -> List.of();
    };
  }

  /** The first candidate that tells the most rows apart. */
  private TimeSource mostDistinct() {
    TimeSource best = null;
    int most = 0;
    for (TimeSource candidate : candidates) {
      Set<String> times = new HashSet<>();
      for (Row row : table.sample()) {
        times.add(candidate.text(row));
      }
      if (times.size() > most) {
        best = candidate;
        most = times.size();
      }
    }
    return best;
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
          && (column == 0 || TimeWords.namesTime(header.name(column)))) {
        return TimeSource.ofLabels(column);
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
    String name = header.name(0);
    boolean rowNumber = header.exists() && (name.isEmpty() || Words.namesIdentifier(name));
    int numeric = 0;
    for (Profile profile : table.profiles()) {
      numeric += profile.kind() == CellKind.NUMBER ? 1 : 0;
    }
    boolean counted =
        free.contains(0) && numeric > 1 && !rowNumber && table.profile(0).isEvenlySpaced();
    return counted && (!header.exists() || table.profile(0).isWhole()) ? TimeSource.of(0) : null;
  }
}

package org.modstat.io.columns;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.io.layout.Header;
import org.modstat.io.layout.Profile;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.Table;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Words;
import org.modstat.io.times.CellKind;
import org.modstat.io.times.TimePart;
import org.modstat.io.times.TimeWords;

/** Chooses the value column when only one is plausible. */
public final class ValueChoice {
  /** How likely a column is to hold the series, from least to most. */
  private enum Rank {
    TEXT,
    EMPTY,
    BOOKKEEPING,
    CONSTANT,
    VALUES,
    SDMX_VALUES
  }

  private ValueChoice() {}

  public static int of(Table table, List<Integer> taken, Notes notes) {
    List<Integer> best = new ArrayList<>();
    List<Integer> numeric = new ArrayList<>();
    Rank bestRank = Rank.EMPTY;
    for (int column = 0; column < table.width(); column++) {
      Rank rank = taken.contains(column) ? Rank.TEXT : rank(table, column);
      if (rank.compareTo(bestRank) > 0) {
        best.clear();
        bestRank = rank;
      }
      if (rank == bestRank) {
        best.add(column);
      }
      if (rank.compareTo(Rank.EMPTY) > 0) {
        numeric.add(column);
      }
    }
    Header header = table.header();
    if (bestRank.compareTo(Rank.BOOKKEEPING) <= 0) {
      refuseTextColumn(table, taken);
    }
    if (best.isEmpty()
        || (bestRank == Rank.BOOKKEEPING && TimeWords.namesTime(header.name(best.get(0))))) {
      throw new InputException(
          "The file has times but no values. Add a column of numbers, or name one with --column.");
    }
    if (best.size() >= Limits.MIN_OBSERVATIONS && table.sample().size() == 1) {
      throw new InputException(
          "All the numbers are on line "
              + table.sample().get(0).line()
              + ". Put each observation on a line of its own.");
    }
    if (best.size() > 1) {
      String grid =
          MonthGrid.columns(table).isEmpty()
              ? ""
              : " For one monthly series, pass --column " + MonthGrid.NAME + ".";
      throw new InputException(
          "Several columns could hold the series. Choose one with --column, by name or number: "
              + header.list(best, "or")
              + "."
              + grid);
    }
    numeric.removeAll(best);
    if (!numeric.isEmpty()) {
      notes.add(
          "Took "
              + header.describe(best.get(0))
              + " for the values, since the other numbers are constants, identifiers, flags or times.");
    }
    return best.get(0);
  }

  private static Rank rank(Table table, int column) {
    Profile profile = table.profile(column);
    String name = table.header().name(column);
    if (profile.kind() != CellKind.NUMBER) {
      return profile.kind() == CellKind.MISSING && !name.isEmpty() ? Rank.EMPTY : Rank.TEXT;
    }
    if (table.seriesLines() != null) {
      return Rank.VALUES;
    }
    if (name.equalsIgnoreCase("OBS_VALUE")) {
      return Rank.SDMX_VALUES;
    }
    TimePart part = TimePart.named(name);
    boolean calendar =
        (part != null
                && part.compareTo(TimePart.HOUR) <= 0
                && name.length() > 2
                && profile.canBe(part))
            || (TimeWords.namesTime(name)
                && (profile.isEvenlySpaced()
                    || (TimeWords.namesDate(name) && profile.isOrdered())));
    boolean counter = (profile.isWhole() && profile.isEvenlySpaced()) || profile.isEvenYears();
    boolean constant = profile.distinct().size() == 1 && table.sample().size() > 1;
    if (calendar || counter || (Words.namesIdentifier(name) && (profile.isWhole() || constant))) {
      return Rank.BOOKKEEPING;
    }
    return constant ? Rank.CONSTANT : Rank.VALUES;
  }

  /** Shows why a column that may be meant for the values was not taken for numbers. */
  private static void refuseTextColumn(Table table, List<Integer> taken) {
    for (int column = table.width() - 1; column >= 0; column--) {
      if (!taken.contains(column) && table.profile(column).kind() == CellKind.TEXT) {
        for (Row row : table.sample()) {
          if (CellKind.of(row.cell(column)) == CellKind.TEXT) {
            throw new InputException(
                table.cell(row.line(), column, row.cell(column))
                    + ", which is not a number, and no other column looks like values. Write them as plain numbers, or name a column with --column.");
          }
        }
      }
    }
  }
}

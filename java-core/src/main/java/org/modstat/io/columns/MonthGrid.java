package org.modstat.io.columns;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;
import org.modstat.io.layout.Table;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Words;
import org.modstat.io.times.TimeWords;

/** Joins the twelve columns of a table with a year on each row into one monthly series. */
public final class MonthGrid {
  /** What a user passes as the column. */
  public static final String NAME = "months";

  private static final int MONTHS = 12;

  private MonthGrid() {}

  /** The columns of January to December, or none if the table is not of this kind. */
  public static List<Integer> columns(Table table) {
    List<Integer> columns = new ArrayList<>();
    boolean bare =
        !table.header().exists() && table.width() == MONTHS + 1 && table.profile(0).isYears();
    for (int column = 1; column < table.width() && columns.size() < MONTHS; column++) {
      if (bare
          || TimeWords.month(Words.of(table.header().name(column)).get(0)) == columns.size() + 1) {
        columns.add(column);
      }
    }
    return columns.size() == MONTHS ? columns : List.of();
  }

  public static boolean isRequested(Table table, ReadOptions options) {
    return options.columns().size() == 1
        && options.columns().get(0).equalsIgnoreCase(NAME)
        && options.covariates().isEmpty()
        && table.header().matches(NAME).isEmpty()
        && !columns(table).isEmpty();
  }

  public static Series join(List<Series> months) {
    TimeAxis years = months.get(0).axis().orElse(null);
    if (years == null || years.kind() != TimeAxis.Kind.NUMBER) {
      throw new InputException(
          "--column " + NAME + " needs a column of years. Name it with --time.");
    }
    Limits.requireNotTooLong((long) years.length() * MONTHS);
    double[] values = new double[years.length() * MONTHS];
    double[] times = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = months.get(i % MONTHS).value(i / MONTHS);
      times[i] = MONTHS * years.time(i / MONTHS) + i % MONTHS;
    }
    return Series.of(values, TimeAxis.of(TimeAxis.Kind.MONTH, times));
  }
}

package org.modstat.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.core.TimeAxis;
import org.modstat.io.columns.Body;
import org.modstat.io.columns.DeclaredMarks;
import org.modstat.io.columns.MonthGrid;
import org.modstat.io.columns.NumberColumn;
import org.modstat.io.columns.RowOrder;
import org.modstat.io.columns.Sentinels;
import org.modstat.io.columns.StackedSeries;
import org.modstat.io.columns.TimeChoice;
import org.modstat.io.columns.TimeColumn;
import org.modstat.io.columns.TimeSource;
import org.modstat.io.columns.ValueChoice;
import org.modstat.io.layout.RowFilter;
import org.modstat.io.layout.Table;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Doubles;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Skipped;
import org.modstat.io.times.TimeOrigin;
import org.modstat.io.times.Times;

/** Takes the columns that the options ask for out of a table, oldest observation first. */
final class Extraction {
  private final Table table;
  private final ReadOptions options;
  private final Notes notes;
  private final List<Integer> valueColumns;
  private final List<Integer> covariates;
  private final List<Integer> taken = new ArrayList<>();
  private final RowFilter filter;
  private final TimeSource timeSource;
  private final StackedSeries stacked;
  private final boolean grid;

  Extraction(Table table, ReadOptions options, Notes notes) {
    this.table = table;
    this.options = options;
    this.notes = notes;
    grid = MonthGrid.isRequested(table, options);
    valueColumns = grid ? MonthGrid.columns(table) : find(options.columns(), "--column");
    covariates = find(options.covariates(), "each covariate");
    filter =
        new RowFilter(
            table.header(), table.seriesLines() == null ? options.conditions() : List.of());
    timeSource = TimeChoice.of(table, options.time(), valueColumns, filter.columns());
    taken.addAll(covariates);
    taken.addAll(filter.columns());
    taken.addAll(timeSource == null ? List.of() : timeSource.columns());
    if (valueColumns.isEmpty()) {
      valueColumns.add(ValueChoice.of(table, taken, notes));
    }
    taken.addAll(valueColumns);
    stacked = new StackedSeries(table, taken);
  }

  private List<Integer> find(List<String> names, String flag) {
    List<Integer> columns = new ArrayList<>();
    for (String name : names) {
      columns.add(table.header().find(name, flag));
    }
    return columns;
  }

  Reading read(String file) {
    List<Column> all = readColumns();
    List<Column> values = all.subList(0, valueColumns.size());
    List<Column> others = all.subList(valueColumns.size(), all.size());
    List<String> lines = new ArrayList<>();
    if (grid) {
      List<Series> months = values.stream().map(Column::series).toList();
      values = List.of(new Column(MonthGrid.NAME, MonthGrid.join(months)));
      lines.add(summary("the twelve months", values.get(0).series(), file));
    } else {
      for (int i = 0; i < all.size(); i++) {
        lines.add(summary(table.header().describe(indexes().get(i)), all.get(i).series(), file));
      }
    }
    lines.addAll(notes.lines());
    return Differences.apply(new Reading(values, others, lines), options.transform());
  }

  private List<Integer> indexes() {
    List<Integer> indexes = new ArrayList<>(valueColumns);
    indexes.addAll(covariates);
    return indexes;
  }

  private List<Column> readColumns() {
    DeclaredMarks declared = new DeclaredMarks(table, notes.remarks());
    List<NumberColumn> collectors = new ArrayList<>();
    for (int index : indexes()) {
      collectors.add(new NumberColumn(table, index, options, declared));
    }
    collectors
        .subList(valueColumns.size(), collectors.size())
        .forEach(NumberColumn::allowCategories);
    Doubles lines = new Doubles();
    RowOrder order = new RowOrder(table, options, indexes());
    TimeColumn timeColumn =
        timeSource == null ? null : new TimeColumn(table, timeSource, options, order, lines);
    Body body = new Body(table, timeColumn, collectors, filter, stacked, lines);
    body.read(notes);
    noteSkippedColumns(body.filledColumns());
    Times times = timeColumn == null ? null : timeColumn.finish(notes);
    if (times != null) {
      requireOrder(times, timeColumn, lines);
    }
    boolean reversed = order.isNewestFirst(timeSource, times, notes);
    if (reversed) {
      notes.add("The file has the newest row first, so the rows were reversed.");
      if (times != null) {
        times.reverse();
      }
    }
    TimeAxis axis = times == null ? null : times.toAxis();
    Sentinels sentinels = new Sentinels(table, options, notes);
    List<Column> columns = new ArrayList<>();
    for (NumberColumn collector : collectors) {
      double[] values = collector.finish(notes);
      sentinels.resolve(values, collector.index(), lines);
      if (reversed) {
        Doubles.reverse(values);
      }
      columns.add(
          new Column(
              table.header().title(collector.index()),
              Series.of(values, axis),
              collector.levels()));
    }
    return columns;
  }

  private void noteSkippedColumns(List<Integer> filled) {
    filled.removeAll(new HashSet<>(taken));
    if (table.seriesLines() != null) {
      Skipped others = new Skipped("of other series");
      for (int column : filled) {
        if (column > 0) {
          others.add(table.seriesLines()[column], "");
        }
      }
      notes.add(others);
    } else if (!filled.isEmpty()) {
      notes.add("Skipped " + table.header().describe(filled) + ".");
    }
  }

  private void requireOrder(Times times, TimeOrigin origin, Doubles lines) {
    int at = times.firstOutOfOrder();
    if (at < 0) {
      return;
    }
    String message = times.disorder(at, origin) + origin.orIgnoreTimes() + ".";
    String where = stacked.flags(times.values());
    int afterLast = (int) lines.get(at - 1) + 1;
    if (!where.isEmpty()) {
      message += " If the file holds several series, pick one, as with " + where + ".";
    } else if (table.seriesLines() == null
        && options.conditions().isEmpty()
        && at >= Limits.MIN_OBSERVATIONS
        && lines.get(at) > afterLast) {
      message +=
          " If a second table starts there, pass "
              + table.source().flagToEndBefore(afterLast)
              + ".";
    }
    throw new InputException(message);
  }

  private String summary(String what, Series series, String file) {
    int missing = 0;
    for (int i = 0; i < series.length(); i++) {
      missing += Double.isNaN(series.value(i)) ? 1 : 0;
    }
    TimeAxis axis = series.axis().orElse(null);
    String span = ", with no times";
    if (axis != null && axis.length() > 0) {
      String first = axis.label(0);
      String last = axis.label(axis.length() - 1);
      span =
          (timeSource.labels()
                  ? ", from " + Text.quoted(first) + " to " + Text.quoted(last)
                  : ", from " + first + " to " + last)
              + " by "
              + table.header().describe(timeSource.columns());
    }
    return "Read "
        + what
        + " of "
        + file
        + ": "
        + Text.count(series.length(), "row")
        + " ("
        + Text.grouped(series.length() - missing)
        + " valid, "
        + Text.grouped(missing)
        + " missing)"
        + span
        + ".";
  }
}

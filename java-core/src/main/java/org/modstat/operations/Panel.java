package org.modstat.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.modstat.core.InputException;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.core.Warning;
import org.modstat.inference.Report;
import org.modstat.resampling.Execution;
import org.modstat.resampling.Settings;

/**
 * The many-series form: a row for each series, equal to the single call with the same seed.
 *
 * @param <R> the single call's result
 */
final class Panel<R extends Report> {
  // With fewer series than this for each thread, the threads share each series instead.
  private static final int SERIES_PER_THREAD = 8;

  private final SeriesOperation<R> operation;
  private final SeriesOperation.Call<R> call;
  private final List<Field<R>> columns;

  /** A series' cells, or else its error. */
  record Row(Object[] cells, List<Warning> warnings, String error) {
    String warning() {
      return warnings.isEmpty()
          ? null
          : String.join(" ", warnings.stream().map(Warning::message).toList());
    }
  }

  Panel(SeriesOperation<R> operation, SeriesOperation.Call<R> call) {
    this.operation = operation;
    this.call = call;
    this.columns = columns(operation);
  }

  static <R extends Report> List<Field<R>> columns(SeriesOperation<R> operation) {
    return Field.joined(operation.columns(), Results.provenance());
  }

  Map<String, Object> run(List<Request.Member> members, Settings seeded, Adjustment adjustment) {
    if (members.isEmpty()) {
      throw new InputException("There are no series to analyse. Give at least one numeric column.");
    }
    Row[] rows = new Row[members.size()];
    Execution execution = seeded.execution();
    if (rows.length >= SERIES_PER_THREAD * execution.threads()) {
      Settings each = seeded.withExecution(execution.nested());
      execution.forEach(
          rows.length, Integer.MAX_VALUE, () -> i -> rows[i] = row(each, members.get(i).series()));
    } else {
      Settings each = seeded.withExecution(execution.share(1.0 / rows.length));
      Arrays.setAll(rows, i -> row(each, members.get(i).series()));
    }
    return Results.table(
        operation.name(),
        table(members, rows, adjustment),
        seeded.seed(),
        summarise(members, rows));
  }

  Row row(Settings settings, Supplier<Series> series) {
    Object[] cells = new Object[columns.size()];
    try {
      R result = call.apply(settings, series.get());
      for (int c = 0; c < cells.length; c++) {
        cells[c] = columns.get(c).valueIn(result);
        if (cells[c] instanceof Double number) {
          PlainWriter.requireInRange(number);
        }
      }
      return new Row(cells, result.warnings(), null);
    } catch (InputException refused) {
      return new Row(new Object[cells.length], List.of(), refused.getMessage());
    }
  }

  private Table table(List<Request.Member> members, Row[] rows, Adjustment adjustment) {
    Table table = new Table();
    table.with("series", Vector.of(Type.TEXT, members.stream().map(Request.Member::name).toList()));
    for (int c = 0; c < columns.size(); c++) {
      int index = c;
      Vector column = column(columns.get(c).type(), rows, row -> row.cells[index]);
      table.with(columns.get(c).name(), column);
      if (columns.get(c).name().equals(operation.pValueColumn())) {
        table.with("p_adjusted", Vector.of(adjustment.apply(column.numbers())));
      }
    }
    return table
        .with("warning", column(Type.TEXT, rows, Row::warning))
        .with("error", column(Type.TEXT, rows, Row::error));
  }

  private static Vector column(Type type, Row[] rows, Function<Row, Object> cell) {
    return Vector.of(type, Arrays.stream(rows).map(cell).toList());
  }

  /** One warning of each kind, however many series have it. */
  private static List<Warning> summarise(List<Request.Member> members, Row[] rows) {
    List<Warning> summaries = new ArrayList<>();
    for (Warning.Kind kind : Warning.Kind.values()) {
      String first = null;
      int count = 0;
      for (int i = 0; i < rows.length; i++) {
        for (Warning warning : rows[i].warnings) {
          if (warning.kind() == kind) {
            if (count++ == 0) {
              first = "Series " + Text.quoted(members.get(i).name()) + ": " + warning.message();
            }
            break;
          }
        }
      }
      if (count > 0) {
        String others =
            count == 1 ? "" : " See the warning column for " + Text.grouped(count - 1) + " more.";
        summaries.add(new Warning(kind, first + others));
      }
    }
    return summaries;
  }
}

package org.modstat.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modstat.core.InputException;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.core.Warning;
import org.modstat.inference.Design;
import org.modstat.inference.Report;
import org.modstat.resampling.Execution;
import org.modstat.resampling.Settings;

/**
 * The many-series form: a row for each series, equal to the single call with the same seed and cap.
 * It raises the cap of "auto" in rounds, for the series that it keeps from being discoveries.
 *
 * @param <R> the single call's result
 */
final class Panel<R extends Report> {
  // With fewer series than this for each thread, the threads share each series instead.
  private static final int SERIES_PER_THREAD = 8;

  private final SeriesOperation<R> operation;
  private final SeriesOperation.Call<R> call;
  private final Options options;
  private final List<Field<R>> columns;
  private final List<Screen.Column<R>> screened;

  /** A series' cells, or else its error. */
  record Row(Object[] cells, List<Screen.Entry> tests, List<Warning> warnings, String error) {
    static Row refused(int columns, InputException reason) {
      return new Row(new Object[columns], List.of(), List.of(), reason.getMessage());
    }

    String warning() {
      return warnings.isEmpty()
          ? null
          : String.join(" ", warnings.stream().map(Warning::message).toList());
    }
  }

  Panel(SeriesOperation<R> operation, Options options, Design shared) {
    this.operation = operation;
    this.options = options;
    this.call = operation.configure(options, shared);
    this.columns = columns(operation);
    this.screened = operation.screened();
  }

  static <R extends Report> List<Field<R>> columns(SeriesOperation<R> operation) {
    return Field.joined(operation.columns(), Results.provenance());
  }

  Map<String, Object> run(List<Request.Member> members, Settings seeded, Adjustment adjustment) {
    if (members.isEmpty()) {
      throw new InputException("There are no series to analyse. Give at least one numeric column.");
    }
    Row[] rows = new Row[members.size()];
    fill(rows, IntStream.range(0, rows.length).toArray(), members, seeded);
    List<Screen> screens = screens(rows, adjustment);
    while (seeded.effort().cap() == null && raise(rows, screens, members, seeded.share(0))) {
      screens = screens(rows, adjustment);
    }
    List<Warning> warnings = summarise(members, rows);
    for (int s = 0; s < screens.size(); s++) {
      screens.get(s).warning(screened.get(s).adjustedName()).ifPresent(warnings::add);
    }
    return Results.table(
        operation.name(),
        table(members, rows, screens).leading(operation.mainColumns()),
        seeded.seed(),
        warnings);
  }

  /**
   * Repeats, with a higher cap, the rows that one test's cap holds back. Says if there were any.
   */
  private boolean raise(
      Row[] rows, List<Screen> screens, List<Request.Member> members, Settings seeded) {
    for (Screen screen : screens) {
      int[] held = screen.heldByCap();
      if (held.length > 0) {
        fill(rows, held, members, seeded.withMaxReplicates(screen.capFor(held)));
        return true;
      }
    }
    return false;
  }

  private void fill(Row[] rows, int[] which, List<Request.Member> members, Settings seeded) {
    Execution execution = seeded.execution();
    if (which.length >= SERIES_PER_THREAD * execution.threads()) {
      Settings each = seeded.withExecution(execution.nested());
      execution.forEach(
          which.length,
          Integer.MAX_VALUE,
          () -> k -> rows[which[k]] = row(each, members.get(which[k])));
    } else {
      Settings each = seeded.share(1.0 / which.length);
      for (int i : which) {
        rows[i] = row(each, members.get(i));
      }
    }
  }

  private List<Screen> screens(Row[] rows, Adjustment adjustment) {
    return IntStream.range(0, screened.size())
        .mapToObj(
            s ->
                Arrays.stream(rows)
                    .map(row -> row.tests.isEmpty() ? Screen.Entry.NONE : row.tests.get(s))
                    .toArray(Screen.Entry[]::new))
        .map(entries -> new Screen(entries, adjustment))
        .toList();
  }

  Row row(Settings settings, Request.Member member) {
    Object[] cells = new Object[columns.size()];
    try {
      Series series = member.series().get();
      Design own = member.design() == null ? Design.empty() : member.design().get();
      R result =
          (own.names().isEmpty() ? call : operation.configure(options, own))
              .apply(settings, series);
      for (int c = 0; c < cells.length; c++) {
        cells[c] = columns.get(c).valueIn(result);
        if (cells[c] instanceof Double number) {
          PlainWriter.requireInRange(number);
        }
      }
      return new Row(
          cells,
          screened.stream().map(test -> entry(test, result, cells)).toList(),
          result.warnings(),
          null);
    } catch (InputException refused) {
      return Row.refused(cells.length, refused);
    }
  }

  private Screen.Entry entry(Screen.Column<R> column, R result, Object[] cells) {
    Report test = column.test().apply(result).orElse(null);
    return test != null && cells[indexOf(column)] instanceof Double p
        ? new Screen.Entry(
            p,
            column.level().applyAsDouble(result),
            test.replicates(),
            test.maxReplicates().isPresent())
        : Screen.Entry.NONE;
  }

  private int indexOf(Screen.Column<R> column) {
    int c = 0;
    while (!columns.get(c).name().equals(column.name())) {
      c++;
    }
    return c;
  }

  private Table table(List<Request.Member> members, Row[] rows, List<Screen> screens) {
    Table table = new Table();
    table.with("series", Vector.of(Type.TEXT, members.stream().map(Request.Member::name).toList()));
    for (int c = 0; c < columns.size(); c++) {
      int index = c;
      Vector column = column(columns.get(c).type(), rows, row -> row.cells[index]);
      table.with(columns.get(c).name(), column);
      for (int s = 0; s < screens.size(); s++) {
        if (c == indexOf(screened.get(s))) {
          table.with(screened.get(s).adjustedName(), Vector.of(screens.get(s).adjusted()));
        }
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

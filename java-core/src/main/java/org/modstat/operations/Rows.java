package org.modstat.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.modstat.core.InputException;
import org.modstat.core.Progress;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.inference.Design;
import org.modstat.inference.Report;
import org.modstat.resampling.Settings;

/** The many-series form one row at a time, for a host that shares out the series itself. */
public final class Rows {
  private final SeriesOperation<?> operation;

  /** The series of one row. Either method may refuse it. */
  public interface Source extends Supplier<Series> {
    /** Its own covariates, in order. */
    List<Map.Entry<String, double[]>> covariates();
  }

  /** Takes the name of an operation that has a many-series form. */
  public Rows(String name) {
    if (!operations().contains(name)) {
      throw new InputException(
          Text.quoted(name)
              + " has no many-series form. Choose "
              + Text.list(operations(), "or")
              + ".");
    }
    operation = (SeriesOperation<?>) Operations.named(name);
  }

  /** The names of those operations. */
  public static List<String> operations() {
    return Operations.all().stream()
        .filter(operation -> operation.input().takesMany())
        .map(Operation::name)
        .toList();
  }

  /** The columns of a row, which end with "warning" and "error". */
  public Map<String, Type> columns() {
    Map<String, Type> columns = new LinkedHashMap<>();
    Panel.columns(operation).forEach(field -> columns.put(field.name(), field.type()));
    columns.put("warning", Type.TEXT);
    columns.put("error", Type.TEXT);
    return columns;
  }

  /** The seed of a call that gives none: the operation's own if it has one, or else this. */
  public long seedOr(long drawn) {
    return operation.fixedSeed() == null ? drawn : operation.fixedSeed();
  }

  /** Refuses options, given as text, that no series could be analysed with. */
  public void check(Map<String, String> text) {
    configure(operation, parse(text));
  }

  /**
   * Reads the options once, and gives the function from a series to its cells. Whatever is wrong
   * with the series or with the options goes in the last cell.
   */
  public Function<Source, List<Object>> with(Map<String, String> text) {
    try {
      return configure(operation, parse(text)).andThen(Rows::cells);
    } catch (InputException refused) {
      return series -> cells(failed(operation, refused));
    }
  }

  private static Panel.Row failed(SeriesOperation<?> operation, InputException refused) {
    return Panel.Row.refused(Panel.columns(operation).size(), refused);
  }

  private static List<Object> cells(Panel.Row row) {
    List<Object> cells = new ArrayList<>(Arrays.asList(row.cells()));
    cells.add(row.warning());
    cells.add(row.error());
    return cells;
  }

  private static <R extends Report> Function<Source, Panel.Row> configure(
      SeriesOperation<R> operation, Options options) {
    Panel<R> panel = new Panel<>(operation, options, Design.empty());
    Settings settings = SeriesOperation.settings(options, new Progress());
    return source ->
        panel.row(settings, new Request.Member("", source, () -> design(operation, source)));
  }

  private static Design design(Operation operation, Source source) {
    Design design = Design.empty();
    for (Map.Entry<String, double[]> covariate : source.covariates()) {
      design = design.with(covariate.getKey(), covariate.getValue());
    }
    if (!design.names().isEmpty() && !operation.input().takesDesign()) {
      throw new InputException(
          operation.name() + " takes no covariates. Give only a time and a value.");
    }
    return design;
  }

  private Options parse(Map<String, String> text) {
    // No row sees the others' p-values, so there is no adjusting them.
    List<Option> known =
        operation.options().stream().filter(option -> option != Option.ADJUST).toList();
    Map<String, Object> values = new LinkedHashMap<>(text);
    for (Option option : known) {
      values.computeIfPresent(option.name(), (name, value) -> option.parse((String) value));
    }
    Options options = new Options(values);
    options.requireAmong(known, operation.name());
    return options;
  }
}

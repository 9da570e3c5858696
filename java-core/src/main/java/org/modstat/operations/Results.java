package org.modstat.operations;

import static org.modstat.operations.Field.integer;
import static org.modstat.operations.Field.number;
import static org.modstat.operations.Field.time;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.modstat.core.Text;
import org.modstat.core.Warning;
import org.modstat.inference.Analysis;
import org.modstat.inference.BootstrapDistribution;
import org.modstat.inference.DateInterval;
import org.modstat.inference.Diagnostic;
import org.modstat.inference.EffectResult;
import org.modstat.inference.Estimate;
import org.modstat.inference.Period;
import org.modstat.inference.Report;
import org.modstat.inference.SearchResult;

/** The parts that several results share, as plain data. */
final class Results {
  private static final int BINS = 50;

  // A few replicates can be huge, and would squeeze the rest into one bin.
  private static final double TAIL_LEFT_OUT = 0.001;

  private Results() {}

  static <R extends Report> List<Field<R>> provenance() {
    return List.of(
        integer("n", Report::n),
        integer("n_missing", Report::nMissing),
        integer("block_length", Report::blockLength),
        integer("replicates", Report::replicates),
        integer("seed", Report::seed));
  }

  static <R extends Report> Field<R> maxReplicates() {
    return integer("max_replicates", Report::maxReplicates);
  }

  /** An estimate under a name, with its limits. */
  static <R> List<Field<R>> withLimits(String name, Function<R, Optional<Estimate>> estimate) {
    return List.of(
        number(name, result -> estimate.apply(result).map(Estimate::value)),
        number(name + "_lower", result -> estimate.apply(result).map(Estimate::lower)),
        number(name + "_upper", result -> estimate.apply(result).map(Estimate::upper)));
  }

  /** A result's own single values, and what every result has. */
  static <R extends Report> Map<String, Object> fields(
      String operation, R result, List<Field<R>> scalars) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("operation", operation);
    fields.put("conclusion", result.conclusion());
    for (Field<R> field : Field.joined(scalars, provenance())) {
      Object value = field.valueIn(result);
      fields.put(field.name(), value == null ? new Absent(field.type()) : value);
    }
    fields.put("warnings", warnings(result.warnings()));
    fields.put("title", result.title());
    fields.put("report", result.toString());
    if (result instanceof SearchResult
        || result instanceof Analysis.Result
        || result instanceof EffectResult) {
      fields.put("details", result.summary());
    }
    return fields;
  }

  /** The result of an operation whose answer is one table. */
  static Map<String, Object> table(
      String operation, Table table, long seed, List<Warning> warnings) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("operation", operation);
    fields.put("seed", seed);
    fields.put("warnings", warnings(warnings));
    fields.put("table", table);
    return fields;
  }

  static List<Object> warnings(List<Warning> warnings) {
    List<Object> notes = new ArrayList<>();
    for (Warning warning : warnings) {
      notes.add(note(warning.kind(), warning.message()));
    }
    return notes;
  }

  static Map<String, Object> note(Enum<?> kind, String message) {
    Map<String, Object> note = new LinkedHashMap<>();
    note.put("kind", Text.name(kind));
    note.put("message", message);
    return note;
  }

  static <R extends Report> Field<R> seasonPeriods() {
    return new Field<>(
        "season_periods", Type.NUMBERS, result -> Vector.of(Type.NUMBER, result.seasonPeriods()));
  }

  static <R> List<Field<R>> dateLimits(Function<R, Optional<DateInterval>> interval) {
    return List.of(
        integer("change_lower", source -> interval.apply(source).map(DateInterval::lower)),
        integer("change_upper", source -> interval.apply(source).map(DateInterval::upper)),
        time("change_time_lower", source -> interval.apply(source).map(DateInterval::lower)),
        time("change_time_upper", source -> interval.apply(source).map(DateInterval::upper)));
  }

  static List<Map<String, Object>> diagnostics(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(each -> note(each.kind(), each.message())).toList();
  }

  /** Diagnostics as one cell of a table. */
  static <R> Field<R> diagnosticKinds(Function<R, List<Diagnostic>> diagnostics) {
    return Field.text(
        "diagnostics",
        source ->
            String.join(
                ", ",
                diagnostics.apply(source).stream().map(each -> Text.name(each.kind())).toList()));
  }

  static Table periods(List<Period> periods) {
    return Table.of(
        periods,
        List.of(
            integer("start", Period::start),
            integer("end", Period::end),
            time("start_time", Period::start),
            time("end_time", Period::end),
            integer("n", Period::n),
            number("mean", period -> period.mean().value()),
            number("lower", period -> period.mean().lower()),
            number("upper", period -> period.mean().upper()),
            number("standard_deviation", Period::standardDeviation)));
  }

  /** A histogram, so that a result stays small however many replicates it had. */
  static Table histogram(BootstrapDistribution distribution) {
    double from = distribution.quantile(TAIL_LEFT_OUT);
    double to = distribution.quantile(1 - TAIL_LEFT_OUT);
    double width = to > from ? (to - from) / BINS : 1.0 / BINS;
    double[] density = new double[BINS];
    for (int i = 0; i < distribution.count(); i++) {
      double value = distribution.statistic(i);
      if (value >= from && value <= to) {
        density[Math.min(BINS - 1, (int) ((value - from) / width))]++;
      }
    }
    double[] lower = new double[BINS];
    double[] upper = new double[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      lower[bin] = from + bin * width;
      upper[bin] = from + (bin + 1) * width;
      density[bin] /= distribution.count() * width;
    }
    return new Table()
        .with("lower", Vector.of(lower))
        .with("upper", Vector.of(upper))
        .with("density", Vector.of(density));
  }
}

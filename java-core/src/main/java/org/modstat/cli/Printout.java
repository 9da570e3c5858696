package org.modstat.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modstat.core.Text;
import org.modstat.core.TextTable;
import org.modstat.operations.Request;
import org.modstat.operations.Table;
import org.modstat.operations.Time;
import org.modstat.operations.Vector;

/** A result as text: its report, its table, or its simulated values. */
final class Printout {
  // Sentences would stretch a table, so they go under it.
  private static final List<String> SENTENCES = List.of("conclusion", "warning", "error");

  // A setting goes under the table when every row has the same one.
  private static final Set<String> SETTINGS =
      Set.of(
          "n",
          "n_missing",
          "block_length",
          "replicates",
          "max_replicates",
          "seed",
          "level",
          "trim",
          "target",
          "method",
          "series",
          "shift_at",
          "parameter",
          "min_length",
          "memory",
          "model",
          "scale",
          "history",
          "horizon",
          "remaining",
          "watched",
          "trend",
          "time_unit");

  // Left to --json, so that a row for each of many series fits on a screen.
  private static final Pattern DETAIL =
      Pattern.compile(
          "p_value_standard_error|critical_value|tau|(standard_deviation|change|slope_per_observation)_(before|after|lower|upper)|change_time_.*");

  // Where a search ran, its dates are the answer, and these would bury them.
  private static final Pattern DETAIL_OF_SEARCH =
      Pattern.compile(
          "statistic|replicates|block_length|change_sizes|main_(?!points|times|sizes).*|variance_change_(points|times)");
  private static final Pattern CROSS_CHECK =
      Pattern.compile(
          "(variance_)?(p_value|change_point|change_time)|p_adjusted|significant|depends_on_block_length");

  private static final int MOST_ITEMS = 4;

  private Printout() {}

  static void write(Map<String, Object> result, Request request, PrintWriter out, PrintWriter err) {
    if (result.get("report") instanceof String report) {
      out.println(Spelling.asFlags(report));
    } else if (result.get("table") instanceof Table table) {
      writeTable(table, request, out);
    } else {
      err.println("Simulated with seed " + result.get("seed") + ".");
      out.println("value");
      for (double value : ((Vector) result.get("values")).numbers()) {
        out.println(value);
      }
    }
  }

  private static void writeTable(Table table, Request request, PrintWriter out) {
    List<String> shown = new ArrayList<>();
    List<String> shared = new ArrayList<>();
    table
        .columns()
        .forEach(
            (name, column) -> {
              Set<Object> distinct = new HashSet<>();
              IntStream.range(0, column.size()).forEach(row -> distinct.add(column.get(row)));
              boolean partlyAbsent = distinct.remove(null);
              boolean same = distinct.size() == 1 && (!partlyAbsent || request.panel() != null);
              if (same && SETTINGS.contains(name)) {
                shared.add(
                    name.replace('_', ' ') + ": " + cell(distinct.iterator().next(), request, 0));
              } else if (!isBlank(table, name, request)
                  && !SENTENCES.contains(name)
                  && (request.panel() == null || !isDetail(table, name, request))) {
                shown.add(name);
              }
            });
    TextTable text = new TextTable(shown.toArray(String[]::new));
    for (int row = 0; row < table.rows(); row++) {
      int at = row;
      text.add(
          shown.stream()
              .map(name -> cell(table.columns().get(name).get(at), request, at))
              .toArray(String[]::new));
    }
    out.println(text + "\n\n" + String.join(", ", shared));
    for (int row = 0; request.panel() != null && row < table.rows(); row++) {
      for (String name : SENTENCES) {
        if (table.columns().containsKey(name)
            && table.columns().get(name).get(row) instanceof String sentence) {
          out.println(
              Text.quoted(request.panel().get(row).name())
                  + ", "
                  + name
                  + ": "
                  + Spelling.asFlags(sentence));
        }
      }
    }
  }

  private static boolean isDetail(Table table, String name, Request request) {
    if (DETAIL.matcher(name).matches()) {
      return true;
    }
    if (isBlank(table, "n_changes", request)) {
      return false;
    }
    return name.endsWith("_points") && isDated(table, name, request)
        || DETAIL_OF_SEARCH.matcher(name).matches()
        || table.columns().containsKey("changes_p_value") && CROSS_CHECK.matcher(name).matches();
  }

  /** Whether the times beside a column of positions say the same. */
  private static boolean isDated(Table table, String points, Request request) {
    return !isBlank(table, points.replace("_points", "_times"), request);
  }

  private static boolean isBlank(Table table, String name, Request request) {
    Vector column = table.columns().get(name);
    return column == null
        || IntStream.range(0, column.size())
            .allMatch(row -> cell(column.get(row), request, row).isEmpty());
  }

  private static String cell(Object value, Request request, int row) {
    if (value instanceof Time time) {
      return request
          .panel()
          .get(row)
          .series()
          .get()
          .observation(time.position() - 1)
          .time()
          .orElse("");
    }
    if (value instanceof Vector vector) {
      List<String> items =
          IntStream.range(0, Math.min(vector.size(), MOST_ITEMS))
              .mapToObj(i -> cell(vector.get(i), request, row))
              .filter(item -> !item.isEmpty())
              .toList();
      int more = items.isEmpty() ? 0 : vector.size() - items.size();
      return String.join(",", items) + (more > 0 ? " and " + Text.grouped(more) + " more" : "");
    }
    return value == null
        ? ""
        : value instanceof Double number ? Text.number(number) : value.toString();
  }
}

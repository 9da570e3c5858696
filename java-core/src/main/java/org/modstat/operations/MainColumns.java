package org.modstat.operations;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts the answer first in a table of many series, since a screen shows only a few columns. */
final class MainColumns {
  private static final Map<String, List<String>> OF_OPERATION =
      Map.of(
          "analyze",
          List.of(
              "main_times",
              "main_sizes",
              "n_changes",
              "change_times",
              "changes_p_value",
              "changes_p_adjusted",
              "model",
              "variance_main_times",
              "tentative_times",
              "season_periods"),
          "change_test",
          List.of(
              "change_time",
              "change_point",
              "p_value",
              "p_adjusted",
              "significant",
              "mean_before",
              "mean_after"),
          "find_changes",
          List.of(
              "main_times",
              "main_sizes",
              "n_changes",
              "change_times",
              "p_value",
              "p_adjusted",
              "change_points",
              "change_sizes",
              "tentative_times"),
          "regression_changes",
          List.of(
              "main_times",
              "main_sizes",
              "n_changes",
              "change_times",
              "p_value",
              "p_adjusted",
              "change_points",
              "tentative_times"),
          "trend_ci",
          List.of(
              "slope_per_time",
              "slope_per_time_lower",
              "slope_per_time_upper",
              "p_value",
              "p_adjusted",
              "time_unit"),
          "monitor",
          List.of("alarm", "alarm_time", "change_time", "change_size"));

  private MainColumns() {}

  /** The same columns. A main one that no row has stays where it was. */
  static Table first(String operation, Table table) {
    Table arranged = new Table().with("series", table.columns().get("series"));
    for (String name : OF_OPERATION.getOrDefault(operation, List.of())) {
      Vector column = table.columns().get(name);
      if (IntStream.range(0, column.size()).anyMatch(row -> column.get(row) != null)) {
        arranged.with(name, column);
      }
    }
    arranged.columns().putAll(table.columns());
    return arranged;
  }
}

package org.modstat.operations;

import static org.modstat.operations.Field.flag;
import static org.modstat.operations.Field.integer;
import static org.modstat.operations.Field.number;
import static org.modstat.operations.Field.text;
import static org.modstat.operations.Field.time;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modstat.core.Series;
import org.modstat.inference.Design;
import org.modstat.inference.Monitor;
import org.modstat.inference.MonitorResult;
import org.modstat.plots.Fields;
import org.modstat.plots.FitPlots;
import org.modstat.plots.Picture;

/** The operation that watches a series as it arrives. */
final class MonitorOperation extends SeriesOperation<MonitorResult> {
  MonitorOperation() {
    super(
        "monitor",
        "Watch a growing series for a shift from its stable history.",
        Input.ONE_OR_MANY_SERIES);
  }

  @Override
  List<Picture> plots(Fields result) {
    return FitPlots.ofMonitor(result);
  }

  @Override
  List<String> mainColumns() {
    return List.of("alarm", "alarm_time", "change_time", "change_size");
  }

  @Override
  List<Option> ownOptions() {
    return List.of(
        Option.number("history", "Number of first observations that are known to be stable."),
        new Option("history_until", Option.Shape.WORD, "Or else, the last time of that history."),
        Option.number(
            "horizon",
            "How many more observations the level covers; twice the history by default."),
        Option.number("level", "Chance of any false alarm within the horizon, such as 0.01."),
        Option.choice("direction", Monitor.Direction.values()),
        new Option("trend", Option.Shape.SWITCH, "Whether to extend the history's line."),
        Option.SEASON);
  }

  @Override
  public List<Option> options() {
    return Option.joined(
        ownOptions(),
        List.of(
            Option.REPLICATES,
            Option.number(
                "seed", "By default it is fixed, so that every run agrees with the last."),
            Option.MISSING,
            Option.THREADS));
  }

  @Override
  public Long fixedSeed() {
    return Monitor.DEFAULT_SEED;
  }

  @Override
  Call<MonitorResult> configure(Options options, Design design) {
    options.requireNotBoth("history", "history_until");
    Monitor chosen = options.integer(Monitor.withDefaults(), "history", Monitor::withHistory);
    chosen = options.integer(chosen, "horizon", Monitor::withHorizon);
    chosen = options.number(chosen, "level", Monitor::withLevel);
    chosen = options.flag(chosen, "trend", Monitor::withTrend);
    Monitor monitor =
        options.choice(chosen, "direction", Monitor.Direction.values(), Monitor::withDirection);
    if (!options.has("history_until")) {
      monitor.requireHistory();
      return (settings, series) -> monitor.with(settings).watch(series);
    }
    Object until = options.single("history_until");
    return (settings, series) ->
        monitor
            .with(settings)
            .withHistoryUntil(Options.timeLabel("history_until", until, series))
            .watch(series);
  }

  @Override
  List<Field<MonitorResult>> scalars() {
    List<Field<MonitorResult>> fields =
        Field.joined(
            List.of(
                flag("alarm", MonitorResult::alarm),
                integer("alarm_point", MonitorResult::alarmAt),
                time("alarm_time", MonitorResult::alarmAt),
                integer("change_point", MonitorResult::change),
                time("change_time", MonitorResult::change),
                number("change_size", MonitorResult::size),
                text("direction", MonitorResult::direction),
                number("statistic", MonitorResult::statistic),
                number("threshold", MonitorResult::threshold),
                integer("history", MonitorResult::historyEnd),
                time("history_time", MonitorResult::historyEnd),
                integer("horizon", MonitorResult::horizon),
                integer("remaining", MonitorResult::remaining)),
            SearchOperations.<MonitorResult>places(
                "outlier", result -> Optional.of(result.outlierPoints())));
    fields.addAll(
        List.of(
            Results.seasonPeriods(),
            text("method", result -> "moving-windows"),
            number("level", MonitorResult::level),
            text("watched", MonitorResult::watched),
            flag("trend", MonitorResult::hasTrend)));
    return fields;
  }

  @Override
  void addDetails(MonitorResult result, Series series, Map<String, Object> fields) {
    int[] positions = result.positions();
    double[] path = result.path();
    double[] threshold = new double[path.length];
    Arrays.fill(threshold, result.threshold());
    fields.put(
        "path",
        Table.at(Arrays.copyOfRange(positions, positions.length - path.length, positions.length))
            .with("statistic", Vector.of(path))
            .with("threshold", Vector.of(threshold)));
    fields.put("fit", Table.at(positions).with("fitted", Vector.of(result.fitted())));
  }
}

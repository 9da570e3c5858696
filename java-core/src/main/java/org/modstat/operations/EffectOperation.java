package org.modstat.operations;

import static org.modstat.operations.Field.flag;
import static org.modstat.operations.Field.integer;
import static org.modstat.operations.Field.number;
import static org.modstat.operations.Field.text;
import static org.modstat.operations.Field.time;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modstat.core.Series;
import org.modstat.inference.Design;
import org.modstat.inference.EffectCi;
import org.modstat.inference.EffectResult;
import org.modstat.plots.Fields;
import org.modstat.plots.FitPlots;
import org.modstat.plots.Picture;

/** The operation that measures an intervention at a known date. */
final class EffectOperation extends SeriesOperation<EffectResult> {
  EffectOperation() {
    super(
        "effect_ci",
        "Interval for the effect of an intervention at a known date.",
        Input.ONE_OR_MANY_SERIES_AND_CONTROLS);
  }

  @Override
  List<Picture> plots(Fields result) {
    return FitPlots.ofEffect(result);
  }

  @Override
  List<String> mainColumns() {
    return List.of("estimate", "lower", "upper", "percent", "p_value", "p_adjusted");
  }

  @Override
  List<Option> ownOptions() {
    return List.of(
        Option.number("history", "Number of observations before the intervention."),
        new Option("history_until", Option.Shape.WORD, "Or else, the last time before it."),
        Option.choice("shape", EffectCi.Shape.values()),
        new Option("trend", Option.Shape.SWITCH, "Whether to allow for a trend, as by default."),
        Option.CONFIDENCE,
        Option.SEASON);
  }

  @Override
  public List<Option> options() {
    return super.options().stream().filter(option -> option != Option.BLOCK_LENGTH).toList();
  }

  @Override
  Call<EffectResult> configure(Options options, Design controls) {
    options.requireNotBoth("history", "history_until");
    EffectCi chosen = options.integer(EffectCi.withDefaults(), "history", EffectCi::withHistory);
    chosen = options.number(chosen, "level", EffectCi::withLevel);
    chosen = options.flag(chosen, "trend", EffectCi::withTrend);
    EffectCi effect = options.choice(chosen, "shape", EffectCi.Shape.values(), EffectCi::withShape);
    if (!options.has("history_until")) {
      effect.requireHistory();
      return (settings, series) -> effect.with(settings).estimate(series, controls);
    }
    Object until = options.single("history_until");
    return (settings, series) ->
        effect
            .with(settings)
            .withHistoryUntil(Options.timeLabel("history_until", until, series))
            .estimate(series, controls);
  }

  @Override
  List<Field<EffectResult>> scalars() {
    List<Field<EffectResult>> fields =
        Field.joined(
            List.of(
                number("estimate", effect -> effect.average().value()),
                number("lower", effect -> effect.average().lower()),
                number("upper", effect -> effect.average().upper()),
                number("standard_error", effect -> effect.average().standardError()),
                number("p_value", EffectResult::pValue)),
            Results.<EffectResult>withLimits("percent", EffectResult::percent));
    fields.addAll(Results.withLimits("total", effect -> Optional.of(effect.total())));
    fields.addAll(
        List.of(
            integer("history", EffectResult::historyEnd),
            time("history_time", EffectResult::historyEnd),
            text("shape", EffectResult::shape),
            flag("trend", EffectResult::hasTrend),
            text("method", effect -> "adaptive"),
            number("level", EffectResult::level),
            Results.seasonPeriods(),
            Results.maxReplicates()));
    return fields;
  }

  @Override
  void addDetails(EffectResult result, Series series, Map<String, Object> fields) {
    fields.put(
        "fit",
        Table.at(result.positions())
            .with("fitted", Vector.of(result.fitted()))
            .with("counterfactual", Vector.of(result.counterfactual())));
  }

  @Override
  List<Screen.Column<EffectResult>> screened() {
    return Screen.Column.own(effect -> 1 - effect.level());
  }
}

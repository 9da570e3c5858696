package org.modstat.operations;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.modstat.core.Progress;
import org.modstat.inference.Prediction;

/**
 * What R's and Python's predict call. Its options are a result's own fields, so it is no command.
 */
public final class PredictOperation extends Operation {
  /** Its name across the bridge. */
  public static final String NAME = "predict";

  /** Makes it. */
  public PredictOperation() {
    super(NAME, "A result's fit at any times.", Input.ONE_SERIES);
  }

  @Override
  public List<Option> options() {
    return List.of(
            "times",
            "interval",
            "level",
            "trend",
            "shape",
            "scale",
            "changes",
            "outliers",
            "periods",
            "seed")
        .stream()
        .map(name -> new Option(name, Option.Shape.WORDS_OR_NUMBERS, ""))
        .toList();
  }

  @Override
  Map<String, Object> run(Request request, Options options, Progress progress) {
    Prediction prediction =
        new Prediction(
            request.series(),
            options.numbers("trend"),
            options.choice("shape", Prediction.Shape.values()),
            options.has("scale") && options.single("scale").equals("log"),
            orNone(options, "changes"),
            orNone(options, "outliers"),
            Arrays.stream(orNone(options, "periods")).boxed().toList());
    long seed = options.has("seed") ? (long) options.numbers("seed")[0] : 1;
    Prediction.Values values =
        prediction.at(
            orNone(options, "times"),
            options.choice("interval", Prediction.Interval.values()),
            options.number(0.95, "level", (unused, level) -> level),
            seed);
    Table table =
        new Table()
            .with("fitted", Vector.of(values.fitted()))
            .with("lower", Vector.of(values.lower()))
            .with("upper", Vector.of(values.upper()));
    return Results.table(NAME, table, seed, List.of());
  }

  private static double[] orNone(Options options, String name) {
    return options.has(name) ? options.numbers(name) : new double[0];
  }
}

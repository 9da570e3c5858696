package org.modstat.operations;

import static org.modstat.operations.Field.integer;
import static org.modstat.operations.Field.number;
import static org.modstat.operations.Field.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modstat.core.InputException;
import org.modstat.core.Progress;
import org.modstat.core.Text;
import org.modstat.inference.BlockLengthSelection;
import org.modstat.plots.EvidencePlots;
import org.modstat.resampling.Settings;
import org.modstat.simulation.Errors;
import org.modstat.simulation.Scale;
import org.modstat.simulation.Simulator;

/** The operations that simulate from a length n. */
final class SimulationOperations {
  static final Option SCALE =
      new Option(
          "scale",
          Option.Shape.WORDS_OR_NUMBERS,
          "constant (the default), A1, A2, A3, A4, or a standard deviation for each observation.");
  static final Option SHIFT_AT =
      Option.number("shift_at", "Observations before the shift; n/3 by default.");
  private static final Option LENGTH = Option.number("n", "Number of observations.");

  private SimulationOperations() {}

  static List<Scale> scales(Options options) {
    return options.isNumeric("scale")
        ? List.of(Scale.of(options.numbers("scale")))
        : options.choices("scale", Scale.named(), Scale::toString);
  }

  /** Each family with each parameter. A family that has none is refused one only when alone. */
  static List<Errors> errors(Options options) {
    List<Errors.Kind> kinds =
        options.has("errors")
            ? options.choices("errors", List.of(Errors.Kind.values()), Text::name)
            : List.of(Errors.Kind.INDEPENDENT);
    boolean anyHasParameter = kinds.stream().anyMatch(Errors.Kind::hasParameter);
    List<Errors> errors = new ArrayList<>();
    for (Errors.Kind kind : kinds) {
      if (!options.has("parameter") || (anyHasParameter && !kind.hasParameter())) {
        errors.add(Errors.of(kind));
      } else {
        for (double parameter : options.numbers("parameter")) {
          errors.add(Errors.of(kind, parameter));
        }
      }
    }
    return errors;
  }

  private static int length(Options options) {
    if (!options.has("n")) {
      throw new InputException("The number of observations is missing. Give n, such as n = 120.");
    }
    return options.integer("n");
  }

  static final class Simulate extends Operation {
    Simulate() {
      super("simulate_series", "Draw a series from the paper's models.", Input.NONE);
    }

    @Override
    public List<Option> options() {
      return List.of(
          LENGTH,
          SCALE,
          Option.choice("errors", Errors.Kind.values()),
          Option.number("parameter", "Theta of B1, beta of B2, or the coefficient of AR."),
          Option.number("shift", "Size of a step in the mean."),
          SHIFT_AT,
          Option.SEED);
    }

    @Override
    Map<String, Object> run(Request request, Options options, Progress progress) {
      Settings seeded = SeriesOperation.settings(options, progress).seeded();
      Simulator simulator =
          Simulator.withDefaults()
              .with(seeded)
              .withErrors(only("errors and parameter", errors(options)));
      simulator =
          options.has("scale") ? simulator.withScale(only("scale", scales(options))) : simulator;
      simulator = options.number(simulator, "shift", Simulator::withShift);
      simulator = options.integer(simulator, "shift_at", Simulator::withShiftAt);
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("operation", name());
      fields.put("seed", seeded.seed());
      fields.put("warnings", List.of());
      fields.put("values", Vector.of(simulator.simulate(length(options))));
      return fields;
    }

    private static <T> T only(String option, List<T> values) {
      if (values.size() != 1) {
        throw new InputException("A series has one model. Give one value for " + option + ".");
      }
      return values.get(0);
    }
  }

  static final class Select extends Operation {
    Select() {
      super("select_block_length", "Choose a block length by simulation.", Input.NONE);
    }

    @Override
    public List<Option> options() {
      return List.of(
          LENGTH,
          new Option("candidates", Option.Shape.NUMBERS, "Block lengths to try."),
          Option.REPLICATES,
          Option.SEED,
          Option.THREADS);
    }

    @Override
    Map<String, Object> run(Request request, Options options, Progress progress) {
      BlockLengthSelection.Result result =
          options
              .integers(
                  BlockLengthSelection.withDefaults(),
                  "candidates",
                  BlockLengthSelection::withCandidates)
              .with(SeriesOperation.settings(options, progress))
              .select(length(options));
      Map<String, Object> fields =
          Results.fields(name(), result, List.of(text("method", selection -> "simulation")));
      fields.put(
          "curve",
          Table.of(
              result.curve(),
              List.of(
                  integer("block_length", BlockLengthSelection.Point::blockLength),
                  number("mean_squared_error", BlockLengthSelection.Point::meanSquaredError),
                  number("standard_error", BlockLengthSelection.Point::standardError))));
      Plots.add(fields, null, EvidencePlots::ofCurve);
      return fields;
    }
  }
}

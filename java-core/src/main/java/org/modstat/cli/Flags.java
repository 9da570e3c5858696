package org.modstat.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.modstat.core.InputException;
import org.modstat.operations.Operation;
import org.modstat.operations.Option;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** An operation's options as flags. The engine checks the values, so they pass as typed. */
final class Flags {
  private Flags() {}

  static void declare(Operation operation, CommandSpec command) {
    for (Option option : operation.options()) {
      if (option.shape() == Option.Shape.SWITCH) {
        command.addOption(negatable(option.name(), option.help()));
        continue;
      }
      OptionSpec.Builder flag =
          OptionSpec.builder(flag(option.name())).description(option.help()).hideParamSyntax(true);
      switch (option.shape()) {
        case NUMBER -> flag.type(String.class).paramLabel("N");
        case WORD -> flag.type(String.class).paramLabel("NAME");
        case NUMBERS -> flag.type(String[].class).paramLabel("N,...");
        default -> flag.type(String[].class).paramLabel("A,...");
      }
      command.addOption(flag.build());
      if (option.name().equals("n") && option.shape() == Option.Shape.NUMBER) {
        command.addPositional(
            PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .type(String.class)
                .paramLabel("N")
                .description("The same as --n.")
                .build());
      }
    }
  }

  /** A switch with a --no- form. */
  static OptionSpec negatable(String name, String help) {
    return OptionSpec.builder(flag(name))
        .type(Boolean.class)
        .negatable(true)
        .description(help)
        .build();
  }

  static Map<String, Object> values(Operation operation, ParseResult parsed) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Option option : operation.options()) {
      Object given = parsed.matchedOptionValue(flag(option.name()), null);
      if (option.name().equals("n") && parsed.hasMatchedPositional(0)) {
        if (given != null) {
          throw new InputException("The number of observations is given twice. Give it once.");
        }
        given = parsed.matchedPositionalValue(0, "");
      }
      if (given != null) {
        values.put(
            option.name(),
            option.parse(
                given instanceof String[] repeats ? String.join(",", repeats) : given.toString()));
      }
    }
    return values;
  }

  private static String flag(String option) {
    return "--" + Spelling.hyphenated(option);
  }
}

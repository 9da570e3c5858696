package org.modstat.cli;

import java.util.ArrayList;
import java.util.List;
import org.modstat.operations.Operation;
import org.modstat.operations.Operations;
import org.modstat.operations.Option;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What a script can pass to each command, a fact to a line. */
public final class FlagSurface {
  private FlagSurface() {}

  public static List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Operation operation : Operations.all()) {
      String name = Spelling.hyphenated(operation.name());
      CommandSpec command = new Command(operation).describe();
      for (OptionSpec flag : command.options()) {
        for (String spelling : flag.names()) {
          String usage = name + " " + spelling + (flag.arity().min() > 0 ? " VALUE" : "");
          lines.add(usage);
          if (flag.isMultiValue()) {
            lines.add(usage + " may be repeated");
          }
          if (flag.negatable()) {
            lines.add(name + " --no-" + spelling.substring(2));
          }
        }
      }
      command
          .positionalParameters()
          .forEach(argument -> lines.add(name + " argument " + argument.index()));
      lines.add(
          name
              + " requires "
              + command.requiredArgs().stream().map(FlagSurface::name).sorted().toList());
      for (Option option : operation.options()) {
        String flag = name + " --" + Spelling.hyphenated(option.name());
        option.choices().forEach(choice -> lines.add(flag + "=" + choice));
      }
    }
    return lines;
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec flag ? flag.longestName() : "an argument";
  }
}

package org.modstat.cli;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;
import org.modstat.bridge.Build;
import org.modstat.bridge.Failures;
import org.modstat.core.InputException;
import org.modstat.operations.Operation;
import org.modstat.operations.Operations;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The entry point. It exits with 0, with 2 for bad input, with 3 for an alarm if asked to, and with
 * 1 for anything else.
 */
public final class Main {
  static final int BAD_INPUT = 2;
  private static final int FAILED = 1;

  private Main() {}

  /** Runs one command. */
  public static void main(String[] arguments) {
    Properties system = System.getProperties();
    boolean terminal = isTerminal();
    PrintWriter out = new PrintWriter(System.out, false, charset("stdout", system, terminal));
    PrintWriter err = new PrintWriter(System.err, true, charset("stderr", system, terminal));
    System.exit(run(arguments, System.in, out, err));
  }

  /**
   * The character set of "stdout" or "stderr": a console's own, such as a Windows code page, and
   * UTF-8 for a file or a pipe.
   */
  static Charset charset(String stream, Properties system, boolean terminal) {
    // Java 17 names it only for a console. Later ones give the system's own to any other stream.
    String name = system.getProperty("sun." + stream + ".encoding");
    String later = system.getProperty(stream + ".encoding");
    if (name == null
        && later != null
        && (terminal || !later.equals(system.getProperty("native.encoding")))) {
      name = later;
    }
    try {
      Charset charset = name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
      // ASCII is what an unset locale reports, whatever the terminal can show.
      return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8;
    }
  }

  // Java 22 to 24 have a console even when the output is redirected.
  private static boolean isTerminal() {
    Console console = System.console();
    if (console == null || Runtime.version().feature() < 22) {
      return console != null;
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException unavailable) {
      return false;
    }
  }

  static int run(String[] arguments, InputStream in, PrintWriter out, PrintWriter err) {
    try {
      CommandLine commands = commands(arguments).setOut(out).setErr(err);
      ParseResult parsed = commands.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        commands.usage(err);
        return BAD_INPUT;
      }
      Operation operation =
          Operations.named(parsed.subcommand().commandSpec().name().replace('-', '_'));
      return new Command(operation).run(parsed.subcommand(), in, out, err);
    } catch (ParameterException misused) {
      List<String> near =
          misused instanceof CommandLine.UnmatchedArgumentException unknown
              ? unknown.getSuggestions()
              : List.of();
      err.println(
          "Error: "
              + misused.getMessage()
              + (near.isEmpty() ? "." : ". Did you mean " + near.get(0) + "?")
              + " See "
              + misused.getCommandLine().getCommandSpec().qualifiedName()
              + " --help.");
      return BAD_INPUT;
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      boolean input = failure instanceof InputException;
      err.println(
          "Error: " + (input ? Spelling.asFlags(failure.getMessage()) : Failures.message(failure)));
      return input ? BAD_INPUT : FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static CommandLine commands(String[] arguments) {
    CommandSpec top = CommandSpec.create().name("modstat").version("modstat " + Build.version());
    top.addOption(Command.help());
    top.addOption(
        CommandLine.Model.OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    top.usageMessage()
        .description("Inference for time series whose variance changes over time.")
        .footer("", "Try: modstat analyze FILE. Each command has its own --help.");
    String first = arguments.length == 0 ? "" : arguments[0];
    // Describing only the command in use shortens the start.
    boolean known =
        Operations.all().stream()
            .anyMatch(operation -> Spelling.hyphenated(operation.name()).equals(first));
    for (Operation operation : Operations.all()) {
      String name = Spelling.hyphenated(operation.name());
      if (!known || name.equals(first)) {
        top.addSubcommand(name, new Command(operation).describe());
      }
    }
    // The last of a repeated flag wins, so that a remedy can be added to the command as it stands.
    return new CommandLine(top)
        .setOverwrittenOptionsAllowed(true)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false);
  }
}

package org.modstat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modstat.core.Progress;
import org.modstat.inference.Design;
import org.modstat.io.Column;
import org.modstat.io.Reading;
import org.modstat.operations.Document;
import org.modstat.operations.Operation;
import org.modstat.operations.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** One operation as a command: flags in, text or JSON out. */
record Command(Operation operation) {
  static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  CommandSpec describe() {
    CommandSpec command = CommandSpec.create();
    command
        .usageMessage()
        .description(operation.summary())
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .longOptionsMaxWidth(26);
    Flags.declare(operation, command);
    AlarmStatus.declare(operation, command);
    command.addOption(
        OptionSpec.builder("--json").description("Write the whole result as JSON.").build());
    command.addOption(
        Flags.negatable("progress", "Show progress; on a terminal it does by default."));
    if (operation.input() != Operation.Input.NONE) {
      command.addOption(
          OptionSpec.builder("--details")
              .description("Print all the evidence, and not only the answer.")
              .build());
      PlotFile.declare(command);
      FileInput.declare(command, operation.input());
    }
    return command.addOption(help());
  }

  /** Returns the exit status. */
  int run(ParseResult parsed, InputStream in, PrintWriter out, PrintWriter err) throws IOException {
    Map<String, Object> options = Flags.values(operation, parsed);
    Reading reading = operation.input() == Operation.Input.NONE ? null : FileInput.read(parsed, in);
    Request request = request(options, reading, err);
    Optional<PlotFile> plot = PlotFile.of(parsed, reading);
    Progress progress = new Progress();
    ProgressBar bar = new ProgressBar(progress, err);
    if (parsed.matchedOptionValue("--progress", System.console() != null)) {
      bar.start();
    }
    Map<String, Object> result;
    try {
      result = operation.run(request, progress);
    } finally {
      bar.stop();
    }
    for (Object warning : (List<?>) result.get("warnings")) {
      err.println("Warning: " + Spelling.asFlags((String) ((Map<?, ?>) warning).get("message")));
    }
    if (parsed.hasMatchedOption("--json")) {
      Document.write(result, request, out);
      out.println();
    } else if (parsed.hasMatchedOption("--details")
        && result.get("details") instanceof String details) {
      out.println(Spelling.asFlags(details));
    } else {
      Printout.write(result, request, out, err);
    }
    plot.ifPresent(file -> file.write(result));
    return AlarmStatus.of(parsed, result);
  }

  private static Request request(Map<String, Object> options, Reading reading, PrintWriter err) {
    Design design = Design.empty();
    if (reading == null) {
      return new Request(options, null, null, design);
    }
    reading.notes().forEach(err::println);
    for (Column covariate : reading.covariates()) {
      design =
          covariate.levels() == null
              ? design.with(covariate.name(), covariate.series())
              : design.withCategories(
                  covariate.name(), covariate.series(), covariate.levels(), false);
    }
    if (reading.columns().size() == 1) {
      return new Request(options, reading.columns().get(0).series(), null, design);
    }
    List<Request.Member> panel =
        reading.columns().stream()
            .map(column -> new Request.Member(column.name(), column::series))
            .toList();
    return new Request(options, null, panel, design);
  }
}

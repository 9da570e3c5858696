package org.modstat.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.Column;
import org.modstat.io.Reading;
import org.modstat.operations.Plots;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The file that --plot names.
 *
 * @param panel the one to draw, or null for those of the default plot
 */
record PlotFile(String name, String panel, Column column) {
  static void declare(CommandSpec command) {
    command.addOption(
        OptionSpec.builder("--plot")
            .type(String.class)
            .paramLabel("FILE.svg")
            .description("Also draw the result in this file.")
            .build());
    command.addOption(
        OptionSpec.builder("--panel")
            .type(String.class)
            .paramLabel("NAME")
            .description("The one panel to draw there, such as series or path.")
            .build());
  }

  /** Checks the flags before the work is done. */
  static Optional<PlotFile> of(ParseResult parsed, Reading reading) {
    String name = parsed.matchedOptionValue("--plot", null);
    String panel = parsed.matchedOptionValue("--panel", null);
    if (name == null) {
      if (panel != null) {
        throw new InputException("--panel has no file to be drawn in. Add --plot FILE.svg.");
      }
      return Optional.empty();
    }
    if (!name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new InputException(
          "--plot writes SVG, and "
              + Text.quoted(name)
              + " is not. Give a name that ends in .svg.");
    }
    if (reading.columns().size() > 1) {
      throw new InputException(
          "--plot draws one series, and there are several. Choose one with --column.");
    }
    return Optional.of(new PlotFile(name, panel, reading.columns().get(0)));
  }

  void write(Map<String, Object> result) {
    List<Map<?, ?>> all = Svg.maps(result.get("plots"));
    List<Map<?, ?>> chosen =
        all.stream()
            .filter(
                each ->
                    panel == null ? each.get("shown").equals(true) : each.get("name").equals(panel))
            .toList();
    if (chosen.isEmpty()) {
      List<String> names = all.stream().map(each -> (String) each.get("name")).toList();
      throw new InputException(
          "This result has no panel "
              + Text.quoted(panel)
              + ". Choose "
              + Text.list(names, "or")
              + ".");
    }
    try {
      Files.writeString(
          WorkingFolder.resolve(name),
          Svg.of(chosen, Plots.fields(result, column.series()), column.name()));
    } catch (IOException | InvalidPathException failed) {
      throw new InputException(
          "The plot cannot be written to "
              + Text.quoted(name)
              + ". Name a file in a folder that exists and that you may write to.");
    }
  }
}

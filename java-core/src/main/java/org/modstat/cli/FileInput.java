package org.modstat.cli;

import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.Reading;
import org.modstat.io.SeriesReader;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.options.Transform;
import org.modstat.operations.Operation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The file argument, and the flags that say how to read it. */
final class FileInput {
  private FileInput() {}

  static void declare(CommandSpec command, Operation.Input input) {
    command.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .type(String.class)
            .paramLabel("FILE")
            .description("A text table or an .xlsx workbook, or - for standard input.")
            .build());
    String many = input.takesMany() ? " Repeat it for many series." : "";
    add(
        command,
        "--column",
        String[].class,
        "NAME",
        "The values: a name, or a number from 1." + many);
    if (input == Operation.Input.ONE_OR_MANY_SERIES_AND_CONTROLS) {
      command.addOption(
          flag("--controls", String[].class, "NAME", "Columns that the intervention did not touch.")
              .names("--controls", "--covariates")
              .splitRegex(",")
              .build());
    } else if (input.takesDesign()) {
      command.addOption(
          flag("--covariates", String[].class, "NAME", "The columns to regress on.")
              .required(true)
              .splitRegex(",")
              .build());
    }
    add(
        command,
        "--time",
        String.class,
        "NAME",
        "The times: a column, several as in year,month, or none.");
    command.addOption(
        flag(
                "--newest-first",
                boolean.class,
                "",
                "Reverse rows that have no times to show their order.")
            .build());
    add(
        command,
        "--sheet",
        String.class,
        "NAME",
        "A workbook's sheet: a name, or a number from 1.");
    add(command, "--transform", String.class, "NAME", "Analyse the differences: diff or logdiff.");
    add(command, "--where", String[].class, "NAME=VALUE", "Read only the rows with this value.");
    add(
        command,
        "--frequency",
        String.class,
        "UNIT",
        "Read only the rows for a year, half-year, quarter, month or day.");
    add(command, "--na", String[].class, "MARK", "A further mark for a missing value.");
    add(command, "--keep", String[].class, "NUMBER", "A number such as -999 that is real data.");
    add(command, "--encoding", String.class, "NAME", "The character set, such as shift_jis.");
    add(command, "--delimiter", String.class, "CHAR", "A character, or tab, space or none.");
    add(command, "--decimal", String.class, "MARK", "point or comma.");
    add(command, "--date-order", String.class, "ORDER", "dmy, mdy or ymd.");
    add(command, "--header", int.class, "LINE", "The line with the column names, or 0 for none.");
    add(command, "--skip", int.class, "N", "Ignore the first N lines, apart from --header.");
    add(command, "--skip-footer", int.class, "N", "Ignore the last N lines.");
  }

  private static void add(
      CommandSpec command, String name, Class<?> type, String label, String help) {
    command.addOption(flag(name, type, label, help).build());
  }

  private static OptionSpec.Builder flag(String name, Class<?> type, String label, String help) {
    return OptionSpec.builder(name).type(type).paramLabel(label).description(help);
  }

  static Reading read(ParseResult parsed, InputStream in) {
    ReadOptions options =
        ReadOptions.defaults()
            .withColumns(all(parsed, "--column"))
            .withCovariates(all(parsed, "--covariates"))
            .withTime(parsed.matchedOptionValue("--time", null))
            .withNewestFirst(parsed.matchedOptionValue("--newest-first", false))
            .withSheet(parsed.matchedOptionValue("--sheet", null))
            .withTransform(transform(parsed.matchedOptionValue("--transform", "none")))
            .withConditions(all(parsed, "--where"))
            .withFrequency(parsed.matchedOptionValue("--frequency", null))
            .withMissingMarks(all(parsed, "--na"))
            .withRealValues(all(parsed, "--keep"))
            .withEncoding(parsed.matchedOptionValue("--encoding", null))
            .withDelimiter(parsed.matchedOptionValue("--delimiter", null))
            .withDecimal(parsed.matchedOptionValue("--decimal", null))
            .withDateOrder(parsed.matchedOptionValue("--date-order", null))
            .withHeader(parsed.matchedOptionValue("--header", null))
            .withSkip(parsed.matchedOptionValue("--skip", 0))
            .withSkipFooter(parsed.matchedOptionValue("--skip-footer", 0));
    String file = parsed.matchedPositionalValue(0, "-");
    return file.equals("-")
        ? SeriesReader.read(in, "standard input", options)
        : SeriesReader.read(path(file), options);
  }

  private static List<String> all(ParseResult parsed, String flag) {
    return List.of(parsed.matchedOptionValue(flag, new String[0]));
  }

  private static Transform transform(String name) {
    for (Transform transform : Transform.values()) {
      if (transform.name().equalsIgnoreCase(name)) {
        return transform;
      }
    }
    throw new InputException(
        "--transform must be diff, logdiff or none, not " + Text.quoted(name) + ".");
  }

  private static Path path(String file) {
    try {
      return WorkingFolder.resolve(file);
    } catch (InvalidPathException unspellable) {
      throw new InputException(
          "The path "
              + Text.quoted(file)
              + " cannot be opened in this locale. Use a UTF-8 locale, or pass - and"
              + " send the file to standard input.");
    }
  }
}

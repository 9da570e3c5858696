package org.modstat.cli;

import java.util.Map;
import java.util.Objects;
import org.modstat.operations.Operation;
import org.modstat.operations.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The exit status with which a monitor tells cron or CI of an alarm. */
final class AlarmStatus {
  private static final String FLAG = "--fail-on-alarm";
  private static final int ALARM = 3;

  private AlarmStatus() {}

  static void declare(Operation operation, CommandSpec command) {
    if (operation.name().equals("monitor")) {
      command.addOption(
          OptionSpec.builder(FLAG)
              .description("Exit with status " + ALARM + " if an alarm has rung.")
              .build());
    }
  }

  static int of(ParseResult parsed, Map<String, Object> result) {
    if (!parsed.hasMatchedOption(FLAG)) {
      return 0;
    }
    if (!(result.get("table") instanceof Table rows)) {
      return Boolean.TRUE.equals(result.get("alarm")) ? ALARM : 0;
    }
    if (rows.columns().get("alarm").others().contains(true)) {
      return ALARM;
    }
    // A series that could not be watched must not pass for a quiet one.
    return rows.columns().get("error").others().stream().anyMatch(Objects::nonNull)
        ? Main.BAD_INPUT
        : 0;
  }
}

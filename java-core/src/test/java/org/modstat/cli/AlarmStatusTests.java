package org.modstat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlarmStatusTests {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --column step                                                    | 0
      --column step --fail-on-alarm                                    | 3
      --column step --fail-on-alarm --json                             | 3
      --column step --fail-on-alarm --direction down                   | 0
      --column step --column constant --fail-on-alarm                  | 3
      --column step --column constant --fail-on-alarm --direction down | 2
      --column step --column constant --direction down                 | 0
      --column step --fail-on-alarm --history 5                        | 2
      """)
  void anAlarmHasItsOwnStatusWhenAskedFor(String flags, int status) {
    String command = "monitor ../conformance/data/monthly.csv --history 36 " + flags;
    Run run = Run.of(command.split(" "));
    assertEquals(status, run.status(), run.err());
  }
}

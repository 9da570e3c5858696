package org.modstat.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.core.InputException;
import org.modstat.core.Series;
import org.modstat.io.Reading;
import org.modstat.operations.Operation;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Each file flag reaches the reader. */
class FileInputTests {
  private static Reading read(String text, String flags) {
    CommandSpec command = CommandSpec.create();
    FileInput.declare(command, Operation.Input.ONE_OR_MANY_SERIES);
    return FileInput.read(
        new CommandLine(command).parseArgs(("- " + flags).split(" ")),
        new ByteArrayInputStream(text.getBytes(Charset.forName("windows-1251"))));
  }

  @Test
  void readsAFileThatNeedsEveryFlag() {
    String text =
        """
        site~made~day~расход~rain
        a~2020-01-01~31/12/2019~1~1
        a~2020-01-02~02/01/2020~1.120~1
        b~2020-01-03~02/01/2020~7~2
        a~2020-01-04~2020Q1~7~3
        a~2020-01-05~03/01/2020~-999~4
        a~2020-01-06~04/01/2020~-1~5
        a~2020-01-07~05/01/2020~oops~6
        """;
    Series series =
        read(
                text,
                "--encoding cp1251 --delimiter ~ --header 1 --skip 2 --skip-footer 1 --column расход"
                    + " --time day --date-order mdy --frequency day --where site=a --decimal comma"
                    + " --keep -999 --na -1 --transform diff")
            .columns()
            .get(0)
            .series();
    assertArrayEquals(new double[] {-2119, Double.NaN}, series.values());
    assertEquals("2020-03-01", series.observation(0).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--transform log",
        "--decimal dot",
        "--date-order myd",
        "--frequency week",
        "--delimiter ab",
        "--header -1",
        "--header 9",
        "--skip -1",
        "--where x",
        "--keep many"
      })
  void namesAFlagWithABadValue(String flag) {
    String message = assertThrows(InputException.class, () -> read("x\n1\n2\n", flag)).getMessage();
    assertTrue(message.contains(flag.split(" ")[0]), message);
  }
}

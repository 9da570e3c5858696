package org.modstat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modstat.operations.Operation;
import org.modstat.operations.Operations;

class CommandLineTests {
  private static final String NILE = "../examples/data/nile.csv";

  @Test
  void theConclusionComesFirstAndTheReadingGoesToStandardError() {
    Run run = Run.of("analyze", NILE, "--seed", "1");
    assertEquals(0, run.status());
    assertTrue(run.out().startsWith("The mean changed after 1898"), run.out());
    assertTrue(run.err().contains("volume"), run.err());
  }

  @Test
  void aSimulatedSeriesCanBePipedBackIn() {
    String series = Run.of("simulate-series", "90", "--shift", "20", "--seed", "1").out();
    assertTrue(
        Run.withInput(series, "change-test", "-")
            .out()
            .startsWith("The mean changed after observation 30"));
  }

  @Test
  void everyCommandHasHelp() {
    String overview = Run.of("--help").out();
    for (Operation operation : Operations.all()) {
      String command = Spelling.hyphenated(operation.name());
      assertTrue(overview.contains(command));
      assertTrue(Run.of(command, "--help").out().contains("--json"));
    }
  }

  @Test
  void manySeriesPrintARowEachWithFailuresBelow() {
    Run run =
        Run.of(
            "change-test",
            "../conformance/data/monthly.csv",
            "--column",
            "step",
            "--column",
            "constant",
            "--seed",
            "1");
    assertEquals(0, run.status());
    assertTrue(run.out().contains("p_adjusted"), run.out());
    assertTrue(run.out().contains("\"constant\", error: The series is constant"), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mean-ci FILE --block-length 2 | --block-length 2 is out of range",
        "mean-ci FILE --level high | Give a number",
        "mean-ci FILE --replicates 12d | Give a whole number",
        "mean-ci FILE --nonsense | mean-ci --help",
        "mean-ci FILE --transform square | logdiff",
        "mean-ci | FILE",
        "mean-ci no-such-file.csv | no-such-file.csv",
        "contrast-ci FILE | Pass --breaks",
        "analyse FILE | analyze",
        "simulate-series | Give n",
        "mean-ci ../conformance/data/quarterly.csv --column gap | pass --missing drop"
      })
  void badInputExitsWithTwoAndOnePlainMessage(String arguments, String cause) {
    Run run = Run.of(arguments.replace("FILE", NILE).split(" "));
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(run.err().contains("Exception"), run.err());
  }

  @Test
  void quotedTextIsNotRespelled() {
    assertEquals(
        "Column \"block_length = 3\": pass --method adaptive to change-test.",
        Spelling.asFlags(
            "Column \"block_length = 3\": pass method = \"adaptive\" to change_test()."));
  }
}

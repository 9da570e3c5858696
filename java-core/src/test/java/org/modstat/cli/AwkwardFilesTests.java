package org.modstat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands on invented files, against answers worked out apart from the reader. */
class AwkwardFilesTests {
  private static Run run(String command, String arguments) {
    Run run = Run.of((command + " src/test/resources/files/" + arguments + " --seed 1").split(" "));
    assertEquals(0, run.status(), run.err());
    return run;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wide-week-99.tsv --column North                 | 30 | 97.967 | column 12: "2020W99"
      wide-provisional-years.csv --column North       | 30 | 99.3   | from 1990 to 2019
      minus-one-missing.txt --column 3 --missing drop | 30 | 8.243  | Read -1 in column 3
      """)
  void givesTheMeanOfAllTheValues(String arguments, int n, double mean, String note) {
    Run run = run("mean-ci", arguments + " --json");
    JsonObject result = JsonParser.parseString(run.out()).getAsJsonObject();
    assertEquals(n, result.get("n").getAsInt());
    assertEquals(mean, result.get("estimate").getAsDouble(), 0.0005);
    assertTrue(run.err().contains(note), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      change-test | month-and-date-of-peak.csv | by column 1 ("month")          | after 2011-12
      change-test | newest-first-us-dates.csv  | reversed                       | rose
      mean-ci     | seasons.txt --time YR,SEAS | from "2001 DJF" to "2003 NDJ"  | mean
      """)
  void takesTheRightTimes(String command, String arguments, String note, String answer) {
    Run run = run(command, arguments);
    assertTrue(run.err().contains(note), run.err());
    assertTrue(run.out().contains(answer), run.out());
  }
}

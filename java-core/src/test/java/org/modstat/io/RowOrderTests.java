package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.io.Fixtures.DEFAULTS;
import static org.modstat.io.Fixtures.assertNoted;
import static org.modstat.io.Fixtures.assertRefused;
import static org.modstat.io.Fixtures.labels;
import static org.modstat.io.Fixtures.read;
import static org.modstat.io.Fixtures.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.io.options.ReadOptions;

/** Rows that run from the newest to the oldest are reversed or refused, whatever labels them. */
class RowOrderTests {
  private static String file(String header, String cells) {
    StringBuilder text = new StringBuilder(header + ";x\n");
    int value = 0;
    for (String cell : cells.split("\\|")) {
      text.append(cell).append(';').append(++value).append(".5\n");
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "week 12|week 11|week 10|week 9",
        "2-Feb|1-Feb|31-Jan|30-Jan|29-Jan",
        "Q1 FY24|Q4 FY23|Q3 FY23|Q2 FY23|Q1 FY23",
        "10:01|10:00|09:59|09:58",
        "April|March|February|January",
        "Summer 2002|Winter 2002|Summer 2001|Winter 2001"
      })
  void refusesLabelsThatCountDownUntilToldToReverseThem(String cells) {
    assertRefused(file("label", cells), "run back", "--newest-first");
    List<String> oldestFirst = new ArrayList<>(List.of(cells.split("\\|")));
    Collections.reverse(oldestFirst);
    Reading reading = read(file("label", cells), DEFAULTS.withNewestFirst(true));
    assertEquals(String.join("|", oldestFirst), labels(reading));
    assertEquals(1.5, values(reading)[oldestFirst.size() - 1]);
    assertEquals(labels(reading), labels(read(file("label", labels(reading)))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 days ago|2 days ago|1 day ago",
        "T-3|T-2|T-1",
        "S7|S2|S9|S4|S5|S1",
        "c|b|a",
        "29-Jan|26-Feb|25-Mar|22-Apr"
      })
  void takesOtherLabelsAsTheyStand(String cells) {
    assertEquals(cells, labels(read(file("label", cells))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      site;created => a;1580515900|a;1580515200|a;1580511600
      site;month   => a;Mar|a;Feb|a;Jan|a;Dec|a;Nov|a;Oct|a;Sep|a;Aug|a;Jul|a;Jun|a;May|a;Apr|a;Mar
      n;campaign   => 1;Spring 2003|2;Spring 2002|3;Spring 2001
      """)
  void noticesTimesThatItDoesNotUse(String header, String cells) {
    ReadOptions x = DEFAULTS.withColumns(List.of("x"));
    assertRefused(file(header, cells), x, "column 2", "--time none --newest-first");
    assertNoted(read(file(header, cells), x.withTime("none")), "run back", "--newest-first");
    double[] reversed = values(read(file(header, cells), x.withTime("none").withNewestFirst(true)));
    assertEquals(1.5, reversed[reversed.length - 1]);
  }

  @Test
  void doesNotAdviseReadingDamagedTimesBackwards() {
    assertRefused(file("year", "2004|2003|2003|2001"), "--time none --newest-first");
    assertRefused(file("year", "2001|2002|2003"), DEFAULTS.withNewestFirst(true), "oldest first");
  }
}

package org.modstat.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.io.Fixtures.labels;
import static org.modstat.io.Fixtures.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modstat.core.InputException;
import org.modstat.core.TimeAxis;
import org.modstat.io.times.TimeLabels;

/** Labels from a program mean what the same column means in a file. */
class TimeLabelsTests {
  private static Optional<TimeLabels> parse(String labels) {
    return TimeLabels.read(List.of(labels.split("\\|")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      1999|2000|2001                   => false => 1999|2000|2001
      2001|2000|1999                   => true  => 1999|2000|2001
      1999Q4|2000 Q1                   => false => 1999Q4|2000Q1
      Feb-00|Jan-00|Dec-99             => true  => 1999-12|2000-01|2000-02
      03/02/2022|03/01/2022|02/28/2022 => true  => 2022-02-28|2022-03-01|2022-03-02
      12/01/2020|13/01/2020            => false => 2020-01-12|2020-01-13
      20200201|20200131                => true  => 2020-01-31|2020-02-01
      1580511600|1580515200            => false => 2020-01-31 23:00|2020-02-01 00:00
      """)
  void readsWhatAFileWouldGive(String written, boolean newestFirst, String expected) {
    TimeLabels times = parse(written).orElseThrow();
    TimeAxis axis = times.axis();
    assertEquals(
        expected,
        IntStream.range(0, axis.length()).mapToObj(axis::label).collect(Collectors.joining("|")));
    assertEquals(newestFirst, times.newestFirst());
    assertEquals(expected, labels(read("time;x\n" + written.replace("|", ";1.5\n") + ";2.5\n")));
  }

  @Test
  void leavesPlainLabelsAlone() {
    assertEquals(Optional.empty(), parse("spring|summer|autumn"));
    assertEquals(Optional.empty(), TimeLabels.read(List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      01/02/2020|01/03/2020|01/04/2020 => day first or month first
      2001|2002|2002                   => duplicated, on row 2 and row 3
      2001|2003|2002|2004              => not sorted
      2020-01-01|soon|2020-01-03       => "soon" on row 2
      2020-01|2020Q1                   => mixed frequencies
      13/01/2020|01/14/2020            => does not exist
      summer 2002|summer 2001          => oldest row first
      """)
  void refusesWithoutNamingAFlag(String written, String cause) {
    String message = assertThrows(InputException.class, () -> parse(written)).getMessage();
    assertTrue(message.contains(cause), message);
    assertFalse(message.contains("--"), message);
  }
}

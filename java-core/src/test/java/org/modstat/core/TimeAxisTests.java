package org.modstat.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeAxisTests {
  private static TimeAxis yearly(double start, double frequency) {
    return TimeAxis.of(
        TimeAxis.Kind.NUMBER,
        IntStream.range(0, 2000).mapToDouble(i -> start + i / frequency).toArray());
  }

  @Test
  void aComputedTimeIsShortAndATypedOneIsWhole() {
    assertEquals("1997.212", yearly(1997, 260).label(55));
    assertEquals("1997.212", yearly(1997, 260).slice(55, 56).label(0));
    assertEquals("1958.2027", yearly(1958.2027, 1).label(0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 3, 7, 52.18, 100, 260, 365.25, 500, 8766, 525_600})
  void labelsStayDistinct(double frequency) {
    for (double start : new double[] {-1.0 / 3, 0, 1997.00500000001}) {
      TimeAxis axis = yearly(start, frequency);
      assertEquals(2000, IntStream.range(0, 2000).mapToObj(axis::label).distinct().count());
    }
  }
}

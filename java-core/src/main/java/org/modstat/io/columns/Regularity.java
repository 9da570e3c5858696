package org.modstat.io.columns;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modstat.core.InputException;
import org.modstat.core.TimeAxis;
import org.modstat.io.times.TimeLabels;

/**
 * Tells the periods of a series from the dates of events within them, such as each month's peak.
 */
final class Regularity {
  private static final int SHORTEST_MONTH = 28;

  private Regularity() {}

  /** Whether texts are times, and most of their steps are the same in days or in months. */
  static boolean holds(List<String> texts) {
    TimeAxis axis;
    try {
      axis = TimeLabels.read(texts).map(TimeLabels::axis).orElse(null);
    } catch (InputException notInOrder) {
      return false;
    }
    if (axis == null) {
      return false;
    }
    Map<Double, Integer> steps = new HashMap<>();
    int sameDayOfMonth = 0;
    int most = 0;
    for (int i = 1; i < axis.length(); i++) {
      most = Math.max(most, steps.merge(axis.time(i) - axis.time(i - 1), 1, Integer::sum));
      if (axis.kind() == TimeAxis.Kind.DATE && dayOfMonth(axis, i) == dayOfMonth(axis, i - 1)) {
        sameDayOfMonth++;
      }
    }
    return Math.max(most, sameDayOfMonth) * 2 >= axis.length();
  }

  // The last days of months count as one.
  private static int dayOfMonth(TimeAxis axis, int index) {
    return Math.min(SHORTEST_MONTH, LocalDate.ofEpochDay((long) axis.time(index)).getDayOfMonth());
  }
}

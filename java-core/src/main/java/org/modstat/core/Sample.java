package org.modstat.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The usable observations of a series: validated, with missing values taken out. */
@Internal
public final class Sample {
  private final Series series;
  private final double[] values;
  private final int first;
  private final int[] indexes; // null when nothing inside was dropped
  private final List<Warning> warnings;

  private Sample(Series series, double[] values, int first, int[] indexes, List<Warning> warnings) {
    this.series = series;
    this.values = values;
    this.first = first;
    this.indexes = indexes;
    this.warnings = warnings;
  }

  /** Validates a series. */
  public static Sample of(Series series, Missing missing) {
    int from = 0;
    int to = series.length();
    while (from < to && Double.isNaN(series.value(from))) {
      from++;
    }
    while (from < to && Double.isNaN(series.value(to - 1))) {
      to--;
    }
    int n = countUsable(series, from, to, missing);
    requireEnough(n, series.length());
    List<Warning> warnings = new ArrayList<>(Spacing.check(series, from, to).stream().toList());
    double[] values = new double[n];
    int[] indexes = n < to - from ? new int[n] : null;
    for (int i = from, kept = 0; i < to; i++) {
      if (!Double.isNaN(series.value(i))) {
        if (indexes != null) {
          indexes[kept] = i;
        }
        values[kept++] = series.value(i);
      }
    }
    warnings.addAll(MissingCodes.among(values));
    return new Sample(series, values, from, indexes, List.copyOf(warnings));
  }

  private static int countUsable(Series series, int from, int to, Missing missing) {
    int count = 0;
    for (int i = from; i < to; i++) {
      double value = series.value(i);
      if (Double.isFinite(value)) {
        count++;
      } else if (Double.isInfinite(value)) {
        throw new InputException(
            "The series has an infinite value at "
                + series.observation(i).describe()
                + ". Correct it, or mark it as missing.");
      } else if (missing == Missing.ERROR) {
        throw new InputException(
            "The series has a missing value at "
                + series.observation(i).describe()
                + ". Fill it, or pass missing = \"drop\".");
      }
    }
    return count;
  }

  private static void requireEnough(int n, int length) {
    if (n >= Limits.MIN_OBSERVATIONS) {
      return;
    }
    String problem;
    if (length == 0) {
      problem = "The series is empty";
    } else if (n == 0) {
      problem = "Every value of the series is missing";
    } else {
      problem = "The series has only " + Text.count(n, "observation");
      problem += n < length ? " besides its missing values" : "";
    }
    throw new InputException(
        problem + ". Give at least " + Limits.MIN_OBSERVATIONS + " observations.");
  }

  /** These observations with other values, such as the same less their season. */
  public Sample withValues(double[] others) {
    return new Sample(series, others, first, indexes, warnings);
  }

  /** The series as the user gave it. */
  public Series series() {
    return series;
  }

  /** The number of usable observations. */
  public int n() {
    return values.length;
  }

  /** The usable values. They are shared, so leave them as they are. */
  public double[] values() {
    return values;
  }

  /** The index in the user's series of the usable observation {@code i}, both from 0. */
  public int index(int i) {
    return indexes == null ? first + i : indexes[i];
  }

  /** The position in the user's series, from 1, of each usable observation. */
  public int[] positions() {
    int[] positions = new int[n()];
    Arrays.setAll(positions, i -> index(i) + 1);
    return positions;
  }

  /** Where the usable observation {@code i}, from 0, stands in the user's series. */
  public Observation observation(int i) {
    return series.observation(index(i));
  }

  /** The number of usable observations among the first {@code count} of the user's series. */
  public int usableAmong(int count) {
    if (indexes == null) {
      return Math.max(0, Math.min(n(), count - first));
    }
    int found = Arrays.binarySearch(indexes, count);
    return found >= 0 ? found : -found - 1;
  }

  /** What validation found. */
  public List<Warning> warnings() {
    return warnings;
  }
}

package org.modstat.plots;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.modstat.core.Internal;
import org.modstat.core.Series;

/**
 * A result's fields by path, such as "changes.fit.trend".
 *
 * @param lookup gives numbers as an array, a column of other values as a list, and null if absent
 * @param prefix the path of the part that is in view
 */
@Internal
public record Fields(Function<String, Object> lookup, String prefix, Series series) {
  /** The path that stands for the values of the series. */
  public static final String SERIES = "series";

  Fields part(String name) {
    return new Fields(lookup, prefix + name + ".", series);
  }

  boolean has(String path) {
    return lookup.apply(prefix + path) != null;
  }

  /** A vector or a column; none if it is absent. */
  public double[] numbers(String path) {
    Object found = path.equals(SERIES) ? series.values() : lookup.apply(prefix + path);
    return found == null ? new double[0] : (double[]) found;
  }

  double number(String path) {
    return numbers(path)[0];
  }

  String text(String path) {
    return (String) lookup.apply(prefix + path);
  }

  boolean is(String path, Object value) {
    return value.equals(lookup.apply(prefix + path));
  }

  List<?> items(String path) {
    return (List<?>) lookup.apply(prefix + path);
  }

  /** The same numbers as coordinates that a layer names, and does not hold. */
  Values named(String path) {
    return new Values(path.equals(SERIES) ? path : prefix + path, numbers(path));
  }

  /** Half-way from each of these positions, moved by {@code shift}, to the next. */
  Values after(String path, int shift) {
    return Values.of(Arrays.stream(numbers(path)).map(at -> edge(at + shift)).toArray());
  }

  double edge(double count) {
    return Math.max(1, Math.min(series.length(), count + 0.5));
  }
}

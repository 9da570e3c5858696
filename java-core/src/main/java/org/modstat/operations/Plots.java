package org.modstat.operations;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.modstat.core.Series;
import org.modstat.plots.Fields;
import org.modstat.plots.Picture;

/** Joins a result's fields to the description of its plots. */
public final class Plots {
  private Plots() {}

  /** A result's fields, as a plot reads them. */
  public static Fields fields(Map<String, Object> result, Series series) {
    return new Fields(path -> at(result, path), "", series);
  }

  static void add(
      Map<String, Object> result, Series series, Function<Fields, List<Picture>> panels) {
    result.put("plots", panels.apply(fields(result, series)).stream().map(Picture::data).toList());
  }

  private static Object at(Map<String, Object> result, String path) {
    Object part = result;
    for (String name : path.split("\\.")) {
      part = part instanceof Table table ? table.columns() : part;
      part = part instanceof Map<?, ?> map ? map.get(name) : null;
    }
    if (part instanceof Vector vector) {
      return vector.numbers() != null ? vector.numbers() : vector.others();
    }
    return part instanceof Number number
        ? new double[] {number.doubleValue()}
        : part instanceof Absent ? null : part;
  }
}

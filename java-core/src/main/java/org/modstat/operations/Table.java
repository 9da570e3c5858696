package org.modstat.operations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Named columns of one length, which a client turns into a data frame. */
public record Table(Map<String, Vector> columns) {
  Table() {
    this(new LinkedHashMap<>());
  }

  static <R> Table of(List<R> rows, List<Field<R>> fields) {
    Table table = new Table();
    for (Field<R> field : fields) {
      List<Object> cells = new ArrayList<>(rows.size());
      for (R row : rows) {
        cells.add(field.valueIn(row));
      }
      table.with(field.name(), Vector.of(field.type(), cells));
    }
    return table;
  }

  /** A table with a row for each of these positions. */
  static Table at(int[] positions) {
    Vector vector = Vector.of(Type.INTEGER, positions);
    return new Table()
        .with("position", vector)
        .with("time", new Vector(Type.TIME, vector.numbers(), null));
  }

  Table with(String name, Vector column) {
    columns.put(name, column);
    return this;
  }

  /** With these columns after the first, as a screen shows only a few. An empty one stays put. */
  Table leading(List<String> names) {
    String first = columns.keySet().iterator().next();
    Table arranged = new Table().with(first, columns.get(first));
    for (String name : names) {
      Vector column = columns.get(name);
      if (IntStream.range(0, column.size()).anyMatch(row -> column.get(row) != null)) {
        arranged.with(name, column);
      }
    }
    arranged.columns.putAll(columns);
    return arranged;
  }

  /** The number of rows. */
  public int rows() {
    return columns.values().iterator().next().size();
  }
}

package org.modstat.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.modstat.core.InputException;
import org.modstat.operations.Rows;
import org.modstat.operations.Time;
import org.modstat.operations.Type;
import org.modstat.operations.Vector;
import scala.Tuple2;
import scala.collection.Seq;

/** One operation as a function of a series and its options. */
final class SeriesFunction implements UDF2<Object, Object, Row> {
  private static final long serialVersionUID = 1;

  /** An option by which a client asks for positions in place of labels, to look up its own. */
  private static final String POSITIONS = "$positions";

  private record Configured(
      Object given, Function<Rows.Source, List<Object>> cells, boolean positions) {}

  private final String operation;
  private final long defaultSeed;

  // Spark passes the options with every row, though they are nearly always the same.
  private transient volatile Configured latest;

  SeriesFunction(String operation, long defaultSeed) {
    this.operation = operation;
    this.defaultSeed = defaultSeed;
  }

  StructType schema() {
    StructType schema = new StructType();
    for (Map.Entry<String, Type> column : new Rows(operation).columns().entrySet()) {
      schema = schema.add(column.getKey(), sqlType(column.getValue()));
    }
    return schema;
  }

  private static DataType sqlType(Type type) {
    return switch (type) {
      case NUMBER -> DataTypes.DoubleType;
      case INTEGER -> DataTypes.LongType;
      case TIME, TEXT -> DataTypes.StringType;
      case BOOLEAN -> DataTypes.BooleanType;
      case NUMBERS -> DataTypes.createArrayType(DataTypes.DoubleType);
      case INTEGERS -> DataTypes.createArrayType(DataTypes.LongType);
      case TIMES -> DataTypes.createArrayType(DataTypes.StringType);
    };
  }

  @Override
  public Row call(Object array, Object given) {
    Configured configured = latest;
    if (configured == null || !Objects.equals(configured.given, given)) {
      configured = configure(given);
      latest = configured;
    }
    Rows.Source series = new SqlSeries(array);
    IntFunction<String> label =
        configured.positions
            ? Integer::toString
            : position -> series.get().observation(position - 1).time().orElse(null);
    return RowFactory.create(
        configured.cells.apply(series).stream().map(cell -> sqlValue(cell, label)).toArray());
  }

  private Configured configure(Object given) {
    // Spark already runs a task on each core.
    Map<String, String> options =
        new HashMap<>(Map.of("seed", Long.toString(defaultSeed), "threads", "1"));
    entries(given)
        .forEach(
            (name, value) -> {
              if (value != null) {
                options.put(
                    name, value instanceof Seq<?> list ? list.mkString(",") : value.toString());
              }
            });
    boolean positions = options.remove(POSITIONS) != null;
    return new Configured(given, new Rows(operation).with(options), positions);
  }

  private static Map<String, Object> entries(Object options) {
    Map<String, Object> entries = new HashMap<>();
    if (options instanceof scala.collection.Map<?, ?> map) {
      for (Object item : ScalaCollections.toList(map)) {
        Tuple2<?, ?> entry = (Tuple2<?, ?>) item;
        entries.put(entry._1().toString(), entry._2());
      }
    } else if (options instanceof Row struct) {
      for (int i = 0; i < struct.size(); i++) {
        entries.put(struct.schema().fieldNames()[i], struct.get(i));
      }
    } else if (options != null) {
      throw new InputException(
          "The options are not a struct or a map. Give named_struct('seed', 1), or null.");
    }
    return entries;
  }

  private static Object sqlValue(Object cell, IntFunction<String> label) {
    if (cell instanceof Time time) {
      return label.apply(time.position());
    }
    if (cell instanceof Vector vector) {
      List<Object> items = new ArrayList<>();
      for (int i = 0; i < vector.size(); i++) {
        items.add(sqlValue(vector.get(i), label));
      }
      return items.toArray();
    }
    return cell instanceof Integer whole ? Long.valueOf(whole) : cell;
  }
}

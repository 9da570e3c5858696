package org.modstat.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.modstat.core.InputException;
import org.modstat.core.Series;
import org.modstat.operations.Rows;
import org.modstat.operations.Time;
import org.modstat.operations.Type;
import org.modstat.operations.Vector;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** One operation as a function of a series and its options. */
record SeriesFunction(String operation, long defaultSeed) implements UDF2<Object, Object, Row> {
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
      case INTEGERS -> DataTypes.createArrayType(DataTypes.LongType);
      case TIMES -> DataTypes.createArrayType(DataTypes.StringType);
    };
  }

  @Override
  public Row call(Object array, Object given) {
    // Spark already runs a task on each core.
    Map<String, String> options =
        new HashMap<>(Map.of("seed", Long.toString(defaultSeed), "threads", "1"));
    entries(given)
        .forEach(
            (name, value) -> {
              if (value != null) {
                options.put(
                    name.toString(),
                    value instanceof Seq<?> list ? list.mkString(",") : value.toString());
              }
            });
    Supplier<Series> series = new SqlSeries(array);
    return RowFactory.create(
        new Rows(operation)
            .row(series, options).stream().map(cell -> sqlValue(cell, series)).toArray());
  }

  private static Map<?, ?> entries(Object options) {
    if (options instanceof scala.collection.Map<?, ?> map) {
      return CollectionConverters.asJava(map);
    }
    Map<String, Object> entries = new HashMap<>();
    if (options instanceof Row struct) {
      for (int i = 0; i < struct.size(); i++) {
        entries.put(struct.schema().fieldNames()[i], struct.get(i));
      }
    } else if (options != null) {
      throw new InputException(
          "The options are not a struct or a map. Give named_struct('seed', 1), or null.");
    }
    return entries;
  }

  private static Object sqlValue(Object cell, Supplier<Series> series) {
    if (cell instanceof Time time) {
      return series.get().observation(time.position() - 1).time().orElse(null);
    }
    if (cell instanceof Vector vector) {
      List<Object> items = new ArrayList<>();
      for (int i = 0; i < vector.size(); i++) {
        items.add(sqlValue(vector.get(i), series));
      }
      return items.toArray();
    }
    return cell instanceof Integer whole ? Long.valueOf(whole) : cell;
  }
}

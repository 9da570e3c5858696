package org.modstat.spark;

import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.internal.SqlApiConf;
import org.modstat.core.InputException;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.core.TimeAxis;
import org.modstat.operations.Rows;
import scala.collection.Seq;

/**
 * A Spark array of numbers, or of (time, value, covariates...) structs, converted when it is first
 * asked for.
 */
final class SqlSeries implements Rows.Source {
  private final Object array;
  private Series series;
  private final List<Map.Entry<String, double[]>> covariates = new ArrayList<>();

  SqlSeries(Object array) {
    this.array = array;
  }

  @Override
  public Series get() {
    if (series == null) {
      series = convert();
    }
    return series;
  }

  @Override
  public List<Map.Entry<String, double[]>> covariates() {
    get();
    return covariates;
  }

  private Series convert() {
    if (!(array instanceof Seq<?> sequence)) {
      throw new InputException("The series is null, or not an array. Give an array of numbers.");
    }
    List<?> items = ScalaCollections.toList(sequence);
    if (items.stream().allMatch(item -> item instanceof Row row && row.size() >= 2)
        && !items.isEmpty()) {
      List<Object> times = items.stream().map(item -> ((Row) item).get(0)).toList();
      Row first = (Row) items.get(0);
      for (int field = 2; field < first.size(); field++) {
        covariates.add(Map.entry(first.schema().fieldNames()[field], column(items, field)));
      }
      return Series.of(column(items, 1), axis(times));
    }
    return Series.of(items.stream().mapToDouble(SqlSeries::number).toArray());
  }

  private static double[] column(List<?> rows, int field) {
    return rows.stream().mapToDouble(row -> number(((Row) row).get(field))).toArray();
  }

  private static double number(Object value) {
    if (value == null) {
      return Double.NaN;
    }
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    throw new InputException(
        "The series has "
            + Text.quoted(value.toString())
            + ", which is not a number. Cast the values to double.");
  }

  private static TimeAxis axis(List<Object> times) {
    Object example = times.stream().filter(time -> time != null).findFirst().orElse(0);
    TimeAxis.Kind kind = TimeAxis.Kind.DATETIME;
    if (example instanceof Number) {
      kind = TimeAxis.Kind.NUMBER;
    } else if (example instanceof Date || example instanceof LocalDate) {
      kind = TimeAxis.Kind.DATE;
    }
    double[] numbers = times.stream().mapToDouble(SqlSeries::time).toArray();
    // An instant is shown, and its season follows the clock, in the session's zone.
    return example instanceof Timestamp || example instanceof Instant
        ? TimeAxis.ofInstants(
            numbers, ZoneId.of(SqlApiConf.get().sessionLocalTimeZone(), ZoneId.SHORT_IDS))
        : TimeAxis.of(kind, numbers);
  }

  private static double time(Object time) {
    if (time == null || time instanceof Number) {
      return number(time);
    }
    if (time instanceof Date date) {
      return time(date.toLocalDate());
    }
    if (time instanceof Timestamp stamp) {
      return time(stamp.toInstant());
    }
    if (time instanceof LocalDateTime local) {
      return time(local.toInstant(ZoneOffset.UTC));
    }
    if (time instanceof LocalDate date) {
      return date.toEpochDay();
    }
    if (time instanceof Instant instant) {
      return instant.getEpochSecond() + instant.getNano() / 1e9;
    }
    // Text sorts by its letters, which is often not the order of the times it spells.
    throw new InputException(
        "The time "
            + Text.quoted(time.toString())
            + " is not a number, date or timestamp. Cast the times to one of those.");
  }
}

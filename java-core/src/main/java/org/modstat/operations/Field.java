package org.modstat.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.modstat.core.Observation;
import org.modstat.core.Text;

/**
 * A named part of a result, or a column of a table.
 *
 * @param <R> what it is read from
 * @param getter may give null, NaN or an empty optional for an absent value, an enum for text, and
 *     an {@link Observation} for a time or for its position
 */
record Field<R>(String name, Type type, Function<? super R, ?> getter) {
  static <R> Field<R> number(String name, Function<? super R, ?> getter) {
    return new Field<>(name, Type.NUMBER, getter);
  }

  static <R> Field<R> integer(String name, Function<? super R, ?> getter) {
    return new Field<>(name, Type.INTEGER, getter);
  }

  static <R> Field<R> time(String name, Function<? super R, ?> getter) {
    return new Field<>(name, Type.TIME, getter);
  }

  static <R> Field<R> text(String name, Function<? super R, ?> getter) {
    return new Field<>(name, Type.TEXT, getter);
  }

  static <R> Field<R> flag(String name, Function<? super R, ?> getter) {
    return new Field<>(name, Type.BOOLEAN, getter);
  }

  static <R> List<Field<R>> joined(List<Field<R>> first, List<Field<R>> second) {
    List<Field<R>> fields = new ArrayList<>(first);
    fields.addAll(second);
    return fields;
  }

  /** The value as plain data, or null. */
  Object valueIn(R source) {
    Object value = getter.apply(source);
    if (value instanceof Optional<?> optional) {
      value = optional.orElse(null);
    } else if (value instanceof OptionalInt optional) {
      value = optional.isPresent() ? Integer.valueOf(optional.getAsInt()) : null;
    } else if (value instanceof OptionalLong optional) {
      value = optional.isPresent() ? Long.valueOf(optional.getAsLong()) : null;
    } else if (value instanceof OptionalDouble optional) {
      value = optional.orElse(Double.NaN);
    }
    if (value instanceof Observation observation) {
      return type == Type.TIME
          ? new Time(observation.position())
          : Integer.valueOf(observation.position());
    }
    if (value instanceof Enum<?> choice) {
      return Text.name(choice);
    }
    return value instanceof Double number && number.isNaN() ? null : value;
  }
}

package org.modstat.operations;

import java.util.Arrays;
import java.util.List;

/**
 * Values of one type. Numeric ones are held in {@code numbers}, with NaN for an absent one, and the
 * rest in {@code others}.
 */
public record Vector(Type type, double[] numbers, List<?> others) {
  static Vector of(double[] values) {
    return new Vector(Type.NUMBER, values, null);
  }

  static Vector of(Type type, int[] values) {
    double[] numbers = new double[values.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = values[i];
    }
    return new Vector(type, numbers, null);
  }

  /** From values as {@link Field#valueIn} gives them. */
  static Vector of(Type type, List<?> values) {
    if (!type.isNumeric()) {
      return new Vector(type, null, values);
    }
    double[] numbers = new double[values.size()];
    Arrays.fill(numbers, Double.NaN);
    for (int i = 0; i < numbers.length; i++) {
      if (values.get(i) instanceof Time time) {
        numbers[i] = time.position();
      } else if (values.get(i) instanceof Number number) {
        numbers[i] = number.doubleValue();
      }
    }
    return new Vector(type, numbers, null);
  }

  /** The number of values. */
  public int size() {
    return numbers == null ? others.size() : numbers.length;
  }

  /** A Double, Long, {@link Time}, String, Boolean or Vector; null if absent. */
  public Object get(int index) {
    if (numbers == null) {
      return others.get(index);
    }
    if (Double.isNaN(numbers[index])) {
      return null;
    }
    return switch (type) {
      case INTEGER -> Long.valueOf((long) numbers[index]);
      case TIME -> new Time((int) numbers[index]);
      default -> Double.valueOf(numbers[index]);
    };
  }
}

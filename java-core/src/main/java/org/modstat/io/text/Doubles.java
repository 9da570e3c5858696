package org.modstat.io.text;

import java.util.Arrays;

/** A growing array of numbers. */
public final class Doubles {
  private double[] values = new double[16];
  private int size;

  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public int size() {
    return size;
  }

  public double get(int index) {
    return values[index];
  }

  /** The numbers, which are shared and not copied, since there may be millions. */
  public double[] toArray() {
    values = values.length == size ? values : Arrays.copyOf(values, size);
    return values;
  }

  public static void reverse(double[] values) {
    for (int i = 0, j = values.length - 1; i < j; i++, j--) {
      double kept = values[i];
      values[i] = values[j];
      values[j] = kept;
    }
  }
}

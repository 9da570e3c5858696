package org.modstat.plots;

import java.util.Arrays;

/**
 * A layer's coordinates.
 *
 * @param path where the result holds them, or null if the layer does
 */
record Values(String path, double[] numbers) {
  static Values of(double... numbers) {
    return new Values(null, numbers);
  }

  static Values repeated(double value, int count) {
    double[] numbers = new double[count];
    Arrays.fill(numbers, value);
    return of(numbers);
  }

  /** The path, or else a list in which what is not finite is null. */
  Object data() {
    return path != null
        ? path
        : Arrays.stream(numbers).mapToObj(each -> Double.isFinite(each) ? each : null).toList();
  }
}

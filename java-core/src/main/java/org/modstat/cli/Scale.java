package org.modstat.cli;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.core.TimeAxis;

/**
 * An axis of a picture.
 *
 * @param pixel where a coordinate lies
 * @param ticks the label at each of a few pixels
 */
record Scale(DoubleUnaryOperator pixel, Map<Double, String> ticks) {
  private static final int TICKS = 5;
  // Far enough outside the picture to be clipped, and near enough for any viewer to draw.
  private static final double FARTHEST = 1e5;

  double[] of(double[] coordinates) {
    return Arrays.stream(coordinates)
        .map(pixel)
        .map(at -> Math.max(-FARTHEST, Math.min(FARTHEST, at)))
        .toArray();
  }

  /** Its ticks are at multiples of 1, 2 or 5 times a power of ten. */
  static Scale between(double low, double high, int from, int to) {
    double half = high / 2 - low / 2;
    DoubleUnaryOperator pixel = value -> from + (to - from) * ((value / 2 - low / 2) / half);
    double rough = half / TICKS * 2;
    double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double step =
        unit * (rough > 7 * unit ? 10 : rough > 3 * unit ? 5 : rough > 1.5 * unit ? 2 : 1);
    Map<Double, String> ticks = new LinkedHashMap<>();
    for (int k = 0; k < 3 * TICKS; k++) {
      double value = (Math.ceil(low / step) + k) * step;
      if (value <= high) {
        ticks.put(pixel.applyAsDouble(value), Text.resolved(value, step));
      }
    }
    return new Scale(pixel, ticks);
  }

  static Scale around(double[] values, int from, int to) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double margin = range.getMax() > range.getMin() ? 0.04 * (range.getMax() - range.getMin()) : 1;
    return between(range.getMin() - margin, range.getMax() + margin, from, to);
  }

  /** From positions, which may lie between two observations, to the series' own times. */
  static Scale ofTimes(Series series, int from, int to) {
    int last = series.length() - 1;
    TimeAxis axis = series.axis().orElse(null);
    if (axis == null) {
      return between(1, last + 1, from, to);
    }
    Scale times = between(axis.time(0), axis.time(last), from, to);
    DoubleUnaryOperator pixel =
        position -> {
          int before = (int) Math.max(0, Math.min(last - 1, position - 1));
          double gap = axis.time(before + 1) - axis.time(before);
          return times.pixel.applyAsDouble(axis.time(before) + (position - 1 - before) * gap);
        };
    if (axis.kind() == TimeAxis.Kind.NUMBER) {
      return new Scale(pixel, times.ticks);
    }
    Map<Double, String> ticks = new LinkedHashMap<>();
    for (int k = 0, index = 0; k < TICKS; k++) {
      while (times.pixel.applyAsDouble(axis.time(index)) < from + (to - from) * (k + 0.3) / TICKS) {
        index++;
      }
      ticks.put(times.pixel.applyAsDouble(axis.time(index)), axis.label(index));
    }
    return new Scale(pixel, ticks);
  }
}

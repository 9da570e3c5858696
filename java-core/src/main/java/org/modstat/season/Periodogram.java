package org.modstat.season;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.modstat.core.Sums;
import org.modstat.noise.NoiseModel;

/** The power of white residuals at each frequency, which is chi-square on 2 degrees of freedom. */
final class Periodogram {
  // The frequencies on each side from which the background of a peak is judged.
  private static final int REACH = 8;
  // The median of a chi-square with two degrees of freedom.
  private static final double MEDIAN = 1.386;
  // Frequencies this much finer than the natural ones, so that no peak falls between two.
  private static final int OVERSAMPLING = 3;
  // Of a series with vast gaps, only the latest steps are laid out.
  private static final int MOST_STEPS = 1 << 17;

  private final double[] power;
  private final int steps;
  private final int size;

  Periodogram(double[] residuals, double[] phases) {
    // The local clock goes back in autumn, so the phases may not be in order.
    DoubleSummaryStatistics range = Arrays.stream(phases).summaryStatistics();
    double last = range.getMax();
    steps = (int) Math.min(MOST_STEPS, last - range.getMin() + 2);
    size = 2 * Integer.highestOneBit(OVERSAMPLING * steps);
    double[][] waves = new double[2][size];
    for (int i = 0; i < residuals.length; i++) {
      if (last - phases[i] < steps) {
        waves[0][(int) Math.round(last - phases[i])] += residuals[i];
      }
    }
    double scale = 2 / (Sums.dot(waves[0], waves[0]) + NoiseModel.NOTHING);
    FastFourierTransformer.transformInPlace(
        waves, DftNormalization.STANDARD, TransformType.FORWARD);
    power = new double[size / 2 + 2];
    for (int k = 0; k < power.length; k++) {
      power[k] = scale * (waves[0][k] * waves[0][k] + waves[1][k] * waves[1][k]);
    }
  }

  /** The power at a frequency, in cycles per step, of at most a half. */
  private double at(double frequency) {
    return power[(int) Math.round(frequency * size)];
  }

  /** How many times the power of white noise there is around a frequency. */
  double background(double frequency) {
    double[] nearby = new double[2 * REACH];
    int count = 0;
    for (int bins = -REACH; bins <= REACH; bins++) {
      double other = frequency + (double) bins / steps;
      if (Math.abs(bins) > 1 && other > 0 && other <= 0.5) {
        nearby[count++] = at(other);
      }
    }
    Arrays.sort(nearby, 0, count);
    return nearby[count / 2] / MEDIAN + NoiseModel.NOTHING;
  }

  /** The power at a frequency over its background. */
  double prominence(double frequency) {
    return at(frequency) / background(frequency);
  }

  /** The prominence of all the harmonics of a whole period, as a normal deviate. */
  double deviate(int period) {
    double sum = 0;
    for (int h = 1; 2 * h <= period; h++) {
      sum += prominence((double) h / period) / (2 * h == period ? 2 : 1);
    }
    return Evidence.deviate(sum, period - 1);
  }

  /** The most prominent peak, from the lowest frequency up, placed by a parabola. */
  double peak(double lowest) {
    int best = size / 2;
    double most = 0;
    int width = REACH * size / steps;
    // Only the highest point of each stretch can be a peak above its background.
    for (int from = (int) Math.ceil(lowest * size); from <= size / 2; from += width) {
      int top = from;
      for (int k = from; k < from + width && k <= size / 2; k++) {
        top = power[k] > power[top] ? k : top;
      }
      double prominence =
          power[top] >= power[top - 1] && power[top] >= power[top + 1]
              ? prominence((double) top / size)
              : 0;
      if (prominence > most) {
        most = prominence;
        best = top;
      }
    }
    double curvature = 2 * power[best] - power[best - 1] - power[best + 1];
    double offset = curvature > 0 ? (power[best + 1] - power[best - 1]) / (2 * curvature) : 0;
    return Math.min(0.5, (best + Math.max(-0.5, Math.min(0.5, offset))) / size);
  }
}

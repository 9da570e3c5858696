package org.modstat.monitoring;

import org.modstat.noise.NoiseModel;

/**
 * What the innovations before each observation predict: their mean, or their least-squares line,
 * with a sandwich variance, and the variance of the most recent. An instance is scratch space for
 * one thread.
 */
final class Past {
  // About how many innovations the recent variance rests on.
  private static final double RECENT = 12;

  private final double[] times;
  private final boolean sloped;
  private final int history;
  private final double[] level;
  private final double[] recent;
  private final double[] memory;
  private final double[] ofLevel;
  private final double[] centre;
  private final double[] slope;
  private final double[] ofBoth;
  private final double[] ofSlope;

  /** For observations at these times, of which those after the history are predicted. */
  Past(double[] times, boolean sloped, int history) {
    this.times = times;
    this.sloped = sloped;
    this.history = history;
    int later = times.length - history;
    memory = new double[later];
    level = new double[later];
    recent = new double[later];
    ofLevel = new double[later];
    centre = new double[sloped ? later : 0];
    slope = new double[centre.length];
    ofBoth = new double[centre.length];
    ofSlope = new double[centre.length];
  }

  /** Takes the innovations about the history's fit. */
  void learn(double[] u) {
    Leftover leftover = new Leftover();
    double sum = 0;
    double squares = 0;
    double fading = 0;
    double fadingCount = 0;
    double sumTime = 0;
    double timeTime = 0;
    double timeValue = 0;
    double timeSquares = 0;
    double timeTimeSquares = 0;
    // The first value has no forecast, and so is no innovation.
    for (int i = 1; i < u.length; i++) {
      double time = times[i];
      double error = u[i];
      if (i >= history) {
        int k = i - history;
        double share = 1.0 / (i - 1);
        memory[k] = leftover.coefficient();
        level[k] = sum * share;
        recent[k] = fading / fadingCount;
        ofLevel[k] = squares * share * share;
        if (sloped) {
          double mean = sumTime * share;
          double spread = timeTime - mean * sumTime;
          centre[k] = mean;
          slope[k] = (timeValue - mean * sum) / spread;
          ofBoth[k] = (timeSquares - mean * squares) * share / spread;
          ofSlope[k] =
              (timeTimeSquares - mean * (2 * timeSquares - mean * squares)) / (spread * spread);
        }
        error -= prediction(i, time);
      }
      double square = error * error;
      sum += u[i];
      squares += square;
      fading += square - fading * (1 / RECENT);
      fadingCount += 1 - fadingCount * (1 / RECENT);
      leftover.add(error / Math.sqrt(fading / fadingCount + NoiseModel.NOTHING));
      if (sloped) {
        sumTime += time;
        timeTime += time * time;
        timeValue += time * u[i];
        timeSquares += time * square;
        timeTimeSquares += time * time * square;
      }
    }
  }

  /** What the observations before {@code start} predict at a time. */
  double prediction(int start, double time) {
    int k = start - history;
    return sloped ? level[k] + slope[k] * (time - centre[k]) : level[k];
  }

  /** The variance of that prediction. */
  double uncertainty(int start, double time) {
    int k = start - history;
    if (!sloped) {
      return ofLevel[k];
    }
    double ahead = time - centre[k];
    return ofLevel[k] + ahead * (2 * ofBoth[k] + ahead * ofSlope[k]);
  }

  /** The {@link Leftover} coefficient of the innovations before {@code start}. */
  double memory(int start) {
    return memory[start - history];
  }

  /** The variance of the innovations just before {@code start}. */
  double recentVariance(int start) {
    return recent[start - history];
  }
}

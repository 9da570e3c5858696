package org.modstat.noise;

/** The weighted products of a series, its last value and its memory, summed along the series. */
final class LagSums {
  private final double[] weights;
  private final boolean hasMemory;
  private final double decay;

  double last;
  double memory;
  double valueValue;
  double lagLag;
  double lagValue;
  double lagMemory;
  double memoryMemory;
  double memoryValue;

  LagSums(Terms terms, double[] weights) {
    this.weights = weights;
    hasMemory = terms.hasMemory();
    decay = terms.decay();
  }

  /** Starts at the first value, which stands for all those before it. */
  void start(double first) {
    clear();
    last = first;
    memory = first;
    valueValue = weights[0] * first * first;
  }

  /** Empties the sums, and keeps the place in the series. */
  void clear() {
    valueValue = 0;
    lagLag = 0;
    lagValue = 0;
    lagMemory = 0;
    memoryMemory = 0;
    memoryValue = 0;
  }

  /** Goes on through a stretch of a series less a level. */
  void add(double[] x, int from, int to, double level) {
    double[] w = weights;
    double l = last;
    double m = memory;
    double vv = 0;
    double ll = 0;
    double lv = 0;
    double lm = 0;
    double mm = 0;
    double mv = 0;
    for (int i = from; i < to; i++) {
      double v = x[i] - level;
      vv += w[i] * v * v;
      ll += w[i] * l * l;
      lv += w[i] * l * v;
      if (hasMemory) {
        lm += w[i] * l * m;
        mm += w[i] * m * m;
        mv += w[i] * m * v;
        m = FadingMean.next(m, l, decay);
      }
      l = v;
    }
    last = l;
    memory = m;
    valueValue += vv;
    lagLag += ll;
    lagValue += lv;
    lagMemory += lm;
    memoryMemory += mm;
    memoryValue += mv;
  }
}

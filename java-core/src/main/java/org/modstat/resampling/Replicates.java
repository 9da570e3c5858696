package org.modstat.resampling;

import java.util.Arrays;
import java.util.OptionalInt;

/** The simulated values of a statistic. */
public final class Replicates {
  /** Values that agree to this relative precision are tied: discrete data tie often. */
  public static final double TIE = 1e-10;

  private final double[] values;
  private final int cap;
  private OrderStatistics ranked;

  /** Takes over an array of finite values. */
  public Replicates(double[] values) {
    this(values, 0);
  }

  Replicates(double[] values, int cap) {
    this.values = values;
    this.cap = cap;
  }

  /** The most that could have been drawn, if their number was not fixed. */
  public OptionalInt cap() {
    return cap == 0 ? OptionalInt.empty() : OptionalInt.of(cap);
  }

  /** The number of replicates. */
  public int count() {
    return values.length;
  }

  /** The statistic of a replicate, from 0. */
  public double get(int replicate) {
    return values[replicate];
  }

  /** The replicates of the statistic over a constant. */
  public Replicates dividedBy(double divisor) {
    return new Replicates(Arrays.stream(values).map(value -> value / divisor).toArray());
  }

  /** The sizes of the replicates. */
  public Replicates sizes() {
    return new Replicates(Arrays.stream(values).map(Math::abs).toArray());
  }

  /** (1 + the number of replicates at least as large in size) / (count + 1). */
  public double pValue(double statistic) {
    double threshold = Math.abs(statistic) * (1 - TIE);
    int atLeast = 0;
    for (double value : values) {
      // The sign bit of the difference counts without a branch, which would often be mispredicted.
      atLeast += (int) (~Double.doubleToRawLongBits(Math.abs(value) - threshold) >>> 63);
    }
    return (1.0 + atLeast) / (values.length + 1);
  }

  /** The quantile at a probability above 0, interpolated as R's type 7. */
  public double quantile(double probability) {
    double rank = (values.length - 1) * probability;
    int below = (int) rank;
    double lower = atRank(below);
    return rank == below ? lower : lower + (rank - below) * (atRank(below + 1) - lower);
  }

  /** The replicate at this place, from 0, in rising order. */
  public synchronized double atRank(int rank) {
    if (ranked == null) {
      ranked = new OrderStatistics(values);
    }
    return ranked.at(rank);
  }
}

package org.modstat.leastsquares;

import java.util.Arrays;
import org.modstat.core.Standardized;

/** A variable brought to a size near 1: (x - centre) / unit. */
public record Scaled(double[] values, double centre, double unit, double resolution) {
  /** Only beside an intercept can a variable be centred, which keeps a large offset harmless. */
  public static Scaled of(double[] x, boolean centred) {
    Standardized z = Standardized.ofAny(x);
    if (centred) {
      return new Scaled(z.values(), z.mean(), z.unit(), z.resolution());
    }
    double unit = Math.max(z.unit(), Math.scalb(1.0, Math.getExponent(z.mean())));
    double[] values = Arrays.stream(x).map(value -> value / unit).toArray();
    return new Scaled(values, 0, unit, z.resolution() * z.unit() / unit);
  }
}

package org.modstat.simulation;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Progress;
import org.modstat.resampling.Streams;

/** The error process e_i, driven by standard normal innovations z_i. */
public final class Errors {
  /** The families. All have mean 0, and all but the last are stationary with variance 1. */
  public enum Kind {
    /** White noise. */
    INDEPENDENT("independent", Double.NaN),
    /** Section 3.2: theta |previous| + sqrt(1 - theta^2) z_i, standardized; theta is 0.4. */
    B1("B1", 0.4),
    /** Section 3.2: the sum of (j + 1)^-beta z_(i-j), cut after 1,000 terms; beta is 3. */
    B2("B2", 3),
    /** A first-order autoregression; its coefficient is 0.5. */
    AR("AR", 0.5),
    /** Section 3.3: e_i = phi e_(i-1) + z_i, where phi goes from 0.3 to 0.8 half-way. */
    CHANGING_CORRELATION("changing-correlation", Double.NaN);

    private final String name;
    private final double defaultParameter;

    Kind(String name, double defaultParameter) {
      this.name = name;
      this.defaultParameter = defaultParameter;
    }

    /** Whether the family has a parameter. */
    public boolean hasParameter() {
      return !Double.isNaN(defaultParameter);
    }
  }

  private static final int B2_TERMS = 1_000;
  private static final int B2_STRETCH = 2_048;
  private static final double EARLY_CORRELATION = 0.3;
  private static final double LATE_CORRELATION = 0.8;

  private final Kind kind;
  private final double parameter;
  private final double[] lagWeights;

  private Errors(Kind kind, double parameter) {
    this.kind = kind;
    this.parameter = parameter + 0.0; // makes -0.0 the same design as 0.0
    this.lagWeights = kind == Kind.B2 ? lagWeights(parameter) : null;
  }

  /** A family with its default parameter. */
  public static Errors of(Kind kind) {
    return new Errors(kind, kind.defaultParameter);
  }

  /** A family with a parameter: between -1 and 1 for B1 and AR, and above 0.5 for B2. */
  public static Errors of(Kind kind, double parameter) {
    if (!kind.hasParameter()) {
      throw new InputException(
          "errors = \"" + kind.name + "\" has no parameter. Leave it out, or choose AR, B1 or B2.");
    }
    if (kind == Kind.B2
        ? !(parameter > 0.5 && Double.isFinite(parameter))
        : !(Math.abs(parameter) < 1)) {
      String range = kind == Kind.B2 ? "above 0.5" : "above -1 and below 1";
      throw Checks.outOfRange(
          "parameter", parameter, "a number " + range + " for " + kind.name + " errors");
    }
    return new Errors(kind, parameter);
  }

  /** The family. */
  public Kind kind() {
    return kind;
  }

  /** The parameter, if the family has one. */
  public OptionalDouble parameter() {
    return kind.hasParameter() ? OptionalDouble.of(parameter) : OptionalDouble.empty();
  }

  /** Draws n errors. Each recursion starts in its stationary law, so none needs a burn-in. */
  double[] draw(long key, int n, Progress progress) {
    return switch (kind) {
      case INDEPENDENT -> Streams.normals(key, n);
      case B1 -> threshold(Streams.normals(key, n + 1));
      case B2 -> movingAverage(Streams.normals(key, n + B2_TERMS - 1), n, progress);
      case AR -> autoregression(Streams.normals(key, n));
      case CHANGING_CORRELATION -> changingCorrelation(Streams.normals(key, n));
    };
  }

  private double[] threshold(double[] z) {
    double innovation = Math.sqrt(1 - parameter * parameter);
    double mean = parameter * Math.sqrt(2 / Math.PI);
    double deviation = Math.sqrt(1 - mean * mean);
    double[] errors = new double[z.length - 1];
    double state = z[0];
    for (int i = 0; i < errors.length; i++) {
      state = parameter * Math.abs(state) + innovation * z[i + 1];
      errors[i] = (state - mean) / deviation;
    }
    return errors;
  }

  private double[] movingAverage(double[] z, int n, Progress progress) {
    double[] errors = new double[n];
    for (int from = 0; from < n; from += B2_STRETCH) {
      progress.advance(0);
      int to = Math.min(n, from + B2_STRETCH);
      for (int lag = 0; lag < B2_TERMS; lag++) {
        for (int i = from; i < to; i++) {
          errors[i] += lagWeights[lag] * z[i + B2_TERMS - 1 - lag];
        }
      }
    }
    return errors;
  }

  private static double[] lagWeights(double beta) {
    double[] weights = new double[B2_TERMS];
    double squares = 0;
    for (int lag = 0; lag < B2_TERMS; lag++) {
      weights[lag] = StrictMath.pow(lag + 1, -beta);
      squares += weights[lag] * weights[lag];
    }
    double norm = Math.sqrt(squares);
    return Arrays.stream(weights).map(weight -> weight / norm).toArray();
  }

  private double[] autoregression(double[] z) {
    double innovation = Math.sqrt(1 - parameter * parameter);
    for (int i = 1; i < z.length; i++) {
      z[i] = parameter * z[i - 1] + innovation * z[i];
    }
    return z;
  }

  private static double[] changingCorrelation(double[] z) {
    z[0] /= Math.sqrt(1 - EARLY_CORRELATION * EARLY_CORRELATION);
    for (int i = 1; i < z.length; i++) {
      z[i] += (i < z.length / 2 ? EARLY_CORRELATION : LATE_CORRELATION) * z[i - 1];
    }
    return z;
  }

  /** The family's name. */
  @Override
  public String toString() {
    return kind.name;
  }
}

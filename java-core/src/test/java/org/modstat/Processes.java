package org.modstat;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.modstat.resampling.Streams;

/** Simulated series, and bounds on how often something happens over many of them. */
public final class Processes {
  private static final double STANDARD_ERRORS = 3;

  private Processes() {}

  /** Independent normal noise. Seeds are mixed first, since neighbouring ones start alike. */
  public static double[] white(long seed, int n) {
    return Data.noise(Streams.key(seed, n), n);
  }

  public static double[] autoregression(long seed, int n, IntToDoubleFunction phi) {
    double[] x = white(seed, n);
    for (int i = 1; i < n; i++) {
      x[i] += phi.applyAsDouble(i) * x[i - 1];
    }
    return x;
  }

  /** AR(0.8) with MA(-0.5): a weak first lag, and a long memory. */
  public static double[] arma(long seed, int n) {
    double[] u = white(seed, n);
    double[] x = u.clone();
    for (int i = 1; i < n; i++) {
      x[i] += 0.8 * x[i - 1] - 0.5 * u[i - 1];
    }
    return x;
  }

  public static double[] tabulate(int n, IntToDoubleFunction value) {
    return IntStream.range(0, n).mapToDouble(value).toArray();
  }

  public static double sine(double time, double period) {
    return Math.sin(2 * Math.PI * time / period);
  }

  public static double[] plus(double[] x, IntToDoubleFunction signal) {
    double[] sum = new double[x.length];
    Arrays.setAll(sum, i -> x[i] + signal.applyAsDouble(i));
    return sum;
  }

  public static double[] times(double[] x, IntToDoubleFunction scale) {
    double[] product = new double[x.length];
    Arrays.setAll(product, i -> x[i] * scale.applyAsDouble(i));
    return product;
  }

  /** The paper's scale A1. */
  public static double[] scaleStep(double[] x) {
    return times(x, i -> i < x.length / 2 ? 0.2 : 0.6);
  }

  /**
   * Fails if the event's rate over the seeds is above {@code accepted}. That may exceed the rate
   * that is expected by three standard errors, and no more.
   */
  public static void assertRateAtMost(
      double expected, double accepted, int seeds, IntPredicate event) {
    long most = (long) (accepted * seeds + 1e-9);
    double error = Math.sqrt(expected * (1 - expected) * seeds);
    assertTrue(
        most <= expected * seeds + STANDARD_ERRORS * error + 1e-9,
        "This accepts too much: " + accepted);
    long count = IntStream.range(0, seeds).filter(event).count();
    assertTrue(count <= most, count + " of " + seeds + " went wrong, and " + most + " may");
  }

  public static void assertRateAtLeast(
      double expected, double accepted, int seeds, IntPredicate event) {
    assertRateAtMost(1 - expected, 1 - accepted, seeds, event.negate());
  }

  /**
   * For what is plain to the eye, and so should fail only by a false alarm of 5 or 10%. It accepts
   * 23 of 30.
   */
  public static void assertMostly(IntPredicate event) {
    assertRateAtLeast(0.9, 0.76, 30, event);
  }
}

package org.modstat.io.numbers;

/**
 * Rounds decimal digits to the nearest double where that is easy. Double.parseDouble would take
 * half the time of reading a file written at full precision.
 */
final class Decimals {
  private static final long TOO_LONG = -1;

  /** All the powers of ten that a double holds exactly. */
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  // Far more than the rounding error of the correction, which is about 2e-16 of it.
  private static final double MARGIN = 1e-12;

  private Decimals() {}

  /** Appends a digit, or marks the digits as too many for a long. */
  static long append(long digits, int digit) {
    return digits < 0 || digits >= 900_000_000_000_000_000L ? TOO_LONG : digits * 10 + digit;
  }

  /** The double nearest to digits / 10^scale, or NaN if it takes more care to find. */
  static double toDouble(long digits, int scale) {
    if (digits < 0 || scale < 0 || scale >= POWERS_OF_TEN.length) {
      return Double.NaN;
    }
    double power = POWERS_OF_TEN[scale];
    double high = digits;
    double quotient = high / power;
    long low = digits - (long) high;
    if (low == 0) {
      return quotient; // Both operands were exact.
    }
    double correction = (Math.fma(-quotient, power, high) + low) / power;
    double rounded = quotient + correction * (1 - MARGIN);
    return rounded == quotient + correction * (1 + MARGIN) ? rounded : Double.NaN;
  }
}

package org.modstat.resampling;

/**
 * Random bits as a fixed function of (seed, replicate, position), built on SplitMix64's mixer.
 *
 * <p>Nothing is stateful, so no result depends on threads or on the order of the work. Observation
 * i of a replicate has the sign -1 when bit i % 64 of word i / 64 is set, and +1 otherwise.
 */
public final class Streams {
  private static final long WORD_STEP = 0x9e3779b97f4a7c15L;
  private static final long REPLICATE_STEP = 0xd1b54a32d192ed03L;

  private Streams() {}

  /** The key of one replicate's stream. It also serves as the seed of a family of streams. */
  public static long key(long seed, long replicate) {
    return mix(mix(seed + WORD_STEP) + (replicate + 1) * REPLICATE_STEP);
  }

  /** The 64 bits at an index of a stream. */
  public static long word(long key, long index) {
    return mix(key + (index + 1) * WORD_STEP);
  }

  /** The 64 bits at an index of each of several streams. */
  public static void words(long[] keys, long index, long[] words) {
    long step = (index + 1) * WORD_STEP;
    for (int lane = 0; lane < keys.length; lane++) {
      words[lane] = mix(keys[lane] + step);
    }
  }

  /** The sign of an observation, counted from 0. */
  public static double sign(long key, int observation) {
    return 1 - 2 * (int) (word(key, observation >>> 6) >>> observation & 1);
  }

  /** Writes each value times its sign into {@code signed}. */
  public static void applySigns(long key, double[] values, double[] signed) {
    for (int from = 0; from < values.length; from += Long.SIZE) {
      long bits = word(key, from >>> 6);
      int to = Math.min(values.length, from + Long.SIZE);
      for (int i = from; i < to; i++, bits >>>= 1) {
        signed[i] = Double.longBitsToDouble(Double.doubleToRawLongBits(values[i]) ^ bits << 63);
      }
    }
  }

  /** A whole number from 0 up to, but not including, {@code bound}, each equally likely. */
  public static int below(long key, int index, int bound) {
    return (int) Math.multiplyHigh(word(key, index) >>> 1, 2L * bound);
  }

  /** Standard normal values by the polar method, with StrictMath so that JVMs agree. */
  public static double[] normals(long key, int count) {
    double[] normals = new double[count];
    long index = 0;
    for (int i = 0; i < count; ) {
      double u = word(key, index++) * 0x1p-63;
      double v = word(key, index++) * 0x1p-63;
      double radius = u * u + v * v;
      if (radius > 0 && radius < 1) {
        double factor = Math.sqrt(-2 * StrictMath.log(radius) / radius);
        normals[i++] = u * factor;
        if (i < count) {
          normals[i++] = v * factor;
        }
      }
    }
    return normals;
  }

  private static long mix(long state) {
    long z = (state ^ state >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}

package org.modstat.noise;

import java.util.Arrays;
import org.modstat.core.Sums;

/**
 * The one rule for a spike: a size is one if the tail of the others, taken as exponential, would
 * seldom reach it. A long tail reaches far, so storms and large counts are no spikes.
 */
public final class Tail {
  // How often an exponential tail goes beyond its reach. About 2% of such series lose a value.
  private static final double CHANCE = 0.007;
  // The largest sizes, from which the scale of the tail is judged: at most, and at least.
  private static final int MOST = 15;
  private static final int LEAST = 4;

  private final double[] falling;
  private final double quantum;

  /**
   * The tail of the sizes above a floor.
   *
   * @param quantum the least scale that it can have: counts go up in whole steps
   */
  public Tail(double[] sizes, double floor, double quantum) {
    falling = Arrays.stream(sizes).filter(size -> size > floor).map(size -> -size).toArray();
    Arrays.sort(falling);
    Arrays.setAll(falling, i -> -falling[i]);
    this.quantum = quantum;
  }

  /** That of the moves between neighbours, where they move at all. */
  public static Tail ofMoves(double[] x) {
    double[] moves = new double[x.length - 1];
    Arrays.setAll(moves, i -> Math.abs(x[i + 1] - x[i]));
    return new Tail(moves, 0, quantum(x));
  }

  /** The least move between neighbours, other than none. */
  public static double quantum(double[] x) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < x.length; i++) {
      least = x[i] == x[i - 1] ? least : Math.min(least, Math.abs(x[i] - x[i - 1]));
    }
    return Double.isFinite(least) ? least : 0;
  }

  /** How far a further size could be, and be no spike. */
  public double reach() {
    return reachWithout(0);
  }

  /**
   * The reach of the sizes that are no spikes, or infinity if none is one.
   *
   * @param room the most that can be spikes
   * @param least the size that a spike must exceed in any case
   */
  public double limit(int room, double least) {
    for (int count = Math.min(room, falling.length); count > 0; count--) {
      double reach = falling[count - 1] > least ? reachWithout(count) : Double.POSITIVE_INFINITY;
      if (falling[count - 1] > reach) {
        return Math.max(least, reach);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private double reachWithout(int largest) {
    int count = Math.min(MOST, falling.length - 1 - largest);
    if (count < LEAST) {
      return Double.POSITIVE_INFINITY;
    }
    double excess = Sums.mean(falling, largest, largest + count) - falling[largest + count];
    return falling[largest]
        + Math.max(quantum, excess) * count * (StrictMath.pow(CHANCE, -1.0 / count) - 1);
  }
}

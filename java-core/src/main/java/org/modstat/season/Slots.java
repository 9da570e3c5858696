package org.modstat.season;

import java.util.Arrays;

/**
 * The places in a cycle at which observations fall.
 *
 * @param slots that of each observation
 * @param turns how far round the cycle each slot is, as a share of it
 */
record Slots(int[] slots, double[] turns) {
  // So many places give a sine wave within a two-thousandth of its size.
  private static final int MOST = 4_096;

  int count() {
    return turns.length;
  }

  /** One for each step of the cycle. */
  static Slots ofSteps(double period, double[] phases) {
    return even((int) Math.rint(period), period, phases);
  }

  /** Enough for its harmonics to be exact, or all but. */
  static Slots of(double period, double[] phases) {
    if (period <= MOST && areWhole(period, phases)) {
      return ofSteps(period, phases);
    }
    if (phases.length > MOST) {
      return even(MOST, period, phases);
    }
    int[] own = new int[phases.length];
    Arrays.setAll(own, i -> i);
    return new Slots(own, Arrays.stream(phases).map(phase -> phase % period / period).toArray());
  }

  /** Whether each cycle has the same steps. */
  static boolean areWhole(double period, double[] phases) {
    boolean whole = period == Math.rint(period);
    for (int i = 0; whole && i < phases.length; i++) {
      whole = phases[i] == Math.rint(phases[i]);
    }
    return whole;
  }

  private static Slots even(int count, double period, double[] phases) {
    int[] slots = new int[phases.length];
    double perStep = count / period;
    Arrays.setAll(slots, i -> Math.floorMod(Math.round(phases[i] * perStep), count));
    double[] turns = new double[count];
    Arrays.setAll(turns, slot -> (double) slot / count);
    return new Slots(slots, turns);
  }
}

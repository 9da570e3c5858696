package org.modstat.season;

import java.util.Arrays;
import java.util.List;
import org.modstat.leastsquares.Fold;

/**
 * One cycle of a season.
 *
 * @param period in steps of the series
 * @param harmonics how many are fitted
 * @param inFull whether it has a mean for each step in their place
 * @param breaks the phases at which it takes a new size and shape, in order
 */
public record Cycle(double period, int harmonics, boolean inFull, List<Double> breaks) {
  // Frequencies that differ by less are one harmonic.
  private static final double SAME = 1e-9;

  static Cycle smooth(double period, int harmonics) {
    return new Cycle(period, harmonics, false, List.of());
  }

  static Cycle full(double period) {
    return new Cycle(period, (int) (period / 2), true, List.of());
  }

  Cycle brokenAt(List<Double> phases) {
    return new Cycle(period, harmonics, inFull, phases);
  }

  /** The number of free coefficients in a spell. */
  int freedom() {
    return inFull ? (int) Math.rint(period) - 1 : 2 * harmonics;
  }

  /** Whether a wave of this frequency is one of the harmonics that are fitted. */
  boolean has(double frequency) {
    return isMultipleOf(1 / frequency) && frequency * period < harmonics + 0.5;
  }

  boolean isMultipleOf(double shorter) {
    double times = period / shorter;
    return times > 0.5 && Math.abs(times - Math.rint(times)) < SAME;
  }

  /** Whether its means hold all of a shorter cycle. */
  boolean holds(Cycle shorter) {
    return inFull && shorter.period < period && isMultipleOf(shorter.period);
  }

  /** Its terms at some phases, less the harmonics that an earlier season has. */
  Fold fold(double[] phases, Season earlier) {
    Slots slots = inFull ? Slots.ofSteps(period, phases) : Slots.of(period, phases);
    int[] cells = slots.slots();
    double[] starts = breaks.stream().mapToDouble(phase -> phase).toArray();
    for (int i = 0; i < cells.length && starts.length > 0; i++) {
      int found = Arrays.binarySearch(starts, phases[i]);
      cells[i] += slots.count() * (found >= 0 ? found + 1 : -found - 1);
    }
    return new Fold(
        cells,
        starts.length + 1,
        inFull
            ? new Means(slots.count())
            : new Waves(slots.turns(), earlier.newColumns(period, harmonics)));
  }
}

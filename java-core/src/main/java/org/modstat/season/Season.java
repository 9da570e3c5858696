package org.modstat.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.modstat.leastsquares.Fold;
import org.modstat.leastsquares.Folds;

/** The cycles of a series. */
public record Season(List<Cycle> cycles) {
  /** No cycle. */
  public static final Season NONE = new Season(List.of());

  /** In fewer turns, an event, a step or slow noise can pass for a cycle. */
  static final int MANY_TURNS = 8;

  /** Without the cycles that have few turns in a span. */
  public Season frequentIn(double span) {
    return new Season(
        cycles.stream().filter(cycle -> cycle.period() * MANY_TURNS <= span).toList());
  }

  /** The periods, shortest first. */
  public List<Double> periods() {
    return cycles.stream().map(Cycle::period).sorted().toList();
  }

  Season and(Cycle cycle) {
    return new Season(Stream.concat(cycles.stream(), Stream.of(cycle)).toList());
  }

  Season with(int k, Cycle cycle) {
    List<Cycle> others = new ArrayList<>(cycles);
    others.set(k, cycle);
    return new Season(List.copyOf(others));
  }

  /** The number of free coefficients, if no cycle changes. */
  int freedom() {
    return cycles.stream().filter(this::isFitted).mapToInt(Cycle::freedom).sum();
  }

  /** With the cycles of the variance too, unless they are these or their harmonics. */
  public Season and(Season ofVariance) {
    Season all = this;
    for (Cycle cycle : ofVariance.cycles) {
      if (cycles.stream().noneMatch(own -> own.isMultipleOf(cycle.period()))) {
        all = all.and(cycle);
      }
    }
    return all;
  }

  /** Whether a cycle has terms of its own: the means of a week hold a day too. */
  boolean isFitted(Cycle cycle) {
    return cycles.stream().noneMatch(longer -> longer.holds(cycle));
  }

  /** Its terms at some phases. Their coefficients serve at any others. */
  public Folds folds(double[] phases) {
    List<Fold> folds = new ArrayList<>();
    Season earlier = NONE;
    // Means cannot leave a harmonic out, so they come first.
    for (Cycle cycle :
        cycles.stream().sorted(Comparator.comparing(own -> !own.inFull())).toList()) {
      if (isFitted(cycle)) {
        folds.add(cycle.fold(phases, earlier));
        earlier = earlier.and(cycle);
      }
    }
    return new Folds(List.copyOf(folds));
  }

  /**
   * For each of a further cycle's first harmonics, how many of its cosine and sine are new. A wave
   * of two steps has no sine.
   */
  int[] newColumns(double period, int harmonics) {
    int[] counts = new int[harmonics];
    Arrays.setAll(counts, h -> has((h + 1) / period) ? 0 : 2 * (h + 1) == period ? 1 : 2);
    return counts;
  }

  private boolean has(double frequency) {
    for (Cycle cycle : cycles) {
      if (cycle.has(frequency)) {
        return true;
      }
    }
    return false;
  }
}

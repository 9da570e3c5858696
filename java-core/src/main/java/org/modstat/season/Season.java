package org.modstat.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modstat.leastsquares.Columns;

/** The cycles of a series, each fitted by its first few harmonics. */
public record Season(List<Cycle> cycles) {
  /** No cycle. */
  public static final Season NONE = new Season(List.of());

  // Frequencies that differ by less are one harmonic.
  private static final double SAME = 1e-9;
  // Turning by one step is far quicker than a cosine, and so few turns gather little rounding.
  private static final int TURNS = 32;

  /** A cycle whose period is in steps of the series. */
  public record Cycle(double period, int harmonics) {}

  /** The periods, shortest first. */
  public List<Double> periods() {
    return cycles.stream().map(Cycle::period).sorted().toList();
  }

  Season and(Cycle cycle) {
    List<Cycle> more = new ArrayList<>(cycles);
    more.add(cycle);
    return new Season(List.copyOf(more));
  }

  /** The cosine and the sine of each harmonic at these phases. */
  public Columns columns(double[] phases) {
    Columns columns = Columns.NONE;
    Season earlier = NONE;
    for (Cycle cycle : cycles) {
      for (Columns harmonic : earlier.newHarmonics(cycle, phases)) {
        columns = columns.and(harmonic);
      }
      earlier = earlier.and(cycle);
    }
    return columns;
  }

  /** The columns that each harmonic of a further cycle adds: a week shares some with a day. */
  private List<Columns> newHarmonics(Cycle cycle, double[] phases) {
    int n = phases.length;
    double[][] first = firstHarmonic(cycle.period, phases);
    double[] cosine = first[0];
    double[] sine = first[1];
    List<Columns> harmonics = new ArrayList<>();
    for (int h = 1; h <= cycle.harmonics; h++) {
      if (h > 1) {
        double[] nextCosine = new double[n];
        double[] nextSine = new double[n];
        for (int i = 0; i < n; i++) {
          nextCosine[i] = cosine[i] * first[0][i] - sine[i] * first[1][i];
          nextSine[i] = sine[i] * first[0][i] + cosine[i] * first[1][i];
        }
        cosine = nextCosine;
        sine = nextSine;
      }
      harmonics.add(
          new Columns(Arrays.copyOf(new double[][] {cosine, sine}, newColumns(cycle.period, h))));
    }
    return harmonics;
  }

  /** How many of a harmonic's cosine and sine are new. A wave of two steps has no sine. */
  int newColumns(double period, int harmonic) {
    return has(harmonic / period) ? 0 : 2 * harmonic == period ? 1 : 2;
  }

  /** The cosine and the sine of a cycle at these phases. */
  static double[][] firstHarmonic(double period, double[] phases) {
    double[][] wave = new double[2][phases.length];
    double stepCosine = StrictMath.cos(2 * Math.PI / period);
    double stepSine = StrictMath.sin(2 * Math.PI / period);
    int whole = (int) period;
    for (int i = 0; i < phases.length; i++) {
      if (i >= whole && phases[i] - phases[i - whole] == period) {
        wave[0][i] = wave[0][i - whole];
        wave[1][i] = wave[1][i - whole];
      } else if (i % TURNS > 0 && phases[i] - phases[i - 1] == 1) {
        wave[0][i] = wave[0][i - 1] * stepCosine - wave[1][i - 1] * stepSine;
        wave[1][i] = wave[1][i - 1] * stepCosine + wave[0][i - 1] * stepSine;
      } else {
        double angle = 2 * Math.PI * (phases[i] % period) / period;
        wave[0][i] = StrictMath.cos(angle);
        wave[1][i] = StrictMath.sin(angle);
      }
    }
    return wave;
  }

  private boolean has(double frequency) {
    for (Cycle cycle : cycles) {
      double harmonic = frequency * cycle.period;
      if (Math.abs(harmonic - Math.rint(harmonic)) < SAME && harmonic < cycle.harmonics + 0.5) {
        return true;
      }
    }
    return false;
  }
}

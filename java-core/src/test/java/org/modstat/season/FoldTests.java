package org.modstat.season;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.modstat.leastsquares.Columns;
import org.modstat.leastsquares.Regressors;
import org.modstat.resampling.Streams;

class FoldTests {
  @Property(seed = "1", tries = 200)
  void wavesFitWhatTheirColumnsWould(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 200) int quarters) {
    int n = 300;
    double period = quarters / 4.0;
    Random random = new Random(seed);
    double[] phases = random.doubles(n).map(u -> u < 0.1 ? 3 : 1).toArray();
    Arrays.parallelPrefix(phases, Double::sum);
    double[] weights = random.doubles(n, 0.1, 3).toArray();
    Columns base = new Columns(Columns.ones(n), Streams.normals(seed + 1, n));
    double[] response = Streams.normals(seed, n);
    Cycle cycle = Cycle.smooth(period, (int) Math.min(12, period / 2));
    int[] counts = Season.NONE.newColumns(period, cycle.harmonics());
    Columns all = base;
    for (int h = 1; h <= counts.length; h++) {
      double turn = 2 * Math.PI * h / period;
      double[][] pair = {
        Arrays.stream(phases).map(t -> Math.cos(turn * t)).toArray(),
        Arrays.stream(phases).map(t -> Math.sin(turn * t)).toArray()
      };
      all = all.and(new Columns(Arrays.copyOf(pair, counts[h - 1])));
    }
    assertSameFit(all, Season.NONE.and(cycle).folds(phases).beside(base), weights, response);
  }

  @Property(seed = "1", tries = 100)
  void meansInSpellsFitWhatDummiesWould(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int period) {
    int n = 300;
    double[] phases = IntStream.range(0, n).asDoubleStream().toArray();
    double[] weights = new Random(seed).doubles(n, 0.1, 3).toArray();
    Columns base = Columns.periods(100, n).and(new Columns(phases));
    Columns all = base;
    for (int spell = 0; spell < 2; spell++) {
      for (int slot = 1; slot < period; slot++) {
        double[] contrast = new double[n];
        for (int i = spell == 0 ? 0 : 170; i < (spell == 0 ? 170 : n); i++) {
          contrast[i] = i % period == slot ? 1 : i % period == 0 ? -1 : 0;
        }
        all = all.and(new Columns(contrast));
      }
    }
    Season season = Season.NONE.and(Cycle.full(period).brokenAt(List.of(170.0)));
    assertSameFit(all, season.folds(phases).beside(base), weights, Streams.normals(seed, n));
  }

  // The folded fit stops within a hundredth of a standard error, and the noise has a size of 1.
  private static void assertSameFit(
      Regressors naive, Regressors folded, double[] weights, double[] response) {
    double[] expected = response.clone();
    double first = naive.weighted(weights).removeFrom(expected)[0];
    assertEquals(first, folded.weighted(weights).removeFrom(response)[0], 0.01);
    assertArrayEquals(expected, response, 0.01);
  }
}

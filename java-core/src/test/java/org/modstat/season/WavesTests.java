package org.modstat.season;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Columns;
import org.modstat.resampling.Streams;

class WavesTests {
  @Property(seed = "1", tries = 200)
  void explainWhatTheirColumnsWould(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 200) int quarters) {
    int n = 300;
    double period = quarters / 4.0;
    Random random = new Random(seed);
    double[] phases = random.doubles(n).map(u -> u < 0.1 ? 3 : 1).toArray();
    Arrays.parallelPrefix(phases, Double::sum);
    double[] weights = random.doubles(n, 0.1, 3).toArray();
    Columns base = new Columns(Columns.ones(n), Streams.normals(seed + 1, n));
    double[] residuals = Streams.normals(seed, n);
    base.weighted(weights).removeFrom(residuals);

    int[] counts = new int[(int) Math.min(12, period / 2)];
    Arrays.setAll(counts, h -> h == 2 ? 0 : Season.NONE.newColumns(period, h + 1));
    Columns all = base;
    for (int h = 1; h <= counts.length; h++) {
      double turn = 2 * Math.PI * h / period;
      double[][] pair = {
        Arrays.stream(phases).map(t -> Math.cos(turn * t)).toArray(),
        Arrays.stream(phases).map(t -> Math.sin(turn * t)).toArray()
      };
      all = all.and(new Columns(Arrays.copyOf(pair, counts[h - 1])));
    }
    double[] left = residuals.clone();
    all.weighted(weights).removeFrom(left);

    double[][] gram = new double[2][2];
    base.crossProducts(weights, gram);
    Waves waves =
        new Waves(base, gram, Season.firstHarmonic(period, phases), counts, weights, residuals);
    assertEquals(
        Sums.products(weights, residuals, residuals) - Sums.products(weights, left, left),
        waves.normal.solve(waves.products),
        1e-7);
  }
}

package org.modstat.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.modstat.resampling.Streams;

class SteppedFitTests {
  @Property(seed = "1", tries = 300)
  void equalsTheFitOfTheResidualsThemselves(
      @ForAll long seed,
      @ForAll @IntRange(min = 16, max = 3_000) int n,
      @ForAll @IntRange(min = 0, max = 15) int form) {
    Random random = new Random(seed);
    Terms terms = Terms.all(n, Memory.LASTING, Terms.MOST_COSINES).get(form);
    double[] weights = random.doubles(n, 0.1, 3).toArray();
    SteppedFit stepped = new SteppedFit(terms, weights);
    for (int series = 0; series < 2; series++) {
      double[] x = Streams.normals(Streams.key(seed, series), n);
      double[] residuals = x.clone();
      TreeSet<Integer> edges = new TreeSet<>(Arrays.asList(0, n));
      stepped.load(x);
      for (int step = 0; step < 8; step++) {
        double direct = new FilterFit(terms, weights).fit(residuals);
        assertEquals(direct, stepped.fit(), 1e-9 * direct);
        int at = 1 + random.nextInt(n - 1);
        edges.add(at);
        int from = random.nextBoolean() ? edges.lower(at) : at;
        int to = edges.higher(from);
        double level = random.nextGaussian();
        stepped.setLevel(from, to, level);
        for (int i = from; i < to; i++) {
          residuals[i] = x[i] - level;
        }
      }
    }
  }
}

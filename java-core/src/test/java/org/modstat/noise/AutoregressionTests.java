package org.modstat.noise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.modstat.Data;
import org.modstat.resampling.Streams;

class AutoregressionTests {
  @Property(seed = "1", tries = 200)
  void drawsFollowTheRecursion(
      @ForAll long key,
      @ForAll @IntRange(min = 16, max = 200) int n,
      @ForAll @IntRange(min = 1, max = 9) int cellLength,
      @ForAll @IntRange(max = 9) int memory) {
    double[] phi = Data.mapped(Data.noise(key, n / cellLength + 1), value -> 0.7 * Math.sin(value));
    double[] innovations = Data.noise(key + 1, n);
    double psi = memory == 0 ? 0 : 0.2;
    double[] expected = new double[n];
    for (int i = 0; i < n; i++) {
      expected[i] = Streams.sign(key, i) * innovations[i];
      for (int lag = 1; lag <= Math.min(i, memory + 1); lag++) {
        expected[i] += (lag == 1 ? phi[i / cellLength] : psi / memory) * expected[i - lag];
      }
    }
    double[] drawn = new double[n];
    new Autoregression(phi, cellLength, psi, memory, innovations).draw(key, drawn);
    assertArrayEquals(expected, drawn, 1e-10);
  }
}

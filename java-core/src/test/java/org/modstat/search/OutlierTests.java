package org.modstat.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertClose;
import static org.modstat.Processes.assertMostly;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.Data;
import org.modstat.core.Sums;
import org.modstat.inference.FindChanges;
import org.modstat.inference.SearchProcedure;

class OutlierTests {
  private static final int N = 120;
  private static final FindChanges FIND = FindChanges.withDefaults().withReplicates(39).withSeed(1);

  private static double[] spiked(double[] x, double size, int... positions) {
    double[] spiked = x.clone();
    Arrays.stream(positions).forEach(position -> spiked[position - 1] += size);
    return spiked;
  }

  private static boolean setsAside(double[] x, int... positions) {
    return Arrays.equals(positions, FIND.find(x).outlierPoints());
  }

  @ParameterizedTest
  @ValueSource(doubles = {12, -1e3, 1e12})
  void aLoneSpikeIsSetAside(double size) {
    assertMostly(seed -> setsAside(spiked(white(seed, N), size, 20), 20));
  }

  @Test
  void aShortBurstIsSetAside() {
    assertMostly(seed -> setsAside(spiked(white(seed, N), 10, 51, 52, 53), 51, 52, 53));
  }

  @Test
  void spikesDoNotHideAStep() {
    assertMostly(
        seed -> {
          FindChanges.Result result =
              FIND.find(spiked(Data.shifted(white(seed, N), 60, 2), 20, 15, 40, 100));
          return Arrays.equals(new int[] {15, 40, 100}, result.outlierPoints())
              && result.changes().size() == 1
              && Math.abs(result.changePoints()[0] - 60) <= 5;
        });
  }

  @Test
  void aSpikeIsJudgedBesideTheSeasonTheTrendAndTheLocalScale() {
    assertMostly(
        seed -> setsAside(spiked(plus(white(seed, N), i -> i % 12 == 3 ? 30 : 0), 15, 56), 56));
    FindChanges auto = FIND.withModel(FindChanges.Model.AUTO);
    assertMostly(
        seed ->
            Arrays.equals(
                new int[] {56},
                auto.find(spiked(plus(white(seed, N), i -> 3 * i), 15, 56)).outlierPoints()));
    assertMostly(
        seed -> setsAside(spiked(times(white(seed, 300), i -> i < 150 ? 1 : 6), 15, 56), 56));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void aRunAtTheEndIsAChange(int length) {
    assertMostly(
        seed -> {
          FindChanges.Result result = FIND.find(Data.shifted(white(seed, N), N - length, 10));
          return result.outlierPoints().length == 0
              && Arrays.equals(new int[] {N - length}, result.changePoints());
        });
  }

  @Test
  void longTailsAreData() {
    List<DoubleUnaryOperator> shapes =
        List.of(
            z -> z, z -> z * z, z -> Math.floor(Math.exp(z / 2)), z -> z < 0.5 ? 0 : (z - 0.5) * z);
    for (DoubleUnaryOperator shape : shapes) {
      assertRateAtMost(0.05, 0.11, 100, seed -> !setsAside(Data.mapped(white(seed, N), shape)));
    }
  }

  @Test
  void anOutlierIsLeftOutOfTheMeanUnlessItIsKept() {
    double[] x = spiked(white(1, N), 50, 20);
    x[0] = Double.NaN;
    FindChanges.Result aside = FIND.find(x);
    FindChanges.Result kept = FIND.withOutliers(SearchProcedure.Outliers.KEEP).find(x);
    double sum = Sums.sum(x, 1, N);
    assertArrayEquals(new int[] {20}, aside.outlierPoints());
    assertClose((sum - x[19]) / (N - 2), aside.segments().get(0).mean().value(), 1e-9);
    assertTrue(aside.conclusion().contains("set aside at observation 20"), aside.conclusion());
    assertEquals(N - 1, aside.fitted().length);
    assertArrayEquals(new int[0], kept.outlierPoints());
    assertClose(sum / (N - 1), kept.segments().get(0).mean().value(), 1e-9);
  }
}

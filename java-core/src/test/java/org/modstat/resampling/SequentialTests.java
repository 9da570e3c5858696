package org.modstat.resampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modstat.core.Progress;

class SequentialTests {
  private static final Kernel UNIFORM =
      new Kernel() {
        @Override
        public long cost() {
          return 100_000;
        }

        @Override
        public LongToDoubleFunction newWorker() {
          return key -> (Streams.word(key, 0) >>> 11) * 0x1p-53;
        }
      };

  /**
   * Under the null the statistic is exchangeable with its replicates, so after k of t have reached
   * it the next does with chance (k + 1) / (t + 2). That gives the exact law of the p-value.
   */
  private static TreeMap<Double, Double> nullLaw(Sequential rule) {
    TreeMap<Double, Double> law = new TreeMap<>();
    Map<Integer, Double> going = Map.of(0, 1.0);
    for (int count = 1; !going.isEmpty(); count++) {
      Map<Integer, Double> next = new TreeMap<>();
      for (var state : going.entrySet()) {
        double reaches = (state.getKey() + 1.0) / (count + 1);
        next.merge(state.getKey() + 1, state.getValue() * reaches, Double::sum);
        next.merge(state.getKey(), state.getValue() * (1 - reaches), Double::sum);
      }
      for (int reached : next.keySet().toArray(Integer[]::new)) {
        if (rule.stops(reached, count)) {
          law.merge((reached + 1.0) / (count + 1), next.remove(reached), Double::sum);
        }
      }
      going = next;
    }
    return law;
  }

  @ParameterizedTest
  @CsvSource({"0.05,19", "0.05,199", "0.05,499", "0.05,9999", "0.01,4999", "0.1,999", "0.5,999"})
  void theStoppedPValueIsValidAtEveryThresholdAndWastesLittleOfTheLevel(double level, int cap) {
    double chance = 0;
    double size = 0;
    for (var outcome : nullLaw(new Sequential(1, level, cap)).entrySet()) {
      chance += outcome.getValue();
      assertTrue(chance <= outcome.getKey() + 1e-12, chance + " at p = " + outcome.getKey());
      size = outcome.getKey() <= level ? chance : size;
    }
    assertEquals(1, chance, 1e-9);
    assertTrue(size >= 0.95 * level, "size " + size);
  }

  @ParameterizedTest
  @CsvSource({"0.1", "0.8", "0.9", "0.95", "0.99", "0.9999", "2"})
  void anyNumberOfThreadsStopsWhereCountingOneByOneDoes(double statistic) {
    Sequential rule = new Sequential(statistic, 0.05, 2_999);
    Replicates all = Execution.unwatched().bootstrap(UNIFORM, 7, rule.cap());
    int count = 0;
    int reached = 0;
    do {
      reached += all.get(count++) >= statistic ? 1 : 0;
    } while (!rule.stops(reached, count));
    for (int threads : new int[] {1, 2, 7}) {
      Progress progress = new Progress();
      Replicates drawn = rule.draw(new Execution(threads, progress, 1), UNIFORM.batched(), 7);
      assertEquals(count, drawn.count());
      for (int i = 0; i < count; i++) {
        assertEquals(all.get(i), drawn.get(i));
      }
      assertEquals(1, progress.fraction(), 1e-9);
    }
  }

  @Test
  void itStopsSoonOnlyWhereThereIsNoEvidence() {
    assertTrue(drawn(0.5) < 100);
    assertTrue(drawn(0.95) > 500);
    assertEquals(9_999, drawn(2));
  }

  private static int drawn(double statistic) {
    return new Sequential(statistic, 0.05, 9_999)
        .draw(Execution.unwatched(), UNIFORM.batched(), 1)
        .count();
  }

  @Test
  void theDefaultCapFallsWithTheLengthButServesTheLevel() {
    assertEquals(
        "[9999, 2999, 199]",
        Arrays.toString(
            Arrays.stream(new int[] {50_000, 3_333, 0})
                .map(affordable -> Effort.UNSTATED.capOr(affordable, 0.05))
                .toArray()));
    assertEquals(99_999, Effort.UNSTATED.capOr(50_000, 1e-4));
  }
}

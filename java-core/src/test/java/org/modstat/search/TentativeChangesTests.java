package org.modstat.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Processes.arma;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.white;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modstat.inference.FindChanges;
import org.modstat.inference.SearchProcedure;

class TentativeChangesTests {
  private static final FindChanges FIND = FindChanges.withDefaults().withReplicates(99).withSeed(1);
  private static final FindChanges SHORT = FIND.withMemory(SearchProcedure.Memory.SHORT);

  private static int reported(FindChanges.Result result) {
    return result.changes().size() + result.tentative().size();
  }

  @Test
  void frequentShiftsAreReportedOneWayOrTheOther() {
    assertRateAtLeast(
        0.85,
        60,
        seed ->
            reported(FIND.withSeed(seed).find(plus(white(seed, 120), i -> 2 * (i / 15 % 2)))) > 0);
    assertRateAtLeast(
        0.85,
        60,
        seed ->
            reported(FIND.withSeed(seed).find(plus(white(seed, 100), i -> 2 * (i / 20 % 2)))) > 0);
  }

  @Test
  void areRareInNoiseWithOneLag() {
    assertRateAtMost(
        0.1,
        200,
        seed ->
            !FIND.withSeed(seed).find(autoregression(seed, 120, i -> 0.5)).tentative().isEmpty());
  }

  @Test
  void wanderingNoiseGivesTentativeChangesThatAShortMemoryEstablishes() {
    List<FindChanges.Result> results =
        IntStream.range(0, 150).mapToObj(seed -> FIND.find(arma(seed, 120))).toList();
    assertRateAtMost(0.08, results.size(), seed -> !results.get(seed).changes().isEmpty());
    int[] doubtful =
        IntStream.range(0, results.size())
            .filter(
                seed -> results.get(seed).changes().isEmpty() && reported(results.get(seed)) > 0)
            .toArray();
    assertTrue(doubtful.length >= 10, "only " + doubtful.length);
    for (int seed : doubtful) {
      FindChanges.Result result = results.get(seed);
      assertTrue(result.conclusion().contains("slow wandering cannot be ruled out"));
      assertFalse(result.conclusion().contains("no evidence"), result.conclusion());
      assertEquals(1, result.segments().size());
      FindChanges.Result accepted = SHORT.find(arma(seed, 120));
      assertArrayEquals(result.tentativePoints(), accepted.changePoints());
      assertEquals(List.of(), accepted.tentative());
      assertArrayEquals(result.tentativeTrend(), accepted.trend(), 1e-9);
    }
  }
}

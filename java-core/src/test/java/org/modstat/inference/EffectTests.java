package org.modstat.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modstat.core.InputException;
import org.modstat.core.Series;
import org.modstat.core.Warning;

class EffectTests {
  private static final EffectCi EFFECT =
      EffectCi.withDefaults().withHistory(60).withReplicates(199).withSeed(1);

  private static double[] noisy(double size, IntToDoubleFunction mean) {
    Random random = new Random(1);
    return IntStream.range(0, 120)
        .mapToDouble(i -> mean.applyAsDouble(i) + size * random.nextGaussian())
        .toArray();
  }

  private static boolean warns(EffectResult result, Warning.Kind kind) {
    return result.warnings().stream().anyMatch(warning -> warning.kind() == kind);
  }

  // The steps since the date average 30.5, and the series would have averaged 100 + 89.5 / 10.
  @ParameterizedTest
  @CsvSource({"STEP, -20, 0, -20", "SLOPE, 0, 1, 30.5", "BOTH, -20, 1, 10.5"})
  void eachShapeGivesItsAverageBesideATrendAndASeason(
      EffectCi.Shape shape, double step, double slope, double average) {
    IntToDoubleFunction otherwise = i -> 100 + i / 10.0 + 5 * Math.sin(Math.PI * i / 6);
    double[] x =
        noisy(1e-4, i -> otherwise.applyAsDouble(i) + (i < 60 ? 0 : step + slope * (i - 59)));
    EffectResult result = EFFECT.withShape(shape).estimate(x);
    assertEquals(average, result.average().value(), 1e-3);
    assertEquals(60 * average, result.total().value(), 0.06);
    assertEquals(100 * average / 108.95, result.percent().orElseThrow().value(), 1e-3);
    assertEquals(otherwise.applyAsDouble(99), result.counterfactual()[99], 1e-3);
    assertEquals(1, result.toString().lines().count());
    assertTrue(result.toString().contains("not proof of its cause"));
  }

  @Test
  void aSeriesWithNegativeValuesHasNoPercentage() {
    assertTrue(EFFECT.estimate(noisy(1, i -> i < 60 ? 1 : 9)).percent().isEmpty());
  }

  @Test
  void aControlAccountsForTheWanderingAndTheEarlierChangeThatItShares() {
    double[] walk = new Random(2).doubles(120, -9, 9).toArray();
    Arrays.parallelPrefix(walk, Double::sum);
    double[] step = IntStream.range(0, 120).mapToDouble(i -> i < 30 ? 0 : 20).toArray();
    for (double[] control : new double[][] {walk, step}) {
      Warning.Kind kind = control == walk ? Warning.Kind.WANDERING : Warning.Kind.UNSTABLE_HISTORY;
      Series series = Series.of(noisy(1, i -> control[i] + (i < 60 ? 0 : 5)));
      assertTrue(warns(EFFECT.estimate(series), kind));
      EffectResult beside = EFFECT.estimate(series, Design.empty().with("other", control));
      assertFalse(warns(beside, kind));
      assertEquals(5, beside.average().value(), 4 * beside.average().standardError());
    }
  }

  @Test
  void aControlThatIsTheTrendIsNamed() {
    Design years = Design.empty().with("year", noisy(0, i -> i));
    Series series = Series.of(noisy(1, i -> 0));
    String said =
        assertThrows(InputException.class, () -> EFFECT.estimate(series, years)).getMessage();
    assertTrue(said.contains("\"year\""), said);
  }

  // Of 300 series, a true rate of 10% stays below 46 false effects with a chance of 99.8%.
  @ParameterizedTest
  @CsvSource({"0.8, 1", "0.5, 3"})
  void falseEffectsAreFewInShortDependentSeries(double phi, double laterSpread) {
    Random random = new Random(3);
    int found = 0;
    for (int series = 0; series < 300; series++) {
      double[] x = new double[60];
      double noise = 0;
      for (int i = -50; i < x.length; i++) {
        noise = phi * noise + random.nextGaussian();
        x[Math.max(0, i)] = i / 20.0 + noise * (i < 30 ? 1 : laterSpread);
      }
      found += EFFECT.withHistory(30).withSeed(series).estimate(x).pValue() <= 0.05 ? 1 : 0;
    }
    assertTrue(found < 46, found + " false effects");
  }
}

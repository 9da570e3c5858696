package org.modstat.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modstat.Data.assertClose;
import static org.modstat.Processes.arma;
import static org.modstat.Processes.assertMostly;
import static org.modstat.Processes.assertRateAtLeast;
import static org.modstat.Processes.assertRateAtMost;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.tabulate;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modstat.Data;
import org.modstat.Dense;
import org.modstat.Naive;
import org.modstat.core.Missing;
import org.modstat.core.Progress;
import org.modstat.inference.Analysis;
import org.modstat.inference.Design;
import org.modstat.inference.Episode;
import org.modstat.inference.FindChanges;
import org.modstat.inference.Movement;
import org.modstat.inference.OutlinePiece;
import org.modstat.inference.RegressionChanges;
import org.modstat.inference.SearchProcedure;
import org.modstat.inference.Target;

/** What a series did: its main changes and episodes, their sizes, and how sure they are. */
class MainChangesTests {
  private static final FindChanges FIND = FindChanges.withDefaults().withReplicates(99).withSeed(1);
  private static final FindChanges AUTO = FIND.withModel(FindChanges.Model.AUTO);

  private static double squares(double[] x) {
    return Dense.fit(x, Dense.ones(x.length), Dense.ones(x.length)).squares();
  }

  @Test
  void aChangeHasItsSizeAndItsShareOfTheVariance() {
    double[] flow = Data.nile().values();
    double[] early = Naive.part(flow, 0, 28);
    double[] late = Naive.part(flow, 28, 100);
    FindChanges.Result result = AUTO.find(Data.nile());
    Movement fall = result.main().get(0);
    assertEquals(List.of(fall), result.established());
    assertClose(Naive.mean(early), fall.before(), 1e-12);
    assertClose(Naive.mean(late) - Naive.mean(early), fall.size(), 1e-12);
    assertClose(100 * (Naive.mean(late) / Naive.mean(early) - 1), fall.percent(), 1e-12);
    assertClose(1 - (squares(early) + squares(late)) / squares(flow), fall.share(), 1e-9);
    assertEquals(Double.NaN, AUTO.find(Data.mapped(flow, x -> x - 800)).main().get(0).percent());
  }

  @Test
  void noiseSeldomHasOne() {
    assertRateAtMost(
        0.1, 0.145, 400, seed -> !AUTO.withSeed(seed).find(white(seed, 120)).main().isEmpty());
    assertRateAtMost(
        0.15, 0.203, 400, seed -> !AUTO.withSeed(seed).find(arma(seed, 120)).main().isEmpty());
  }

  @Test
  void aLargeChangeLeadsAndSmallOnesAreMinor() {
    double[] x = plus(white(1, 3_000), i -> 34 + 1.5 * (i / 100 % 2) + (i < 2_750 ? 0 : 65));
    FindChanges.Result result = FIND.find(x);
    assertArrayEquals(new int[] {2_750}, result.mainPoints());
    assertTrue(result.changes().size() > 20, result.toString());
    assertTrue(
        result.conclusion().startsWith("The mean changed after observation 2750"),
        result.conclusion());
    assertTrue(result.conclusion().contains("minor changes"), result.conclusion());
  }

  @Test
  void anEstablishedChangeThatTheOutlineLacksIsAMainOne() {
    assertMostly(
        seed -> {
          FindChanges.Result result =
              AUTO.find(plus(white(seed, 200), i -> i + 0.1 * Math.max(0, i - 99)));
          return result.outline().size() == 1
              && result.main().size() == 1
              && result.main().get(0).established();
        });
  }

  @Test
  void whatAWanderingSeriesDidIsTentativeAndHasOneSetOfDates() {
    int tentative = 0;
    for (int seed = 0; seed < 30; seed++) {
      double[] walk = autoregression(seed, 150, i -> 1);
      FindChanges.Result result = FIND.find(walk);
      assertEquals(result.outline().toString(), FIND.withSeed(2).find(walk).outline().toString());
      assertTrue(result.outline().stream().noneMatch(OutlinePiece::sloped));
      double[] trend = result.tentativeTrend();
      assertArrayEquals(
          IntStream.concat(
                  Arrays.stream(result.changePoints()), Arrays.stream(result.tentativePoints()))
              .sorted()
              .toArray(),
          IntStream.range(1, 150).filter(i -> trend[i] != trend[i - 1]).toArray());
      if (result.changes().isEmpty() && !result.main().isEmpty()) {
        tentative++;
        assertTrue(result.conclusion().contains("a series that wanders could make it by chance"));
        assertFalse(result.conclusion().contains("no evidence"), result.conclusion());
      }
    }
    assertTrue(tentative > 15, "only " + tentative);
  }

  @Test
  void aShortMemoryEstablishesFrequentShifts() {
    FindChanges brief = FIND.withMemory(SearchProcedure.Memory.SHORT);
    assertRateAtLeast(
        0.85,
        0.71,
        60,
        seed ->
            !brief
                .withSeed(seed)
                .find(plus(white(seed, 120), i -> 2 * (i / 15 % 2)))
                .changes()
                .isEmpty());
  }

  @Test
  void theOutlineKeepsALeastLengthThatIsGiven() {
    double[] x = plus(white(1, 120), i -> i >= 50 && i < 56 ? 9 : 0);
    assertArrayEquals(new int[] {50, 56}, FIND.find(x).mainPoints());
    assertTrue(
        FIND.withMinLength(20).find(x).outline().stream().allMatch(piece -> piece.n() >= 20));
  }

  @Test
  void aDepartureAndItsReturnAreOneEpisode() {
    double[] x = plus(white(1, 150), i -> i >= 70 && i < 78 ? 5 : 40);
    FindChanges.Result result = AUTO.find(x);
    assertEquals(1, result.episodes().size());
    Episode dip = result.episodes().get(0);
    assertEquals(Episode.Kind.RETURN, dip.kind());
    assertEquals(List.of(71, 78), List.of(dip.start().position(), dip.end().position()));
    assertClose(
        Naive.mean(Naive.part(x, 70, 78)) - Naive.mean(Naive.part(x, 0, 70)), dip.depth(), 1e-9);
    assertTrue(
        result
            .conclusion()
            .matches("(?s)From observation 71 to observation 78 the mean was 8.% lower.*"),
        result.conclusion());
  }

  @Test
  void soIsAJumpThatFades() {
    assertMostly(
        seed -> {
          List<Episode> episodes =
              AUTO.find(plus(white(seed, 150), i -> i < 80 ? 0 : Math.max(0, 20 - (i - 80))))
                  .episodes();
          return episodes.size() == 1
              && episodes.get(0).kind() == Episode.Kind.FADE
              && episodes.get(0).start().position() == 81;
        });
  }

  @Test
  void aStaircaseAndADropInARisingLineAreNot() {
    assertEquals(List.of(), AUTO.find(plus(white(1, 150), i -> 8 * (i / 50))).episodes());
    assertEquals(
        List.of(), AUTO.find(plus(white(1, 150), i -> 0.2 * i - (i < 100 ? 0 : 10))).episodes());
  }

  @Test
  void norIsALastingDropInALineWithAGap() {
    double[] x = plus(white(1, 130), i -> i >= 70 && i < 100 ? Double.NaN : i - (i < 60 ? 0 : 30));
    FindChanges.Result result =
        FIND.withModel(FindChanges.Model.TREND).withMissing(Missing.DROP).find(x);
    assertArrayEquals(new int[] {60}, result.mainPoints());
    assertEquals(List.of(), result.episodes());
  }

  @Test
  void spreadThatFollowsTheLevelIsNoSecondDiscovery() {
    Analysis analysis = Analysis.withDefaults().withReplicates(99).withSeed(1);
    assertMostly(
        seed -> {
          double[] level = tabulate(200, i -> i < 100 ? 400 : 25);
          double[] counts = plus(times(white(seed, 200), i -> Math.sqrt(level[i])), i -> level[i]);
          FindChanges.Result variance = analysis.analyze(counts).varianceChanges().orElseThrow();
          return variance.spreadFollowsLevel()
              && variance.main().isEmpty()
              && variance.conclusion().startsWith("The spread follows the level");
        });
    assertMostly(
        seed -> {
          double[] x = plus(times(white(seed, 200), i -> i < 100 ? 1 : 4), i -> i < 100 ? 400 : 25);
          FindChanges.Result variance = FIND.withTarget(Target.VARIANCE).find(x);
          return !variance.spreadFollowsLevel() && variance.main().size() == 1;
        });
  }

  @Test
  void aRegressionSaysWhichCoefficientsChanged() {
    double[] x = plus(white(-1, 120), i -> 5);
    double[] z = white(-2, 120);
    double[] late = tabulate(120, i -> i < 70 ? 0 : 1);
    Design design = Design.empty().with("x", x).with("z", z);
    RegressionChanges find = RegressionChanges.withDefaults().withReplicates(99).withSeed(1);
    IntFunction<double[]> response =
        seed -> plus(white(seed, 120), i -> 2 * z[i] + x[i] * (1 + 3 * late[i]));
    double[] y = response.apply(1);
    RegressionChanges.Result result = find.find(y, design);
    double[] ones = Dense.ones(120);
    double[] b =
        Dense.fit(y, ones, ones, x, z, late, times(x, i -> late[i]), times(z, i -> late[i]))
            .coefficients();
    assertArrayEquals(
        Naive.part(b, 3, 6),
        result.coefficientChanges().stream().mapToDouble(each -> each.size().value()).toArray(),
        1e-8);
    double effect = Naive.mean(tabulate(50, i -> b[3] + b[4] * x[70 + i] + b[5] * z[70 + i]));
    assertClose(effect, result.main().get(0).size(), 1e-8);
    assertTrue(result.conclusion().contains("the coefficient of x rose"), result.conclusion());
    assertMostly(
        seed -> {
          var changes = find.find(response.apply(seed), design).coefficientChanges();
          return changes.get(1).changed() && !changes.get(2).changed();
        });
  }

  @Test
  void aResultOutlivesTheProgressOfItsCall() {
    Progress progress = new Progress();
    Analysis.Result result =
        Analysis.withDefaults().withReplicates(99).withProgress(progress).analyze(Data.nile());
    progress.cancel();
    assertTrue(result.summary().contains("1871 to 1898"), result.summary());
  }
}

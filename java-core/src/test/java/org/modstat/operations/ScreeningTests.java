package org.modstat.operations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modstat.core.InputException;
import org.modstat.core.Progress;
import org.modstat.core.Series;
import org.modstat.inference.Design;
import org.modstat.resampling.Streams;

/** Replicates as needed, in the many-series form. */
class ScreeningTests {
  private static final int N = 100;

  // At this level a lone change among 12 series needs a p-value below the usual floor of 1e-4.
  private static final double LEVEL = 0.001;
  private static final int FEW = 12;

  /** Noise, with a step of 5 sd in the first {@code changed} series. */
  private static List<Request.Member> panel(int count, int changed) {
    return IntStream.range(0, count)
        .mapToObj(
            s -> {
              double[] x = Streams.normals(Streams.key(11, s), N);
              for (int i = N / 2; i < N && s < changed; i++) {
                x[i] += 5;
              }
              return new Request.Member("s" + s, () -> Series.of(x));
            })
        .toList();
  }

  private static Map<String, Object> run(
      String operation, Series one, List<Request.Member> many, Object... pairs) {
    Map<String, Object> options = new HashMap<>(Map.of("seed", 1.0));
    for (int i = 0; i < pairs.length; i += 2) {
      options.put(
          (String) pairs[i], pairs[i + 1] instanceof Number x ? x.doubleValue() : pairs[i + 1]);
    }
    return Operations.named(operation)
        .run(new Request(options, one, many, Design.empty()), new Progress());
  }

  private static double[] column(Map<String, Object> result, String name) {
    return ((Table) result.get("table")).columns().get(name).numbers();
  }

  private static boolean warns(Map<String, Object> result, String column) {
    return result.get("warnings").toString().contains("limits " + column);
  }

  @Test
  void aLoneStepAmongThousandsSurvivesWithAutoAndIsWarnedOfWithout() {
    List<Request.Member> many = panel(2_000, 1);
    Map<String, Object> fixed = run("change_test", null, many, "replicates", 999);
    assertTrue(column(fixed, "p_adjusted")[0] > 0.05);
    assertTrue(warns(fixed, "p_adjusted"));
    assertTrue(fixed.get("warnings").toString().contains("replicates = \"auto\""));

    Map<String, Object> auto = run("change_test", null, many, "replicates", "auto");
    assertTrue(column(auto, "p_adjusted")[0] <= 0.05);
    assertFalse(warns(auto, "p_adjusted"));
    double drawn = Arrays.stream(column(auto, "replicates")).sum();
    assertTrue(drawn < 2_000 * 999, "drew " + drawn);
  }

  @ParameterizedTest
  @CsvSource({
    "change_test,adaptive,p_value,p_adjusted",
    "find_changes,,p_value,p_adjusted",
    "regression_changes,,p_value,p_adjusted",
    "analyze,,changes_p_value,changes_p_adjusted"
  })
  void ourMethodsRaiseTheCapByDefaultAndARowEqualsTheSingleCall(
      String operation, String method, String p, String adjusted) {
    List<Request.Member> many = panel(FEW, 1);
    Object[] base =
        method == null ? new Object[] {"adjust", "BH"} : new Object[] {"method", method};
    Map<String, Object> table = run(operation, null, many, base[0], base[1], "level", LEVEL);
    assertTrue(column(table, adjusted)[0] <= LEVEL);
    double[] caps = column(table, "max_replicates");
    assertTrue(caps[0] > FEW / LEVEL);
    assertEquals(9_999, caps[1]);
    for (int row = 0; row < 2; row++) {
      Series series = many.get(row).series().get();
      Map<String, Object> single =
          run(
              operation,
              series,
              null,
              base[0],
              base[1],
              "level",
              LEVEL,
              "max_replicates",
              caps[row]);
      Map<?, ?> test = single.get("changes") instanceof Map<?, ?> search ? search : single;
      assertEquals(column(table, p)[row], test.get("p_value"));
      assertEquals((int) column(table, "replicates")[row], single.get("replicates"));
    }
  }

  @Test
  void thePapersTestsInAnAnalysisKeepTheirReplicatesUnlessAutoIsNamed() {
    List<Request.Member> many = panel(FEW, 1);
    Map<String, Object> byDefault = run("analyze", null, many, "level", LEVEL);
    assertEquals(9_999, column(byDefault, "replicates")[0]);
    assertTrue(warns(byDefault, "p_adjusted"));
    assertFalse(warns(byDefault, "changes_p_adjusted"));
    Map<String, Object> auto = run("analyze", null, many, "level", LEVEL, "replicates", "auto");
    assertTrue(column(auto, "p_adjusted")[0] <= LEVEL);
  }

  @Test
  void aTrendDrawsItsWholeCapAndHasItRaised() {
    List<Request.Member> many = panel(FEW, 0);
    double[] line = Streams.normals(3, N);
    Arrays.setAll(line, i -> line[i] + 0.2 * i);
    List<Request.Member> all = new ArrayList<>(many);
    all.add(0, new Request.Member("line", () -> Series.of(line)));
    Map<String, Object> table =
        run("trend_ci", null, all, "level", 1 - LEVEL, "replicates", "auto");
    assertTrue(column(table, "p_adjusted")[0] <= LEVEL);
    assertEquals(column(table, "max_replicates")[0], column(table, "replicates")[0]);
    assertEquals(9_999, column(table, "replicates")[1]);
  }

  @Test
  void theCapStaysWhereItHoldsNothingBackOrIsGiven() {
    Map<String, Object> several =
        run("change_test", null, panel(FEW, 4), "level", LEVEL, "replicates", "auto");
    assertTrue(column(several, "p_adjusted")[0] <= LEVEL);
    assertEquals(9_999, column(several, "max_replicates")[0]);
    Map<String, Object> given =
        run("change_test", null, panel(FEW, 1), "level", LEVEL, "max_replicates", 1_999);
    assertEquals(1_999, column(given, "replicates")[0]);
    assertTrue(given.get("warnings").toString().contains("leave out max_replicates"));
  }

  @Test
  void threadsChangeNothing() {
    List<Request.Member> many = panel(40, 1);
    Map<String, Object> one =
        run("change_test", null, many, "level", LEVEL, "replicates", "auto", "threads", 1);
    Map<String, Object> seven =
        run("change_test", null, many, "level", LEVEL, "replicates", "auto", "threads", 7);
    for (String name : List.of("p_adjusted", "critical_value", "replicates", "max_replicates")) {
      assertArrayEquals(column(one, name), column(seven, name));
    }
  }

  @Test
  void anIntervalTakesAutoAndAStudyDoesNot() {
    Series series = panel(1, 0).get(0).series().get();
    assertEquals(9_999, run("mean_ci", series, null, "replicates", "auto").get("replicates"));
    assertThrows(InputException.class, () -> run("size_study", null, null, "replicates", "auto"));
  }
}

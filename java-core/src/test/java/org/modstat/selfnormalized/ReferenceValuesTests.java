package org.modstat.selfnormalized;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.Data;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.inference.Analysis;
import org.modstat.inference.BlockLength;
import org.modstat.inference.BlockLengthSelection;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.Coefficient;
import org.modstat.inference.LongRunVariance;
import org.modstat.inference.MeanCi;
import org.modstat.inference.Target;
import org.modstat.inference.TrendCi;

/** Expected values come from reference/values.json, and from the paper's sections 3.1 and 4.2. */
class ReferenceValuesTests {
  private static final int REPLICATES = 200_000;

  private static void assertMatches(JsonObject expected, String key, double actual) {
    Data.assertClose(expected.get(key).getAsDouble(), actual, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nile", "us-gdp logdiff", "us-gnp logdiff"})
  void matchesTheSeparateImplementation(String name) throws IOException {
    JsonObject expected =
        JsonParser.parseString(Files.readString(Data.ROOT.resolve("reference/values.json")))
            .getAsJsonObject()
            .getAsJsonObject(name);
    Series series =
        name.equals("nile")
            ? Data.nile()
            : name.contains("gdp") ? Data.gdpGrowth() : Data.gnpGrowth();
    checkMean(expected, series);
    ChangeTest test = ChangeTest.withDefaults().withSeed(1).withReplicates(REPLICATES);
    for (String method : new String[] {"SELF_NORMALIZED", "STANDARDIZED_CUSUM", "CUSUM"}) {
      ChangeTest.Method chosen = ChangeTest.Method.valueOf(method);
      checkTest(expected.getAsJsonObject(Text.name(chosen)), test.withMethod(chosen).test(series));
    }
    checkTest(expected.getAsJsonObject("variance"), test.withTarget(Target.VARIANCE).test(series));

    JsonObject trend = expected.getAsJsonObject("trend");
    TrendCi.Result fit = TrendCi.withDefaults().withSeed(1).fit(series);
    for (Coefficient coefficient : fit.coefficients()) {
      assertMatches(trend, coefficient.term(), coefficient.estimate().value());
      assertMatches(
          trend, coefficient.term() + "_standard_error", coefficient.estimate().standardError());
    }
    assertMatches(trend, "tau", fit.tau());
  }

  private static void checkMean(JsonObject expected, Series series) {
    MeanCi.Result mean =
        MeanCi.withDefaults().withSeed(1).withReplicates(REPLICATES).estimate(series);
    assertMatches(expected, "n", mean.n());
    assertMatches(expected, "block_length", mean.blockLength());
    assertMatches(expected, "mean", mean.estimate());
    assertMatches(expected, "standard_error", mean.standardError());
    assertMatches(expected, "tau", mean.tau());
    assertMatches(expected, "tau", LongRunVariance.withDefaults().estimate(series).tau());
    assertMatches(
        expected,
        "stationary_tau",
        LongRunVariance.withDefaults()
            .withMethod(LongRunVariance.Method.STATIONARY)
            .estimate(series)
            .tau());
    // Four standard errors of the difference of two 2.5% quantiles where the density is 0.04
    // (Student's
    // with 7 degrees of freedom), and the rounding of the reference to four digits.
    double quantileError = Math.sqrt(2 * 0.025 * 0.975 / REPLICATES) / 0.04;
    double[] limits = {mean.lower(), mean.upper()};
    for (int side = 0; side < 2; side++) {
      double limit = expected.getAsJsonArray("wild_interval_95").get(side).getAsDouble();
      assertEquals(limit, limits[side], 4 * quantileError * mean.standardError() + 5e-4 * limit);
    }
  }

  private static void checkTest(JsonObject expected, ChangeTest.Result test) {
    assertMatches(expected, "statistic", test.statistic());
    assertMatches(expected, "tau", test.tau());
    assertMatches(expected, "observations_before", test.changePoint());
    assertEquals(expected.get("change_time").getAsString(), test.change().toString());
    if (expected.has("p_value")) {
      double p = expected.get("p_value").getAsDouble();
      assertEquals(p, test.pValue(), 4 * Math.sqrt(2 * p * (1 - p) / REPLICATES) + 5e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({"12, 0.853", "14, 0.922", "16, 0.903", "18, 0.782"})
  void reproducesTheTestsOfGnpGrowth(int k, double paper) {
    ChangeTest test =
        ChangeTest.withDefaults().withSeed(1).withReplicates(100_000).withBlockLength(k);
    assertEquals(paper, test.test(Data.gnpGrowth()).pValue(), 0.02);
    ChangeTest.Result variance = test.withTarget(Target.VARIANCE).test(Data.gnpGrowth());
    assertTrue(variance.significant());
    assertEquals("1984Q2", variance.change().toString());
  }

  @Test
  void reproducesTheAnalysisOfGnpGrowth() {
    Analysis seeded = Analysis.withDefaults().withSeed(1);
    Analysis.Result analysis =
        seeded
            .withMethod(Analysis.Method.SELF_NORMALIZED)
            .withReplicates(100_000)
            .analyze(Data.gnpGrowth());
    assertFalse(analysis.meanTest().significant());
    assertEquals(0.66, 100 * analysis.mean().orElseThrow().lower(), 0.005);
    assertEquals(1.00, 100 * analysis.mean().orElseThrow().upper(), 0.005);
    assertTrue(analysis.conclusion().contains("The variance changed after 1984Q2"));
    assertTrue(
        seeded.analyze(Data.gnpGrowth()).conclusion().contains("variance changed after 1984"));
  }

  /** The curve is flat near its minimum, so the paper's choice is judged by its error. */
  @ParameterizedTest
  @CsvSource({"120, 12, 12", "240, 15, 15", "360, 20, 17", "600, 20, 20", "1200, 25, 24"})
  void thePapersBlockLengthsAreAsGoodAsTheSelectedOnes(int n, int paper, int rule) {
    assertEquals(rule, BlockLength.byDefault(n));
    BlockLengthSelection.Result selection =
        BlockLengthSelection.withDefaults().withSeed(1).select(n);
    BlockLengthSelection.Point best =
        selection.curve().get(selection.blockLength() - BlockLength.MINIMUM);
    BlockLengthSelection.Point papers = selection.curve().get(paper - BlockLength.MINIMUM);
    double margin = 4 * Math.hypot(best.standardError(), papers.standardError());
    assertEquals(best.meanSquaredError(), papers.meanSquaredError(), margin);
    assertTrue(selection.curve().get(0).meanSquaredError() > best.meanSquaredError() + margin);
  }
}

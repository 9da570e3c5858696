package org.modstat.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modstat.Data;
import org.modstat.core.Progress;
import org.modstat.core.Series;
import org.modstat.inference.ChangeTest;
import org.modstat.inference.Design;
import org.modstat.operations.Operations;
import org.modstat.operations.Request;
import org.modstat.operations.Table;
import org.modstat.operations.Vector;

class EngineTests {
  private static final double[] X = Data.noise(1, 100);
  private static final int PATIENCE = 600_000;

  private static int start(String options) {
    return Engine.start(
        "change_test",
        "{\"series\": {\"offset\": 0, \"length\": 100}, \"options\": " + options + "}",
        X);
  }

  private static JsonObject poll(int job, int milliseconds) {
    return JsonParser.parseString(Engine.poll(job, milliseconds)).getAsJsonObject();
  }

  @Test
  void aJobGivesWhatTheJavaApiDoes() {
    int job = start("{\"seed\": 3}");
    JsonObject result = poll(job, PATIENCE).getAsJsonObject("result");
    double[] numbers = Engine.take(job);
    ChangeTest.Result expected = ChangeTest.withDefaults().withSeed(3).test(X);
    assertEquals(expected.criticalValue(), result.get("critical_value").getAsDouble());
    JsonObject path =
        result.getAsJsonObject("path").getAsJsonObject("$table").getAsJsonObject("statistic");
    assertEquals(expected.path()[0], numbers[path.get("offset").getAsInt()]);
    assertFalse(Engine.cancel(job), "a taken job is forgotten");
  }

  @Test
  void aRunningJobCanBeCancelled() {
    int job = start("{\"replicates\": 10000000, \"threads\": 1}");
    assertEquals("running", poll(job, 0).get("status").getAsString());
    assertTrue(Engine.cancel(job));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"blocks\": 3} | no option \"blocks\"",
        "{\"level\": \"high\"} | Give a number",
        "{\"seed\": true} | Give a whole number",
        "{\"seed\": 1e30} | seed is too large",
        "{\"trim\": [0.1, 0.2]} | trim has 2 values",
        "{\"level\": {\"$number\": \"NaN\"}} | level = NaN",
        "{\"replicates\": 1e12} | out of range"
      })
  void badOptionsAreInputErrors(String options, String cause) {
    int job = start(options);
    JsonObject reply = poll(job, PATIENCE);
    Engine.take(job);
    assertEquals("input", reply.get("kind").getAsString());
    assertTrue(reply.get("message").getAsString().contains(cause), reply.toString());
  }

  /** Few series share the threads, and many take one each. */
  @ParameterizedTest
  @ValueSource(ints = {3, 40})
  void eachRowOfAPanelEqualsTheSingleCall(int count) {
    List<Request.Member> members =
        IntStream.range(0, count)
            .mapToObj(
                i -> new Request.Member("s" + i, () -> Series.of(Data.noise(i, i == 1 ? 5 : 60))))
            .toList();
    Request request =
        new Request(Map.of("seed", 3.0, "threads", 2.0), null, members, Design.empty());
    Map<String, Vector> columns =
        ((Table) Operations.named("change_test").run(request, new Progress()).get("table"))
            .columns();
    assertTrue(((String) columns.get("error").get(1)).contains("only 5 observations"));
    assertNull(columns.get("p_adjusted").get(1));
    for (int i = 2; i < count; i++) {
      assertNull(columns.get("error").get(i));
      assertEquals(
          ChangeTest.withDefaults().withSeed(3).test(Data.noise(i, 60)).criticalValue(),
          columns.get("critical_value").get(i));
    }
  }
}

package org.modstat.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modstat.cli.Run;
import org.modstat.core.Text;
import org.modstat.core.Warning;
import org.modstat.operations.Operation;
import org.modstat.operations.Operations;
import org.modstat.operations.Option;

class ConformanceTests {
  static List<ConformanceCase> cases() throws IOException {
    return ConformanceCase.all();
  }

  @BeforeAll
  static void writeTheAnswersForTheOtherClients() throws IOException {
    JsonArray resolved = new JsonArray();
    for (ConformanceCase each : cases()) {
      resolved.add(each.resolve());
    }
    Files.writeString(Path.of("target/conformance.json"), resolved.toString());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void javaGivesTheErrorOrWarningThatTheCaseNames(ConformanceCase each) throws IOException {
    JsonObject resolved = each.resolve();
    if (each.text("error") != null) {
      assertTrue(resolved.has("error"), "no error");
      String message = resolved.get("error").getAsString();
      assertTrue(message.contains(each.text("error")), message);
      return;
    }
    assertFalse(resolved.has("error"), () -> resolved.get("error").toString());
    List<String> kinds = new ArrayList<>();
    for (JsonElement warning : resolved.getAsJsonObject("expected").getAsJsonArray("warnings")) {
      kinds.add(warning.getAsJsonObject().get("kind").getAsString());
    }
    assertTrue(
        each.text("warning") == null || kinds.contains(each.text("warning")), kinds::toString);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theCommandLineAgreesWithJava(ConformanceCase each) throws IOException {
    JsonObject resolved = each.resolve();
    Run run = Run.of(each.arguments());
    if (resolved.has("error")) {
      String message =
          each.text("reader_error") != null
              ? each.text("reader_error")
              : Run.asFlags(resolved.get("error").getAsString());
      assertEquals(2, run.status());
      assertEquals("", run.out());
      assertTrue(run.err().contains(message), run.err());
      return;
    }
    assertEquals(0, run.status(), run.err());
    // Parsed numbers keep their digits, so equal text means equal bits.
    assertEquals(resolved.get("expected").toString(), JsonParser.parseString(run.out()).toString());
    for (JsonElement warning : resolved.getAsJsonObject("expected").getAsJsonArray("warnings")) {
      String message = warning.getAsJsonObject().get("message").getAsString();
      assertTrue(run.err().contains(Run.asFlags(message)), run.err());
    }
  }

  @Test
  void everyOperationMethodAndWarningHasACase() throws IOException {
    Set<String> covered = new HashSet<>();
    for (ConformanceCase each : cases()) {
      covered.add("warning " + each.text("warning"));
      if (each.text("error") == null) {
        covered.add(each.text("operation"));
        for (String option : each.options().keySet()) {
          for (String value : ConformanceCase.strings(each.options(), option)) {
            covered.add(each.text("operation") + " " + option + " " + value);
          }
        }
      }
    }
    List<String> needed = new ArrayList<>();
    for (Operation operation : Operations.all()) {
      needed.add(operation.name());
      for (Option option : operation.options()) {
        option
            .choices()
            .forEach(choice -> needed.add(operation.name() + " " + option.name() + " " + choice));
      }
    }
    for (Warning.Kind kind : Warning.Kind.values()) {
      needed.add("warning " + Text.name(kind));
    }
    needed.removeAll(covered);
    assertEquals(List.of(), needed);
  }
}

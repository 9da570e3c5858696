package org.modstat.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import jep.Interpreter;
import jep.JepException;
import jep.SharedInterpreter;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Python package inside this JVM. Its half of each test is in python-package/tests/. */
@EnabledIfSystemProperty(
    named = "modstat.jep",
    matches = "true",
    disabledReason = "It needs jep and the Python package; python-package/check runs it.")
class JepTests {
  private static Interpreter python;

  static List<ConformanceCase> cases() throws IOException {
    return ConformanceCase.all();
  }

  @BeforeAll
  static void startPython() {
    python = new SharedInterpreter();
    python.exec("import conformance, embedded, json");
  }

  @AfterAll
  static void stopPython() {
    python.close();
  }

  @AfterEach
  void noSecondJvmWasStarted() {
    assertEquals(List.of(), ProcessHandle.current().children().toList());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void pythonAgreesWithJava(ConformanceCase each) throws IOException {
    python.set("case", each.resolve().toString());
    assertEquals(
        List.of(), python.getValue("conformance.differences(json.loads(case))", List.class));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jep_was_built_with_numpy",
        "the_engine_is_the_packages_own_jar",
        "python_threads_can_call",
        "a_long_series_crosses_whole",
        "a_huge_series_is_refused_uncopied",
        "an_interrupt_cancels_the_job"
      })
  void embedded(String check) {
    python.invoke("embedded." + check);
  }

  @Test
  void anotherThreadNeedsItsOwnInterpreterAndGetsTheSameAnswer() {
    CompletionException refused =
        assertThrows(
            CompletionException.class,
            () -> CompletableFuture.runAsync(() -> python.exec("pass")).join());
    assertInstanceOf(JepException.class, refused.getCause());

    String answer = python.getValue("embedded.report()", String.class);
    assertTrue(answer.contains("The mean changed"), answer);
    assertEquals(answer, CompletableFuture.supplyAsync(JepTests::reportInNewInterpreter).join());
  }

  private static String reportInNewInterpreter() {
    try (Interpreter own = new SharedInterpreter()) {
      own.exec("import embedded");
      return own.getValue("embedded.report()", String.class);
    }
  }
}

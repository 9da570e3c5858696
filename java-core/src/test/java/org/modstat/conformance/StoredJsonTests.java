package org.modstat.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.modstat.cli.Run;

/**
 * A program that read the --json of format 1 must go on working. The stored file has that output
 * for a conformance case of each operation, with every list cut to its first item. Never edit it.
 */
class StoredJsonTests {
  @Test
  void everyFieldOfFormat1IsStillWrittenWithItsType() throws IOException {
    JsonObject stored =
        JsonParser.parseString(Files.readString(Path.of("src/test/resources/stored/format-1.json")))
            .getAsJsonObject();
    for (String name : stored.keySet()) {
      ConformanceCase each =
          ConformanceCase.all().stream()
              .filter(other -> other.toString().equals(name))
              .findFirst()
              .orElseThrow();
      assertHasShape(
          stored.get(name), JsonParser.parseString(Run.of(each.arguments()).out()), name);
    }
  }

  private static void assertHasShape(JsonElement old, JsonElement now, String place) {
    assertNotNull(now, place);
    if (old.isJsonObject()) {
      old.getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) ->
                  assertHasShape(value, now.getAsJsonObject().get(key), place + "." + key));
    } else if (old.isJsonArray()) {
      old.getAsJsonArray()
          .forEach(first -> assertHasShape(first, now.getAsJsonArray().get(0), place));
    } else if (old.isJsonPrimitive()) {
      assertEquals(old.getAsJsonPrimitive().isNumber(), now.getAsJsonPrimitive().isNumber(), place);
      assertEquals(old.getAsJsonPrimitive().isString(), now.getAsJsonPrimitive().isString(), place);
    }
  }
}

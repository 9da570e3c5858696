package org.modstat.released;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.modstat.conformance.ConformanceCase;
import org.modstat.operations.Rows;

/** The fields and the values of the results of the conformance cases. */
final class ResultSurface {
  private static final Pattern WORDING =
      Pattern.compile("(.*\\.)?(conclusion|report|title|warning|error|warnings.*)");
  private static final Pattern NOT_FROM_THE_PAPER =
      Pattern.compile("(.*\\.)?(change_(time_)?(lower|upper)|diagnostics.*)");
  private static final List<String> OUR_OPERATIONS =
      List.of("find_changes", "regression_changes", "monitor", "effect_ci");
  private static final Pattern PAPERS_PART_OF_ANALYSIS =
      Pattern.compile(
          "(mean_test|variance_test|mean|difference|periods|sensitivity)\\b.*|(table\\[]\\.)?"
              + "(format_version|operation|series|n|n_missing|level|seed|replicates|block_length"
              + "|depends_on_block_length|significant|p_adjusted"
              + "|(variance_)?(p_value|change_point|change_time))");
  private static final int LONGEST_SHOWN = 120;

  /** A case's result, with the cells of a column under one path such as "path[].statistic". */
  private record Answer(JsonObject call, Map<String, List<JsonElement>> values) {
    String operation() {
      return call.get("operation").getAsString();
    }

    boolean keepsItsValue(String path) {
      boolean ours =
          OUR_OPERATIONS.contains(operation())
              || call.get("options").toString().contains("\"adaptive\"")
              || NOT_FROM_THE_PAPER.matcher(path).matches()
              || (operation().equals("analyze")
                  && !PAPERS_PART_OF_ANALYSIS.matcher(path).matches());
      return !ours && !WORDING.matcher(path).matches();
    }
  }

  private final List<Answer> answers = new ArrayList<>();

  ResultSurface() throws IOException {
    for (ConformanceCase each : ConformanceCase.all()) {
      JsonObject call = each.resolve();
      if (call.has("expected")) {
        Answer answer = new Answer(call, new LinkedHashMap<>());
        flatten("", call.get("expected"), answer.values);
        answers.add(answer);
      }
    }
  }

  private static void flatten(String path, JsonElement part, Map<String, List<JsonElement>> into) {
    if (part.isJsonObject()) {
      String prefix = path.isEmpty() ? "" : path + ".";
      part.getAsJsonObject().asMap().forEach((name, field) -> flatten(prefix + name, field, into));
    } else if (part.isJsonArray()) {
      part.getAsJsonArray().forEach(item -> flatten(path + "[]", item, into));
    } else {
      into.computeIfAbsent(path, first -> new ArrayList<>()).add(part);
    }
  }

  /** Every field and column with its type, in each form of each operation. */
  List<String> fields() {
    List<String> lines = new ArrayList<>();
    for (Answer answer : answers) {
      boolean many = answer.call.getAsJsonObject("columns").size() > 1;
      String form = answer.operation() + (many ? " of many series: " : ": ");
      answer.values.forEach(
          (path, values) -> {
            // Which part of an analysis carries a warning is not promised.
            if (!path.contains("warnings[]")) {
              lines.add(form + path);
              values.forEach(value -> lines.add(form + path + type(value)));
            }
          });
      for (JsonElement note : answer.call.getAsJsonObject("expected").getAsJsonArray("warnings")) {
        note.getAsJsonObject().keySet().forEach(name -> lines.add("a warning: " + name));
      }
    }
    for (String operation : Rows.operations()) {
      new Rows(operation)
          .columns()
          .forEach((name, type) -> lines.add(operation + " on Spark: " + name + " is " + type));
    }
    return lines;
  }

  private static String type(JsonElement value) {
    if (!(value instanceof JsonPrimitive present)) {
      return "";
    }
    if (present.isNumber()) {
      return present.getAsString().matches("-?\\d+") ? " is integer" : " is number";
    }
    return present.isBoolean() ? " is boolean" : " is text";
  }

  /** The values of the paper's methods. */
  List<String> answers() {
    List<String> lines = new ArrayList<>();
    for (Answer answer : answers) {
      String name = answer.call.get("name").getAsString();
      answer.values.forEach(
          (path, values) -> {
            if (answer.keepsItsValue(path)) {
              lines.add(name + ": " + path + " = " + shown(values));
            }
          });
    }
    return lines;
  }

  // Java 19 prints some doubles with fewer digits than Java 17 does, so hexadecimal is compared.
  private static String shown(List<JsonElement> values) {
    List<String> exact =
        values.stream()
            .map(
                value ->
                    type(value).equals(" is number")
                        ? Double.toHexString(value.getAsDouble())
                        : value.toString())
            .toList();
    String text = String.join(" ", exact);
    return text.length() <= LONGEST_SHOWN
        ? text
        : values.size()
            + " values, digest "
            + UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
  }
}

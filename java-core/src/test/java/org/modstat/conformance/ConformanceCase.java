package org.modstat.conformance;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.modstat.cli.Run;
import org.modstat.core.InputException;
import org.modstat.core.Progress;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;
import org.modstat.inference.Design;
import org.modstat.operations.Document;
import org.modstat.operations.Operations;
import org.modstat.operations.Request;

/** One case of conformance/cases. It reads its own data, so that the file reader is checked too. */
public record ConformanceCase(JsonObject json) {
  static final Path ROOT = Path.of("..");
  private static final Gson GSON = new Gson();
  private static final List<String> TIME_COLUMNS =
      List.of("year", "quarter", "month", "date", "datetime");

  public static List<ConformanceCase> all() throws IOException {
    List<ConformanceCase> cases = new ArrayList<>();
    try (var files = Files.list(ROOT.resolve("conformance/cases"))) {
      for (Path file : files.sorted().toList()) {
        for (JsonElement each : JsonParser.parseString(Files.readString(file)).getAsJsonArray()) {
          cases.add(new ConformanceCase(each.getAsJsonObject()));
        }
      }
    }
    return cases;
  }

  String text(String key) {
    return json.has(key) ? json.get(key).getAsString() : null;
  }

  /** A key's values, whether it has none, one or a list. */
  static List<String> strings(JsonObject object, String key) {
    JsonElement value = object.get(key);
    if (value == null) {
      return List.of();
    }
    return value.isJsonArray()
        ? value.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList()
        : List.of(value.getAsString());
  }

  JsonObject options() {
    return json.getAsJsonObject("options");
  }

  /** The case with its data and with Java's answer, as the other clients read it. */
  public JsonObject resolve() throws IOException {
    JsonObject resolved = new JsonObject();
    for (String key : List.of("name", "operation", "options")) {
      resolved.add(key, json.get(key));
    }
    for (String key : List.of("columns", "covariates")) {
      JsonObject columns = new JsonObject();
      for (String name : strings(json, key)) {
        JsonArray values = new JsonArray();
        for (double value : series(name).values()) {
          values.add(
              GSON.toJsonTree(
                  Double.isFinite(value)
                      ? (Object) value
                      : Double.isNaN(value) ? null : "Infinity"));
        }
        columns.add(name, values);
      }
      resolved.add(key, columns);
    }
    String kind = timeColumn();
    resolved.add(
        "time", GSON.toJsonTree(kind == null ? null : Map.of("kind", kind, "labels", cells(kind))));
    try {
      Request request = request();
      StringWriter out = new StringWriter();
      Document.write(
          Operations.named(text("operation")).run(request, new Progress()), request, out);
      resolved.add("expected", JsonParser.parseString(out.toString()));
    } catch (InputException refused) {
      resolved.addProperty("error", refused.getMessage());
    }
    return resolved;
  }

  private Request request() {
    Map<String, Object> options = new LinkedHashMap<>();
    options()
        .asMap()
        .forEach((name, value) -> options.put(name, GSON.fromJson(value, Object.class)));
    Design design = Design.empty();
    for (String name : strings(json, "covariates")) {
      design = design.with(name, series(name));
    }
    List<String> names = strings(json, "columns");
    if (names.size() > 1) {
      return new Request(
          options,
          null,
          names.stream().map(name -> new Request.Member(name, () -> series(name))).toList(),
          design);
    }
    return new Request(options, names.isEmpty() ? null : series(names.get(0)), null, design);
  }

  String[] arguments() {
    List<String> arguments = new ArrayList<>(List.of(Run.hyphenated(text("operation")), "--json"));
    if (json.has("file")) {
      arguments.add(ROOT.resolve(text("file")).toString());
    }
    strings(json, "columns").forEach(name -> arguments.add("--column=" + name));
    strings(json, "covariates").forEach(name -> arguments.add("--covariates=" + name));
    for (String option : options().keySet()) {
      String value = String.join(",", strings(options(), option));
      String flag = Run.hyphenated(option);
      arguments.add(
          value.equals("false")
              ? "--no-" + flag
              : value.equals("true") ? "--" + flag : "--" + flag + "=" + value);
    }
    return arguments.toArray(String[]::new);
  }

  private Series series(String column) {
    double[] values =
        numbers(column, cell -> cell.equals("NA") ? Double.NaN : Double.parseDouble(cell));
    return Series.of(values, timeColumn() == null ? null : axis(timeColumn()));
  }

  private TimeAxis axis(String kind) {
    return switch (kind) {
      case "year" -> TimeAxis.of(TimeAxis.Kind.NUMBER, numbers(kind, Double::parseDouble));
      case "quarter" ->
          TimeAxis.of(
              TimeAxis.Kind.QUARTER,
              numbers(
                  kind, cell -> 4 * Integer.parseInt(cell.substring(0, 4)) + cell.charAt(5) - '1'));
      case "month" ->
          TimeAxis.of(
              TimeAxis.Kind.MONTH,
              numbers(
                  kind,
                  cell ->
                      12 * YearMonth.parse(cell).getYear()
                          + YearMonth.parse(cell).getMonthValue()
                          - 1));
      case "date" ->
          TimeAxis.of(
              TimeAxis.Kind.DATE, numbers(kind, cell -> LocalDate.parse(cell).toEpochDay()));
      default ->
          TimeAxis.of(
              TimeAxis.Kind.DATETIME,
              numbers(
                  kind,
                  cell ->
                      LocalDateTime.parse(cell.replace(' ', 'T')).toEpochSecond(ZoneOffset.UTC)));
    };
  }

  private String timeColumn() {
    String first = json.has("file") ? rows().get(0).get(0) : "";
    return TIME_COLUMNS.contains(first) ? first : null;
  }

  private double[] numbers(String column, ToDoubleFunction<String> parse) {
    return cells(column).stream().mapToDouble(parse).toArray();
  }

  private List<String> cells(String column) {
    List<List<String>> rows = rows();
    int index = rows.get(0).indexOf(column);
    return rows.stream().skip(1).map(row -> row.get(index)).toList();
  }

  private List<List<String>> rows() {
    try {
      return Files.readAllLines(ROOT.resolve(text("file"))).stream()
          .map(line -> List.of(line.split(",")))
          .toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  @Override
  public String toString() {
    return text("name");
  }
}

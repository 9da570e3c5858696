package org.modstat.bridge;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.modstat.core.Text;
import org.modstat.operations.Absent;
import org.modstat.operations.PlainWriter;
import org.modstat.operations.Table;
import org.modstat.operations.Time;
import org.modstat.operations.Vector;

/** What a client takes back: JSON whose numeric vectors are spans of one array of doubles. */
record Reply(String json, double[] numbers) {
  static Reply running(double progress) {
    return of(Map.of("status", "running", "progress", progress));
  }

  static Reply done(Map<String, Object> result) {
    Map<Object, String> absent = new HashMap<>();
    addAbsent(result, absent);
    return of(Map.of("status", "done", "result", result, "absent", absent));
  }

  private static void addAbsent(Map<?, ?> fields, Map<Object, String> types) {
    fields.forEach(
        (name, value) -> {
          if (value instanceof Absent absent) {
            types.put(name, Text.name(absent.type()));
          } else if (value instanceof Map<?, ?> part) {
            addAbsent(part, types);
          }
        });
  }

  static Reply failed(Throwable failure) {
    return of(
        Map.of(
            "status",
            "error",
            "kind",
            Failures.kind(failure),
            "message",
            Failures.message(failure)));
  }

  static Reply of(Map<String, Object> fields) {
    StringWriter text = new StringWriter();
    SpanWriter writer = new SpanWriter(new JsonWriter(text));
    try {
      writer.value(fields);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    double[] numbers = new double[writer.length];
    for (Map.Entry<double[], Integer> span : writer.offsets.entrySet()) {
      System.arraycopy(span.getKey(), 0, numbers, span.getValue(), span.getKey().length);
    }
    for (double number : numbers) {
      PlainWriter.requireInRange(number);
    }
    return new Reply(text.toString(), numbers);
  }

  private static final class SpanWriter extends PlainWriter {
    // Positions and their times share an array, which then crosses once.
    private final Map<double[], Integer> offsets = new IdentityHashMap<>();
    private int length;

    SpanWriter(JsonWriter json) {
      super(json);
    }

    @Override
    protected void time(Time time) throws IOException {
      json.beginObject().name("$time").value(time.position()).endObject();
    }

    @Override
    protected void vector(Vector vector) throws IOException {
      json.beginObject().name("$vector").value(Text.name(vector.type()));
      if (vector.numbers() == null) {
        json.name("values");
        value(vector.others());
      } else {
        if (offsets.putIfAbsent(vector.numbers(), length) == null) {
          length += vector.size();
        }
        json.name("offset")
            .value(offsets.get(vector.numbers()).longValue())
            .name("length")
            .value(vector.size());
      }
      json.endObject();
    }

    @Override
    protected void table(Table table) throws IOException {
      json.beginObject().name("$table");
      value(table.columns());
      json.endObject();
    }
  }
}

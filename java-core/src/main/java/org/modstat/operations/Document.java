package org.modstat.operations;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.modstat.core.Series;

/** A result as JSON that stands alone: times as labels, and tables as lists of rows. */
public final class Document extends PlainWriter {
  /** Rises only when a field is removed or changes its meaning. */
  private static final int FORMAT_VERSION = 1;

  private final Request request;
  private Series series;

  private Document(JsonWriter json, Request request) {
    super(json);
    this.request = request;
    this.series = request.series();
  }

  /** Writes the result of a request. */
  public static void write(Map<String, Object> result, Request request, Writer out)
      throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format_version", FORMAT_VERSION);
    fields.putAll(result);
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    new Document(json, request).value(fields);
    json.flush();
  }

  @Override
  protected void time(Time time) throws IOException {
    value(series.observation(time.position() - 1).time().orElse(null));
  }

  @Override
  protected void vector(Vector vector) throws IOException {
    json.beginArray();
    for (int i = 0; i < vector.size(); i++) {
      value(vector.get(i));
    }
    json.endArray();
  }

  @Override
  protected void table(Table table) throws IOException {
    json.beginArray();
    for (int row = 0; row < table.rows(); row++) {
      if (request.panel() != null && table.columns().get("error").get(row) == null) {
        series = request.panel().get(row).series().get();
      }
      json.beginObject();
      for (Map.Entry<String, Vector> column : table.columns().entrySet()) {
        json.name(column.getKey());
        value(column.getValue().get(row));
      }
      json.endObject();
    }
    json.endArray();
  }
}

package org.modstat.operations;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.modstat.core.InputException;

/** Writes a result as JSON. Subclasses say how times, vectors and tables look. */
public abstract class PlainWriter {
  protected final JsonWriter json;

  protected PlainWriter(JsonWriter json) {
    this.json = json;
  }

  protected abstract void time(Time time) throws IOException;

  protected abstract void vector(Vector vector) throws IOException;

  protected abstract void table(Table table) throws IOException;

  /** Returns a number, unless it has overflowed. */
  public static double requireInRange(double number) {
    if (Double.isInfinite(number)) {
      throw new InputException("A result is beyond the range of a double. Rescale the data.");
    }
    return number;
  }

  /** Writes any part of a result. */
  public final void value(Object value) throws IOException {
    if (value == null || value instanceof Absent) {
      json.nullValue();
    } else if (value instanceof Double number) {
      json.value(requireInRange(number));
    } else if (value instanceof Number whole) {
      json.value(whole.longValue());
    } else if (value instanceof String text) {
      json.value(text);
    } else if (value instanceof Boolean flag) {
      json.value(flag.booleanValue());
    } else if (value instanceof Time time) {
      time(time);
    } else if (value instanceof Vector vector) {
      vector(vector);
    } else if (value instanceof Table table) {
      table(table);
    } else if (value instanceof List<?> list) {
      json.beginArray();
      for (Object item : list) {
        value(item);
      }
      json.endArray();
    } else {
      json.beginObject();
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        json.name((String) entry.getKey());
        value(entry.getValue());
      }
      json.endObject();
    }
  }
}

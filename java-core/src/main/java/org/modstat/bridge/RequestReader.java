package org.modstat.bridge;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.modstat.core.InputException;
import org.modstat.core.Series;
import org.modstat.core.TimeAxis;
import org.modstat.inference.Design;
import org.modstat.operations.Request;

/** Decodes a request: JSON whose long arrays are spans of one array of doubles. */
final class RequestReader {
  private final double[] numbers;

  private RequestReader(double[] numbers) {
    this.numbers = numbers;
  }

  static Request read(String json, double[] numbers) {
    return new RequestReader(numbers).request(object(parse(json)));
  }

  static TimeAxis readAxis(String json, double[] numbers) {
    return new RequestReader(numbers).axis(object(parse(json)).get("time"));
  }

  static double[] readSpan(Object span, double[] numbers) {
    return new RequestReader(numbers).span(object(span));
  }

  /** JSON as maps, lists, doubles, strings, booleans and nulls. */
  static Object parse(String json) {
    try {
      return value(new JsonReader(new StringReader(json)));
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }

  private static Object value(JsonReader json) throws IOException {
    switch (json.peek()) {
      case BEGIN_OBJECT:
        Map<String, Object> map = new LinkedHashMap<>();
        for (json.beginObject(); json.hasNext(); ) {
          map.put(json.nextName(), value(json));
        }
        json.endObject();
        return map.get("$number") instanceof String special ? Double.valueOf(special) : map;
      case BEGIN_ARRAY:
        List<Object> list = new ArrayList<>();
        for (json.beginArray(); json.hasNext(); ) {
          list.add(value(json));
        }
        json.endArray();
        return list;
      case NUMBER:
        return json.nextDouble();
      case BOOLEAN:
        return json.nextBoolean();
      case NULL:
        json.nextNull();
        return null;
      default:
        return json.nextString();
    }
  }

  private Request request(Map<?, ?> request) {
    Map<String, Object> options = new LinkedHashMap<>();
    for (Map.Entry<?, ?> option : object(request.get("options")).entrySet()) {
      Object value = option.getValue();
      options.put((String) option.getKey(), value instanceof Map<?, ?> span ? span(span) : value);
    }
    TimeAxis shared = axis(request.get("time"));
    List<Request.Member> panel = null;
    if (request.get("panel") instanceof List<?> members) {
      panel = new ArrayList<>(members.size());
      for (Object member : members) {
        panel.add(
            new Request.Member(
                name(member),
                () -> series(member, shared),
                object(member).containsKey("design") ? () -> design(object(member)) : null));
      }
    }
    Series series = request.get("series") == null ? null : series(request.get("series"), shared);
    return new Request(options, series, panel, design(request));
  }

  private Design design(Map<?, ?> owner) {
    Design design = Design.empty();
    if (owner.get("design") instanceof List<?> columns) {
      for (Object column : columns) {
        design =
            object(column).get("levels") instanceof List<?> levels
                ? design.withCategories(
                    name(column),
                    series(column, null),
                    levels.stream().map(String::valueOf).toList(),
                    Boolean.TRUE.equals(object(column).get("ordered")))
                : design.with(name(column), series(column, null));
      }
    }
    return design;
  }

  private Series series(Object description, TimeAxis shared) {
    Map<?, ?> series = object(description);
    if (series.get("error") instanceof String unconvertible) {
      throw new InputException(unconvertible);
    }
    return Series.of(span(series), series.get("time") == null ? shared : axis(series.get("time")));
  }

  private TimeAxis axis(Object description) {
    if (description == null) {
      return null;
    }
    Map<?, ?> time = object(description);
    if (time.get("error") instanceof String unreadable) {
      throw new InputException(unreadable);
    }
    TimeAxis.Kind kind =
        TimeAxis.Kind.valueOf(((String) time.get("kind")).toUpperCase(Locale.ROOT));
    return switch (kind) {
      case TEXT ->
          TimeAxis.ofLabels(((List<?>) time.get("labels")).stream().map(String::valueOf).toList())
              .ofClass((String) time.get("class"));
      case DATETIME ->
          TimeAxis.ofInstants(span(time), zone(time.get("zone")))
              .withOffsets(offsets(time.get("offsets")));
      default -> TimeAxis.of(kind, span(time));
    };
  }

  /** As {@link TextTimes} wrote them: each time, and then the offset from it on. */
  private static Map<Double, Integer> offsets(Object text) {
    String[] words = text == null ? new String[0] : ((String) text).split(" ");
    Map<Double, Integer> changes = new HashMap<>();
    for (int k = 0; k + 1 < words.length; k += 2) {
      changes.put(Double.valueOf(words[k]), Integer.valueOf(words[k + 1]));
    }
    return changes;
  }

  // Clients know zones that Java does not. Such a series is shown in UTC, and its season follows
  // that.
  private static ZoneId zone(Object name) {
    try {
      return name == null ? ZoneOffset.UTC : ZoneId.of((String) name, ZoneId.SHORT_IDS);
    } catch (DateTimeException unknown) {
      return ZoneOffset.UTC;
    }
  }

  private double[] span(Map<?, ?> span) {
    int offset = ((Double) span.get("offset")).intValue();
    return Arrays.copyOfRange(numbers, offset, offset + ((Double) span.get("length")).intValue());
  }

  private static String name(Object description) {
    return (String) object(description).get("name");
  }

  private static Map<?, ?> object(Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }
}

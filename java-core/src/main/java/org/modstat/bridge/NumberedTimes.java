package org.modstat.bridge;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modstat.core.Text;
import org.modstat.io.text.Words;
import org.modstat.io.times.NumericTimes;
import org.modstat.io.times.TimeWords;

/** Tells which of a frame's columns of numbers is plainly its time. */
final class NumberedTimes {
  static final String JOB = "find_time";

  private NumberedTimes() {}

  /**
   * Answers {@code "columns"}, or just one that is {@code "chosen"} already. It gives the {@code
   * column}, from 1, with a {@code note}, and whether its numbers {@code spell} dates, as 20200131
   * does, and with how many {@code decimals}; or nothing.
   */
  static Map<String, Object> find(String json, double[] numbers) {
    Map<?, ?> request = (Map<?, ?>) RequestReader.parse(json);
    List<?> columns = (List<?>) request.get("columns");
    for (int c = 0; c < columns.size(); c++) {
      String name = (String) ((Map<?, ?>) columns.get(c)).get("name");
      double[] values = RequestReader.readSpan(columns.get(c), numbers);
      if (Boolean.TRUE.equals(request.get("chosen")) || isPlainlyTime(name, values)) {
        String note =
            "Column "
                + Text.quoted(name)
                + " is taken as the time. To choose the columns yourself, pass time and value.";
        int decimals = NumericTimes.dottedDecimals(values);
        return Map.of(
            "column",
            c + 1,
            "note",
            note,
            "spell",
            decimals > 0 || NumericTimes.compactWidth(values) > 0,
            "decimals",
            decimals);
      }
    }
    return Map.of("column", 0);
  }

  /** One that runs backwards counts too, so that its rows are not taken to be in order. */
  private static boolean isPlainlyTime(String name, double[] values) {
    double[] steps =
        IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
    if (steps.length == 0
        || !IntStream.range(0, steps.length).allMatch(i -> steps[i] * steps[0] > 0)) {
      return false;
    }
    boolean even = IntStream.range(0, steps.length).allMatch(i -> steps[i] == steps[0]);
    List<String> words = Words.of(name);
    // A longer name, such as sales_to_date, may be that of a running total.
    if (TimeWords.namesTime(name) || words.contains("year")) {
      return words.size() == 1
          || even
          || TextTimes.areYears(values)
          || NumericTimes.compactWidth(values) > 0;
    }
    return even && steps[0] == 1 && TextTimes.areYears(values);
  }
}

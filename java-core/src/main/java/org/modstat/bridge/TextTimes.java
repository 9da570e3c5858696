package org.modstat.bridge;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.core.TimeAxis;
import org.modstat.io.times.CellKind;
import org.modstat.io.times.CellTally;
import org.modstat.io.times.NumericTimes;
import org.modstat.io.times.TimeLabels;
import org.modstat.operations.Type;
import org.modstat.operations.Vector;

/** Reads a client's text labels as the command line reads a column of times. */
final class TextTimes {
  static final String JOB = "read_times";
  static final String WRITING_JOB = "write_times";

  private static final int FIRST_YEAR = 1600;
  private static final int LAST_YEAR = 2200;

  private TextTimes() {}

  /** Answers {@code "labels"}, a list of lists, with a reading of each. */
  static Map<String, Object> read(String request) {
    List<?> lists = (List<?>) ((Map<?, ?>) RequestReader.parse(request)).get("labels");
    return Map.of("readings", lists.stream().map(list -> reading((List<?>) list)).toList());
  }

  /** The reverse: the label of each of a request's times, as {@code --json} writes it. */
  static Map<String, Object> write(String request, double[] numbers) {
    TimeAxis axis = RequestReader.readAxis(request, numbers);
    return Map.of("labels", IntStream.range(0, axis.length()).mapToObj(axis::label).toList());
  }

  private static Map<String, Object> reading(List<?> list) {
    List<String> labels = list.stream().map(String::valueOf).toList();
    Map<String, Object> reading = new LinkedHashMap<>();
    reading.put("kind", Text.name(TimeAxis.Kind.TEXT));
    try {
      TimeLabels.read(labels).ifPresent(times -> describe(times, reading));
    } catch (InputException refused) {
      reading.put("error", refused.getMessage());
    }
    reading.put("evident", areEvidentlyTimes(labels, reading.containsKey("error")));
    return reading;
  }

  private static void describe(TimeLabels read, Map<String, Object> reading) {
    TimeAxis axis = read.axis();
    double[] times = new double[axis.length()];
    Arrays.setAll(times, i -> axis.time(read.newestFirst() ? times.length - 1 - i : i));
    reading.put("kind", Text.name(axis.kind()));
    reading.put("times", new Vector(Type.NUMBER, times, null));
    reading.put("zone", axis.zone().getId());
    // Clients hand this back as it is, so that a season follows the labels' own clock.
    reading.put(
        "offsets",
        axis.offsets().entrySet().stream()
            .map(each -> each.getKey() + " " + each.getValue())
            .collect(Collectors.joining(" ")));
    reading.put("newest_first", read.newestFirst());
    reading.put("oldest", axis.label(0));
  }

  /**
   * Whether labels order the rows even though nobody has said so, as with a frame's column or a
   * vector's names. Those may as well be categories, row numbers, or values held as text.
   */
  private static boolean areEvidentlyTimes(List<String> labels, boolean refused) {
    CellTally tally = new CellTally();
    labels.stream().limit(CellTally.SAMPLE_SIZE).map(String::strip).forEach(tally::see);
    if (tally.kind() == CellKind.TIME) {
      return !refused || !areRisingCategories(labels);
    }
    if (tally.kind() != CellKind.NUMBER) {
      // Such labels are refused for running backwards, which matters if they identify the rows.
      return refused && new HashSet<>(labels).size() == labels.size();
    }
    if (!labels.stream().allMatch(label -> label.strip().matches("[0-9]{4,14}"))) {
      return false;
    }
    double[] numbers = labels.stream().mapToDouble(Double::parseDouble).toArray();
    return (areYears(numbers) || NumericTimes.compactWidth(numbers) > 0)
        && (!refused || runsBack(numbers));
  }

  static boolean areYears(double[] numbers) {
    return Arrays.stream(numbers).allMatch(n -> n >= FIRST_YEAR && n <= LAST_YEAR);
  }

  /** Such as each day's month, or the date of a download: the rows are in order as they stand. */
  private static boolean areRisingCategories(List<String> labels) {
    List<String> runs =
        IntStream.range(0, labels.size())
            .filter(i -> i == 0 || !labels.get(i).equals(labels.get(i - 1)))
            .mapToObj(labels::get)
            .toList();
    if (2 * runs.size() > labels.size()) {
      return false;
    }
    try {
      return runs.size() == 1 || TimeLabels.read(runs).filter(TimeLabels::newestFirst).isEmpty();
    } catch (InputException unsorted) {
      return false;
    }
  }

  private static boolean runsBack(double[] numbers) {
    for (int i = 1; i < numbers.length; i++) {
      if (numbers[i] > numbers[i - 1]) {
        return false;
      }
    }
    return numbers[0] > numbers[numbers.length - 1];
  }
}

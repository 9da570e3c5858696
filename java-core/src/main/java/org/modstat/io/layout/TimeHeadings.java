package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.numbers.Numeral;
import org.modstat.io.text.Words;
import org.modstat.io.times.CellKind;
import org.modstat.io.times.NumericTimes;
import org.modstat.io.times.TimePart;
import org.modstat.io.times.TimeText;
import org.modstat.io.times.TimeWords;

/**
 * A header that holds times, perhaps with other cells among them.
 *
 * @param row the header
 * @param times the time of each column, or null where the heading is something else
 * @param depth 2 if years stand over a line of quarters or months, and otherwise 1
 */
record TimeHeadings(Row row, String[] times, int depth) {
  static final int MIN_TIMES = 8;

  // R, the FAO and the IMF put a letter before a year to make a name of it.
  private static final String YEAR_PREFIXES = "XYF";
  private static final String PROVISIONAL =
      "est estimate estimated prov provisional prelim preliminary proj projected projection forecast revised";

  /** The times of a row, or null if it is not such a header. The row below may complete them. */
  static TimeHeadings of(Row row, Row below) {
    if (row.isComment() || Math.max(row.filledSize(), below.filledSize()) < MIN_TIMES) {
      return null;
    }
    TimeHeadings joined = new TimeHeadings(row, yearsOverPeriods(row, below), 2);
    return joined.areVaried() ? joined : of(row);
  }

  /** The times of a row on its own, or null. */
  static TimeHeadings of(Row row) {
    String[] times = new String[row.filledSize()];
    Set<String> cells = new HashSet<>(Arrays.asList(row.cells()));
    int otherNumbers = 0;
    for (int i = 0; i < times.length; i++) {
      String cell = row.cell(i);
      String year = isNumeral(cell) ? null : yearIn(cell, !TimeWords.namesTime(row.cell(0)));
      if (year != null) {
        // Beside "2018", "2018 (flag)" is something else.
        times[i] = cells.contains(year) ? null : year;
      } else if (isNumeral(cell) || CellKind.of(cell) == CellKind.TIME) {
        times[i] = cell;
      } else if (NumberText.parse(cell) != null) {
        otherNumbers++;
      }
    }
    TimeHeadings headings = new TimeHeadings(row, times, 1);
    boolean found =
        !row.isComment()
            && headings.areVaried()
            && otherNumbers * 4 <= headings.columns().size()
            && headings.numeralsAdvance();
    return found ? headings : null;
  }

  /** The indexes of the columns that have a time. */
  List<Integer> columns() {
    List<Integer> columns = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      if (times[i] != null) {
        columns.add(i);
      }
    }
    return columns;
  }

  /** The number of columns that name the series. An odd time such as 2020W99 is none of them. */
  int labels() {
    int labels = columns().get(0);
    while (labels > 1 && NumberText.digits(row.cell(labels - 1)) >= 4) {
      labels--;
    }
    return labels;
  }

  /** The columns that name the series: those before the times or, failing that, after them. */
  List<Integer> nameColumns() {
    List<Integer> timed = columns();
    boolean before = labels() > 0;
    return IntStream.range(
            before ? 0 : timed.get(timed.size() - 1) + 1, before ? labels() : row.filledSize())
        .boxed()
        .toList();
  }

  private boolean areVaried() {
    Set<String> distinct = new HashSet<>(Arrays.asList(times));
    distinct.remove(null);
    return distinct.size() >= MIN_TIMES && distinct.size() * 2 > columns().size();
  }

  /** Whether bare numbers run one way as years do, which tells them from a row of data. */
  private boolean numeralsAdvance() {
    int rises = 0;
    int falls = 0;
    int usualSteps = 0;
    boolean recent = true;
    int previous = 0;
    for (String time : times) {
      if (time != null && isNumeral(time)) {
        int number = Integer.parseInt(time);
        int step = previous == 0 ? 0 : number - previous;
        rises += step > 0 ? 1 : 0;
        falls += step < 0 ? 1 : 0;
        usualSteps += Math.abs(step) == 1 || Math.abs(step) == 5 ? 1 : 0;
        recent &= time.length() > 4 || isRecent(number);
        previous = number;
      }
    }
    int steps = rises + falls;
    int turns = Math.min(rises, falls);
    return (recent && turns == 0) || (usualSteps * 4 >= steps * 3 && turns * MIN_TIMES <= steps);
  }

  /** Whether a cell is a bare number that can be a time: 2020, 202001 or 20200131. */
  private static boolean isNumeral(String cell) {
    if (NumberText.digits(cell) != cell.length()) {
      return false;
    }
    return cell.length() == 4
        ? cell.charAt(0) <= '2'
        : (cell.length() == 6 || cell.length() == 8)
            && NumericTimes.compactWidth(new double[] {Integer.parseInt(cell)}) > 0;
  }

  private static boolean isRecent(int year) {
    return year >= 1800 && year <= 2100;
  }

  /** The year in "2018 (p)", "2018.0", "2018 estimate" or "X2018", or null. */
  private static String yearIn(String cell, boolean mayHavePrefix) {
    int start =
        mayHavePrefix && cell.length() == 5 && YEAR_PREFIXES.indexOf(cell.charAt(0)) >= 0 ? 1 : 0;
    if (NumberText.endOfDigits(cell, start) != start + 4) {
      return null;
    }
    String year = cell.substring(start, start + 4);
    String rest = cell.substring(start + 4);
    Numeral numeral = NumberText.parse(cell);
    boolean remarked =
        rest.isEmpty()
            || (numeral != null
                && numeral.value() == Integer.parseInt(year)
                && numeral.unit().isEmpty())
            || TimeText.withoutRemark(cell).equals(year)
            || Words.among(String.join("", Words.of(rest)), PROVISIONAL);
    return remarked && isRecent(Integer.parseInt(year)) ? year : null;
  }

  /** Tables laid out for reading give each year once, over the first of its quarters or months. */
  private static String[] yearsOverPeriods(Row years, Row periods) {
    String[] times = new String[periods.filledSize()];
    String year = null;
    for (int i = 0; i < times.length; i++) {
      String cell = years.cell(i);
      if (!cell.isEmpty()) {
        year = cell.length() == 4 && isNumeral(cell) ? cell : yearIn(cell, false);
      }
      String period = periods.cell(i);
      if (year != null
          && CellKind.of(period) == CellKind.TEXT
          && TimePart.QUARTER.hasCode(period)) {
        times[i] = year + TimePart.QUARTER.spell(period);
      }
    }
    return times;
  }
}

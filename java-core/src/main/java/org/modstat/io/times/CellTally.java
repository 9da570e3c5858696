package org.modstat.io.times;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.modstat.io.numbers.MissingMarks;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.numbers.Numeral;

/** Tells from the cells of a column whether it holds times, numbers or text. */
public final class CellTally {
  /** The number of rows from which a column is judged. */
  public static final int SAMPLE_SIZE = 1000;

  private final Set<String> distinct = new LinkedHashSet<>();
  private final Set<String> texts = new HashSet<>();
  private int numbers;
  private int times;
  private boolean onlyYears = true;
  private Moment lastYearOrDay;
  private int yearsOrDays;
  private int numberChanges;
  private int monthChanges;

  /** Counts a cell, and gives the number in it or null. */
  public Numeral see(String cell) {
    Numeral numeral = NumberText.parse(cell);
    if (numeral == null && MissingMarks.isUsual(cell)) {
      return null;
    }
    distinct.add(cell);
    Moment moment = numeral == null ? TimeText.parse(cell) : null;
    if (numeral != null) {
      numbers++;
      double value = numeral.value();
      onlyYears &= value == Math.rint(value) && value >= 1000 && value <= 2500;
    } else if (moment != null) {
      times++;
      seeYearOrDay(moment);
    } else {
      texts.add(cell);
    }
    return numeral;
  }

  private void seeYearOrDay(Moment moment) {
    if (moment.spelling() == Moment.Spelling.YEAR_OR_DAY) {
      if (lastYearOrDay != null) {
        numberChanges += moment.year() == lastYearOrDay.year() ? 0 : 1;
        monthChanges += moment.period() == lastYearOrDay.period() ? 0 : 1;
      }
      lastYearOrDay = moment;
      yearsOrDays++;
    }
  }

  /** In "10-Jan" the number is a year if it changes, and more slowly than the month. */
  private boolean isDaysWithoutYear() {
    return yearsOrDays * 2 > times && (numberChanges == 0 || numberChanges * 2 > monthChanges);
  }

  /** The different cells that are not missing, in order of appearance. */
  public Set<String> distinct() {
    return distinct;
  }

  /** The number of cells that hold a number or a time. */
  public int dataCells() {
    return numbers + times;
  }

  /** What most of the column holds. */
  public CellKind kind() {
    // Years count as times where quarters or months follow them.
    boolean mostlyTimes = times > numbers || (times * 2 > numbers && onlyYears);
    if ((mostlyTimes && times >= texts.size()) || isDottedMonths()) {
      return isDaysWithoutYear() ? CellKind.TEXT : CellKind.TIME;
    }
    if (numbers > 0 && numbers >= texts.size()) {
      return CellKind.NUMBER;
    }
    return distinct.isEmpty() ? CellKind.MISSING : CellKind.TEXT;
  }

  /** Only its leading zeros tell a column of months such as 01.2020 from one of numbers. */
  private boolean isDottedMonths() {
    boolean padded = false;
    for (String cell : distinct) {
      if (cell.length() == 7 && cell.charAt(2) == '.' && TimeText.parse(cell) != null) {
        padded |= cell.startsWith("0");
      } else if (NumberText.parse(cell) != null) {
        return false;
      }
    }
    return padded;
  }
}

package org.modstat.io.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Spells what a cell stores, so that no later stage has to guess at a number or a date. */
final class CellText {
  private static final String UNCALCULATED = "formula without a saved result";
  private static final double MILLISECONDS_PER_DAY = 86_400_000;

  // The day counts of the years 1000 and 10000.
  private static final double FIRST_DAY = -328_716;
  private static final double LAST_DAY = 2_958_465;

  /** What a format shows of a number. */
  private enum Shown {
    NUMBER,
    DATE,
    CLOCK,
    DURATION
  }

  private final boolean from1904;
  private final char decimalMark;
  private final Map<Integer, Shown> formats = new HashMap<>();
  private String firstUncalculated;

  CellText(boolean from1904, char decimalMark) {
    this.from1904 = from1904;
    this.decimalMark = decimalMark;
  }

  /** The address of the first formula seen that has no result, or null. */
  String firstUncalculated() {
    return firstUncalculated;
  }

  /** The text of a cell, which may be null, on one line. */
  String of(Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal) {
      return number(Double.parseDouble(cell.getRawValue()), cell);
    }
    if (isUncalculated(cell)) {
      firstUncalculated =
          firstUncalculated == null ? cell.getAddress().toString() : firstUncalculated;
      return UNCALCULATED;
    }
    return cell.getText().replace('\n', ' ').replace('\r', ' ').trim();
  }

  // A result that is an empty text is stored like none, so only the formula tells them apart.
  private static boolean isUncalculated(Cell cell) {
    return cell.getType() == CellType.FORMULA
        && cell.getValue() == null
        && cell.getFormula() != null
        && (cell.getRawValue() == null || !cell.getFormula().contains("\"\""));
  }

  private String number(double value, Cell cell) {
    Integer format = cell.getDataFormatId();
    Shown shown =
        format == null
            ? Shown.NUMBER
            : formats.computeIfAbsent(format, id -> shown(id, cell.getDataFormatString()));
    if (shown == Shown.NUMBER || value < FIRST_DAY || value > LAST_DAY) {
      return plain(value);
    }
    long milliseconds = Math.round(value * MILLISECONDS_PER_DAY);
    if (shown != Shown.DATE && milliseconds >= 0 && milliseconds < MILLISECONDS_PER_DAY) {
      return LocalTime.MIDNIGHT.plus(milliseconds, ChronoUnit.MILLIS).toString();
    }
    if (shown == Shown.DURATION) {
      return plain(value);
    }
    LocalDateTime time = dayZero(value).atStartOfDay().plus(milliseconds, ChronoUnit.MILLIS);
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }

  // Excel counts a 29 February 1900 that never was.
  private LocalDate dayZero(double value) {
    return from1904
        ? LocalDate.of(1904, 1, 1)
        : LocalDate.of(1899, 12, value >= 1 && value < 60 ? 31 : 30);
  }

  private String plain(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value).replace('.', decimalMark);
    // With three decimals, the mark could be taken to separate thousands.
    boolean doubtful = text.indexOf(decimalMark) == text.length() - 4 && !text.contains("E");
    return doubtful ? text + "0" : text;
  }

  private static Shown shown(int id, String format) {
    if (format == null) {
      // The built-in formats of East Asia and Thailand have a number and no pattern.
      boolean date = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
      return date ? Shown.DATE : Shown.NUMBER;
    }
    String lower = format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].", "");
    if (lower.matches(".*\\[(h+|m+|s+)].*")) {
      return Shown.DURATION;
    }
    String codes = lower.replaceAll("\\[[^\\]]*]|general|am/pm|(?<=s)[.,]0+", "");
    if (codes.matches(".*[0#?].*") || !codes.matches(".*[ymdhs].*")) {
      return Shown.NUMBER;
    }
    return codes.matches(".*[yd].*") || !codes.matches(".*[hs].*") ? Shown.DATE : Shown.CLOCK;
  }
}

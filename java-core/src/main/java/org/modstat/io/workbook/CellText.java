package org.modstat.io.workbook;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.modstat.io.numbers.MissingMarks;

/** Spells what a cell stores, so that no later stage has to guess at a number or a date. */
final class CellText {
  private static final String UNCALCULATED = "formula without a saved result";
  private static final double MILLISECONDS_PER_DAY = 86_400_000;

  // The day counts of the years 1000 and 10000.
  private static final double FIRST_DAY = -328_716;
  private static final double LAST_DAY = 2_958_465;

  // Times that were filled down by adding gather about this many milliseconds of error in 25 years.
  private static final int DRIFT = 50;

  /** What a format shows of a number. */
  enum Shown {
    NUMBER,
    DATE,
    CLOCK,
    DURATION
  }

  private final Contents book;
  private final char decimalMark;
  private String firstUncalculated;

  CellText(Contents book, char decimalMark) {
    this.book = book;
    this.decimalMark = decimalMark;
  }

  /** The address of the first formula seen that has no result, or null. */
  String firstUncalculated() {
    return firstUncalculated;
  }

  /** Reads the cell that has just started, as text on one line. */
  String of(Xml cell) throws XMLStreamException {
    String address = cell.attribute("r", "a cell");
    String type = cell.attribute("t", "n");
    int style = Integer.parseInt(cell.attribute("s", "0"));
    boolean formula = false;
    String value = null;
    for (String name; (name = cell.nextIn("c")) != null; ) {
      formula |= name.equals("f");
      value =
          name.equals("v")
              ? Xml.unescaped(cell.events().getElementText())
              : name.equals("is") ? cell.runs("is") : value;
    }
    // A program that leaves the calculating to a spreadsheet saves nothing, or a zero.
    if (formula
        && (value == null
            || (type.equals("n")
                && (value.isBlank() || (book.awaitsCalculation && value.equals("0")))))) {
      firstUncalculated = firstUncalculated == null ? address : firstUncalculated;
      return UNCALCULATED;
    }
    String text =
        switch (value == null || value.isBlank() ? "" : type) {
          case "" -> "";
          case "n" ->
              number(
                  Double.parseDouble(value),
                  style < book.styles.size() ? book.styles.get(style) : Shown.NUMBER);
          case "s" -> book.texts.get(Integer.parseInt(value.trim()));
          case "b" -> Boolean.toString(value.equals("1"));
          case "e" -> MissingMarks.isUsual(value) ? value : "#N/A";
          default -> value;
        };
    return text.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ').trim();
  }

  private String number(double value, Shown shown) {
    if (shown == Shown.NUMBER || value < FIRST_DAY || value > LAST_DAY) {
      return plain(value);
    }
    long milliseconds = Math.round(value * MILLISECONDS_PER_DAY);
    long second = 1_000 * Math.round(milliseconds / 1e3);
    milliseconds =
        !book.hasFractions && Math.abs(milliseconds - second) <= DRIFT ? second : milliseconds;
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
    return book.from1904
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

  static Shown shown(int id, String format) {
    if (format == null) {
      // The built-in formats have a number and no pattern.
      boolean clock = (id >= 18 && id <= 21) || id == 45 || id == 47;
      boolean date =
          (id >= 14 && id <= 22)
              || (id >= 27 && id <= 36)
              || (id >= 50 && id <= 58)
              || (id >= 71 && id <= 81);
      return id == 46 ? Shown.DURATION : clock ? Shown.CLOCK : date ? Shown.DATE : Shown.NUMBER;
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

package org.modstat.io.times;

import java.util.List;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.text.Words;

/** A part of a time that has a column to itself, from the largest to the smallest. */
public enum TimePart {
  YEAR("year yr yyyy yy jahr annee an ano anno jaar", 1, 9999),
  HALF("half semester halfyear halbjahr semestre", 1, 2),
  QUARTER("quarter qtr q quartal trimestre kwartaal", 1, 4),
  MONTH("month mon mo mm mn monat mois mes mese maand period", 1, 12),
  WEEK("week wk woche semaine semana", 1, 53),
  DAY("day dd dy da tag jour dia giorno dag", 1, 31),
  DAY_OF_YEAR("doy yday dayofyear day", 1, 366),
  HOUR("hour hr hh stunde heure hora ora uur", 0, 24),
  MINUTE("minute min mm mn mi", 0, 59),
  SECOND("second sec ss", 0, 59);

  private static final List<String> ROMAN = List.of("I", "II", "III", "IV");

  private final String names;
  private final int least;
  private final int most;

  TimePart(String names, int least, int most) {
    this.names = names;
    this.least = least;
    this.most = most;
  }

  /** The largest part that a column of this name may hold, or null. */
  public static TimePart named(String name) {
    for (TimePart part : values()) {
      if (part.isCalled(name)) {
        return part;
      }
    }
    return null;
  }

  public boolean isCalled(String name) {
    return Words.among(String.join("", Words.of(name)), names);
  }

  /** Whether a number is whole and within the range of this part. */
  public boolean allows(double number) {
    return number == Math.rint(number) && number >= least && number <= most;
  }

  /** Whether a text such as Jan or Q1 is a code for this part. */
  public boolean hasCode(String cell) {
    return (this == QUARTER || this == MONTH) && TimeText.parse("2000" + spell(cell)) != null;
  }

  /** How this part continues a time that {@link TimeText} can parse. */
  public String spell(String cell) {
    String text = cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
    boolean number = NumberText.digits(text) == text.length();
    return switch (this) {
      case YEAR -> text;
      case HALF -> (number ? "-S" : "-") + text;
      case QUARTER ->
          ROMAN.contains(text) ? "-Q" + (ROMAN.indexOf(text) + 1) : (number ? "-Q" : "-") + text;
      case MONTH, DAY -> "-" + text;
      case WEEK -> (number ? "-W" : "-") + text;
      case DAY_OF_YEAR -> "-D" + text;
      case HOUR -> " " + text;
      case MINUTE, SECOND -> (text.length() == 1 ? ":0" : ":") + text;
    };
  }
}

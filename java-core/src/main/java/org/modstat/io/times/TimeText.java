package org.modstat.io.times;

import java.time.LocalDate;
import java.time.Year;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.text.Words;

/** Parses quarters, months, weeks, dates and time stamps in their common spellings. */
public final class TimeText {
  private static final int MAX_LENGTH = 64;
  private static final String SEPARATORS = " -/.,:_'()\u00A0\u2013年月日";

  /**
   * One letter for each token: Y for four digits, n for fewer, C for eight, M for a month's name
   * and w for another word.
   */
  private final StringBuilder shape = new StringBuilder(4);

  private final int[] numbers = new int[4];
  private final int[] widths = new int[4];
  private String word;

  private TimeText() {}

  /** The time in a trimmed cell, or null. A bare number is not a time here. */
  public static Moment parse(String cell) {
    if (cell.length() < 4 || cell.length() > MAX_LENGTH) {
      return null;
    }
    String text = withColons(withoutRemark(cell));
    int start = text.indexOf(':');
    while (start > 0 && NumberText.isDigit(text.charAt(start - 1))) {
      start--;
    }
    if (start <= 0) {
      if (text.length() == 4 && cell.length() > 4 && NumberText.digits(text) == 4) {
        return Moment.of(Frequency.YEAR, Integer.parseInt(text), 1);
      }
      return new TimeText().period(text);
    }
    Clock clock = Clock.parse(text.substring(start));
    Moment date =
        new TimeText().period(text.substring(0, text.charAt(start - 1) == 'T' ? start - 1 : start));
    return clock == null || date == null || date.frequency() != Frequency.DAY
        ? null
        : date.at(clock.seconds(), clock.offset());
  }

  /** Drops the end of "2020 Q1*", "2020 Q1 (p)", "2020 [YR2020]", "2020p", "2020 1)" or "2020²". */
  public static String withoutRemark(String cell) {
    int last = cell.length() - 1;
    int end =
        switch (cell.charAt(last)) {
          case '*' -> cell.indexOf('*');
          case '†', '¹', '²', '³', '⁴', 'ᵖ', 'ʳ', 'ᵉ' -> last;
          case ')' -> cell.contains("(") ? cell.indexOf('(') : cell.lastIndexOf(' ');
          case ']' -> cell.indexOf('[');
          case 'p', 'P', 'e', 'E', 'r', 'R', 'f' -> isFlagged(cell) ? last : -1;
          default -> -1;
        };
    // The brackets in "2020 (Q1)" hold part of the time.
    boolean essential =
        end > 0 && end <= 5 && cell.charAt(end) != ' ' && new TimeText().period(cell) != null;
    return end > 0 && !essential ? cell.substring(0, end).trim() : cell;
  }

  /** Whether a last letter stands alone after a time. After a clock, "p" would be the afternoon. */
  private static boolean isFlagged(String cell) {
    return cell.length() > 4
        && !Character.isLetter(cell.charAt(cell.length() - 2))
        && !cell.contains(":");
  }

  /** Spells out the ISO forms "T09", "T0930" and "T093000". */
  private static String withColons(String cell) {
    int at = cell.indexOf('T') + 1;
    if (at < 9 || !NumberText.isDigit(cell.charAt(at - 2))) {
      return cell;
    }
    int end = NumberText.endOfDigits(cell, at);
    if (end == at || cell.startsWith(":", end) || (end - at) % 2 == 1) {
      return cell;
    }
    StringBuilder text = new StringBuilder(cell).insert(end, end == at + 2 ? ":00" : "");
    for (int colon = end - 2; colon > at; colon -= 2) {
      text.insert(colon, ':');
    }
    return text.toString();
  }

  private Moment period(String text) {
    if (!tokenize(text)) {
      return null;
    }
    int a = numbers[0];
    int b = numbers[1];
    int c = numbers[2];
    return switch (shape.toString()) {
      case "Ynn", "YMn" -> date(a, b, c, false);
      case "C" -> date(a / 10_000, a / 100 % 100, a % 100, false);
      case "nMY", "nMn" -> date(c, b, a, widths[2] < 4);
      case "MnY", "Mnn" -> date(c, a, b, widths[2] < 4);
      case "nnY", "nnn" -> openDate(text);
      case "Yn" ->
          widths[1] == 2 && b == (a + 1) % 100 ? numbered(a, b) : numberedPeriod(a, b, widths[1]);
      case "YY" -> b == a + 1 && !text.contains(" ") ? Moment.of(Frequency.YEAR, a, 1) : null;
      case "nY" -> numberedPeriod(b, a, widths[0]);
      case "YM" -> Moment.of(Frequency.MONTH, a, b);
      case "MY", "Mn" -> withYear(Moment.of(Frequency.MONTH, b, a), 1);
      case "nM" ->
          widths[0] > 2
              ? null
              : Moment.of(Frequency.MONTH, a, b).spelled(Moment.Spelling.YEAR_OR_DAY, true);
      case "Ywn" -> coded(a, c);
      case "Ynw" -> coded(a, b);
      case "wnY", "wnn" -> withYear(coded(c, b), 2);
      case "nwY", "nwn" -> widths[0] == 1 ? withYear(coded(c, a), 2) : null;

      case "wY" -> word.equals("yr") || word.equals("fy") ? Moment.of(Frequency.YEAR, b, 1) : null;
      default -> null;
    };
  }

  private boolean tokenize(String text) {
    for (int at = 0, end; at < text.length(); at = end) {
      end = NumberText.endOfDigits(text, at);
      int width = end - at;
      if (shape.length() == numbers.length || (width > 4 && width != 8)) {
        return false;
      }
      if (width > 0) {
        add(width == 8 ? 'C' : width == 4 ? 'Y' : 'n', Integer.parseInt(text, at, end, 10), width);
      } else if (SEPARATORS.indexOf(text.charAt(at)) >= 0) {
        end++;
      } else {
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
          end++;
        }
        if (end == at) {
          return false;
        }
        addWord(Words.fold(text.substring(at, end)));
      }
    }
    return true;
  }

  private void addWord(String letters) {
    int month = TimeWords.month(letters);
    if (month > 0) {
      add('M', month, 0);
    } else if (!TimeWords.isFillerInDate(letters)) {
      word = letters;
      add('w', 0, 0);
    }
  }

  private void add(char token, int number, int width) {
    numbers[shape.length()] = number;
    widths[shape.length()] = width;
    shape.append(token);
  }

  private Moment date(int year, int month, int day, boolean shortYear) {
    if (!Moment.isDate(year, month, day) || (shortYear && widths[2] != 2)) {
      return null;
    }
    return Moment.ofDate(year, month, day).spelled(Moment.Spelling.CLEAR, shortYear);
  }

  private Moment openDate(String text) {
    boolean shortYear = widths[2] == 2;
    if (widths[0] > 2
        || widths[1] > 2
        || (!shortYear && widths[2] != 4)
        || text.contains(":")
        || text.trim().contains(",")) {
      return null;
    }
    if (numbers[1] < 1 || numbers[1] > 31 || (!shortYear && (numbers[0] < 1 || numbers[0] > 31))) {
      return null;
    }
    Moment.Spelling spelling =
        text.contains(".") ? Moment.Spelling.DOTTED : Moment.Spelling.ANY_ORDER;
    return Moment.ofDate(numbers[2], numbers[1], numbers[0]).spelled(spelling, shortYear);
  }

  private static Moment numberedPeriod(int year, int period, int width) {
    return period < 1 || period > 12 || width > 2 ? null : numbered(year, period);
  }

  private static Moment numbered(int year, int period) {
    return Moment.of(Frequency.MONTH, year, period).spelled(Moment.Spelling.NUMBERED_PERIOD, false);
  }

  private Moment withYear(Moment moment, int yearToken) {
    if (moment == null || widths[yearToken] == 4) {
      return moment;
    }
    boolean possible = widths[yearToken] == 2 && moment.frequency() != Frequency.DAY;
    return possible ? moment.spelled(Moment.Spelling.CLEAR, true) : null;
  }

  /** A year, a letter code and a number, such as 1990Q1, 1990-T1, 1990M01 or 1990-W05. */
  private Moment coded(int year, int number) {
    return switch (word) {
      case "q", "qtr", "quarter", "quartal", "t", "trim", "trimestre", "k", "kv", "kw" ->
          part(Frequency.QUARTER, year, number, 4);
      case "m", "mm" -> part(Frequency.MONTH, year, number, 12);
      case "s", "h" -> part(Frequency.HALF_YEAR, year, number, 2);
      case "a", "jj" -> number <= 1 ? Moment.of(Frequency.YEAR, year, 1) : null;
      case "w" -> {
        // ISO weeks start on Monday, and the first holds 4 January.
        LocalDate fourth = LocalDate.of(year, 1, 4);
        int days = 7 * (number - 1) - fourth.getDayOfWeek().ordinal();
        yield number >= 1 && number <= 53 ? of(fourth.plusDays(days)) : null;
      }
      case "d" ->
          number >= 1 && number <= (Year.isLeap(year) ? 366 : 365)
              ? of(LocalDate.ofYearDay(year, number))
              : null;
      default -> null;
    };
  }

  private static Moment of(LocalDate date) {
    return Moment.ofDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  private Moment part(Frequency frequency, int year, int number, int perYear) {
    // The US Bureau of Labor Statistics writes the annual average as M13, Q05 or S03.
    if (number == perYear + 1 && widths[2] == 2 && widths[0] == 4) {
      return Moment.of(Frequency.YEAR, year, 1);
    }
    return number >= 1 && number <= perYear ? Moment.of(frequency, year, number) : null;
  }
}

package org.modstat.io.numbers;

import org.modstat.io.text.Words;

/** Parses numbers as they are written in any locale. */
public final class NumberText {
  private static final int MAX_LENGTH = 1100; // a double written out in full

  private static final int SHORT_EXPONENT = "e-100".length();
  private static final String[] UNITS = {"%", "‰", "$", "€", "£", "¥", "₹", "°C", "°F", "°"};
  private static final String UNIT_WORDS =
      "ns µs ms min h B kB KB MB GB KiB MiB GiB W kW MW Wh kWh MWh V A Hz Pa hPa mm cm m km g kg ppm m/s km/h m3/s m³/s req/s ops/s EUR USD GBP CHF";
  private static final String FLAG_LETTERS = "bcdefnprsuz";

  private NumberText() {}

  /** The number in a trimmed cell, or null if it holds something else. */
  public static Numeral parse(String cell) {
    if (cell.isEmpty() || cell.length() > MAX_LENGTH) {
      return null;
    }
    Numeral plain = plain(cell);
    return plain != null ? plain : decorated(toAscii(cell));
  }

  public static int digits(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += isDigit(text.charAt(i)) ? 1 : 0;
    }
    return count;
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** A sign, digits with at most one point or comma, and an exponent. */
  private static Numeral plain(String text) {
    int length = text.length();
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int markAt = -1;
    int end = start;
    long mantissa = 0;
    for (; end < length; end++) {
      char c = text.charAt(end);
      if (isDigit(c)) {
        mantissa = Decimals.append(mantissa, c - '0');
      } else if ((c == '.' || c == ',') && markAt < 0) {
        markAt = end;
      } else {
        break;
      }
    }
    int digits = end - start - (markAt < 0 ? 0 : 1);
    char mark = markAt < 0 ? 0 : text.charAt(markAt);
    int decimals = markAt < 0 ? 0 : end - markAt - 1;
    if (digits == 0 || (end < length && !isExponent(text, end)) || (mark == ',' && decimals == 0)) {
      return null;
    }
    double value = Double.NaN;
    if (length - end <= SHORT_EXPONENT) {
      int exponent = end == length ? 0 : Integer.parseInt(text, end + 1, length, 10);
      value = (text.charAt(0) == '-' ? -1 : 1) * Decimals.toDouble(mantissa, decimals - exponent);
    }
    if (Double.isNaN(value)) {
      value = Double.parseDouble(text.replace(',', '.').replace('D', 'e'));
    }
    boolean doubtful =
        decimals == 3 && end == length && digits > 3 && digits <= 6 && text.charAt(start) != '0';
    return new Numeral(value, mark, doubtful, "", false);
  }

  // Fortran writes D for E, always with a sign.
  private static boolean isExponent(String text, int at) {
    char letter = text.charAt(at);
    boolean signed = text.startsWith("-", at + 1) || text.startsWith("+", at + 1);
    String power = text.substring(at + (signed ? 2 : 1));
    return (letter == 'e' || letter == 'E' || (letter == 'D' && signed))
        && !power.isEmpty()
        && digits(power) == power.length();
  }

  private static String toAscii(String cell) {
    char[] chars = cell.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c < 128) {
        continue;
      }
      if (Character.isDigit(c)) {
        chars[i] = Character.forDigit(Character.digit(c, 10), 10);
      } else if (Character.isSpaceChar(c)) {
        chars[i] = ' ';
      } else if (c == '\u2212' || (c >= '\u2010' && c <= '\u2013')) {
        chars[i] = '-';
      } else if (c == '\u2019') {
        chars[i] = '\'';
      } else if (c > '\uFF00' && c < '\uFF5F') {
        chars[i] = (char) (c - '\uFF00' + ' '); // full-width forms
      }
    }
    return new String(chars);
  }

  /** Takes off footnote marks, accountants' signs and a unit, and parses what is left. */
  private static Numeral decorated(String cell) {
    if (digits(cell) == 0) {
      return infinity(cell);
    }
    String text = withoutFlag(cell);
    boolean flagged = text.length() < cell.length();
    String unit = "";
    for (String candidate : UNITS) {
      int at = text.indexOf(candidate);
      if (at >= 0 && (digits(text.substring(0, at)) == 0 || digits(text.substring(at)) == 0)) {
        unit = candidate;
        text = text.substring(0, at).trim() + text.substring(at + unit.length()).trim();
        break;
      }
    }
    String lastWord = text.substring(text.lastIndexOf(' ') + 1);
    if (unit.isEmpty() && lastWord.length() < text.length() && Words.among(lastWord, UNIT_WORDS)) {
      unit = lastWord;
      text = text.substring(0, text.length() - unit.length()).trim();
    }
    if (text.startsWith("(") && text.endsWith(")")) {
      text = "-" + text.substring(1, text.length() - 1).trim();
    } else if (text.endsWith("-")) {
      text = "-" + text.substring(0, text.length() - 1);
    }
    Numeral bare = plain(text);
    bare = bare != null ? bare : grouped(text);
    return bare == null
        ? null
        : new Numeral(bare.value(), bare.mark(), bare.doubtful(), unit, flagged);
  }

  private static Numeral infinity(String cell) {
    boolean negative = cell.startsWith("-");
    String word = negative || cell.startsWith("+") ? cell.substring(1) : cell;
    if (!word.equalsIgnoreCase("inf") && !word.equalsIgnoreCase("infinity") && !word.equals("∞")) {
      return null;
    }
    double value = negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    return new Numeral(value, '\0', false, "", false);
  }

  /** Drops the mark from "4.1*", "4.1#", "4.1(P)", "4.1 [r]" or "4.1 ep". */
  private static String withoutFlag(String text) {
    int end = text.length();
    while ("*#†".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    if (end > 3 && Character.isLetter(text.charAt(end - 2))) {
      String brackets = "" + text.charAt(end - 3) + text.charAt(end - 1);
      end -= brackets.equals("()") || brackets.equals("[]") ? 3 : 0;
    }
    int letters = end;
    while (letters > end - 3
        && letters > 1
        && FLAG_LETTERS.indexOf(text.charAt(letters - 1)) >= 0) {
      letters--;
    }
    return text.substring(0, text.charAt(letters - 1) == ' ' ? letters : end).trim();
  }

  /** Thousands in threes, or in twos and a three as in India. */
  private static Numeral grouped(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int at = endOfDigits(text, start);
    if (at == start || at > start + 3 || at == text.length() || text.charAt(start) == '0') {
      return null;
    }
    char separator = text.charAt(at);
    int group = 0;
    while (at < text.length() && text.charAt(at) == separator) {
      group = endOfDigits(text, at + 1) - at - 1;
      if (group != 3 && (group != 2 || separator != ',')) {
        return null;
      }
      at += group + 1;
    }
    if (group != 3 || ",.' ".indexOf(separator) < 0 || text.indexOf(separator, at) >= 0) {
      return null;
    }
    Numeral joined = plain(text.replace(String.valueOf(separator), ""));
    if (joined == null) {
      return null;
    }
    char mark = separator == ',' ? '.' : separator == '.' ? ',' : joined.mark();
    return new Numeral(joined.value(), mark, false, "", false);
  }

  public static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }
}

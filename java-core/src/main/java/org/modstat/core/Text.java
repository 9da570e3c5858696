package org.modstat.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and names as they appear in messages, the same in every locale and on every JVM. */
@Internal
public final class Text {
  private static final int MAX_DIGITS = 15;

  private Text() {}

  /** Four significant digits, or all those before the decimal point. */
  public static String number(double value) {
    return number(value, 4);
  }

  /** The given significant digits, or all those before the decimal point. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = new BigDecimal(value);
    int wholeDigits = exact.precision() - exact.scale();
    boolean plain = value == 0 || (wholeDigits > -5 && wholeDigits <= MAX_DIGITS);
    MathContext precision = new MathContext(plain ? Math.max(digits, wholeDigits) : digits);
    BigDecimal rounded = exact.round(precision).stripTrailingZeros();
    return plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
  }

  /** Enough digits to tell the value from others that lie {@code spread} away. */
  public static String resolved(double value, double spread) {
    double ratio = Math.abs(value / spread);
    int needed = ratio > 1 && Double.isFinite(ratio) ? (int) StrictMath.log10(ratio) + 3 : 0;
    return number(value, Math.min(MAX_DIGITS, Math.max(4, needed)));
  }

  /** A value as a user would have typed it. */
  public static String exact(double value) {
    return number(value, MAX_DIGITS);
  }

  /** A proportion such as 0.95 as "95%". */
  public static String percent(double proportion) {
    return number(100 * proportion, 10) + "%";
  }

  /** A whole number with thousands separators. */
  public static String grouped(long value) {
    StringBuilder text = new StringBuilder(Long.toString(value));
    for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** A count and its noun: "1 block", "1,200 blocks". */
  public static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Items joined as in a sentence: "a, b or c". */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** A user's text in quotes, cut short and with control characters made harmless. */
  public static String quoted(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** How R, Python and the command line spell a choice: "self-normalized", or "A1" for a code. */
  public static String name(Enum<?> choice) {
    String name = choice.name();
    boolean code = name.length() <= 2 && !name.equals("UP");
    return code ? name : name.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

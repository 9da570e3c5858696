package org.modstat.io.times;

import java.util.Locale;
import java.util.Map;
import org.modstat.io.numbers.NumberText;

/** A time of day in seconds, and its offset from UTC in seconds or NaN. */
public record Clock(double seconds, double offset) {
  private static final Map<String, Integer> ZONE_HOURS =
      Map.ofEntries(
          Map.entry("z", 0),
          Map.entry("utc", 0),
          Map.entry("gmt", 0),
          Map.entry("cet", 1),
          Map.entry("cest", 2),
          Map.entry("est", -5),
          Map.entry("edt", -4),
          Map.entry("cst", -6),
          Map.entry("cdt", -5),
          Map.entry("mst", -7),
          Map.entry("mdt", -6),
          Map.entry("pst", -8),
          Map.entry("pdt", -7));

  /** Parses "9:30", "09:30:15.25", "9:30 PM" or "09:30+01:00"; null for anything else. */
  public static Clock parse(String text) {
    int colon = NumberText.endOfDigits(text, 0);
    if (colon < 1 || colon > 2 || !hasField(text, colon)) {
      return null;
    }
    int hour = Integer.parseInt(text, 0, colon, 10);
    double seconds = 60 * field(text, colon);
    int at = colon + 3;
    if (hasField(text, at)) {
      seconds += field(text, at);
      at += 3;
      int end =
          text.startsWith(".", at) || text.startsWith(",", at)
              ? NumberText.endOfDigits(text, at + 1)
              : at;
      if (end > at + 1) {
        seconds += Double.parseDouble("." + text.substring(at + 1, end));
        at = end;
      }
    }
    String rest = text.substring(at).trim().toLowerCase(Locale.ROOT);
    if (rest.startsWith("am") || rest.startsWith("pm")) {
      if (hour > 12) {
        return null;
      }
      hour = hour % 12 + (rest.startsWith("pm") ? 12 : 0);
      rest = rest.substring(2).trim();
    }
    seconds += 3600 * hour;
    double offset = rest.isEmpty() ? Double.NaN : offset(rest);
    return seconds > 86_400 || (!rest.isEmpty() && Double.isNaN(offset))
        ? null
        : new Clock(seconds, offset);
  }

  private static boolean hasField(String text, int colon) {
    return text.startsWith(":", colon)
        && NumberText.endOfDigits(text, colon + 1) == colon + 3
        && field(text, colon) < 60;
  }

  private static int field(String text, int colon) {
    return Integer.parseInt(text, colon + 1, colon + 3, 10);
  }

  private static double offset(String zone) {
    Integer hours = ZONE_HOURS.get(zone);
    if (hours != null) {
      return 3600 * hours;
    }
    String signed = zone.startsWith("utc") || zone.startsWith("gmt") ? zone.substring(3) : zone;
    String digits = signed.substring(1).replace(":", "");
    if ("+-".indexOf(signed.charAt(0)) < 0
        || digits.isEmpty()
        || digits.length() > 4
        || NumberText.digits(digits) < digits.length()) {
      return Double.NaN;
    }
    int hhmm = Integer.parseInt(digits) * (digits.length() <= 2 ? 100 : 1);
    int minutes = hhmm / 100 * 60 + hhmm % 100;
    return minutes > 18 * 60 ? Double.NaN : (signed.charAt(0) == '-' ? -60 : 60) * minutes;
  }
}

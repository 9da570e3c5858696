package org.modstat.io.text;

import org.modstat.core.Text;

/** Writes flags that work when they are pasted into a shell. */
public final class Shell {
  private static final String LIVE_IN_DOUBLE_QUOTES = "\"$`\\!";

  private Shell() {}

  /** A flag with a user's text, whole and quoted. Double quotes serve on Windows too. */
  public static String flag(String name, String value) {
    String text = value.replaceAll("\\p{Cc}", " ");
    boolean live = text.chars().anyMatch(c -> LIVE_IN_DOUBLE_QUOTES.indexOf(c) >= 0);
    String quoted = live ? "'" + text.replace("'", "'\\''") + "'" : '"' + text + '"';
    return name + (text.startsWith("-") ? "=" : " ") + quoted;
  }

  /** A flag with a number that reads back to the bit. */
  public static String flag(String name, double value) {
    String text = Text.exact(value);
    return name + "=" + (Double.parseDouble(text) == value ? text : Double.toString(value));
  }

  /** Whether a value names a cell: in any case, and with spaces for its tabs and line breaks. */
  public static boolean names(String value, String cell) {
    if (value.length() != cell.length()) {
      return false;
    }
    for (int i = 0; i < cell.length(); i++) {
      boolean blanked = value.charAt(i) == ' ' && Character.isISOControl(cell.charAt(i));
      if (!blanked && !value.regionMatches(true, i, cell, i, 1)) {
        return false;
      }
    }
    return true;
  }
}

package org.modstat.io.text;

import org.modstat.core.Text;

/** The lines that were skipped for one reason. */
public final class Skipped {
  private final String reason;
  private int count;
  private int firstLine;
  private String firstText;

  /** The reason continues "Skipped 2 lines". */
  public Skipped(String reason) {
    this.reason = reason;
  }

  public void add(int line, String text) {
    if (count++ == 0) {
      firstLine = line;
      firstText = text.trim();
    }
  }

  public int count() {
    return count;
  }

  public int firstLine() {
    return firstLine;
  }

  public String firstText() {
    return firstText;
  }

  String describe() {
    return "Skipped "
        + Text.count(count, "line")
        + " "
        + reason
        + (count == 1 ? " (line " : " (first, line ")
        + firstLine
        + (firstText.isEmpty() ? "" : ": " + Text.quoted(firstText))
        + ").";
  }
}

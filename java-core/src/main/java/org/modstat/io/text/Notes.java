package org.modstat.io.text;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.Text;

/** Collects the lines that tell the user what was read, skipped or assumed. */
public final class Notes {
  private static final int MAX_LISTED = 20;

  private final List<String> lines = new ArrayList<>();

  public void add(String line) {
    if (!lines.contains(line)) {
      lines.add(line);
    }
  }

  public List<String> lines() {
    return lines;
  }

  /** Says that lines were skipped, if any were. */
  public void add(Skipped skipped) {
    if (skipped.count() > 0) {
      add(skipped.describe());
    }
  }

  /** Items joined as in a sentence, cut short if there are many. */
  public static String list(List<String> items, String conjunction) {
    if (items.size() <= MAX_LISTED) {
      return Text.list(items, conjunction);
    }
    return String.join(", ", items.subList(0, MAX_LISTED))
        + " "
        + conjunction
        + " "
        + Text.grouped(items.size() - MAX_LISTED)
        + " more";
  }
}

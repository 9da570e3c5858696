package org.modstat.io.times;

import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.numbers.NumberText;

/** Looks for signs of a direction in labels that cannot be read as times. */
public final class LabelOrder {
  private LabelOrder() {}

  /** Refuses labels that seem to have the newest first. */
  public static void refuseBackwards(List<String> labels, TimeOrigin origin) {
    String top = labels.isEmpty() ? "" : labels.get(0);
    String bottom = labels.isEmpty() ? "" : labels.get(labels.size() - 1);
    if (yearIn(bottom) > 0 && yearIn(top) > yearIn(bottom)) {
      throw new InputException(
          "Labels such as "
              + Text.quoted(top)
              + " cannot be read as times, and they seem to run back to "
              + Text.quoted(bottom)
              + ". Put the oldest row first"
              + origin.orIgnoreTimes()
              + ".");
    }
  }

  /** The first number in a text that can be a year, or 0. */
  private static int yearIn(String text) {
    for (int at = 0, end; at < text.length(); at = end + 1) {
      end = NumberText.endOfDigits(text, at);
      if (end == at + 4 && "12".indexOf(text.charAt(at)) >= 0) {
        return Integer.parseInt(text, at, end, 10);
      }
    }
    return 0;
  }
}

package org.modstat.io.times;

import java.util.Arrays;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.text.Doubles;
import org.modstat.io.text.Words;

/** Looks for signs of a direction in labels that cannot be read as times. */
public final class LabelOrder {
  private LabelOrder() {}

  /** Refuses labels that seem to have the newest first. */
  public static void refuseBackwards(List<String> labels, TimeOrigin origin) {
    if (runsBackwards(labels)) {
      throw new InputException(
          "Labels such as "
              + Text.quoted(labels.get(0))
              + " cannot be read as times, and they seem to run back to "
              + Text.quoted(labels.get(labels.size() - 1))
              + ". "
              + origin.toReverse()
              + ".");
    }
  }

  /** Whether the last label has an earlier year than the first, or their numbers count down. */
  public static boolean runsBackwards(List<String> labels) {
    if (labels.size() < 2 || countsTowardsNow(labels.get(0))) {
      return false;
    }
    int top = yearIn(labels.get(0));
    int bottom = yearIn(labels.get(labels.size() - 1));
    if (top > 0 && bottom > 0 && top != bottom) {
      return top > bottom;
    }
    return countsDown(labels.subList(0, Math.min(labels.size(), CellTally.SAMPLE_SIZE)));
  }

  /** In "30 days ago", "500 BC" and "T-30", a smaller number is later. */
  private static boolean countsTowardsNow(String label) {
    for (String word : Words.of(label)) {
      if (Words.among(word, "ago before bp bc bce lag")) {
        return true;
      }
    }
    return label.startsWith("-")
        || (label.indexOf('-') == 1 && Character.isLetter(label.charAt(0)));
  }

  private static boolean countsDown(List<String> labels) {
    int unlike = 0;
    int rises = 0;
    int falls = 0;
    double[] previous = numbersIn(labels.get(0));
    for (String label : labels.subList(1, labels.size())) {
      double[] numbers = numbersIn(label);
      int step = Arrays.compare(numbers, previous);
      if (numbers.length != previous.length) {
        unlike++;
      } else {
        rises += step > 0 ? 1 : 0;
        falls += step < 0 ? 1 : 0;
      }
      previous = numbers;
    }
    // Going back through quarters, one step in four rises. Among identifiers, every other one does.
    return unlike * 10 <= labels.size() && falls > 1 && falls * 2 > rises * 5;
  }

  /** The month that a label names, or 0, and then its numbers. */
  private static double[] numbersIn(String label) {
    Doubles numbers = new Doubles();
    numbers.add(0);
    int month = 0;
    for (int at = 0, end; at < label.length(); at = Math.max(end, at + 1)) {
      end = NumberText.endOfDigits(label, at);
      if (end > at) {
        numbers.add(Double.parseDouble(label.substring(at, end)));
        continue;
      }
      while (end < label.length() && Character.isLetter(label.charAt(end))) {
        end++;
      }
      month = month > 0 ? month : TimeWords.month(Words.fold(label.substring(at, end)));
    }
    double[] found = numbers.toArray();
    found[0] = month;
    return found;
  }

  /** The first number in a text that can be a year, or 0. */
  public static int yearIn(String text) {
    for (int at = 0, end; at < text.length(); at = end + 1) {
      end = NumberText.endOfDigits(text, at);
      if (end == at + 4 && "12".indexOf(text.charAt(at)) >= 0) {
        return Integer.parseInt(text, at, end, 10);
      }
    }
    return 0;
  }
}

package org.modstat.io.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.modstat.core.Text;

/** The lines, or the columns, that were skipped for one reason. */
public final class Skipped {
  private static final int MAX_TEXTS = 1000;
  private static final int MAX_TEXT_LENGTH = 2000;

  private final String noun;
  private final String reason;
  private final BitSet numbers = new BitSet();
  private final List<String> texts = new ArrayList<>();
  private int count;

  /** Lines, with a reason that continues "Skipped 2 lines". */
  public Skipped(String reason) {
    this("line", reason);
  }

  /** Lines or columns, as the noun says. */
  public Skipped(String noun, String reason) {
    this.noun = noun;
    this.reason = reason;
  }

  /** Adds one by its number from 1, with its text if that is worth showing. */
  public void add(int number, String text) {
    numbers.set(number);
    count++;
    if (texts.size() < MAX_TEXTS && !text.isBlank()) {
      texts.add(text.substring(0, Math.min(text.length(), MAX_TEXT_LENGTH)).trim());
    }
  }

  public int count() {
    return count;
  }

  public int firstLine() {
    return numbers.nextSetBit(0);
  }

  public String firstText() {
    return texts.isEmpty() ? "" : texts.get(0);
  }

  List<String> texts() {
    return texts;
  }

  public String describe() {
    String shown =
        texts.isEmpty()
            ? ""
            : (count == 1 ? ": " : ", first ")
                + Text.quoted(firstText().replace('\t', ' ').replaceFirst("[,; ]++$", ""));
    return "Skipped "
        + Text.count(count, noun)
        + " "
        + reason
        + " ("
        + Notes.ranges(noun, numbers)
        + shown
        + ").";
  }
}

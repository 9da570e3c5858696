package org.modstat.io.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.modstat.core.Text;

/** Collects the lines that tell the user what was read, skipped or assumed. */
public final class Notes {
  /** The most items that a sentence lists. */
  public static final int MAX_LISTED = 20;

  private final List<String> lines = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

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
      remarks.addAll(skipped.texts());
    }
  }

  /** The text of the lines skipped so far, which may say how to read the others. */
  public List<String> remarks() {
    return remarks;
  }

  /** Numbers after their noun, as in "lines 1 to 3 and 7", cut short if they are scattered. */
  public static String ranges(String noun, BitSet numbers) {
    List<String> items = new ArrayList<>();
    int left = numbers.cardinality();
    String nouns = left == 1 ? noun : noun + "s";
    for (int from = numbers.nextSetBit(0); from >= 0 && items.size() < MAX_LISTED; ) {
      int end = numbers.nextClearBit(from);
      items.add(end == from + 1 ? "" + from : from + " to " + (end - 1));
      left -= end - from;
      from = numbers.nextSetBit(end);
    }
    if (left > 0) {
      items.add(Text.grouped(left) + " more");
    }
    return nouns + " " + Text.list(items, "and");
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

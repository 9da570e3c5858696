package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Words;

/** The names of the columns, and the ways in which a user can refer to one. */
public final class Header {
  private final List<Row> rows;
  private final int width;

  /** The first row gives the names. The others, such as codes or units, give further ones. */
  Header(List<Row> rows, int width) {
    this.rows = rows;
    this.width = width;
  }

  public int width() {
    return width;
  }

  public boolean exists() {
    return !rows.isEmpty();
  }

  /** The name in the file, which may be empty. */
  public String name(int column) {
    return exists() ? rows.get(0).cell(column) : "";
  }

  /** The name in the file or, failing that, "column 2". */
  public String title(int column) {
    return name(column).isEmpty() ? "column " + (column + 1) : name(column);
  }

  /** The column in a sentence: its number and, if it has one, its name. */
  public String describe(int column) {
    return "column " + numbered(column);
  }

  public String list(List<Integer> columns, String conjunction) {
    List<String> items = new ArrayList<>();
    for (int column : columns) {
      items.add(numbered(column));
    }
    return Notes.list(items, conjunction);
  }

  /** Columns after their noun: each with its name or, if there are many, as ranges. */
  public String describe(List<Integer> columns) {
    if (columns.size() <= Notes.MAX_LISTED) {
      return (columns.size() == 1 ? "column " : "columns ") + list(columns, "and");
    }
    BitSet numbers = new BitSet();
    for (int column : columns) {
      numbers.set(column + 1);
    }
    return Notes.ranges("column", numbers);
  }

  /** What a user can type to mean this column and no other. */
  public String reference(int column) {
    String name = name(column);
    boolean usable =
        name.chars().noneMatch(c -> c == '=' || Character.isISOControl(c))
            && matches(name).equals(List.of(column));
    return usable ? name : Integer.toString(column + 1);
  }

  private String numbered(int column) {
    return (column + 1) + (name(column).isEmpty() ? "" : " (" + Text.quoted(name(column)) + ")");
  }

  public boolean isRepeatedBy(Row row) {
    for (Row names : rows) {
      if (names.text().trim().equals(row.text().trim())) {
        return true;
      }
    }
    return false;
  }

  /** The index of the column that the value of a flag names or numbers. */
  public int find(String wanted, String flag) {
    List<Integer> found = matches(wanted);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.size() > 1) {
      throw new InputException(
          Text.quoted(wanted)
              + " names the columns "
              + list(found, "and")
              + ". Give "
              + flag
              + " a number instead.");
    }
    List<Integer> all = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      all.add(column);
    }
    String choices =
        exists()
            ? "a name or a number: " + list(all, "or")
            : "a number from 1 to " + width + ", since the file has no header";
    throw new InputException(
        "There is no column " + Text.quoted(wanted) + ". Give " + flag + " " + choices + ".");
  }

  /**
   * The columns with this exact name, or else this name in any case, this number or this other
   * name.
   */
  public List<Integer> matches(String wanted) {
    List<Integer> found = new ArrayList<>();
    for (int column = 0; column < width && !wanted.isEmpty(); column++) {
      if (name(column).equals(wanted)) {
        found.add(column);
      }
    }
    if (found.isEmpty() && exists()) {
      addMatches(rows.get(0), wanted, found);
    }
    if (found.isEmpty()
        && !wanted.isEmpty()
        && wanted.length() < 9
        && NumberText.digits(wanted) == wanted.length()) {
      int number = Integer.parseInt(wanted);
      return number >= 1 && number <= width ? List.of(number - 1) : List.of();
    }
    for (int i = 1; i < rows.size() && found.isEmpty(); i++) {
      addMatches(rows.get(i), wanted, found);
    }
    return found;
  }

  private void addMatches(Row names, String wanted, List<Integer> found) {
    String folded = Words.fold(wanted);
    for (int column = 0; column < width && !folded.isEmpty(); column++) {
      if (Words.fold(names.cell(column)).equals(folded)) {
        found.add(column);
      }
    }
  }
}

package org.modstat.io.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.Table;
import org.modstat.io.numbers.MissingMarks;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.numbers.Numeral;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Doubles;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Shell;
import org.modstat.io.times.CellKind;

/** Collects the numbers of one column. */
public final class NumberColumn {
  private static final int MAX_MARKS_SHOWN = 5;
  private static final int LONGEST_MARK_OFFERED = 200;

  private final Table table;
  private final int index;
  private final List<String> userMarks;
  private final DeclaredMarks declared;
  private final DecimalMark decimalMark;
  private final Doubles values = new Doubles();
  private final Set<String> marksSeen = new LinkedHashSet<>();
  private Row firstWithValue;
  private String unit;
  private Row firstFlagged;
  private int flagged;
  private Map<String, Integer> levels;

  /** The declared marks may be null. */
  public NumberColumn(Table table, int index, ReadOptions options, DeclaredMarks declared) {
    this.declared = declared;
    this.table = table;
    this.index = index;
    userMarks = options.missingMarks();
    decimalMark = new DecimalMark(table, index, options.decimal());
  }

  /** Takes a covariate of text for categories, and collects their numbers from 0. */
  public void allowCategories() {
    CellKind kind = table.profile(index).kind();
    levels = kind == CellKind.NUMBER || kind == CellKind.MISSING ? null : new LinkedHashMap<>();
  }

  /** Their names, or null for numbers. */
  public List<String> levels() {
    return levels == null ? null : List.copyOf(levels.keySet());
  }

  public int index() {
    return index;
  }

  boolean canRead(Row row) {
    String cell = row.cell(index);
    return NumberText.parse(cell) != null
        || isUserMark(cell)
        || MissingMarks.isUsual(cell)
        || (declared != null && declared.has(cell));
  }

  public void add(Row row) {
    String cell = row.cell(index);
    Numeral numeral = isUserMark(cell) ? null : NumberText.parse(cell);
    if (levels != null && !isUserMark(cell) && !MissingMarks.isUsual(cell)) {
      values.add(levels.computeIfAbsent(cell, level -> levels.size()));
    } else if (numeral != null) {
      add(numeral, row);
    } else if (canRead(row)) {
      if (marksSeen.size() < MAX_MARKS_SHOWN) {
        marksSeen.add(cell);
      }
      values.add(Double.NaN);
    } else {
      throw unreadable(row);
    }
  }

  public void add(Numeral numeral, Row row) {
    decimalMark.see(numeral, values.size(), row);
    if (!numeral.unit().equals(unit) && numeral.value() != 0 && Double.isFinite(numeral.value())) {
      seeUnit(numeral, row);
    }
    if (numeral.flagged() && flagged++ == 0) {
      firstFlagged = row;
    }
    values.add(numeral.value());
  }

  private boolean isUserMark(String cell) {
    for (int i = 0; i < userMarks.size(); i++) {
      if (Shell.names(userMarks.get(i), cell)) {
        return true;
      }
    }
    return false;
  }

  // 5% beside 0.05 may or may not be the same quantity.
  private void seeUnit(Numeral numeral, Row row) {
    if (unit == null) {
      unit = numeral.unit();
      firstWithValue = row;
    } else if (!Sentinels.looksLikeOne(numeral.value())) {
      throw new InputException(
          table.cell(row.line(), index, row.cell(index))
              + ", but "
              + table.place(firstWithValue.line(), index)
              + " has "
              + Text.quoted(firstWithValue.cell(index))
              + ". Give every value the same unit.");
    }
  }

  InputException unreadable(Row row) {
    String cell = row.cell(index);
    String orMark =
        cell.length() > LONGEST_MARK_OFFERED
            ? ""
            : ", or pass " + Shell.flag("--na", cell) + " if it means missing";
    return new InputException(
        table.cell(row.line(), index, cell) + ", which is not a number. Correct it" + orMark + ".");
  }

  /** The numbers in the order of the file. */
  public double[] finish(Notes notes) {
    double[] numbers = values.toArray();
    decimalMark.settle(numbers, notes);
    String in = " in " + table.header().describe(index);
    if (!marksSeen.isEmpty()) {
      List<String> marks = new ArrayList<>();
      for (String mark : marksSeen) {
        marks.add(mark.isEmpty() ? "empty cells" : Text.quoted(mark));
      }
      notes.add("Read " + Text.list(marks, "and") + " as missing.");
    }
    if (unit != null && !unit.isEmpty()) {
      notes.add("Dropped the unit " + unit + in + " and kept the numbers as written.");
    }
    if (flagged > 0) {
      notes.add(
          "Ignored the footnote mark on "
              + Text.count(flagged, "value")
              + in
              + ", such as "
              + Text.quoted(firstFlagged.cell(index))
              + " on "
              + table.place(firstFlagged.line(), index)
              + ".");
    }
    return numbers;
  }
}

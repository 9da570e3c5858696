package org.modstat.io.columns;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.layout.Profile;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.Table;
import org.modstat.io.numbers.Numeral;
import org.modstat.io.text.Notes;
import org.modstat.io.times.CellKind;

/** Settles whether a column's points and commas mark decimals or thousands. */
final class DecimalMark {
  private final Table table;
  private final int column;
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet doubtfulCommas = new BitSet();
  private char mark;
  private String evidence;
  private String firstDoubt;
  private boolean hasHundreds;

  DecimalMark(Table table, int column, String option) {
    this.table = table;
    this.column = column;
    if (option != null) {
      mark = option.equals("comma") ? ',' : '.';
      evidence = "--decimal is " + option;
    }
  }

  /** Takes note of how the value at an index was spelled. */
  void see(Numeral numeral, int index, Row row) {
    if (numeral.mark() == 0) {
      hasHundreds |= Math.abs(numeral.value()) >= 100 && Math.abs(numeral.value()) < 1000;
    } else if (numeral.doubtful()) {
      (numeral.mark() == '.' ? doubtfulPoints : doubtfulCommas).set(index);
      firstDoubt = firstDoubt == null ? describe(row) : firstDoubt;
    } else if (mark == 0) {
      mark = numeral.mark();
      evidence = table.place(row.line(), column) + " has " + Text.quoted(row.cell(column));
    } else if (mark != numeral.mark()) {
      throw new InputException(
          describe(row)
              + ", with a decimal "
              + name(numeral.mark())
              + ", but "
              + evidence
              + ". Write every number in the same way.");
    }
  }

  /** Corrects the values whose mark turned out to separate thousands. */
  void settle(double[] values, Notes notes) {
    boolean assumed = mark == 0 && firstDoubt != null;
    if (assumed) {
      mark = fromContext();
    }
    BitSet thousands = mark == ',' ? doubtfulPoints : doubtfulCommas;
    for (int i = thousands.nextSetBit(0); i >= 0; i = thousands.nextSetBit(i + 1)) {
      values[i] = Math.rint(values[i] * 1000);
    }
    // Spreadsheets save with tabs in every locale, so there a point may separate thousands.
    if (mark == ',' || !thousands.isEmpty() || (assumed && table.delimiter() == '\t')) {
      String other = name(mark == ',' ? '.' : ',');
      notes.add(
          "Read "
              + name(mark)
              + "s as decimal marks"
              + (thousands.isEmpty() ? "." : ", and " + other + "s as thousands separators.")
              + (assumed ? " Pass --decimal " + other + " if that is wrong." : ""));
    }
  }

  private char fromContext() {
    Set<Character> elsewhere = new HashSet<>();
    for (Profile profile : table.profiles()) {
      if (profile.kind() == CellKind.NUMBER && profile.mark() != 0) {
        elsewhere.add(profile.mark());
      }
    }
    if (elsewhere.size() == 1) {
      return elsewhere.iterator().next();
    }
    boolean points = !doubtfulPoints.isEmpty();
    boolean commas = !doubtfulCommas.isEmpty();
    boolean semicolons = table.delimiter() == ';';
    // Beside 963, 1.120 is more likely a thousand than one.
    if (points != commas && (table.delimiter() == ',' || (!hasHundreds && commas == semicolons))) {
      return semicolons ? ',' : '.';
    }
    throw new InputException(
        firstDoubt
            + ", and nothing shows whether its "
            + name(points ? '.' : ',')
            + " marks decimals or thousands. Pass --decimal point or --decimal comma.");
  }

  private String describe(Row row) {
    return table.cell(row.line(), column, row.cell(column));
  }

  private static String name(char mark) {
    return mark == '.' ? "point" : "comma";
  }
}

package org.modstat.io.columns;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.layout.Table;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.numbers.Numeral;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Doubles;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Shell;

/** Deals with numbers such as -999 that stand for a missing value. */
public final class Sentinels {
  private static final double[] NINES = {
    9.99,
    99,
    99.9,
    99.99,
    99.999,
    999,
    999.9,
    999.99,
    999.999,
    9999,
    9999.9,
    9999.99,
    9999.999,
    99_999,
    99_999.9,
    99_999.99,
    999_999,
    9_999_999,
    99_999_999,
    999_999_999
  };

  // The fill values of other conventions, NetCDF and 16-bit instruments.
  private static final double[] FILLS = {
    888,
    7777,
    8888,
    32_767,
    32_768,
    1e20,
    1e30,
    1e36,
    9.969209968386869e36,
    9.96921e36,
    3.4028235e38
  };

  private final Table table;
  private final Notes notes;
  private final Set<Double> named;
  private final Set<Double> real;
  private final DeclaredMarks declared;

  /** The rows must have been read, since a footer may declare a mark. */
  public Sentinels(Table table, ReadOptions options, Notes notes) {
    this.table = table;
    this.notes = notes;
    named = numbers(options.missingMarks());
    real = numbers(options.realValues());
    declared = new DeclaredMarks(table, notes.remarks());
  }

  private static Set<Double> numbers(List<String> texts) {
    Set<Double> numbers = new HashSet<>();
    for (String text : texts) {
      Numeral numeral = NumberText.parse(text.trim());
      if (numeral != null) {
        numbers.add(numeral.value() + 0.0);
      }
    }
    return numbers;
  }

  static boolean looksLikeOne(double value) {
    double size = Math.abs(value);
    return size >= NINES[0]
        && (Arrays.binarySearch(NINES, size) >= 0 || Arrays.binarySearch(FILLS, size) >= 0);
  }

  /** Replaces clear sentinels by NaN, refuses doubtful ones, and mentions those it keeps. */
  public void resolve(double[] values, int column, Doubles lines) {
    Map<Double, DeclaredMarks.Declaration> claims = declared.numbers(column);
    claims.keySet().removeAll(real);
    Set<Double> listed = new HashSet<>(named);
    listed.addAll(claims.keySet());
    Map<Double, Integer> counts = new LinkedHashMap<>();
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    int missing = 0;
    for (double value : values) {
      // Adding 0 makes one number of 0 and -0.
      if ((!listed.isEmpty() && listed.contains(value + 0.0))
          || (looksLikeOne(value) && !real.contains(value))) {
        counts.put(value + 0.0, counts.getOrDefault(value + 0.0, 0) + 1);
      } else if (Double.isFinite(value)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      } else if (Double.isNaN(value)) {
        missing++;
      }
    }
    for (Map.Entry<Double, Integer> entry : counts.entrySet()) {
      Suspect suspect = new Suspect(entry.getKey(), entry.getValue(), least, most);
      DeclaredMarks.Declaration declaration = claims.get(suspect.value());
      Verdict verdict =
          named.contains(suspect.value()) ? Verdict.MISSING : suspect.judge(declaration, missing);
      String source =
          declaration == null ? "" : " The file says " + Text.quoted(declaration.line()) + ".";
      apply(verdict, suspect, source, values, column, lines);
    }
  }

  private enum Verdict {
    DATA,
    DATA_WITH_NOTE,
    DOUBTFUL,
    MISSING
  }

  /** A number that may be a mark, how often it occurs, and the range of the other values. */
  private record Suspect(double value, int count, double least, double most) {
    Verdict judge(DeclaredMarks.Declaration declaration, int missing) {
      Verdict byLooks = looksLikeOne(value) ? byLooks() : Verdict.DATA;
      if (declaration == null) {
        return byLooks;
      }
      Verdict byWords =
          switch (declaration.claim()) {
            case MARK -> Verdict.MISSING;
            case MARK_OR_COUNT -> missing > 0 && value == missing ? ifApart() : Verdict.MISSING;
            case POSSIBLE -> ifApart();
            case ELSEWHERE -> Verdict.DATA_WITH_NOTE;
          };
      return byWords.compareTo(byLooks) > 0 ? byWords : byLooks;
    }

    /** Where the words are unclear, the number has to stand apart. A count cannot be negative. */
    private Verdict ifApart() {
      if (least > most || (gap() <= (most - least) / 4 && !isOnlyNegative())) {
        return Verdict.DATA_WITH_NOTE;
      }
      return value < 0 || looksLikeOne(value) ? Verdict.MISSING : Verdict.DOUBTFUL;
    }

    private Verdict byLooks() {
      boolean classic = value <= -99.9 && Arrays.binarySearch(NINES, -value) >= 0;
      boolean large = classic || Math.abs(value) >= 999;
      boolean others = least <= most;
      boolean far =
          others && gap() > (classic ? 1 : 2) * (most - least) && gap() > Math.abs(value) / 2;
      if (classic && (far || least >= 0)) {
        return Verdict.MISSING;
      }
      if (others
          && (far || isOnlyNegative() || (large && gap() > (count > 1 ? 0 : (most - least) / 4)))) {
        return Verdict.DOUBTFUL;
      }
      boolean likely = classic || Math.abs(value) >= 9999 || (gap() > 0 && (large || count > 1));
      return likely ? Verdict.DATA_WITH_NOTE : Verdict.DATA;
    }

    private double gap() {
      return Math.max(least - value, value - most);
    }

    private boolean isOnlyNegative() {
      return value < 0 && least >= 0;
    }
  }

  private void apply(
      Verdict verdict, Suspect suspect, String source, double[] values, int column, Doubles lines) {
    double value = suspect.value();
    String where = Text.exact(value) + " in " + table.header().describe(column);
    String rows = ", in " + Text.count(suspect.count(), "row") + "." + source;
    String keep = Shell.flag("--keep", value) + " if it is real data.";
    if (verdict == Verdict.MISSING) {
      for (int i = 0; i < values.length; i++) {
        values[i] = values[i] == value ? Double.NaN : values[i];
      }
      notes.add(
          "Read " + where + " as missing" + rows + (named.contains(value) ? "" : " Pass " + keep));
    } else if (verdict == Verdict.DATA_WITH_NOTE) {
      notes.add(
          "Kept "
              + where
              + " as data"
              + rows
              + " Pass "
              + Shell.flag("--na", value)
              + " if it means missing.");
    } else if (verdict == Verdict.DOUBTFUL) {
      int first = 0;
      while (values[first] != value) {
        first++;
      }
      throw new InputException(
          table.cell((int) lines.get(first), column, Text.exact(value))
              + ", which looks like a mark for a missing value: the others lie between "
              + Text.number(suspect.least())
              + " and "
              + Text.number(suspect.most())
              + "."
              + source
              + " Pass "
              + Shell.flag("--na", value)
              + " if it is one, or "
              + keep);
    }
  }
}

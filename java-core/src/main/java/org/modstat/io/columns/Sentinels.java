package org.modstat.io.columns;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.Table;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.numbers.Numeral;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Doubles;
import org.modstat.io.text.Notes;
import org.modstat.io.text.Words;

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
  private final Set<Double> declared = new HashSet<>();

  public Sentinels(Table table, ReadOptions options, Notes notes) {
    this.table = table;
    this.notes = notes;
    named = numbers(options.missingMarks());
    real = numbers(options.realValues());
    for (Row row : table.above()) {
      String text = Words.fold(row.text());
      if (text.contains("missing") || text.contains("fehl") || text.contains("nodata")) {
        for (double number : numbers(List.of(text.split("[^-0-9.]+|\\.(?![0-9])")))) {
          if (looksLikeOne(number)) {
            declared.add(number);
          }
        }
      }
    }
  }

  private static Set<Double> numbers(List<String> texts) {
    Set<Double> numbers = new HashSet<>();
    for (String text : texts) {
      Numeral numeral = NumberText.parse(text.trim());
      if (numeral != null) {
        numbers.add(numeral.value());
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
    Map<Double, Integer> counts = new LinkedHashMap<>();
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (looksLikeOne(value)
          ? !real.contains(value) || named.contains(value)
          : !named.isEmpty() && named.contains(value)) {
        counts.put(value, counts.getOrDefault(value, 0) + 1);
      } else if (Double.isFinite(value)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    for (Map.Entry<Double, Integer> entry : counts.entrySet()) {
      resolve(entry.getKey(), entry.getValue(), least, most, values, column, lines);
    }
  }

  private void resolve(
      double suspect,
      int count,
      double least,
      double most,
      double[] values,
      int column,
      Doubles lines) {
    String shown = Text.exact(suspect);
    String where = shown + " in " + table.header().describe(column);
    boolean classic = suspect <= -99.9 && Arrays.binarySearch(NINES, -suspect) >= 0;
    boolean large = classic || Math.abs(suspect) >= 999;
    double gap = Math.max(least - suspect, suspect - most);
    boolean far =
        least <= most && gap > (classic ? 1 : 2) * (most - least) && gap > Math.abs(suspect) / 2;
    if (named.contains(suspect) || declared.contains(suspect) || (classic && (far || least >= 0))) {
      for (int i = 0; i < values.length; i++) {
        values[i] = values[i] == suspect ? Double.NaN : values[i];
      }
      String remedy =
          named.contains(suspect) ? "" : " Pass --keep=" + shown + " if it is real data.";
      notes.add("Read " + where + " as missing, in " + Text.count(count, "row") + "." + remedy);
    } else if (least <= most
        && (far
            || (suspect < 0 && least >= 0)
            || (large && gap > (count > 1 ? 0 : (most - least) / 4)))) {
      int first = 0;
      while (values[first] != suspect) {
        first++;
      }
      throw new InputException(
          table.cell((int) lines.get(first), column, shown)
              + ", which looks like a mark for a missing value: the others lie between "
              + Text.number(least)
              + " and "
              + Text.number(most)
              + ". Pass --na="
              + shown
              + " if it is one, or --keep="
              + shown
              + " if it is real data.");
    } else if (classic || Math.abs(suspect) >= 9999 || (gap > 0 && (large || count > 1))) {
      notes.add(
          "Kept "
              + where
              + " as data, in "
              + Text.count(count, "row")
              + ". Pass --na="
              + shown
              + " if it means missing.");
    }
  }
}

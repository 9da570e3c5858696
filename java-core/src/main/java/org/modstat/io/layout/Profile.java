package org.modstat.io.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.modstat.io.numbers.Numeral;
import org.modstat.io.text.Doubles;
import org.modstat.io.times.CellKind;
import org.modstat.io.times.CellTally;
import org.modstat.io.times.Clock;
import org.modstat.io.times.NumericTimes;
import org.modstat.io.times.TimePart;

/** What the first rows say about one column. */
public final class Profile {
  // Decimal years are rounded, and months differ in length.
  private static final double JITTER = 0.15;

  private final double[] numbers;
  private final CellKind kind;
  private final Set<String> distinct;
  private final int dataCells;
  private char mark;

  Profile(List<Row> rows, int column) {
    Doubles found = new Doubles();
    CellTally tally = new CellTally();
    for (Row row : rows) {
      Numeral numeral = tally.see(row.cell(column));
      if (numeral != null) {
        found.add(numeral.value());
        mark = numeral.mark() != 0 && !numeral.doubtful() ? numeral.mark() : mark;
      }
    }
    numbers = found.toArray();
    kind = tally.kind();
    distinct = tally.distinct();
    dataCells = tally.dataCells();
  }

  static List<Profile> of(List<Row> rows, int width) {
    List<Profile> profiles = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      profiles.add(new Profile(rows, column));
    }
    return profiles;
  }

  /** The number of cells that hold a number or a time. */
  int dataCells() {
    return dataCells;
  }

  /** What most of the column holds. */
  public CellKind kind() {
    return kind;
  }

  /** The decimal mark that some cell shows beyond doubt, or 0. */
  public char mark() {
    return mark;
  }

  /** The different cells that are not missing, in order of appearance. */
  public Set<String> distinct() {
    return distinct;
  }

  public String firstCell() {
    return distinct.isEmpty() ? "" : distinct.iterator().next();
  }

  public boolean isClock() {
    return kind == CellKind.TEXT && Clock.parse(firstCell()) != null;
  }

  public boolean isWhole() {
    return isWholeBetween(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  public boolean isWholeBetween(double least, double most) {
    for (double number : numbers) {
      if (number != Math.rint(number) || number < least || number > most) {
        return false;
      }
    }
    return numbers.length > 0;
  }

  /** Whether the cells can be this part of a time: numbers in range, or codes such as Jan. */
  public boolean canBe(TimePart part) {
    if (kind != CellKind.NUMBER) {
      return part.hasCode(firstCell());
    }
    for (double number : numbers) {
      if (!part.allows(number)) {
        return false;
      }
    }
    return true;
  }

  public boolean isYears() {
    return isWholeBetween(1000, 2500);
  }

  /** Whether the numbers spell dates or months, as 20200131 does. */
  public boolean isCompactTimes() {
    return NumericTimes.compactWidth(numbers) > 0;
  }

  /** Whether the numbers can be Unix times. */
  public boolean isUnixTimes() {
    return NumericTimes.areUnixTimes(numbers) && isSorted();
  }

  /** Whether the numbers all but always move one way. */
  public boolean isOrdered() {
    return isOrdered(5);
  }

  /** Whether most steps are of at most 1, as those of months are until they start again. */
  public boolean movesByOnes() {
    int small = 0;
    for (int i = 1; i < numbers.length; i++) {
      small += Math.abs(numbers[i] - numbers[i - 1]) <= 1 ? 1 : 0;
    }
    return small * 2 >= numbers.length;
  }

  /** Whether the numbers are years, whole or not, in equal steps. */
  public boolean isEvenYears() {
    return isEvenlySpaced()
        && numbers[0] >= 1000
        && numbers[0] <= 2500
        && Math.abs(numbers[1] - numbers[0]) <= 1;
  }

  /** Whether the numbers never turn back. */
  public boolean isSorted() {
    return isOrdered(Integer.MAX_VALUE);
  }

  private boolean isOrdered(long stepsPerException) {
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < numbers.length; i++) {
      rises += numbers[i] > numbers[i - 1] ? 1 : 0;
      falls += numbers[i] < numbers[i - 1] ? 1 : 0;
    }
    return rises + falls > 0 && Math.min(rises, falls) * stepsPerException <= rises + falls;
  }

  /** Whether the numbers advance in equal steps, apart from a few gaps. */
  public boolean isEvenlySpaced() {
    return isEvenlySpaced(numbers);
  }

  /** Whether the numbers are a count in any order, as shuffled times are. */
  public boolean isShuffledCount() {
    double[] sorted = numbers.clone();
    Arrays.sort(sorted);
    return isWhole() && isEvenlySpaced(sorted);
  }

  private static boolean isEvenlySpaced(double[] values) {
    if (values.length < 3) {
      return false;
    }
    double[] steps = new double[values.length - 1];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = values[i + 1] - values[i];
    }
    Arrays.sort(steps);
    double usual = steps[steps.length / 2];
    int even = 0;
    for (double step : steps) {
      even += Math.abs(step - usual) < JITTER * Math.abs(usual) ? 1 : 0;
    }
    return even * 10 >= steps.length * 9;
  }
}

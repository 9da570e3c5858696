package org.modstat.operations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modstat.core.Limits;
import org.modstat.core.Text;
import org.modstat.core.Warning;
import org.modstat.inference.Report;
import org.modstat.resampling.Effort;

/**
 * One test of many series, adjusted for their number. No bootstrap p-value is below 1 / (replicates
 * + 1), and this finds the series that such a floor keeps from being discoveries.
 */
final class Screen {
  // A p-value below the floor seldom has more replicates than this beyond its statistic.
  private static final int STRAYS = 2;

  // A new cap puts the floor this far below the p-value that a discovery needs.
  private static final int MARGIN = 5;

  private static final int HIGHEST_CAP = Effort.roundCap(Limits.MAX_REPLICATES);

  /**
   * A column of p-values that the many-series form adjusts.
   *
   * @param test the part of a result that it comes from
   * @param level the significance level
   */
  record Column<R>(
      String name,
      String adjustedName,
      Function<R, Optional<? extends Report>> test,
      ToDoubleFunction<R> level) {
    /** The p-value of a result that is itself the test. */
    static <R extends Report> List<Column<R>> own(ToDoubleFunction<R> level) {
      return List.of(new Column<>("p_value", "p_adjusted", Optional::of, level));
    }
  }

  /** A series' test, which is {@code capped} if its replicates were "auto". */
  record Entry(double p, double level, int replicates, boolean capped) {
    static final Entry NONE = new Entry(Double.NaN, Double.NaN, 0, false);
  }

  private final Entry[] entries;
  private final Adjustment adjustment;
  private final double[] adjusted;
  private final int tested;
  private final int discoveries;

  Screen(Entry[] entries, Adjustment adjustment) {
    this.entries = entries;
    this.adjustment = adjustment;
    adjusted = adjustment.apply(Arrays.stream(entries).mapToDouble(Entry::p).toArray());
    tested = (int) Arrays.stream(adjusted).filter(p -> !Double.isNaN(p)).count();
    discoveries = (int) all().filter(i -> adjusted[i] <= entries[i].level).count();
  }

  double[] adjusted() {
    return adjusted;
  }

  /**
   * The series that deserve a higher cap. None of them could have been a discovery at its own, so a
   * further round gives none a second chance.
   */
  int[] heldByCap() {
    return all()
        .filter(i -> entries[i].capped && entries[i].replicates < HIGHEST_CAP && isHeld(i, STRAYS))
        .toArray();
  }

  /** A cap at which these series can all be discoveries, and at least twice what they had. */
  int capFor(int[] held) {
    double threshold = threshold(held[0], discoveries + held.length);
    int had = Arrays.stream(held).map(i -> entries[i].replicates).max().orElseThrow();
    return Effort.roundCap(Math.max(MARGIN / threshold + 0.5, 2.0 * (had + 1)));
  }

  /** Says so, if a series that no replicate reached is still no discovery. */
  Optional<Warning> warning(String column) {
    int[] held = all().filter(i -> isHeld(i, 0)).toArray();
    if (held.length == 0) {
      return Optional.empty();
    }
    Entry first = entries[held[0]];
    return Optional.of(
        new Warning(
            Warning.Kind.FEW_REPLICATES,
            "The number of replicates limits "
                + column
                + ": "
                + Text.grouped(held.length)
                + " of "
                + Text.grouped(tested)
                + " series reached the least p-value that "
                + Text.count(first.replicates, "replicate")
                + " can give, and that is too large to survive the adjustment. Pass replicates = \"auto\""
                + (first.capped ? " and leave out max_replicates" : "")
                + ", to draw more where they are needed."));
  }

  private boolean isHeld(int i, int strays) {
    Entry entry = entries[i];
    double floor = 1.0 / (entry.replicates + 1);
    return adjustment != Adjustment.NONE
        && entry.replicates > 0
        && adjusted[i] > entry.level
        && entry.p < (strays + 1.5) * floor
        // Rounding can fail a floor that equals the threshold.
        && floor > threshold(i, discoveries + 1) * (entry.p > floor ? 1 : 1 - 1e-9);
  }

  private double threshold(int i, int rank) {
    return entries[i].level / adjustment.factor(rank, tested);
  }

  private IntStream all() {
    return IntStream.range(0, entries.length);
  }
}

package org.modstat.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.core.TimeAxis;
import org.modstat.io.options.Transform;

/** Replaces the value columns by their differences, each labelled with the later time. */
final class Differences {
  private Differences() {}

  static Reading apply(Reading reading, Transform transform) {
    if (transform == Transform.NONE || reading.columns().get(0).series().length() == 0) {
      return reading;
    }
    Series first = reading.columns().get(0).series();
    TimeAxis axis = first.axis().isPresent() ? first.axis().get().slice(1, first.length()) : null;
    List<Column> columns = new ArrayList<>();
    for (Column column : reading.columns()) {
      columns.add(new Column(column.name(), Series.of(differences(column, transform), axis)));
    }
    List<Column> covariates = new ArrayList<>();
    for (Column column : reading.covariates()) {
      double[] later = Arrays.copyOfRange(column.series().values(), 1, first.length());
      covariates.add(new Column(column.name(), Series.of(later, axis), column.levels()));
    }
    List<String> notes = new ArrayList<>(reading.notes());
    notes.add(
        "Took differences"
            + (transform == Transform.LOGDIFF ? " of logarithms" : "")
            + ", which leaves "
            + Text.count(first.length() - 1, "row")
            + ".");
    return new Reading(columns, covariates, notes);
  }

  private static double[] differences(Column column, Transform transform) {
    double[] differences = new double[column.series().length() - 1];
    double previous = level(column, 0, transform);
    for (int i = 0; i < differences.length; i++) {
      double next = level(column, i + 1, transform);
      differences[i] = next - previous;
      previous = next;
    }
    return differences;
  }

  private static double level(Column column, int index, Transform transform) {
    double value = column.series().value(index);
    // Two infinite neighbours would differ by NaN, and pass for a missing value.
    if (Double.isInfinite(value)) {
      throw new InputException(
          Text.quoted(column.name())
              + " has an infinite value at "
              + column.series().observation(index).describe()
              + ". Correct it, or pass --na="
              + (value < 0 ? "-inf" : "inf")
              + " if it means missing.");
    }
    if (transform == Transform.LOGDIFF && value <= 0) {
      throw new InputException(
          "--transform logdiff needs positive values, but "
              + Text.quoted(column.name())
              + " is "
              + Text.exact(value)
              + " at "
              + column.series().observation(index).describe()
              + ". Use --transform diff instead.");
    }
    return transform == Transform.LOGDIFF ? StrictMath.log(value) : value;
  }
}

package org.modstat.io.times;

import java.util.List;
import java.util.Optional;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.core.TimeAxis;
import org.modstat.io.numbers.Numeral;
import org.modstat.io.text.Doubles;
import org.modstat.io.text.Notes;

/**
 * Text labels read as times, as the command line reads a column that holds them.
 *
 * @param axis the times, oldest first
 * @param newestFirst whether the labels ran the other way, so that their values must be reversed
 */
public record TimeLabels(TimeAxis axis, boolean newestFirst) {
  /** Labels from a program, which has no flags to pass but can convert them itself. */
  private static final class InProgram implements TimeOrigin {
    @Override
    public String place(int index) {
      return "row " + (index + 1);
    }

    @Override
    public String orIgnoreTimes() {
      return ", or give the values without their labels";
    }

    @Override
    public String toChoose(List<DateOrder> orders) {
      return "Convert them to dates, or write them as in 2020-01-31";
    }

    @Override
    public String toReverse() {
      return "Put the oldest row first" + orIgnoreTimes();
    }

    @Override
    public String toSeparate(Frequency one, Frequency other) {
      return "Keep the rows of one frequency";
    }
  }

  /**
   * Reads labels, of which none is null. The result is empty if they are not times.
   *
   * @throws InputException if the times are ambiguous, damaged, duplicated or unsorted, or if
   *     labels that are not times seem to have the newest first
   */
  public static Optional<TimeLabels> read(List<String> labels) {
    TimeOrigin origin = new InProgram();
    CellKind kind = kind(labels);
    if (!kind.isData()) {
      LabelOrder.refuseBackwards(labels, origin);
      return Optional.empty();
    }
    Times times = times(labels, kind, origin);
    int at = times.firstOutOfOrder();
    if (at >= 0) {
      throw new InputException(times.disorder(at, origin) + origin.orIgnoreTimes() + ".");
    }
    boolean newestFirst = times.isNewestFirst();
    if (newestFirst) {
      times.reverse();
    }
    return Optional.of(new TimeLabels(times.toAxis(), newestFirst));
  }

  private static CellKind kind(List<String> labels) {
    CellTally tally = new CellTally();
    for (String label : labels.subList(0, Math.min(labels.size(), CellTally.SAMPLE_SIZE))) {
      tally.see(label.strip());
    }
    return tally.kind();
  }

  private static Times times(List<String> labels, CellKind kind, TimeOrigin origin) {
    TimeCells cells = new TimeCells(kind == CellKind.TIME, origin);
    Doubles numbers = new Doubles();
    int index = 0;
    for (String label : labels) {
      if (!cells.parse(label.strip())) {
        throw new InputException(
            "The label "
                + Text.quoted(label)
                + " on "
                + origin.place(index)
                + " is not a time, though others are. Correct it"
                + origin.orIgnoreTimes()
                + ".");
      }
      Numeral numeral = cells.add();
      if (numeral != null) {
        numbers.add(numeral.value());
      }
      index++;
    }
    return cells.finish(numbers.toArray(), "time", null, new Notes());
  }
}

package org.modstat.inference;

import java.util.List;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Text;
import org.modstat.core.TimeAxis;

/** Where a user divides a series into periods: by counts, or else by labels. */
record Breaks(int[] counts, List<String> labels) {
  private static final int SHORTEST_PERIOD = 2;

  /** The number of usable observations up to the end of each period, the last included. */
  int[] ends(Sample sample) {
    int[] breaks = labels == null ? counts : find(sample.series());
    if (breaks.length == 0) {
      throw new InputException(
          "A contrast needs periods. Pass breaks (the number of observations before each new"
              + " period) or break_times (the last time of each old period).");
    }
    int[] ends = new int[breaks.length + 1];
    for (int i = 0; i < breaks.length; i++) {
      Checks.between("breaks", breaks[i], 1, sample.series().length() - 1);
      if (i > 0 && breaks[i] <= breaks[i - 1]) {
        throw new InputException(
            "The breaks do not rise: "
                + sample.series().observation(breaks[i - 1] - 1)
                + " is followed by "
                + sample.series().observation(breaks[i] - 1)
                + ". Give each once, in time order.");
      }
      ends[i] = sample.usableAmong(breaks[i]);
    }
    ends[breaks.length] = sample.n();
    for (int i = 0, from = 0; i < ends.length; from = ends[i++]) {
      if (ends[i] - from < SHORTEST_PERIOD) {
        throw new InputException(
            "Period "
                + (i + 1)
                + " has "
                + Text.count(ends[i] - from, "observation")
                + ", and needs at least 2. Move or remove a break.");
      }
    }
    return ends;
  }

  private int[] find(Series series) {
    TimeAxis axis =
        series
            .axis()
            .orElseThrow(
                () ->
                    new InputException(
                        "break_times needs a series with times, and this one has none. Pass"
                            + " breaks, the number of observations before each new period."));
    return labels.stream().mapToInt(label -> position(axis, label)).toArray();
  }

  private static int position(TimeAxis axis, String label) {
    String spelled = axis.respell(label);
    for (int i = 0; i < axis.length(); i++) {
      if (axis.label(i).equals(spelled)) {
        return i + 1;
      }
    }
    throw new InputException(
        "break_times has "
            + Text.quoted(label)
            + ", which is not a time of the series ("
            + axis.label(0)
            + " to "
            + axis.label(axis.length() - 1)
            + "). Give the last time of each old period, written like those.");
  }
}

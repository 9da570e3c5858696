package org.modstat.io.columns;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.layout.Row;
import org.modstat.io.layout.Table;
import org.modstat.io.numbers.Numeral;
import org.modstat.io.options.ReadOptions;
import org.modstat.io.text.Doubles;
import org.modstat.io.text.Notes;
import org.modstat.io.times.CellKind;
import org.modstat.io.times.DateOrder;
import org.modstat.io.times.Frequency;
import org.modstat.io.times.LabelOrder;
import org.modstat.io.times.TimeCells;
import org.modstat.io.times.TimeOrigin;
import org.modstat.io.times.Times;

/** Collects the times of the rows, and words the doubts about them in lines and flags. */
public final class TimeColumn implements TimeOrigin {
  private final Table table;
  private final TimeSource source;
  private final ReadOptions options;
  private final RowOrder order;
  private final Doubles lines;
  private final TimeCells cells;
  private final NumberColumn numbers;
  private final List<String> labels = new ArrayList<>();
  private String lastYear = "";
  private Row firstLeftOut;
  private Frequency frequencyLeftOut;

  /** The lines are those of the observations, and grow as they are read. */
  public TimeColumn(
      Table table, TimeSource source, ReadOptions options, RowOrder order, Doubles lines) {
    this.order = order;
    this.table = table;
    this.source = source;
    this.options = options;
    this.lines = lines;
    boolean calendar =
        !source.parts().isEmpty() || table.profile(source.first()).kind() == CellKind.TIME;
    cells = new TimeCells(calendar, this);
    numbers = new NumberColumn(table, source.first(), options, null);
  }

  public TimeSource source() {
    return source;
  }

  /** Parses the time of a row for {@link #add}, and says whether it has one. */
  boolean parse(Row row) {
    return cells.parse(source.text(withYear(row)));
  }

  /** Tables laid out for reading give the year only beside its first quarter or month. */
  private Row withYear(Row row) {
    if (source.columns().size() == 1 || source.first() >= row.size()) {
      return row;
    }
    if (!row.cell(source.first()).isEmpty()) {
      lastYear = row.cell(source.first());
      return row;
    }
    String[] cells = row.cells().clone();
    cells[source.first()] = lastYear;
    return row.with(cells);
  }

  /** Whether the options leave out the frequency of the time just parsed. */
  boolean leavesOut(Row row) {
    boolean out =
        !source.labels() && options.frequency() != null && cells.frequency() != options.frequency();
    if (out && firstLeftOut == null) {
      firstLeftOut = row;
      frequencyLeftOut = cells.frequency();
    }
    return out;
  }

  /** Adds the time just parsed. */
  public void add(Row row) {
    if (source.labels()) {
      labels.add(source.text(withYear(row)));
      return;
    }
    Numeral numeral = cells.add();
    if (numeral != null) {
      numbers.add(numeral, row);
    }
  }

  String unreadable(Row row) {
    String text = source.text(row);
    String problem =
        text.isEmpty()
            ? "Line " + row.line() + " has no time in " + table.header().describe(source.first())
            : table.cell(row.line(), source.first(), text) + ", which is not a time";
    return problem + ". Correct it" + orIgnoreTimes() + ".";
  }

  /** The times in the order of the file. */
  public Times finish(Notes notes) {
    if (source.labels()) {
      if (!options.newestFirst()) {
        LabelOrder.refuseBackwards(labels, this);
      }
      notes.add(
          "Took "
              + table.header().describe(source.columns())
              + " for labels, not times, so the order comes from the file.");
      return Times.ofLabels(labels);
    }
    if (lines.size() == 0 && firstLeftOut != null) {
      throw new InputException(
          "No time is a "
              + Text.name(options.frequency())
              + ": the first is "
              + Text.quoted(source.text(firstLeftOut))
              + " on "
              + table.place(firstLeftOut.line(), source.first())
              + ". Pass --frequency "
              + Text.name(frequencyLeftOut)
              + " instead.");
    }
    return cells.finish(
        numbers.finish(notes), table.header().name(source.first()), options.dateOrder(), notes);
  }

  @Override
  public String place(int index) {
    return table.place((int) lines.get(index), source.first());
  }

  @Override
  public String orIgnoreTimes() {
    return order.orIgnoreTimes();
  }

  @Override
  public String toReverse() {
    return "Pass --newest-first to put the oldest row first, or --time none to take the rows as they stand";
  }

  @Override
  public String toChoose(List<DateOrder> orders) {
    List<String> flags = new ArrayList<>();
    for (DateOrder order : orders) {
      flags.add("--date-order " + Text.name(order));
    }
    return "Pass " + Text.list(flags, "or");
  }

  @Override
  public String toSeparate(Frequency one, Frequency other) {
    return "Pass --frequency "
        + Text.name(one)
        + " or --frequency "
        + Text.name(other)
        + " to read one of them";
  }
}

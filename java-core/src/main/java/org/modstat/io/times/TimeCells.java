package org.modstat.io.times;

import org.modstat.core.InputException;
import org.modstat.core.Text;
import org.modstat.io.numbers.NumberText;
import org.modstat.io.numbers.Numeral;
import org.modstat.io.text.Notes;

/**
 * Collects the times of a column, holds them to one spelling, and settles what each leaves open.
 */
public final class TimeCells {
  private final boolean numbersAreYears;
  private final TimeOrigin origin;
  private final Moments moments = new Moments();
  private String text;
  private Numeral numeral;
  private Moment moment;
  private String firstText;
  private int count;

  /** Among calendar times a bare number can only be a year. Otherwise any number is a time. */
  public TimeCells(boolean numbersAreYears, TimeOrigin origin) {
    this.numbersAreYears = numbersAreYears;
    this.origin = origin;
  }

  /** Parses a text for {@link #add}, and says whether it is a time. */
  public boolean parse(String cell) {
    text = cell;
    numeral = !numbersAreYears || text.length() == 4 ? NumberText.parse(text) : null;
    moment = numeral == null ? TimeText.parse(text) : null;
    if (numeral != null && numbersAreYears) {
      moment =
          NumberText.digits(text) == 4 ? Moment.of(Frequency.YEAR, (int) numeral.value(), 1) : null;
      numeral = null;
    } else if (moment != null && !numbersAreYears && moment.frequency() == Frequency.YEAR) {
      numeral = NumberText.parse(Integer.toString(moment.year()));
      moment = null;
    }
    return moment != null || (numeral != null && Double.isFinite(numeral.value()));
  }

  /** The frequency of the time just parsed. */
  public Frequency frequency() {
    return frequency(moment);
  }

  private static Frequency frequency(Moment moment) {
    return moment == null ? Frequency.YEAR : moment.frequency();
  }

  /**
   * Adds the time just parsed. A bare number is given back for the caller to collect, since its
   * decimal mark may depend on the rest of the file; otherwise the result is null.
   */
  public Numeral add() {
    if (count++ == 0) {
      firstText = text;
    } else {
      requireLikeFirst();
    }
    if (moment != null) {
      moments.add(moment);
    }
    return numeral;
  }

  private void requireLikeFirst() {
    Moment first = moments.first();
    if (frequency() != frequency(first)) {
      throw new InputException(
          "The times have mixed frequencies: "
              + quoteFirst()
              + " is a "
              + Text.name(frequency(first))
              + ", but "
              + quoteLast()
              + " is a "
              + Text.name(frequency())
              + ". "
              + origin.toSeparate(frequency(first), frequency())
              + ".");
    }
    boolean alike =
        moment == null || first == null
            ? moment == first
            : moment.hasOpenOrder() == first.hasOpenOrder()
                && moment.shortYear() == first.shortYear()
                && Double.isNaN(moment.offset()) == Double.isNaN(first.offset());
    if (!alike) {
      throw new InputException(
          "The times are spelled in two ways: "
              + quoteFirst()
              + " and "
              + quoteLast()
              + ". Write them all in one way"
              + origin.orIgnoreTimes()
              + ".");
    }
  }

  private String quoteFirst() {
    return Text.quoted(firstText) + " on " + origin.place(0);
  }

  private String quoteLast() {
    return Text.quoted(text) + " on " + origin.place(count - 1);
  }

  /**
   * The times in the order written.
   *
   * @param numbers what {@link #add} gave back
   * @param name the name of the column, which hints at the unit of bare numbers
   * @param order the order of a date's parts, or null to infer it
   */
  public Times finish(double[] numbers, String name, DateOrder order, Notes notes) {
    Moment first = moments.first();
    if (first == null) {
      refuseImpossible(NumericTimes.firstImpossible(numbers));
      return NumericTimes.of(numbers, name, notes);
    }
    if (first.hasOpenOrder()) {
      return DateOrder.settle(moments, order, quoteFirst(), origin, notes);
    }
    if (first.frequency() == Frequency.MONTH) {
      refuseImpossible(moments.firstImpossible(DateOrder.DMY));
    }
    return moments.toTimes(DateOrder.DMY, notes);
  }

  private void refuseImpossible(int index) {
    if (index >= 0) {
      throw new InputException(
          "The time on "
              + origin.place(index)
              + " is not in the calendar. Correct it, or remove that row.");
    }
  }
}

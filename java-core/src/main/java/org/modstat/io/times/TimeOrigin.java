package org.modstat.io.times;

import java.util.List;

/** Where times were written, which decides how a message points at one and what it can advise. */
public interface TimeOrigin {
  /** Where the time at an index from 0 stands, as in "line 12". */
  String place(int index);

  /** A clause that offers to do without the times, as in ", or pass --time none", or nothing. */
  String orIgnoreTimes();

  /** Advice, without its full stop, on how to settle for one of these orders. */
  String toChoose(List<DateOrder> orders);

  /** Advice, without its full stop, on what to do with labels that run backwards. */
  String toReverse();

  /** Advice, without its full stop, on how to keep one of two frequencies. */
  String toSeparate(Frequency one, Frequency other);
}

package org.modstat.plots;

/**
 * How a layer is drawn. Colours are opaque, since some devices have no transparency, and stay apart
 * in grey and for colour-blind readers.
 *
 * @param width that of a line, in points
 */
record Ink(String colour, double width, boolean dashed) {
  static final Ink DATA = new Ink("#6B7280", 0.7, false);
  static final Ink STRONG = new Ink("#374151", 1.1, false);
  static final Ink BARS = new Ink("#C9CCD2", 0.7, false);
  static final Ink FIT = new Ink("#0072B2", 1.8, false);
  static final Ink BAND = new Ink("#CCE3F0", 1, false);
  static final Ink CHANGE = new Ink("#D55E00", 1.2, false);
  static final Ink MINOR = new Ink("#EBB48A", 1, false);
  static final Ink EPISODE = new Ink("#FBEADD", 1, false);
  static final Ink VARIANCE = new Ink("#009E73", 1.2, false);
  static final Ink SPREAD = new Ink("#E2F3ED", 1, false);
  static final Ink OUTLIER = new Ink("#CC79A7", 1, false);

  Ink dashes() {
    return new Ink(colour, Math.min(width, 1.2), true);
  }

  Ink wide(double points) {
    return new Ink(colour, points, dashed);
  }
}

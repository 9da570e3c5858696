package org.modstat.inference;

import org.modstat.core.Text;

/** The words for the result of a {@link ChangeTest}. */
final class ChangeReport {
  private ChangeReport() {}

  /** Two digits, or more where that would blur which side of the level it is on. */
  static String pValue(double p, double level) {
    return Text.number(p, Math.abs(p - level) < 0.05 * level ? 4 : 2);
  }

  static String conclusion(ChangeTest.Result test) {
    String target = Text.name(test.target());
    String p = " (p = " + pValue(test.pValue(), test.level()) + ")";
    if (!test.significant()) {
      return "There is no evidence that the " + target + " changed" + p + ".";
    }
    String movement =
        test.target() == Target.MEAN
            ? "it " + movement(test.before().mean(), test.after().mean())
            : "the standard deviation "
                + movement(test.before().standardDeviation(), test.after().standardDeviation());
    return "The " + target + " changed after " + test.change() + p + ": " + movement + ".";
  }

  static String movement(double before, double after) {
    return (after < before ? "fell from " : "rose from ")
        + shown(before, after - before)
        + " to "
        + shown(after, after - before);
  }

  /** What rounding leaves of a zero is shown as one. */
  static String shown(double value, double change) {
    return Text.resolved(Math.abs(value) < 1e-14 * Math.abs(change) ? 0 : value, change);
  }

  static String evidence(ChangeTest.Result test) {
    return "  statistic = "
        + Text.number(test.statistic())
        + ", highest at "
        + test.change()
        + "; "
        + Text.percent(test.level())
        + " critical value = "
        + Text.number(test.criticalValue())
        + "\n  p = "
        + pValue(test.pValue(), test.level())
        + " (Monte Carlo standard error "
        + Text.number(test.pValueStandardError(), 2)
        + "), tau = "
        + Text.number(test.tau())
        + test.dateInterval().map(interval -> "\n  " + interval).orElse("");
  }
}

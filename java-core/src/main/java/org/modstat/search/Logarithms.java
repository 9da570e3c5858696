package org.modstat.search;

import java.util.Arrays;
import org.modstat.core.Subset;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Scaled;
import org.modstat.outline.Criterion;
import org.modstat.piecewise.Segments;

/**
 * Whether a series is better told in logarithms. Likelihood alone would take them for any skewed
 * series, so the series must also grow or decay, and their outline must be no more to tell.
 */
final class Logarithms {
  // Over a smaller ratio of levels, the logarithm is so nearly a line that it changes nothing.
  private static final double LEAST_GROWTH = 1.5;

  private Logarithms() {}

  static double[] of(double[] values) {
    return Arrays.stream(values).map(StrictMath::log).toArray();
  }

  /** Compares the outline of some values with that of their logarithms, on the same terms. */
  static boolean suit(double[] values, Sketch linear, Question question) {
    Subject plain = linear.subject();
    if (linear.outline().units() == 0 || Arrays.stream(values).anyMatch(value -> value <= 0)) {
      return false;
    }
    double[] logs = of(Subset.of(values, plain.kept()));
    Subject logged =
        new Subject(Scaled.of(logs, true), true, plain.clock(), plain.kept(), plain.season());
    Segments outline = Sketch.inItsSeason(logged, question).outline();
    double jacobian = 2 * Sums.sum(logs, 0, logs.length);
    int saved = linear.outline().units() - outline.units();
    // Otherwise a level that collapses would be told as one that began to decay.
    boolean steady = outline.cuts().isEmpty() || !plain.season().cycles().isEmpty();
    return (saved > 0 || (saved == 0 && steady))
        && grows(logged.response(), outline)
        && deviance(logged.response(), outline) + jacobian + Criterion.PRICE
            < deviance(plain.response(), linear.outline());
  }

  /** Whether the slopes carry the level far, and further than the jumps do. */
  private static boolean grows(Scaled logs, Segments outline) {
    double[] level = outline.varyingFit(logs.values());
    double jumps = 0;
    double slopes = 0;
    for (int s = 0; s < outline.count(); s++) {
      int from = outline.start(s);
      jumps += s == 0 ? 0 : Math.abs(level[from] - level[from - 1]);
      slopes += Math.abs(level[outline.start(s + 1) - 1] - level[from]);
    }
    return slopes > jumps && slopes * logs.unit() > StrictMath.log(LEAST_GROWTH);
  }

  /** That of the residuals in their own units, whitened by one lag. */
  private static double deviance(Scaled response, Segments outline) {
    return outline.deviance(response.values())
        + 2 * response.values().length * StrictMath.log(response.unit());
  }
}

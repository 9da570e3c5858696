package org.modstat;

import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;
import static org.modstat.Processes.times;
import static org.modstat.Processes.white;

/** Series on which local estimates of scale and correlation can break down. */
public enum Awkward {
  RARE_EVENTS,
  RAINFALL,
  FLAT_START,
  ONE_SPIKE,
  HUGE_STEPS,
  HUGE_SCALE_STEP,
  LINE,
  EXPLOSION,
  CYCLE,
  RANDOM_WALK;

  public double[] series(long seed, int n) {
    double[] e = white(seed, n);
    int at = Math.floorMod(seed, n);
    return switch (this) {
      case RARE_EVENTS -> Data.mapped(e, value -> value > 1.3 ? 1 : 0);
      case RAINFALL -> Data.mapped(e, value -> Math.max(0, value - 1));
      case FLAT_START -> times(e, i -> i < at ? 0 : 1);
      case ONE_SPIKE -> times(e, i -> i == at ? 1 : 0);
      case HUGE_STEPS -> plus(e, i -> 1e8 * (i / (at + 2) % 2));
      case HUGE_SCALE_STEP -> times(e, i -> i < at ? 1 : 1e12);
      case LINE -> plus(new double[n], i -> 0.1 * i);
      case EXPLOSION -> plus(e, i -> Math.pow(2, i));
      case CYCLE -> plus(new double[n], i -> i % (at % 7 + 2));
      case RANDOM_WALK -> autoregression(seed, n, i -> 1);
    };
  }
}

package org.modstat.adaptive;

import org.modstat.resampling.Streams;

/**
 * Periods within which the weighted innovations are taken to be alike.
 *
 * <p>In persistent noise a step is measured mostly by the one innovation at its date, which the fit
 * then all but removes. That innovation's own size, which a sandwich and random signs rely on, says
 * nothing of the error, so the others of its period stand in for it.
 *
 * @param ends the end of each period; with none, each innovation keeps its own size
 */
public record Pools(int... ends) {
  /** Replaces each innovation u by its estimate of w^2 var(u). */
  void square(double[] innovations, double[] weights) {
    if (ends.length == 0) {
      for (int i = 0; i < innovations.length; i++) {
        innovations[i] *= weights[i] * weights[i] * innovations[i];
      }
    }
    for (int k = 0, from = 0; k < ends.length; from = ends[k++]) {
      double mean = 0;
      for (int i = from; i < ends[k]; i++) {
        mean += weights[i] * innovations[i] * innovations[i] / (ends[k] - from);
      }
      for (int i = from; i < ends[k]; i++) {
        innovations[i] = weights[i] * mean;
      }
    }
  }

  /** Innovations that are drawn, with replacement, from those of their own periods. */
  double[] drawn(double[] innovations, double[] weights, long key) {
    if (ends.length == 0) {
      return innovations;
    }
    double[] drawn = new double[innovations.length];
    for (int k = 0, from = 0; k < ends.length; from = ends[k++]) {
      for (int i = from; i < ends[k]; i++) {
        int other = from + Streams.below(~key, i, ends[k] - from);
        drawn[i] = innovations[other] * Math.sqrt(weights[other] / weights[i]);
      }
    }
    return drawn;
  }
}

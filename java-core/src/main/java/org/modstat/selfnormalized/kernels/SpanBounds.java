package org.modstat.selfnormalized.kernels;

import static org.modstat.selfnormalized.kernels.SignedSums.GROUP;

/**
 * Rules out spans of candidates without visiting them.
 *
 * <p>With m the mean and Z = S_j - j m, the denominator of {@link CusumRatio} is at least A_j - c_j
 * Z^2 - 2 |m Z| - n m^2 / 4, where c_j is its curvature. So a bound on |Z| / sqrt(A_j), the span's
 * "score", bounds the ratio. Within a span the path stays within half the span's absolute sum of
 * the midpoint of its ends.
 */
final class SpanBounds {
  // Far more than any rounding, so that no winner is ruled out.
  static final double SLACK = 1e-5;

  final int groups;
  final int first;
  final int last;

  private final int n;
  private final int length;
  private final double[] halfSize;
  private final double[] weight;
  private final double[] curvature;
  private double mostWeight;
  private double mostCurvature;

  /** Spans of this many groups each. */
  SpanBounds(CusumRatio ratio, int n, int groups) {
    this.n = n;
    this.groups = groups;
    length = groups * GROUP;
    first = ratio.firstGroup / groups;
    last = ratio.lastGroup / groups;
    halfSize = new double[last + 1];
    weight = new double[last + 1];
    curvature = new double[last + 1];
    for (int span = first; span <= last; span++) {
      double spread = Double.POSITIVE_INFINITY;
      for (int j = span * length + 1; j <= edge(span + 1); j++) {
        halfSize[span] += Math.abs(ratio.value(j - 1)) / 2;
        if (j <= (ratio.lastGroup + 1) * GROUP) {
          spread = Math.min(spread, ratio.spread(j));
          curvature[span] = Math.max(curvature[span], ratio.curvature(j));
        }
      }
      weight[span] = (1 + SLACK) / Math.sqrt(spread);
      mostWeight = Math.max(mostWeight, weight[span]);
      mostCurvature = Math.max(mostCurvature, curvature[span]);
    }
  }

  /** The number of observations before a span. */
  int edge(int span) {
    return Math.min(n, span * length);
  }

  double halfSize(int span) {
    return halfSize[span];
  }

  /** The score of a span in which the running sum stays within a radius of a centre. */
  double score(int span, double centre, double radius, double mean) {
    double middle = span * length + (length + 1) * 0.5;
    return (Math.abs(centre - middle * mean) + (radius + (length - 1) * 0.5 * Math.abs(mean)))
        * weight[span];
  }

  /** The score below which no span can reach this ratio. */
  double threshold(double mean, double ratio) {
    double drift = Math.abs(mean) * mostWeight;
    double linear = ratio * drift;
    double constant = ratio * (1 - n * drift * drift / 4);
    return constant <= 0
        ? 0
        : constant / (linear + Math.sqrt(linear * linear + (1 + ratio * mostCurvature) * constant));
  }

  /** Not negative if a span with this score can reach this ratio. */
  double margin(int span, double score, double mean, double ratio) {
    double drift = Math.abs(mean) * weight[span];
    return score * (score * (1 + ratio * curvature[span]) + 2 * ratio * drift)
        - ratio * (1 - n * drift * drift / 4);
  }
}

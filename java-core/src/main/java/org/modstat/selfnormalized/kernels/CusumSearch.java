package org.modstat.selfnormalized.kernels;

import static org.modstat.selfnormalized.kernels.SignedSums.GROUP;

import java.util.Arrays;
import org.modstat.resampling.Streams;

/**
 * Finds each lane's highest CUSUM ratio by branch and bound: it visits the likeliest span of
 * candidates, and then only those whose bounds could beat what it has.
 *
 * <p>Whether a span wins is a coin toss to the processor, so the inner loops select by arithmetic
 * on sign bits and not by branches.
 */
final class CusumSearch {
  private static final int LONGEST_WITH_RANGES = 400;
  private static final int GROUPS_PER_WORD = Long.SIZE / GROUP;

  /**
   * What the lanes share.
   *
   * @param spans the same as {@code groups} for a short series
   * @param ranges null unless they were tabled
   */
  record Plan(int n, CusumRatio ratio, SpanBounds spans, SpanBounds groups, PathRanges ranges) {
    static Plan of(double[] residuals, int first, int last) {
      int n = residuals.length;
      CusumRatio ratio = new CusumRatio(residuals, first, last);
      SpanBounds groups = new SpanBounds(ratio, n, 1);
      // A span's bound is loose by about its length, beside a path that wanders sqrt(n).
      int length = (int) Math.max(1, Math.sqrt(n) / 24);
      return new Plan(
          n, ratio, length == 1 ? groups : new SpanBounds(ratio, n, length), groups, null);
    }

    /** With the ranges, if the series is short. */
    Plan tabled() {
      return n <= LONGEST_WITH_RANGES
          ? new Plan(n, ratio, spans, groups, new PathRanges(ratio, groups))
          : this;
    }

    /** The edges of the spans that have candidates. */
    int[] edges() {
      int[] edges = new int[spans.last - spans.first + 2];
      Arrays.setAll(edges, i -> spans.edge(spans.first + i));
      return edges;
    }
  }

  private final CusumRatio ratio;
  private final SpanBounds spans;
  private final SpanBounds groups;
  private final PathRanges ranges;
  private final int n;
  private final int lanes;
  private final double[][] sumsToEdges;
  private final double[] totals;

  private final double[][] scores;
  private final double[] means;
  private final double[] thresholds;
  private final long[] words;
  private final long[] likeliest;
  private final int[] contenders;

  private final long[] best;

  // Of the group that holds each lane's best. The extra slot takes what a losing visit writes.
  private final double[] bestBefore;
  private final int[] bestPattern;

  CusumSearch(Plan plan, SignedSums sums, double[] totals) {
    ratio = plan.ratio;
    spans = plan.spans;
    groups = plan.groups;
    ranges = plan.ranges;
    n = plan.n;
    lanes = totals.length;
    sumsToEdges = sums.at(plan.edges());
    this.totals = totals;
    scores = new double[sumsToEdges.length - 1][lanes];
    means = new double[lanes];
    thresholds = new double[lanes];
    words = new long[lanes];
    likeliest = new long[lanes];
    contenders = new int[lanes + 1];
    best = new long[lanes];
    bestBefore = new double[lanes + 1];
    bestPattern = new int[lanes + 1];
  }

  /** Writes each lane's best candidate, and the running sum there. */
  void run(long[] keys, int[] splits, double[] sumsToSplits) {
    for (int lane = 0; lane < lanes; lane++) {
      means[lane] = totals[lane] / n;
    }
    Arrays.fill(likeliest, 0);
    Arrays.fill(best, 0);
    for (int span = spans.first; span <= spans.last; span++) {
      if (ranges == null) {
        scoreByMidpoint(span);
      } else {
        if (span == spans.first || span % GROUPS_PER_WORD == 0) {
          Streams.words(keys, span / GROUPS_PER_WORD, words);
        }
        scoreByRange(span);
      }
    }
    visitLikeliest(keys);
    for (int span = spans.first; span <= spans.last; span++) {
      for (int i = 0, count = findContenders(span); i < count; i++) {
        visit(span, contenders[i], keys[contenders[i]]);
      }
    }
    for (int lane = 0; lane < lanes; lane++) {
      splits[lane] = ratio.candidate(best[lane]);
      sumsToSplits[lane] = ratio.sumTo(splits[lane], bestPattern[lane], bestBefore[lane]);
    }
  }

  private void scoreByMidpoint(int span) {
    double[] from = sumsToEdges[span - spans.first];
    double[] to = sumsToEdges[span - spans.first + 1];
    double[] row = scores[span - spans.first];
    double radius = spans.halfSize(span);
    for (int lane = 0; lane < lanes; lane++) {
      row[lane] = spans.score(span, (from[lane] + to[lane]) * 0.5, radius, means[lane]);
    }
    noteLikeliest(span, row);
  }

  private void scoreByRange(int group) {
    double[] from = sumsToEdges[group - spans.first];
    double[] row = scores[group - spans.first];
    for (int lane = 0; lane < lanes; lane++) {
      int pattern = (int) (words[lane] >>> group * GROUP) & 0xff;
      row[lane] =
          spans.score(
              group,
              from[lane] + ranges.centre(group, pattern),
              ranges.radius(group, pattern),
              means[lane]);
    }
    noteLikeliest(group, row);
  }

  /** Keeps the largest of the scores' leading bits, with the span in the rest. */
  private void noteLikeliest(int span, double[] row) {
    for (int lane = 0; lane < lanes; lane++) {
      long lead =
          (Double.doubleToRawLongBits(row[lane]) & -1L << Integer.SIZE | span) - likeliest[lane];
      likeliest[lane] += lead & ~(lead >> 63);
    }
  }

  private void visitLikeliest(long[] keys) {
    for (int lane = 0; lane < lanes; lane++) {
      int span = (int) likeliest[lane];
      visit(span, lane, keys[lane]);
      scores[span - spans.first][lane] = -1;
    }
    for (int lane = 0; lane < lanes; lane++) {
      thresholds[lane] = spans.threshold(means[lane], ratio.floor(best[lane]));
    }
  }

  /** Lists the lanes in which a span could win: by the cheap test, and then by the sharp one. */
  private int findContenders(int span) {
    double[] row = scores[span - spans.first];
    int count = 0;
    for (int lane = 0; lane < lanes; lane++) {
      contenders[count] = lane;
      count += oneUnlessNegative(row[lane] - thresholds[lane]);
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int lane = contenders[i];
      contenders[kept] = lane;
      kept +=
          oneUnlessNegative(spans.margin(span, row[lane], means[lane], ratio.floor(best[lane])));
    }
    return kept;
  }

  private void visit(int span, int lane, long key) {
    double before = sumsToEdges[span - spans.first][lane];
    if (spans == groups) {
      visitGroup(span, lane, pattern(key, span), before);
      return;
    }
    int end = Math.min(groups.last + 1, (span + 1) * spans.groups);
    for (int group = span * spans.groups; group < end; group++) {
      int pattern = pattern(key, group);
      double after = before + ratio.groupSum(group, pattern);
      double score =
          groups.score(group, (before + after) * 0.5, groups.halfSize(group), means[lane]);
      if (group >= groups.first
          && groups.margin(group, score, means[lane], ratio.floor(best[lane])) >= 0) {
        visitGroup(group, lane, pattern, before);
      }
      before = after;
    }
  }

  private void visitGroup(int group, int lane, int pattern, double before) {
    long lead = ratio.highest(group, pattern, before, totals[lane]) - best[lane];
    long losing = lead >> 63;
    best[lane] += lead & ~losing;
    int slot = lane + (lanes - lane & (int) losing);
    bestBefore[slot] = before;
    bestPattern[slot] = pattern;
  }

  private static int pattern(long key, int group) {
    return (int) (Streams.word(key, group / GROUPS_PER_WORD) >>> group * GROUP) & 0xff;
  }

  private static int oneUnlessNegative(double value) {
    return (int) (~Double.doubleToRawLongBits(value) >>> 63);
  }
}

package org.modstat.monitoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modstat.Processes.autoregression;
import static org.modstat.Processes.plus;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The running sums against the formulas of docs/monitoring.md, each computed afresh. */
class DetectorTests {
  private static final int HISTORY = 25;
  private static final int N = 55;
  private static final int[] WIDTHS = {3, 4, 5, 6, 8, 10, 13, 17, 22, 29};

  @Property(tries = 20)
  void scoresAsTheFormulaReads(
      @ForAll long seed, @ForAll boolean trend, @ForAll @IntRange(min = -1, max = 1) int sign) {
    double[] u = plus(autoregression(seed, N, i -> 0.5), i -> i < 40 ? 0 : seed % 4);
    double[] times = IntStream.range(0, N).mapToDouble(i -> Math.pow(i, 1.2)).toArray();
    Detector detector = new Detector(times, HISTORY, trend, new Plan(N - HISTORY, 0.05, sign));
    detector.learn(u);
    Naive naive = new Naive(u, times, trend);
    double highest = 0;
    for (int end = HISTORY; end <= N; end++) {
      double best = 0;
      for (int width : WIDTHS) {
        best = width > end - HISTORY ? best : Math.max(best, naive.score(end - width, end, sign));
      }
      assertEquals(best, detector.best(end).score(), 1e-8);
      highest = Math.max(highest, best);
    }
    assertEquals(highest, detector.highest(), 1e-8);
  }

  private record Naive(double[] u, double[] times, boolean trend) {
    double score(int start, int end, int sign) {
      int width = end - start;
      SummaryStatistics window = summary(u, start, end);
      double time = summary(times, start, end).getMean();
      double recent = recent(start);
      double variance =
          Math.max(recent / 2, ((width - 1) * window.getVariance() + 3 * recent) / (width + 2));
      double departure =
          (window.getMean() - predict(start, time)) * (1 - leftover(start) * width / (width + 3));
      double t = departure / Math.sqrt(variance / width + uncertainty(start, time));
      return t * sign < 0
          ? 0
          : (width + 2) * Math.log(1 + t * t / (width + 2))
              - Math.log(1 + (double) HISTORY / width) / 2
              - 20.0 / width;
    }

    double predict(int start, double time) {
      SimpleRegression line = new SimpleRegression();
      IntStream.range(1, start).forEach(i -> line.addData(times[i], u[i]));
      return trend ? line.predict(time) : summary(u, 1, start).getMean();
    }

    double error(int i) {
      return i < HISTORY ? u[i] : u[i] - predict(i, times[i]);
    }

    double uncertainty(int start, double time) {
      SummaryStatistics before = summary(times, 1, start);
      double slope = trend ? (time - before.getMean()) / before.getSecondMoment() : 0;
      return IntStream.range(1, start)
          .mapToDouble(i -> error(i) * (1.0 / (start - 1) + slope * (times[i] - before.getMean())))
          .map(term -> term * term)
          .sum();
    }

    double recent(int start) {
      double squares = 0;
      double weights = 0;
      for (int i = 1; i < start; i++) {
        double weight = Math.pow(11.0 / 12, start - i);
        squares += weight * error(i) * error(i);
        weights += weight;
      }
      return squares / weights;
    }

    double leftover(int start) {
      double[] z = new double[start];
      SimpleRegression fit = new SimpleRegression(false);
      for (int i = 1; i < start; i++) {
        z[i] = error(i) / Math.sqrt(recent(i + 1));
        double memory = 0;
        for (int j = 1; j <= i - 2; j++) {
          memory += 0.3 * Math.pow(0.7, i - 2 - j) * z[j];
        }
        fit.addData(memory, z[i]);
      }
      return Math.max(0, Math.min(0.8, fit.getSlope()));
    }

    static SummaryStatistics summary(double[] x, int from, int to) {
      SummaryStatistics summary = new SummaryStatistics();
      IntStream.range(from, to).forEach(i -> summary.addValue(x[i]));
      return summary;
    }
  }
}

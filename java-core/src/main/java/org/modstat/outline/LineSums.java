package org.modstat.outline;

import static org.modstat.outline.Stretches.running;

import org.modstat.piecewise.Model;

/** The running sums for levels and lines: of the values y, the time t, and their products. */
record LineSums(double[] time, double[] y, double[] yy, double[] t, double[] tt, double[] ty)
    implements Stretches {
  // Over a very short stretch of a long series, the running sums no longer resolve a slope.
  private static final double ROUNDING = 1e-13;

  /**
   * One piece's own fit.
   *
   * @param centre its mean time
   * @param slopeVariance that of the slope, in units of the noise's; zero if it is flat
   */
  private record Line(int count, double centre, double mean, double slope, double slopeVariance) {
    double at(double when) {
      return mean + slope * (when - centre);
    }

    double varianceAt(double when) {
      return 1.0 / count + slopeVariance * (when - centre) * (when - centre);
    }
  }

  static LineSums of(double[] y, Model model) {
    double[] ones = model.varying().values()[0];
    if (model.form() == Model.Form.STEPS) {
      return new LineSums(null, running(ones, y), running(y, y), null, null, null);
    }
    double[] time = model.varying().values()[1];
    return new LineSums(
        time,
        running(ones, y),
        running(y, y),
        running(ones, time),
        running(time, time),
        running(time, y));
  }

  @Override
  public double squares(int from, int to, boolean flat) {
    double sum = y[to] - y[from];
    double squares = yy[to] - yy[from] - sum * sum / (to - from);
    if (!flat && time != null) {
      Line line = line(from, to, false);
      squares -= line.slopeVariance > 0 ? line.slope * line.slope / line.slopeVariance : 0;
    }
    return squares > 0 ? squares : 0;
  }

  /** What two pieces leave if they must meet at the last observation before a date. */
  double joined(int from, int at, int to, boolean flatBefore, boolean flatAfter) {
    Line before = line(from, at, flatBefore);
    Line after = line(at, to, flatAfter);
    double when = time[at - 1];
    double gap = after.at(when) - before.at(when);
    return squares(from, at, flatBefore)
        + squares(at, to, flatAfter)
        + gap * gap / (before.varianceAt(when) + after.varianceAt(when));
  }

  private Line line(int from, int to, boolean flat) {
    int count = to - from;
    double mean = (y[to] - y[from]) / count;
    if (flat || time == null) {
      return new Line(count, 0, mean, 0, 0);
    }
    double times = t[to] - t[from];
    double centre = times / count;
    double spread = tt[to] - tt[from] - times * centre;
    double variance = spread > ROUNDING * tt[time.length] ? 1 / spread : 0;
    return new Line(count, centre, mean, (ty[to] - ty[from] - times * mean) * variance, variance);
  }
}

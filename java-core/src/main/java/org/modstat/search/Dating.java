package org.modstat.search;

import java.util.ArrayList;
import java.util.List;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Columns;
import org.modstat.noise.Filter;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;

/**
 * Weighs each change between its neighbours, in the noise that is left when all are fitted.
 *
 * @param scan holds the response less its fixed columns
 * @param white the residuals, whitened by one lag
 * @param shortRun their weighted mean square
 */
public record Dating(NoiseModel noise, Scan scan, double[] white, double shortRun) {
  // The least noise, in a series of size near 1, so that an exact fit divides by no zero.
  private static final double ROUNDING = 1e-14;
  // The observations on each side whose variance bears on a date: enough to know it within 25%.
  private static final int NEIGHBOURHOOD = 30;
  // Akaike's price: a date that gains less is no better than the one that the eye would choose.
  private static final double CLEARLY = 2;

  /** The earliest and latest counts of observations before a change. */
  public record Span(int lower, int upper) {
    boolean holds(int date) {
      return lower <= date && date <= upper;
    }

    boolean meets(Span other) {
      return lower <= other.upper && other.lower <= upper;
    }
  }

  /** Takes the noise about these segments. */
  static Dating of(double[] response, Segments segments, NoiseModel noise) {
    double[] values = response.clone();
    segments.addFixed(values, -1, noise.projection().removeFrom(response.clone()));
    Filter oneLag = noise.oneLag();
    double[] white = new double[values.length];
    oneLag.whiten(noise.residuals(), white);
    double shortRun = noise.meanSquare(white);
    // One lag leaves the memory in, and a sum over a stretch varies that much more.
    double gain = (1 - oneLag.meanPersistence()) / (1 - noise.filter().meanPersistence());
    double rounding = ROUNDING * ROUNDING * noise.meanSquare(Columns.ones(values.length));
    double variance =
        Math.max(Math.max(shortRun, rounding), gain * gain * noise.meanSquare(noise.innovations()));
    Scan scan = Scan.of(segments.model(), noise.weights(), oneLag.persistence());
    scan.load(values);
    scan.perVariance = 1 / variance;
    return new Dating(noise, scan, white, shortRun);
  }

  /**
   * The weights, blurred. A jump in the variance is dated from the same few observations as a
   * change beside it, and sharp weights would make that date seem surer than it is.
   */
  private double[] blurred() {
    int n = noise.n();
    double[] running = new double[n + 1];
    for (int i = 0; i < n; i++) {
      running[i + 1] = running[i] + 1 / noise.weights()[Math.max(1, i)];
    }
    double[] weights = new double[n];
    for (int i = 0; i < n; i++) {
      int from = Math.max(0, i - NEIGHBOURHOOD);
      int to = Math.min(n, i + NEIGHBOURHOOD + 1);
      weights[i] = (to - from) / (running[to] - running[from] + NoiseModel.NOTHING);
    }
    return weights;
  }

  /** The interval for the one step in some values of size near 1. It always holds the split. */
  public static Span ofStep(double[] values, int split, double significance) {
    Model model = Model.steps(values.length, 2, 2);
    Segments given = new Segments(model, List.of(new Cut(split, Kind.FREE)));
    // The split may be far from the best date, and the noise about it would then seem persistent.
    Segments best =
        Dating.of(values, given, NoiseModel.fit(values, given, Memory.NONE)).redate(given);
    return Dating.of(values, best, NoiseModel.fit(values, best, Memory.BRIEF))
        .intervals(given, significance)
        .get(0);
  }

  /** Gives each change the date and the kind that suit the stretch between its neighbours. */
  Segments redate(Segments segments) {
    Model model = scan.model;
    List<Cut> cuts = new ArrayList<>(segments.cuts());
    Segments moved = new Segments(model, cuts);
    for (int k = 0; k < cuts.size(); k++) {
      int from = moved.start(k);
      int to = moved.start(k + 2);
      int at = moved.start(k + 1);
      // The changes of a shape may be too close for a search, and stay unless it finds better.
      boolean close = at < model.earliest(from) || at > model.latest(to);
      double least = close ? scan.worth(from, at, to) : Double.NEGATIVE_INFINITY;
      cuts.set(
          k,
          scan.best(from, to, model.earliest(from), model.latest(to), least).orElse(cuts.get(k)));
    }
    return moved;
  }

  /**
   * Moves each jump to the best date within the least length of it. Plain least squares blurs the
   * date of a jump in persistent or uneven noise.
   */
  Segments sharpened(Segments rough, int shortest) {
    Segments segments = rough;
    int reach = scan.model.minLength() - 1;
    for (int k = 0; k < rough.cuts().size(); k++) {
      Cut cut = rough.cuts().get(k);
      if (cut.kind() != Kind.BEND) {
        int from = segments.start(k);
        int to = segments.start(k + 2);
        int first =
            Math.max(cut.at() - reach, Math.min(from + shortest, scan.model.earliest(from)));
        int last = Math.min(cut.at() + reach, Math.max(to - shortest, scan.model.latest(to)));
        scan.only = cut.kind();
        double least = scan.worth(from, cut.at(), to) + CLEARLY;
        Cut best = scan.best(from, to, first, last, least).orElse(cut);
        scan.only = null;
        segments = segments.with(k, new Cut(best.at(), cut.kind()));
      }
    }
    return segments;
  }

  /** The evidence that each change would have if it were the only one still to be added. */
  double[] evidence(Segments segments, Prices prices) {
    double[] evidence = new double[segments.cuts().size()];
    for (int k = 0; k < evidence.length; k++) {
      int from = segments.start(k);
      int at = segments.start(k + 1);
      int to = segments.start(k + 2);
      evidence[k] = scan.worth(from, at, to) - prices.ofPlace(from, at, to) + prices.rebate(1);
    }
    return evidence;
  }

  /**
   * The span of the dates that fit nearly as well as the best, for each change. It holds the date.
   *
   * <p>On each side of the true date, the fit is a random walk that drifts down, and its peak is
   * exponential with a mean of twice the variance on that side.
   */
  List<Span> intervals(Segments segments, double significance) {
    double quantile = -2 * StrictMath.log(1 - Math.sqrt(1 - significance));
    Scan soft = Scan.of(scan.model, blurred(), scan.rho);
    soft.load(scan.x);
    soft.perVariance = scan.perVariance;
    List<Span> spans = new ArrayList<>();
    for (int k = 0; k < segments.cuts().size(); k++) {
      spans.add(
          interval(
              soft, segments.start(k), segments.start(k + 1), segments.start(k + 2), quantile));
    }
    return spans;
  }

  private Span interval(Scan soft, int from, int date, int to, double quantile) {
    int first = Math.min(date, from + scan.model.width() + 1);
    int last = Math.max(date, to - scan.model.width());
    double[] worth = new double[last - first + 1];
    int best = date;
    worth[best - first] = soft.worth(from, best, to);
    for (int at = first; at <= last; at++) {
      worth[at - first] = soft.worth(from, at, to);
      best = worth[at - first] > worth[best - first] ? at : best;
    }
    // An earlier date is the true one when the walk through the later noise climbed, and the
    // reverse.
    double earlier =
        quantile * relativeVariance(soft.weights, best, Math.min(to, best + NEIGHBOURHOOD));
    double later =
        quantile * relativeVariance(soft.weights, Math.max(from, best - NEIGHBOURHOOD), best);
    int lower = Math.min(date, best);
    int upper = Math.max(date, best);
    for (int at = first; at <= last; at++) {
      if (worth[best - first] - worth[at - first] <= (at < best ? earlier : later)) {
        lower = Math.min(lower, at);
        upper = Math.max(upper, at);
      }
    }
    return new Span(lower, upper);
  }

  /** The variance in a stretch over what the weights say of it, and no less than 1. */
  private double relativeVariance(double[] weights, int from, int to) {
    double squares = 0;
    for (int i = from; i < to; i++) {
      squares += weights[i] * weights[i] * white[i] * white[i];
    }
    return Math.max(1, squares / Sums.sum(weights, from, to) / shortRun);
  }
}

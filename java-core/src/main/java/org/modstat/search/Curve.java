package org.modstat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Scaled;
import org.modstat.outline.Piece;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;

/**
 * The least-squares fit of some segments at every observation of the sample, in the data's units.
 *
 * @param segments those of the kept observations
 * @param varying the part that may change: the level or the line
 * @param whole that with the season and the fixed terms
 */
public record Curve(Segments segments, List<Piece> pieces, double[] varying, double[] whole) {
  static Curve of(Subject subject, Model model, Segments segments) {
    Scaled response = subject.response();
    int[] kept = subject.kept();
    int n = model.n();
    double[] weights = new double[n];
    double[] residuals = new double[n];
    for (int k = 0; k < kept.length; k++) {
      weights[kept[k]] = 1;
      residuals[kept[k]] = response.values()[k];
    }
    Segments inSample =
        new Segments(
            model.with(subject.season().folds(subject.clock().phases())),
            segments.cuts().stream()
                .map(cut -> new Cut(subject.inSample(cut.at()), cut.kind()))
                .toList(),
            segments.flat());
    double[] coefficients = inSample.weighted(weights).removeFrom(residuals);
    double[] varying = new double[n];
    Arrays.fill(varying, response.centre());
    inSample.addVarying(varying, response.unit(), coefficients);
    double[] whole = varying.clone();
    inSample.addFixed(whole, response.unit(), coefficients);
    if (subject.logarithmic()) {
      // The noise and the season each have a mean above that of their logarithms (Duan, 1983).
      double noise = meanExponential(kept, i -> residuals[i] * response.unit());
      double lift = noise * meanExponential(kept, i -> whole[i] - varying[i]);
      exponentiate(whole, noise);
      exponentiate(varying, lift);
    }
    List<Piece> pieces = new ArrayList<>();
    for (int s = 0; s < inSample.count(); s++) {
      pieces.add(
          model.form() == Model.Form.REGRESSION
              ? ofRegression(inSample, s, coefficients, whole, response.unit())
              : ofLine(inSample, s, coefficients, varying, subject));
    }
    return new Curve(segments, List.copyOf(pieces), varying, whole);
  }

  private static double meanExponential(int[] kept, IntToDoubleFunction value) {
    return Arrays.stream(kept).mapToDouble(value).map(StrictMath::exp).sum() / kept.length;
  }

  private static void exponentiate(double[] values, double factor) {
    Arrays.setAll(values, i -> factor * StrictMath.exp(values[i]));
  }

  private static Piece ofLine(
      Segments segments, int s, double[] coefficients, double[] level, Subject subject) {
    int from = segments.start(s);
    int to = segments.start(s + 1);
    if (!segments.slopes(s)) {
      return Piece.flat(from, to, level[from]);
    }
    double[] times = subject.clock().times();
    double rate = coefficients[2 * s + 1] * subject.response().unit() / subject.clock().span();
    double rise = rate * (times[Math.min(to, times.length - 1)] - times[to - 1]);
    double mean = Sums.mean(level, from, to);
    double last = level[to - 1];
    return subject.logarithmic()
        ? new Piece(
            from, to, level[from], last, last * StrictMath.exp(rise), mean, rate * mean, rate)
        : new Piece(from, to, level[from], last, last + rise, mean, rate, 0);
  }

  /** A regression's level is its mean fit, and it goes on as its coefficients would have. */
  private static Piece ofRegression(
      Segments segments, int s, double[] coefficients, double[] fit, double unit) {
    int from = segments.start(s);
    int to = segments.start(s + 1);
    double mean = Sums.mean(fit, from, to);
    double next = mean;
    if (s < segments.cuts().size()) {
      int end = segments.start(s + 2);
      int width = segments.model().width();
      next = Sums.mean(fit, to, end);
      for (int c = 0; c < width; c++) {
        double change = coefficients[(s + 1) * width + c] - coefficients[s * width + c];
        next -= unit * change * Sums.mean(segments.model().varying().values()[c], to, end);
      }
    }
    return new Piece(from, to, mean, mean, next, mean, 0, 0);
  }
}

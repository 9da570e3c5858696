package org.modstat.search;

import org.modstat.noise.FilterFit;
import org.modstat.noise.NoiseModel;
import org.modstat.noise.SteppedFit;
import org.modstat.piecewise.Segments;

/** What the changes so far leave of the series in a scan. It is scratch space for one thread. */
interface Remainder {
  /** In a shorter series, most blocks of a {@link SteppedFit} would lie near a step. */
  int LONG_SERIES = 500;

  /** Starts again, with no changes. */
  void restart();

  /** Takes out the change that the scan finds at a date within a stretch. */
  void remove(int from, int at, int to);

  /** The weighted squares of the innovations, with the noise's coefficients fitted anew. */
  double squares();

  /** Holds the residuals themselves. */
  static Remainder ofData(Scan scan, Segments known, NoiseModel noise) {
    FilterFit fit = noise.newFit();
    double[] residuals = new double[noise.n()];
    return new Remainder() {
      @Override
      public void restart() {
        for (int s = 0; s < known.count(); s++) {
          scan.keep(known.start(s), known.start(s + 1), residuals);
        }
      }

      @Override
      public void remove(int from, int at, int to) {
        scan.remove(from, at, to, residuals);
      }

      @Override
      public double squares() {
        return fit.fit(residuals);
      }
    };
  }

  /**
   * The same, but for steps it holds only their levels, which saves most passes over the series.
   */
  static Remainder ofReplicates(Scan scan, Segments known, NoiseModel noise) {
    if (!(scan instanceof StepScan steps) || noise.n() < LONG_SERIES) {
      return ofData(scan, known, noise);
    }
    SteppedFit fit = new SteppedFit(noise.filter().terms(), noise.weights());
    return new Remainder() {
      @Override
      public void restart() {
        fit.load(scan.x);
      }

      @Override
      public void remove(int from, int at, int to) {
        double step = steps.step(from, at, to);
        double before = steps.before(from, at, to, step);
        fit.setLevel(from, at, before);
        fit.setLevel(at, to, before + step);
      }

      @Override
      public double squares() {
        return fit.fit();
      }
    };
  }
}

package org.modstat.simulation;

import java.util.function.ToDoubleFunction;
import org.modstat.resampling.Execution;
import org.modstat.resampling.Settings;
import org.modstat.resampling.Streams;

/**
 * The simulated series of one design. They depend on the seed and the design alone, so a row of a
 * study is the same in any grid, and different designs have independent errors.
 */
final class Draws {
  private final Grid.Cell cell;
  private final Settings settings;
  private final double[] deviations;
  private final long family;

  /** Takes seeded settings, whose execution stands for all the work on this design. */
  Draws(Grid.Cell cell, Settings settings) {
    this.cell = cell;
    this.settings = settings;
    deviations = cell.scale().values(cell.n());
    long key = settings.seed();
    for (long part :
        new long[] {
          cell.n(),
          cell.blockLength(),
          (cell.errors() + " " + cell.scale()).hashCode(),
          Double.doubleToLongBits(cell.errors().parameter().orElse(0))
        }) {
      key = Streams.key(key, part);
    }
    family = key;
  }

  /** One series, with the settings for analysing it. */
  record Draw(double[] values, Settings settings) {}

  /** Something measured on a series, written into that series' row. */
  interface Measure {
    void apply(Draw draw, double[] row);
  }

  /** A row of measures for each of the series from {@code first} on. */
  double[][] measure(int first, int count, int width, double share, Measure measure) {
    Execution execution = settings.execution().share(share);
    Settings each = settings.withExecution(execution.nested()).withBlockLength(cell.blockLength());
    double[][] rows = new double[count][width];
    execution.forEach(
        count,
        (long) cell.n() * settings.replicates(),
        () ->
            index -> {
              long key = Streams.key(family, first + index);
              double[] values =
                  Simulator.noise(deviations, cell.errors(), key, execution.progress());
              // The top 52 bits of an unrelated stream make a valid seed for the bootstrap.
              measure.apply(
                  new Draw(values, each.withSeed(Streams.key(key, 0) >>> 12)), rows[index]);
            });
    return rows;
  }

  /** The mean of a function of the rows, added up in order. */
  static double mean(double[][] rows, ToDoubleFunction<double[]> value) {
    double sum = 0;
    for (double[] row : rows) {
      sum += value.applyAsDouble(row);
    }
    return sum / rows.length;
  }
}

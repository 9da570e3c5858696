package org.modstat.simulation;

import java.util.Objects;
import org.modstat.core.Checks;
import org.modstat.core.Internal;
import org.modstat.core.Limits;
import org.modstat.core.Progress;
import org.modstat.resampling.Settings;
import org.modstat.resampling.Streams;

/** Draws a series X_i = shift [i > shiftAt] + sigma_i e_i. Instances are immutable. */
public final class Simulator {
  // Bootstraps count their streams from 0, so a series and its test can share a seed.
  private static final int STREAM = -1;

  private final Settings settings;
  private final Scale scale;
  private final Errors errors;
  private final Shift shift;

  private Simulator(Settings settings, Scale scale, Errors errors, Shift shift) {
    this.settings = settings;
    this.scale = scale;
    this.errors = errors;
    this.shift = shift;
  }

  /** Standard normal white noise. */
  public static Simulator withDefaults() {
    return new Simulator(
        Settings.defaults(),
        Scale.CONSTANT,
        Errors.of(Errors.Kind.INDEPENDENT),
        new Shift(0, null));
  }

  /** With all the common options replaced. */
  @Internal
  public Simulator with(Settings other) {
    return new Simulator(other, scale, errors, shift);
  }

  /** With a seed. By default one is drawn for each call. */
  public Simulator withSeed(long seed) {
    return with(settings.withSeed(seed));
  }

  /** With other standard deviations. */
  public Simulator withScale(Scale other) {
    return new Simulator(settings, Objects.requireNonNull(other), errors, shift);
  }

  /** With other errors. */
  public Simulator withErrors(Errors other) {
    return new Simulator(settings, scale, Objects.requireNonNull(other), shift);
  }

  /** With the mean moving from 0 to this size. */
  public Simulator withShift(double size) {
    return new Simulator(settings, scale, errors, new Shift(size, shift.after()));
  }

  /** With this many observations before the shift; a third of them by default, as in the paper. */
  public Simulator withShiftAt(int count) {
    return new Simulator(settings, scale, errors, new Shift(shift.size(), count));
  }

  /** Draws n observations. */
  public double[] simulate(int n) {
    Checks.between("n", n, 1, Limits.MAX_OBSERVATIONS);
    long key = Streams.key(settings.seeded().seed(), STREAM);
    return shift.addedTo(noise(scale.values(n), errors, key, settings.execution().progress()));
  }

  static double[] noise(double[] deviations, Errors errors, long key, Progress progress) {
    double[] values = errors.draw(key, deviations.length, progress);
    for (int i = 0; i < values.length; i++) {
      values[i] *= deviations[i];
    }
    return values;
  }
}

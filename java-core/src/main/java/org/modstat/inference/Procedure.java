package org.modstat.inference;

import org.modstat.core.Internal;
import org.modstat.core.Missing;
import org.modstat.core.Progress;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.resampling.Settings;

/**
 * The options common to all methods. Instances are immutable and can be shared between threads.
 *
 * @param <P> the method's own class
 */
public abstract class Procedure<P extends Procedure<P>> {
  final Settings settings;

  Procedure(Settings settings) {
    this.settings = settings;
  }

  /** With all the common options replaced. */
  @Internal
  public abstract P with(Settings other);

  /** With blocks of this length, from 4 to n/2. By default, {@link BlockLength#byDefault}. */
  public P withBlockLength(int blockLength) {
    return with(settings.withBlockLength(blockLength));
  }

  /**
   * With this many bootstrap replicates. The paper's methods and all intervals draw 9,999 by
   * default, and our own tests and searches {@link #withAutoReplicates as many as needed}.
   */
  public P withReplicates(int replicates) {
    return with(settings.withReplicates(replicates));
  }

  /**
   * With as many replicates as needed: a test stops once enough of them reach its statistic. An
   * interval needs quantiles, and so draws 9,999.
   */
  public P withAutoReplicates() {
    return with(settings.withAutoReplicates());
  }

  /**
   * With as many replicates as a test needs, up to this cap. By default the cap is 9,999, and less
   * for a long series. In an {@link Analysis} it leaves the paper's tests alone, unless {@link
   * #withAutoReplicates} is called too.
   */
  public P withMaxReplicates(int cap) {
    return with(settings.withMaxReplicates(cap));
  }

  /** With a seed, which fixes every bit of the result. By default one is drawn and reported. */
  public P withSeed(long seed) {
    return with(settings.withSeed(seed));
  }

  /** With a rule for missing values inside the series; an error by default. */
  public P withMissing(Missing missing) {
    return with(settings.withMissing(missing));
  }

  /** With at most this many threads; every core by default. Results do not depend on it. */
  public P withThreads(int threads) {
    return with(settings.withThreads(threads));
  }

  /** With a handle through which another thread can watch or cancel the next call. */
  public P withProgress(Progress progress) {
    return with(settings.withProgress(progress));
  }

  Settings drawingWholeCap() {
    Integer cap = settings.effort().cap();
    return cap == null ? settings : settings.withReplicates(cap);
  }

  Sample sample(Series series) {
    return Sample.of(series, settings.missing());
  }
}

package org.modstat.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Observation;
import org.modstat.core.Sample;
import org.modstat.core.Series;
import org.modstat.core.Standardized;
import org.modstat.core.Text;
import org.modstat.resampling.Settings;
import org.modstat.selfnormalized.Tau;

/** The long-run variance tau squared, as the mean of D_j squared over blocks of length k. */
public final class LongRunVariance extends Procedure<LongRunVariance> {
  /** How D_j is defined. */
  public enum Method {
    /** Section 2.5: D_j = k (block mean - mean) / V(j). It has no units. The default. */
    SELF_NORMALIZED,
    /** Section 3.2: D_j = sqrt(k) (block mean - mean). It has the data's units. */
    STATIONARY
  }

  private final Method method;

  private LongRunVariance(Settings settings, Method method) {
    super(settings);
    this.method = method;
  }

  /** The self-normalized estimator with the default block length. */
  public static LongRunVariance withDefaults() {
    return new LongRunVariance(Settings.defaults(), Method.SELF_NORMALIZED);
  }

  @Override
  @Internal
  public LongRunVariance with(Settings other) {
    return new LongRunVariance(other, method);
  }

  /** With another method. */
  public LongRunVariance withMethod(Method other) {
    return new LongRunVariance(settings, Objects.requireNonNull(other));
  }

  /** Estimates from values with no times. */
  public Result estimate(double[] values) {
    return estimate(Series.of(values));
  }

  /** Estimates, and refuses a series in which over half the blocks are flat. */
  public Result estimate(Series series) {
    Sample sample = sample(series);
    int k = settings.blockLengthFor(sample.n());
    Standardized z = Standardized.of(sample.values());
    boolean stationary = method == Method.STATIONARY;
    Tau tau =
        stationary
            ? Tau.stationary(z.values(), k)
            : Tau.selfNormalized(z.values(), k, z.resolution());
    double unit = stationary ? z.unit() : 1;
    double square = tau.value() * unit * tau.value() * unit;
    if (square < Double.MIN_NORMAL || Double.isInfinite(square)) {
      throw new InputException(
          "The long-run variance of values of this size is beyond the range of a double. Rescale"
              + " the series.");
    }
    List<Block> blocks = new ArrayList<>();
    for (int j = 0; j < tau.d().length; j++) {
      if (!Double.isNaN(tau.d()[j])) {
        blocks.add(
            new Block(
                sample.observation(j * k), sample.observation((j + 1) * k - 1), tau.d()[j] * unit));
      }
    }
    Provenance provenance = Provenance.of(sample, settings, k, false).warn(tau.warnings(sample));
    return new Result(provenance, method, tau.value() * unit, List.copyOf(blocks));
  }

  /** A block, from its first observation to its last, and its D_j. */
  public record Block(Observation start, Observation end, double d) {}

  /** The estimate. */
  public static final class Result extends Report {
    private final Method method;
    private final double tau;
    private final List<Block> blocks;

    private Result(Provenance provenance, Method method, double tau, List<Block> blocks) {
      super(provenance);
      this.method = method;
      this.tau = tau;
      this.blocks = blocks;
    }

    /** The method used. */
    public Method method() {
      return method;
    }

    /** Tau squared. */
    public double estimate() {
      return tau * tau;
    }

    /** The square root of the estimate. */
    public double tau() {
      return tau;
    }

    /** The blocks that the estimate uses: all but the flat ones. */
    public List<Block> blocks() {
      return blocks;
    }

    @Override
    public String title() {
      return (method == Method.STATIONARY ? "Stationary" : "Self-normalized")
          + " long-run variance";
    }

    @Override
    public String conclusion() {
      return "The long-run variance is "
          + Text.number(estimate())
          + (method == Method.STATIONARY
              ? ", in the data's units squared."
              : "; uncorrelated data give about 1.");
    }

    @Override
    String evidence() {
      return "  tau = " + Text.number(tau) + ", from " + Text.count(blocks.size(), "block");
    }
  }
}

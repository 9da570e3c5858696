package org.modstat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.modstat.adaptive.Shaped;
import org.modstat.adaptive.Shapes;
import org.modstat.leastsquares.Columns;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;
import org.modstat.noise.Sampler;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;
import org.modstat.resampling.Kernel;
import org.modstat.resampling.Settings;
import org.modstat.resampling.Streams;

/**
 * A test for any further changes, with the noise fitted about those that are known.
 *
 * <p>Shapes are tried in the replicates only if one leads in the data. They are dear, and in pure
 * noise their price leaves them next to no share of the level.
 *
 * @param options the further changes that the data offer
 * @param shape a shape that has more evidence than any of those, or null
 */
record Round(
    Segments known,
    Prices prices,
    NoiseModel noise,
    List<Greedy.Option> options,
    Shapes.Found shape,
    Sampler sampler,
    Handicaps handicaps)
    implements Kernel {
  // About how often a replicate visits each observation, for sharing out the work.
  private static final int PASSES = 40;
  // Up to this many changes are too few to have been fitted to slow noise by chance.
  private static final int FEW = 3;
  // In pure noise, k changes lower psi by up to about this many times sqrt(k / n).
  private static final double FALL = 4;
  // The deviance beyond its price at which a run at an end is plain.
  private static final double PLAIN = 4;
  // Streams below zero are not replicates, and the first few serve the noise model's trials.
  private static final int FIRST_PILOT = -100;

  /** The known segments must have room for a change. */
  static Round of(
      double[] response, Segments known, Prices prices, Memory memory, Settings seeded) {
    NoiseModel plain = nullNoise(response, known, memory);
    List<Greedy.Option> options =
        new Greedy(known, plain, prices, false).options(plain.residuals());
    Optional<Shaped> shaped =
        Shaped.of(
            response,
            known,
            plain,
            other -> known.noise(other, memory),
            new ShapeCuts(known)::in,
            Handicaps.NONE.statistic(options));
    NoiseModel noise = shaped.map(Shaped::noise).orElse(plain);
    Shapes.Found shape = shaped.map(Shaped::found).orElse(null);
    Sampler sampler =
        shaped
            .map(each -> each.forReplicates(fall(1, plain.n(), memory)))
            .orElseGet(() -> withoutChanges(response, known, plain, options, memory))
            .sampler(seeded.seed());
    double[][] pilots = pilots(known, prices, noise, sampler, seeded);
    return new Round(known, prices, noise, options, shape, sampler, Handicaps.of(pilots));
  }

  private static double[][] pilots(
      Segments known, Prices prices, NoiseModel noise, Sampler sampler, Settings seeded) {
    double[][] pilots = new double[Handicaps.PILOTS][];
    seeded
        .share(0)
        .execution()
        .forEach(
            pilots.length,
            cost(known),
            () -> {
              Greedy greedy = new Greedy(known, noise, prices, true);
              double[] x = new double[noise.n()];
              return k ->
                  pilots[k] =
                      Handicaps.byClass(
                          greedy.options(
                              replicate(
                                  noise, sampler, Streams.key(seeded.seed(), FIRST_PILOT - k), x)));
            });
    return pilots;
  }

  /**
   * The noise about the known changes. A shift in the first or last few observations would look
   * like a noisy stretch there, and get little weight. So if there is a plain one, the terms and
   * weights come from a model that includes it.
   */
  private static NoiseModel nullNoise(double[] response, Segments known, Memory memory) {
    NoiseModel noise = known.noise(response, memory);
    Model model = known.model();
    Scan scan = Scan.of(model, Columns.ones(model.n()), noise.filter().times(0.5).persistence());
    scan.perVariance = 1 / (scan.load(noise.residuals()) + NoiseModel.NOTHING);
    List<Cut> runs = new ArrayList<>();
    int firstEnd = known.start(1);
    int lastStart = known.start(known.count() - 1);
    scan.best(
            0,
            firstEnd,
            model.minEnd(),
            Math.min(model.minLength() - 1, model.latest(firstEnd)),
            PLAIN)
        .ifPresent(runs::add);
    scan.best(
            lastStart,
            model.n(),
            Math.max(model.n() - model.minLength() + 1, model.earliest(lastStart)),
            model.latest(model.n()),
            PLAIN)
        .ifPresent(runs::add);
    return runs.isEmpty() ? noise : known.and(runs).noise(response, memory).about(response, known);
  }

  /**
   * The noise for replicates. If the changes on offer are real, they have added large innovations
   * and memory to the null's noise, and replicates that kept those would hide them.
   */
  private static NoiseModel withoutChanges(
      double[] response,
      Segments known,
      NoiseModel noise,
      List<Greedy.Option> options,
      Memory memory) {
    Greedy.Option best =
        options.stream().max(Comparator.comparingDouble(Greedy.Option::evidence)).orElseThrow();
    NoiseModel rest = noise;
    for (Greedy.Option option : options) {
      boolean few = option.cuts().size() <= FEW;
      if (option == best || few) {
        NoiseModel changed = noise.about(response, known.and(option.cuts()));
        if (option == best) {
          rest = rest.withoutJumps(changed, few ? option.dates() : new int[0]);
        }
        rest = rest.withoutMemoryOf(changed, fall(option.cuts().size(), noise.n(), memory));
      }
    }
    return rest;
  }

  /**
   * How far fitting so many false changes would lower psi, the coefficient of the memory. A real
   * step inflates a lasting memory most, so there less is allowed for.
   */
  private static double fall(int count, int n, Memory memory) {
    return (count == 1 && memory.lasts() ? 1 : FALL) * Math.sqrt((double) count / n);
  }

  double statistic() {
    return shape == null ? handicaps.statistic(options) : shape.evidence();
  }

  /**
   * The changes to add: the smallest option that is significant, unless a larger one has more
   * evidence by the whole threshold.
   */
  List<Cut> additions(double[] response, double threshold) {
    if (shape != null) {
      return new ShapeCuts(known).of(shape.shape());
    }
    double needed = Math.min(threshold, statistic());
    List<Greedy.Option> passing =
        options.stream().filter(option -> handicaps.statistic(option) >= needed).toList();
    // The spread of rare events goes with their rate, so one change misweighs any others.
    Greedy.Option chosen =
        NoiseModel.isMostlyTied(response)
            ? passing.get(0)
            : fewest(passing, Greedy.Option::evidence, threshold);
    Model model = known.model();
    if (model.form() != Model.Form.REGRESSION || !model.hasFixed()) {
      return chosen.cuts();
    }
    // The scan holds fixed covariates at their null fit, where they have absorbed part of a change.
    // Further changes would only repair that, so the options are weighed again with them refitted.
    return fewest(
            options.subList(0, options.indexOf(chosen) + 1),
            option -> {
              double squares =
                  noise.newFit().fit(noise.about(response, known.and(option.cuts())).residuals());
              return -noise.n() * StrictMath.log(squares) - option.price();
            },
            threshold)
        .cuts();
  }

  private static Greedy.Option fewest(
      List<Greedy.Option> among, ToDoubleFunction<Greedy.Option> worth, double margin) {
    double[] worths = among.stream().mapToDouble(worth).toArray();
    double most = Arrays.stream(worths).max().orElseThrow();
    int first = 0;
    while (worths[first] < most - margin) {
      first++;
    }
    return among.get(first);
  }

  @Override
  public long cost() {
    return cost(known);
  }

  private static long cost(Segments known) {
    return (long) PASSES * known.model().n() * known.model().width();
  }

  @Override
  public LongToDoubleFunction newWorker() {
    Greedy greedy = new Greedy(known, noise, prices, true);
    Shapes shapes = shape == null ? null : new ShapeCuts(known).in(noise);
    double[] x = new double[noise.n()];
    return key -> {
      double steps = handicaps.statistic(greedy.options(replicate(noise, sampler, key, x)));
      return shapes == null ? steps : Math.max(steps, shapes.evidence(x));
    };
  }

  /** Writes the residuals of a replicate about the known changes. */
  private static double[] replicate(NoiseModel noise, Sampler sampler, long key, double[] x) {
    sampler.draw(key, x);
    noise.projection().removeFrom(x);
    return x;
  }
}

package org.modstat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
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
 * @param options the further changes that the data offer
 */
record Round(
    Segments known,
    Prices prices,
    NoiseModel noise,
    List<Greedy.Option> options,
    Sampler sampler,
    Handicaps handicaps)
    implements Kernel {
  private static final int PASSES = 40;
  private static final int FEW = 3;
  private static final double FALL = 4;
  private static final double PLAIN = 4;
  // Streams below zero are not replicates, and the first few serve the noise model's trials.
  private static final int FIRST_PILOT = -100;

  /** The known segments must have room for a change. */
  static Round of(
      double[] response, Segments known, Prices prices, Memory memory, Settings seeded) {
    NoiseModel noise = nullNoise(response, known, memory);
    List<Greedy.Option> options =
        new Greedy(known, noise, prices, false).options(noise.residuals());
    Sampler sampler =
        withoutChanges(response, known, noise, options, memory).sampler(seeded.seed());
    Round level = new Round(known, prices, noise, options, sampler, Handicaps.NONE);
    return new Round(
        known, prices, noise, options, sampler, Handicaps.of(level.pilots(seeded), memory));
  }

  private double[][] pilots(Settings seeded) {
    double[][] pilots = new double[Handicaps.PILOTS][];
    seeded
        .share(0)
        .execution()
        .forEach(
            pilots.length,
            cost(),
            () -> {
              LongFunction<List<Greedy.Option>> worker = newSearcher();
              return k ->
                  pilots[k] =
                      Handicaps.byClass(worker.apply(Streams.key(seeded.seed(), FIRST_PILOT - k)));
            });
    return pilots;
  }

  /**
   * A short run at either end would pass for a noisy or a persistent stretch. So where there is a
   * plain one, the noise takes its terms and weights from a model that has it.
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

  /** The null's noise, less what the likeliest changes would have added to it. */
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
      if (option == best || option.cuts().size() <= FEW) {
        NoiseModel changed = noise.about(response, known.and(option.cuts()));
        rest =
            (option == best ? rest.withoutJumps(changed) : rest)
                .withoutMemoryOf(changed, fall(option.cuts().size(), noise.n(), memory));
      }
    }
    return rest;
  }

  /**
   * How far so many changes lower psi in pure noise. A lasting memory takes up nearly all of one
   * step, so there the fit with the step is trusted more.
   */
  private static double fall(int count, int n, Memory memory) {
    return (count == 1 && memory == Memory.LASTING ? 1 : FALL) * Math.sqrt((double) count / n);
  }

  double statistic() {
    return handicaps.statistic(options);
  }

  /** The fewest changes that pass a threshold, and that no more changes beat by as much again. */
  List<Cut> additions(double[] response, double threshold) {
    double needed = Math.min(threshold, statistic());
    List<Greedy.Option> passing =
        options.stream().filter(option -> handicaps.statistic(option) >= needed).toList();
    Greedy.Option chosen = fewest(passing, Greedy.Option::evidence, threshold);
    Model model = known.model();
    if (model.form() != Model.Form.REGRESSION || model.fixed().count() == 0) {
      return chosen.cuts();
    }
    // A fixed covariate takes up part of a change, and further changes would only mend that.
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
    return (long) PASSES * noise.n() * known.model().width();
  }

  @Override
  public LongToDoubleFunction newWorker() {
    LongFunction<List<Greedy.Option>> searcher = newSearcher();
    return key -> handicaps.statistic(searcher.apply(key));
  }

  private LongFunction<List<Greedy.Option>> newSearcher() {
    Greedy greedy = new Greedy(known, noise, prices, true);
    double[] x = new double[noise.n()];
    return key -> {
      sampler.draw(key, x);
      noise.projection().removeFrom(x);
      return greedy.options(x);
    };
  }
}

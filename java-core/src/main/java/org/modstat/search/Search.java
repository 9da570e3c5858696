package org.modstat.search;

import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Limits;
import org.modstat.core.Sums;
import org.modstat.leastsquares.Scaled;
import org.modstat.noise.Memory;
import org.modstat.noise.NoiseModel;
import org.modstat.resampling.Effort;
import org.modstat.resampling.Replicates;
import org.modstat.resampling.Sequential;
import org.modstat.resampling.Settings;

/**
 * Finds the changes of one model. Changes inflate every estimate of the noise, so it goes in
 * rounds: test for more, add them, fit the noise again, and drop any that is then weak.
 *
 * @param level the chance of any false change
 */
record Search(Scaled response, Model model, Prices prices, double level, Settings seeded) {
  private static final int MOST_ROUNDS = 30;
  private static final int ARRAYS_PER_COLUMN = 6;
  private static final double FIRST_SHARE = 0.8;
  // By default the first round draws no more than this many observations in all.
  private static final int BUDGET = 1_000_000;

  /** A test's statistic, and its replicates. */
  record Test(double statistic, Replicates replicates) {
    /** For a fit that leaves no noise, or no room for a change. */
    static final Test NO_EVIDENCE = new Test(0, new Replicates(new double[Limits.MIN_REPLICATES]));

    double pValue() {
      return replicates.pValue(statistic);
    }
  }

  /**
   * What a search found.
   *
   * @param first the test of the changes that it started from
   * @param weakest the last test that added changes
   * @param remembers whether the noise about the changes has a term for memory
   */
  record Outcome(Segments segments, Test first, Test weakest, boolean remembers) {}

  Outcome from(List<Cut> start, Memory memory) {
    Settings settings = seeded.withinMemory(model.n(), ARRAYS_PER_COLUMN * model.width());
    Segments known = new Segments(model, start);
    Test first = null;
    Test weakest = null;
    boolean remembers = false;
    for (int rounds = 0; rounds < MOST_ROUNDS && known.hasRoom() && !isNoiseless(known); rounds++) {
      Round round = new Round(response.values(), known, prices, memory, settings);
      Test test =
          test(
              round, settings.share(rounds == 0 ? FIRST_SHARE : 0), start.isEmpty() && rounds == 0);
      first = rounds == 0 ? test : first;
      remembers = round.hasMemory();
      if (test.pValue() > level) {
        break;
      }
      double threshold = test.replicates.quantile(1 - level);
      Segments more =
          settled(
              known.and(round.additions(response.values(), threshold)), memory, round, threshold);
      boolean grew = more.count() > known.count();
      weakest = grew ? test : weakest;
      known = more.count() < known.count() ? known : more;
      if (!grew) {
        break;
      }
    }
    seeded.share(first == null ? 1 : 1 - FIRST_SHARE).execution().skip();
    return new Outcome(known, first == null ? Test.NO_EVIDENCE : first, weakest, remembers);
  }

  /** Only the test of no change at all has its p-value reported, and so draws many replicates. */
  private Test test(Round round, Settings settings, boolean reported) {
    double statistic = round.statistic();
    Effort effort = settings.effort();
    if (reported && !effort.isAuto(true)) {
      return new Test(statistic, settings.bootstrap(round));
    }
    int most =
        effort.isAuto(true) ? effort.capOr(BUDGET / model.n(), level) : settings.replicates();
    int cap = reported ? most : Math.min(most, Effort.neededAt(level));
    return new Test(
        statistic,
        new Sequential(statistic, level, cap)
            .draw(settings.execution(), round.batched(), settings.seed()));
  }

  /** This search, as work that is too small a part of the whole to count. */
  Search unwatched() {
    return new Search(response, model, prices, level, seeded.share(0));
  }

  boolean isNoiseless(Segments segments) {
    double[] residuals = segments.plainResiduals(response.values());
    return Sums.isFlat(residuals, 0, model.n(), Math.max(response.resolution(), 1e-13));
  }

  Dating dating(Segments segments, Memory memory) {
    seeded.execution().progress().advance(0);
    return new Dating(response.values(), segments, segments.noise(response.values(), memory));
  }

  /** The changes at their best dates, less those that are weak beside their neighbours. */
  private Segments settled(Segments proposed, Memory memory, Round round, double threshold) {
    Segments dated = dating(proposed, memory).redate(proposed);
    Dating dating = dating(dated, memory);
    Segments kept = dated;
    while (true) {
      Segments before = dating.redate(kept);
      double[] evidence = dating.evidence(before, prices);
      // Of two neighbours that split the evidence for one change, only the weaker goes.
      List<Cut> strong =
          IntStream.range(0, evidence.length)
              .filter(
                  k ->
                      evidence[k] - round.handicaps().ofOne(before.cuts().get(k).kind()) > threshold
                          || !isWeakest(evidence, k))
              .mapToObj(before.cuts()::get)
              .toList();
      if (strong.size() == evidence.length) {
        return before;
      }
      if (strong.isEmpty()) {
        // The test has shown that they hold together, though none does alone.
        return dated;
      }
      kept = new Segments(model, strong);
    }
  }

  private static boolean isWeakest(double[] evidence, int k) {
    return (k == 0 || evidence[k] < evidence[k - 1])
        && (k + 1 == evidence.length || evidence[k] <= evidence[k + 1]);
  }

  /** A model's deviance with no change, and its least with any, once they are paid for. */
  record Deviances(double plain, double changed) {}

  Deviances deviances(NoiseModel noise) {
    Segments none = new Segments(model, List.of());
    double[] e = response.values().clone();
    none.weighted(noise.weights()).removeFrom(e);
    Greedy greedy = new Greedy(none, noise, prices, false);
    double most =
        greedy.options(e).stream().mapToDouble(Greedy.Option::evidence).max().orElseThrow();
    double plain = greedy.deviance(e);
    return new Deviances(plain, plain + Prices.STEP - most);
  }
}

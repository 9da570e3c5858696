package org.modstat.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modstat.leastsquares.Scaled;
import org.modstat.noise.Memory;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;
import org.modstat.resampling.Effort;
import org.modstat.resampling.Sequential;
import org.modstat.resampling.Settings;

/**
 * The test, which establishes changes. They inflate every estimate of the noise, so it goes in
 * rounds: test for more, add them, fit the noise again, and drop any that is then weak.
 *
 * @param level the chance of any false change
 */
record Rounds(Scaled response, Prices prices, Memory memory, double level, Settings seeded) {
  // A guard against a cycle of adding and pruning.
  private static final int MOST_ROUNDS = 30;
  // The arrays as long as the series that each thread holds, which limits the threads.
  private static final int ARRAYS_PER_COLUMN = 6;
  // The share of the progress bar that the first round takes.
  private static final double FIRST_SHARE = 0.8;
  // By default the first round draws no more than this many observations in all.
  private static final int BUDGET = 1_000_000;

  /**
   * What the rounds found.
   *
   * @param first the test of no change at all
   * @param last the test that ended the rounds
   */
  record Verdict(Segments established, Test first, Test last) {}

  Verdict run(Model model) {
    Settings settings = seeded.withinMemory(model.n(), ARRAYS_PER_COLUMN * model.width());
    Segments known = new Segments(model, List.of());
    Test first = Test.NO_EVIDENCE;
    Test last = first;
    int rounds = 0;
    while (rounds < MOST_ROUNDS && known.hasRoom() && !known.isExact(response)) {
      boolean isFirst = rounds++ == 0;
      Round round = Round.of(response.values(), known, prices, memory, settings);
      last = test(round, settings.share(isFirst ? FIRST_SHARE : 0), isFirst);
      first = isFirst ? last : first;
      if (last.pValue() > level) {
        break;
      }
      double threshold = last.replicates().quantile(1 - level);
      Segments more =
          settled(known.and(round.additions(response.values(), threshold)), round, threshold);
      boolean grew = more.count() > known.count();
      known = more.count() < known.count() ? known : more;
      if (!grew) {
        break;
      }
    }
    seeded.share(rounds == 0 ? 1 : 1 - FIRST_SHARE).execution().skip();
    return new Verdict(known, first, last);
  }

  /** Only the test of no change at all has its p-value reported, and so draws many replicates. */
  private Test test(Round round, Settings settings, boolean reported) {
    double statistic = round.statistic();
    Effort effort = settings.effort();
    if (reported && !effort.isAuto(true)) {
      return new Test(statistic, settings.bootstrap(round));
    }
    int most =
        effort.isAuto(true)
            ? effort.capOr(BUDGET / response.values().length, level)
            : settings.replicates();
    int cap = reported ? most : Math.min(most, Effort.neededAt(level));
    return new Test(
        statistic,
        new Sequential(statistic, level, cap)
            .draw(settings.execution(), round.batched(), settings.seed()));
  }

  Dating dating(Segments segments) {
    seeded.execution().progress().advance(0);
    return Dating.of(response.values(), segments, segments.noise(response.values(), memory));
  }

  /** The changes at their best dates, less those that are weak beside their neighbours. */
  private Segments settled(Segments proposed, Round round, double threshold) {
    Segments dated = dating(proposed).redate(proposed);
    Dating dating = dating(dated);
    // If none is strong alone, the test has shown that they hold together. Each must then only be
    // worth its price.
    return pruned(dated, dating, round, threshold)
        .or(() -> pruned(dated, dating, round, Prices.STEP))
        .orElse(dated);
  }

  /** Drops the changes whose evidence is under a threshold, unless that would leave none. */
  private Optional<Segments> pruned(Segments all, Dating dating, Round round, double threshold) {
    Segments kept = all;
    while (!kept.cuts().isEmpty()) {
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
        return Optional.of(before);
      }
      kept = new Segments(all.model(), strong);
    }
    return Optional.empty();
  }

  private static boolean isWeakest(double[] evidence, int k) {
    return (k == 0 || evidence[k] < evidence[k - 1])
        && (k + 1 == evidence.length || evidence[k] <= evidence[k + 1]);
  }
}

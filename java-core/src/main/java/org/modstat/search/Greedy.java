package org.modstat.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.modstat.noise.FilterFit;
import org.modstat.noise.NoiseModel;

/**
 * Adds changes to a model one at a time, the most promising first. At 1, 2, 3, 4, 5, 7, 10, 14, ...
 * changes it takes their likelihood ratio, with the noise's coefficients fitted anew, less their
 * price. An instance is scratch space for one thread.
 */
final class Greedy {
  /** From this many changes on, their numbers are not told apart. */
  static final int MANY = 10;

  private static final double GROWTH = 0.45;
  private static final double HOPELESS = -4;

  /** Some further changes, and their ratio less their price. */
  record Option(List<Cut> cuts, double evidence, double price, boolean isLoneBend) {}

  /** A change that could be added to the stretch between two others. */
  private record Proposal(int from, Windows.Peak peak, int to) {}

  private static final Comparator<Proposal> BEST_FIRST =
      Comparator.comparingDouble(proposal -> -proposal.peak.promise());

  private final Segments known;
  private final Model model;
  private final Prices prices;
  private final Scan scan;
  private final Windows windows;
  private final FilterFit filterFit;
  private final double[] residuals;
  private final PriorityQueue<Proposal> proposals = new PriorityQueue<>(BEST_FIRST);
  private final List<Cut> added = new ArrayList<>();
  private double price;

  Greedy(Segments known, NoiseModel noise, Prices prices) {
    this.known = known;
    this.prices = prices;
    model = known.model();
    // A null fit takes changes for persistence, and all of it would hide them from the scan.
    scan = Scan.of(model, noise.weights(), noise.filter().times(0.5).persistence());
    windows = new Windows(scan, prices);
    filterFit = noise.newFit();
    residuals = new double[noise.n()];
  }

  /**
   * The options, the fewest changes first; none if no segment has room.
   *
   * @param e residuals about the known changes
   * @param patient whether to go on when the evidence has fallen far. Frequent changes show only
   *     once most of them are in, but in a replicate it would not rise again.
   */
  List<Option> options(double[] e, boolean patient) {
    scan.perVariance = 1 / (scan.load(e) + NoiseModel.NOTHING);
    windows.weigh();
    double before = deviance(e);
    List<Option> options = new ArrayList<>();
    if (model.form() == Model.Form.LINES && acceptBestBend(e)) {
      options.add(option(before, true));
    }
    restart(e);
    for (int segment = 0; segment < known.count(); segment++) {
      propose(known.start(segment), known.start(segment + 1));
    }
    for (int count = 1; !proposals.isEmpty(); count += Math.max(1, (int) (GROWTH * count))) {
      while (added.size() < count && !proposals.isEmpty()) {
        Proposal best = proposals.poll();
        accept(best);
        propose(best.from, best.peak.at());
        propose(best.peak.at(), best.to);
      }
      Option option = option(before, false);
      options.add(option);
      if (!patient && count >= MANY && option.evidence < HOPELESS) {
        break;
      }
    }
    return options;
  }

  /** The deviance of some residuals, with the noise's coefficients fitted to them. */
  double deviance(double[] e) {
    return e.length * StrictMath.log(filterFit.fit(e));
  }

  private void restart(double[] e) {
    System.arraycopy(e, 0, residuals, 0, e.length);
    proposals.clear();
    added.clear();
    price = 0;
  }

  /** A gentle bend is the commonest change in a trend, and a chance jump would often outbid it. */
  private boolean acceptBestBend(double[] e) {
    restart(e);
    scan.only = Kind.BEND;
    for (int segment = 0; segment < known.count(); segment++) {
      int from = known.start(segment);
      int to = known.start(segment + 1);
      if (to - from >= 2 * model.minLength()) {
        Windows.Peak peak =
            windows.zoom(from, to, from + model.minLength(), to - model.minLength());
        proposals.add(new Proposal(from, peak, to));
      }
    }
    if (!proposals.isEmpty()) {
      accept(proposals.poll());
    }
    scan.only = null;
    return !added.isEmpty();
  }

  private void propose(int from, int to) {
    if (model.earliest(from) <= model.latest(to)) {
      proposals.add(new Proposal(from, windows.highest(from, to), to));
    }
  }

  private void accept(Proposal proposal) {
    int at = proposal.peak.at();
    scan.remove(proposal.from, at, proposal.to, residuals);
    added.add(new Cut(at, scan.kind));
    price += Prices.of(model, scan.kind) + prices.ofPlace(proposal.from, at, proposal.to);
  }

  private Option option(double before, boolean isLoneBend) {
    double net = price - prices.rebate(added.size());
    return new Option(List.copyOf(added), before - deviance(residuals) - net, net, isLoneBend);
  }
}

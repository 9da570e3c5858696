package org.modstat.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.modstat.noise.NoiseModel;
import org.modstat.piecewise.Cut;
import org.modstat.piecewise.Kind;
import org.modstat.piecewise.Model;
import org.modstat.piecewise.Segments;

/**
 * Adds changes to a model one at a time, the most promising first. At 1, 2, 3, 4, 5, 7, 10, 14, ...
 * changes it takes their likelihood ratio, with the noise's coefficients fitted anew, less their
 * price. An instance is scratch space for one thread.
 */
final class Greedy {
  /** From this many changes on, their numbers are not told apart. */
  static final int MANY = 10;

  // Each count that is weighed is this much above the last, so the cost is the log of the most.
  private static final double GROWTH = 0.45;
  // A replicate whose evidence for many changes is below this seldom recovers.
  private static final double HOPELESS = -4;

  /** Some further changes, and their ratio less their price. */
  record Option(List<Cut> cuts, double evidence, double price, boolean isLoneBend) {
    int[] dates() {
      return cuts.stream().mapToInt(Cut::at).toArray();
    }
  }

  /** A change that could be added to the stretch between two others. */
  private record Proposal(int from, Windows.Peak peak, int to) {}

  private static final Comparator<Proposal> BEST_FIRST =
      Comparator.comparingDouble(proposal -> -proposal.peak.promise());

  private final Segments known;
  private final Model model;
  private final Prices prices;
  private final Scan scan;
  private final Windows windows;
  private final boolean patient;
  private final Remainder remainder;
  private final PriorityQueue<Proposal> proposals = new PriorityQueue<>(BEST_FIRST);
  private final List<Cut> added = new ArrayList<>();
  private double price;

  /**
   * For the data, changes are added until no segment has room, since frequent changes show only
   * once most of them are in. For a replicate it stops when the evidence is hopeless, to save time.
   */
  Greedy(Segments known, NoiseModel noise, Prices prices, boolean forReplicates) {
    this.known = known;
    this.prices = prices;
    model = known.model();
    // Changes inflate the null's autocorrelation. Whitening by all of it would flatten them, so the
    // scan whitens by half. A regression needs more, or its coefficients are badly estimated.
    double share = model.form() == Model.Form.REGRESSION ? 0.8 : 0.5;
    scan = Scan.of(model, noise.weights(), noise.filter().times(share).persistence());
    windows = new Windows(scan, prices);
    patient = !forReplicates;
    remainder =
        forReplicates
            ? Remainder.ofReplicates(scan, known, noise)
            : Remainder.ofData(scan, known, noise);
  }

  /**
   * The options, the fewest changes first; none if no segment has room.
   *
   * @param e residuals about the known changes
   */
  List<Option> options(double[] e) {
    scan.perVariance = 1 / (scan.load(e) + NoiseModel.NOTHING);
    windows.weigh();
    restart();
    double before = deviance(remainder.squares());
    List<Option> options = new ArrayList<>();
    if (model.form() == Model.Form.LINES && acceptBestBend()) {
      options.add(option(before, true));
      restart();
    }
    for (int segment = 0; segment < known.count(); segment++) {
      propose(known.start(segment), known.start(segment + 1));
    }
    for (int count = 1; !proposals.isEmpty(); count += Math.max(1, (int) (GROWTH * count))) {
      Proposal last = acceptBest();
      while (added.size() < count && proposeBeside(last)) {
        last = acceptBest();
      }
      Option option = option(before, false);
      options.add(option);
      if (!patient && count >= MANY && option.evidence < HOPELESS) {
        break;
      }
      proposeBeside(last);
    }
    return options;
  }

  private double deviance(double squares) {
    return model.n() * StrictMath.log(squares);
  }

  private void restart() {
    remainder.restart();
    proposals.clear();
    added.clear();
    price = 0;
  }

  /** A gentle bend is the commonest change in a trend, and a chance jump would often outbid it. */
  private boolean acceptBestBend() {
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

  private Proposal acceptBest() {
    Proposal best = proposals.poll();
    accept(best);
    return best;
  }

  /** Looks on each side of a change that was accepted, and says whether any proposal is left. */
  private boolean proposeBeside(Proposal accepted) {
    propose(accepted.from, accepted.peak.at());
    propose(accepted.peak.at(), accepted.to);
    return !proposals.isEmpty();
  }

  private void accept(Proposal proposal) {
    int at = proposal.peak.at();
    remainder.remove(proposal.from, at, proposal.to);
    added.add(new Cut(at, scan.kind));
    price += Prices.of(model, scan.kind) + prices.ofPlace(proposal.from, at, proposal.to);
  }

  private Option option(double before, boolean isLoneBend) {
    double net = price - prices.rebate(added.size());
    return new Option(
        List.copyOf(added), before - deviance(remainder.squares()) - net, net, isLoneBend);
  }
}

package org.modstat.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.modstat.core.Progress;
import org.modstat.core.Standardized;

/**
 * Cuts a series where a calibrated {@link WindowScan} finds steps. A segmentation is the number of
 * observations up to the end of each segment, so its last entry is n.
 */
public record Segmenter(Standardized z, WindowScan scan, Progress progress) {
  private static final double WORTH_TRYING = 2;
  private static final double CHARGE_PER_PERSISTENCE = 4;

  // The counts of steps that are tried grow by a twelfth, and once they are many by a quarter.
  private static final int FINE_STEPS = 12;
  private static final int COARSE_STEPS = 4;
  private static final int MANY = 40;

  /** A stretch, or the cut that made it, with the weakest evidence on the way down to it. */
  private record Piece(int from, int to, double evidence) {}

  /** The segments whose every boundary has evidence above the threshold, given its neighbours. */
  int[] above(double threshold) {
    int[] ends = ends(cuts(threshold));
    while (true) {
      refine(ends);
      double[] evidence = evidence(ends);
      int[] all = ends;
      // Of two neighbours that split one step's evidence, only the weaker goes.
      ends =
          IntStream.range(0, all.length)
              .filter(i -> i == evidence.length || evidence[i] > threshold || !weakest(evidence, i))
              .map(i -> all[i])
              .toArray();
      if (ends.length == all.length) {
        return ends;
      }
    }
  }

  /** Of the segmentations on the way down to weak evidence, the best by {@link StepCriterion}. */
  int[] plain() {
    List<Piece> cuts = cuts(WORTH_TRYING);
    cuts.sort(Comparator.comparingDouble(Piece::evidence).reversed());
    StepCriterion criterion = new StepCriterion(z, CHARGE_PER_PERSISTENCE);
    int[] best = {z.n()};
    double lowest = criterion.of(best);
    for (int count = 0; count < cuts.size(); ) {
      count = Math.min(cuts.size(), count + 1 + count / (count < MANY ? FINE_STEPS : COARSE_STEPS));
      int[] ends = ends(cuts.subList(0, count));
      refine(ends);
      double value = criterion.of(ends);
      if (value < lowest) {
        lowest = value;
        best = ends;
      }
    }
    return best;
  }

  /** For each change, the strongest evidence of a step between its neighbours. */
  public double[] evidence(int[] ends) {
    double[] evidence = new double[ends.length - 1];
    for (int i = 0; i < evidence.length; i++) {
      evidence[i] = scan.scan(z.values(), i == 0 ? 0 : ends[i - 1], ends[i + 1]);
    }
    return evidence;
  }

  /** Cuts at the strongest step, then does the same on each side. Each piece ends at a cut. */
  private List<Piece> cuts(double threshold) {
    List<Piece> cuts = new ArrayList<>();
    Deque<Piece> open = new ArrayDeque<>(List.of(new Piece(0, z.n(), Double.POSITIVE_INFINITY)));
    while (!open.isEmpty()) {
      progress.advance(0);
      Piece piece = open.pop();
      double evidence = Math.min(piece.evidence, scan.scan(z.values(), piece.from, piece.to));
      if (evidence > threshold) {
        Piece before = new Piece(piece.from, scan.locateStrongest(piece.from, piece.to), evidence);
        cuts.add(before);
        open.push(before);
        open.push(new Piece(before.to, piece.to, evidence));
      }
    }
    return cuts;
  }

  private int[] ends(List<Piece> cuts) {
    return IntStream.concat(cuts.stream().mapToInt(Piece::to), IntStream.of(z.n()))
        .sorted()
        .toArray();
  }

  /** Dates each change again, from all the data between its neighbours. */
  private void refine(int[] ends) {
    progress.advance(0);
    for (int i = 0; i + 1 < ends.length; i++) {
      ends[i] = scan.locate(z.values(), i == 0 ? 0 : ends[i - 1], ends[i + 1]);
    }
  }

  private static boolean weakest(double[] evidence, int i) {
    return (i == 0 || evidence[i] < evidence[i - 1])
        && (i + 1 == evidence.length || evidence[i] <= evidence[i + 1]);
  }
}

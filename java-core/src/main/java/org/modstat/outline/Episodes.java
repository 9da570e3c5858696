package org.modstat.outline;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Finds where a fit leaves its level and comes back, which a reader takes for one event. */
public final class Episodes {
  // A fall, a floor and a recovery.
  private static final int MOST_PIECES = 3;
  // It has returned once no more than this share of its depth is left.
  private static final double LEFT = 1.0 / 3;

  /**
   * A departure over some pieces.
   *
   * @param first the index of its first piece
   * @param last that of its last
   * @param baseline the level that it left
   * @param depth its greatest distance from that, with a sign
   * @param fades whether it is farthest at once, and ends about where it would have been
   */
  public record Episode(int first, int last, double baseline, double depth, boolean fades) {}

  private Episodes() {}

  /** The episodes of a fit, in order. No two share a change. */
  public static List<Episode> of(List<Piece> pieces, double[] times) {
    List<Episode> episodes = new ArrayList<>();
    for (int first = 1; first < pieces.size(); first++) {
      Optional<Episode> episode = from(pieces, first, times);
      if (episode.isPresent()) {
        episodes.add(episode.get());
        first = episode.get().last + 1;
      }
    }
    return List.copyOf(episodes);
  }

  private static Optional<Episode> from(List<Piece> pieces, int first, double[] times) {
    Piece before = pieces.get(first - 1);
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    for (int last = first; last < Math.min(pieces.size(), first + MOST_PIECES); last++) {
      Piece piece = pieces.get(last);
      double atEnd = piece.last() - before.extended(piece.to() - 1, times);
      gaps.accept(piece.first() - before.extended(piece.from(), times));
      gaps.accept(atEnd);
      double depth = gaps.getMax() > -gaps.getMin() ? gaps.getMax() : gaps.getMin();
      double near = LEFT * Math.abs(depth);
      if (Math.min(gaps.getMax(), -gaps.getMin()) > near) {
        // It has been well away on both sides.
        break;
      }
      Piece after = last + 1 < pieces.size() ? pieces.get(last + 1) : null;
      double left = after == null ? atEnd : after.first() - before.extended(after.from(), times);
      // What lasts longer than the usual level about it is no departure from that.
      int usual = before.length() + (after == null ? 0 : after.length());
      if (Math.abs(left) < near && piece.to() - before.to() <= usual) {
        boolean fades =
            Math.abs(atEnd) < near && pieces.get(first).first() - before.next() == depth;
        return Optional.of(new Episode(first, last, before.next(), depth, fades));
      }
    }
    return Optional.empty();
  }
}

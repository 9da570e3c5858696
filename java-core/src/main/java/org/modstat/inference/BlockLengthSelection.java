package org.modstat.inference;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Text;
import org.modstat.core.TextTable;
import org.modstat.resampling.Settings;
import org.modstat.selfnormalized.TauError;

/**
 * The simulation of section 3.1: the block length that minimises the mean of (tau - 1)^2 on normal
 * white noise. Each replicate is one simulated series, which every candidate sees.
 */
public final class BlockLengthSelection extends Procedure<BlockLengthSelection> {
  private static final int DEFAULT_CANDIDATES = 80;

  private final int[] candidates; // null for a range round the default rule

  private BlockLengthSelection(Settings settings, int[] candidates) {
    super(settings);
    this.candidates = candidates;
  }

  /** Tries lengths from 4 to three times the default rule, on 9,999 series. */
  public static BlockLengthSelection withDefaults() {
    return new BlockLengthSelection(Settings.defaults(), null);
  }

  @Override
  @Internal
  public BlockLengthSelection with(Settings other) {
    return new BlockLengthSelection(other, candidates);
  }

  /** With these block lengths to try. */
  public BlockLengthSelection withCandidates(int... lengths) {
    if (lengths.length == 0) {
      throw new InputException("There are no candidates. Give at least one block length.");
    }
    return new BlockLengthSelection(settings, Arrays.stream(lengths).sorted().distinct().toArray());
  }

  /** Selects a block length for a series of n observations. */
  public Result select(int n) {
    int[] lengths = candidatesFor(n);
    Settings seeded = settings.seeded();
    List<Point> curve =
        TauError.simulate(n, lengths, seeded).stream()
            .map(error -> new Point(error.blockLength(), error.meanSquare(), error.standardError()))
            .toList();
    Point best =
        curve.stream()
            .reduce((a, b) -> b.meanSquaredError < a.meanSquaredError ? b : a)
            .orElseThrow();
    return new Result(
        new Provenance(
            n,
            0,
            best.blockLength,
            false,
            seeded.replicates(),
            OptionalInt.empty(),
            seeded.seed(),
            List.of(),
            Seasons.NONE,
            true),
        curve);
  }

  private int[] candidatesFor(int n) {
    int longest = Math.min(3 * BlockLength.byDefault(n), n / 2);
    if (candidates != null) {
      return Arrays.stream(candidates)
          .map(k -> Checks.between("candidates", k, BlockLength.MINIMUM, n / 2))
          .toArray();
    }
    int step = 1 + longest / DEFAULT_CANDIDATES;
    return IntStream.iterate(BlockLength.MINIMUM, k -> k <= longest, k -> k + step).toArray();
  }

  /** The simulated error at one block length, with its Monte Carlo standard error. */
  public record Point(int blockLength, double meanSquaredError, double standardError) {}

  /** The selected {@link #blockLength}, and the whole curve. */
  public static final class Result extends Report {
    private static final int SHOWN_EACH_WAY = 3;

    private final List<Point> curve;

    private Result(Provenance provenance, List<Point> curve) {
      super(provenance);
      this.curve = curve;
    }

    /** The error at each candidate, shortest first. */
    public List<Point> curve() {
      return curve;
    }

    @Override
    public String title() {
      return "Mean squared error of tau on white noise";
    }

    @Override
    public String conclusion() {
      return "The best block length for "
          + Text.count(n(), "observation")
          + " is "
          + blockLength()
          + "; the default rule gives "
          + BlockLength.byDefault(n())
          + ".";
    }

    @Override
    String evidence() {
      int best = curve.stream().map(Point::blockLength).toList().indexOf(blockLength());
      TextTable table = new TextTable("block length", "error", "standard error");
      for (Point point :
          curve.subList(
              Math.max(0, best - SHOWN_EACH_WAY),
              Math.min(curve.size(), best + SHOWN_EACH_WAY + 1))) {
        table.add(
            Integer.toString(point.blockLength),
            Text.number(point.meanSquaredError),
            Text.number(point.standardError, 2));
      }
      return table.toString();
    }
  }
}

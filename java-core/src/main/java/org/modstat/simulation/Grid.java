package org.modstat.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.inference.BlockLength;
import org.modstat.resampling.Blocks;

/** The designs of a study: every combination of a length, errors, a scale and a block length. */
public final class Grid {
  private static final int PAPER_LENGTH = 120;

  private final List<Integer> lengths;
  private final List<Errors> errors;
  private final List<Scale> scales;
  private final List<Integer> blockLengths; // null for the default rule

  private Grid(
      List<Integer> lengths, List<Errors> errors, List<Scale> scales, List<Integer> blockLengths) {
    this.lengths = lengths;
    this.errors = errors;
    this.scales = scales;
    this.blockLengths = blockLengths;
  }

  /** One design: 120 observations of white noise, and the default block length. */
  public static Grid withDefaults() {
    return new Grid(
        List.of(PAPER_LENGTH),
        List.of(Errors.of(Errors.Kind.INDEPENDENT)),
        List.of(Scale.CONSTANT),
        null);
  }

  /** With these numbers of observations. */
  public Grid withLengths(int... values) {
    for (int n : values) {
      Checks.between("n", n, Limits.MIN_OBSERVATIONS, Limits.MAX_OBSERVATIONS);
    }
    return new Grid(
        some("n", Arrays.stream(values).boxed().toList()), errors, scales, blockLengths);
  }

  /** With these errors. */
  public Grid withErrors(Errors... values) {
    return new Grid(lengths, some("errors", List.of(values)), scales, blockLengths);
  }

  /** With these scales. */
  public Grid withScales(Scale... values) {
    return new Grid(lengths, errors, some("scale", List.of(values)), blockLengths);
  }

  /** With these block lengths. */
  public Grid withBlockLengths(int... values) {
    return new Grid(
        lengths, errors, scales, some("block_length", Arrays.stream(values).boxed().toList()));
  }

  static <T> List<T> some(String option, List<T> values) {
    if (values.isEmpty()) {
      throw new InputException(option + " is empty. Give at least one value, or leave it out.");
    }
    return values;
  }

  List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (int n : lengths) {
      for (Errors process : errors) {
        for (Scale scale : scales) {
          scale.values(n);
          for (int k : blockLengths == null ? List.of(BlockLength.byDefault(n)) : blockLengths) {
            cells.add(new Cell(n, process, scale, Blocks.checked(k, n)));
          }
        }
      }
    }
    return cells;
  }

  /** One design. */
  public record Cell(int n, Errors errors, Scale scale, int blockLength) {}
}

package org.modstat.inference;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.modstat.core.Checks;
import org.modstat.core.Sample;
import org.modstat.core.Text;
import org.modstat.core.Warning;
import org.modstat.resampling.Settings;

/** How a result was computed; {@code replicates} is 0 and {@code seed} null without a bootstrap. */
record Provenance(
    int n,
    int missing,
    int blockLength,
    boolean automatic,
    int replicates,
    OptionalInt cap,
    Long seed,
    List<Warning> warnings,
    Seasons season,
    boolean usesBlocks) {

  static Provenance of(Sample sample, Settings settings, int blockLength, boolean resampled) {
    return new Provenance(
        sample.n(),
        sample.series().length() - sample.n(),
        blockLength,
        settings.blockLength() == null,
        resampled ? settings.replicates() : 0,
        OptionalInt.empty(),
        resampled ? settings.seed() : null,
        sample.warnings(),
        Seasons.NONE,
        true);
  }

  /** With further warnings, leaving out those it has. */
  Provenance warn(List<Warning> more) {
    if (more.isEmpty()) {
      return this;
    }
    Set<Warning> all = new LinkedHashSet<>(warnings);
    all.addAll(more);
    return withWarnings(List.copyOf(all));
  }

  Provenance without(Predicate<Warning> unwanted) {
    return withWarnings(warnings.stream().filter(unwanted.negate()).toList());
  }

  Provenance withWarnings(List<Warning> others) {
    return new Provenance(
        n, missing, blockLength, automatic, replicates, cap, seed, others, season, usesBlocks);
  }

  /** With a warning if a test could not have drawn enough replicates for its level. */
  Provenance warnIfFew(Settings settings, double level) {
    return warn(
        cap.isPresent()
            ? Checks.enoughReplicates(cap.getAsInt(), level, "max_replicates")
            : Checks.enoughReplicates(settings.replicates(), level));
  }

  Provenance withCount(int count, OptionalInt most) {
    return new Provenance(
        n, missing, blockLength, automatic, count, most, seed, warnings, season, usesBlocks);
  }

  /** An interval needs quantiles, and so draws the whole of the cap of "auto". */
  Provenance ofWholeCap(Settings given, boolean isAutoByDefault) {
    return replicates > 0 && given.effort().isAuto(isAutoByDefault)
        ? withCount(replicates, OptionalInt.of(replicates))
        : this;
  }

  Provenance withCapOr(OptionalInt other) {
    return cap.isPresent() ? this : withCount(replicates, other);
  }

  Provenance withSeason(Seasons other) {
    return new Provenance(
        n, missing, blockLength, automatic, replicates, cap, seed, warnings, other, usesBlocks);
  }

  /** For a method that models the noise, and so has no use for its block length. */
  Provenance withNoiseModel(Seasons other) {
    return new Provenance(
        n, missing, blockLength, automatic, replicates, cap, seed, warnings, other, false);
  }

  /** The last line of a short report. */
  String brief() {
    return count() + ", seed " + seed + "; summary() has the rest.";
  }

  private String count() {
    return "n = "
        + Text.grouped(n)
        + (missing > 0 ? " (" + Text.grouped(missing) + " missing left out)" : "");
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    parts.add(count());
    if (usesBlocks) {
      parts.add("block length " + blockLength + (automatic ? " (automatic)" : ""));
    } else {
      parts.add(season.words());
    }
    if (replicates > 0) {
      parts.add(Text.count(replicates, "replicate"));
      parts.add("seed " + seed);
    }
    return String.join(", ", parts);
  }
}

package org.modstat.resampling;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import org.modstat.core.Checks;
import org.modstat.core.InputException;
import org.modstat.core.Limits;
import org.modstat.core.Missing;
import org.modstat.core.Progress;
import org.modstat.core.Text;

/**
 * The options that every method shares.
 *
 * @param blockLength null for the default rule
 * @param seed null to draw one for each call
 * @param season the periods of the methods that fit a season, or null to look for them
 */
public record Settings(
    Integer blockLength,
    Effort effort,
    Long seed,
    Missing missing,
    List<Double> season,
    Execution execution) {
  private static final int MAX_THREADS = 1_024;

  /** The defaults. */
  public static Settings defaults() {
    return new Settings(null, Effort.UNSTATED, null, Missing.ERROR, null, Execution.unwatched());
  }

  /** With a block length, which is checked against n later. */
  public Settings withBlockLength(int length) {
    Blocks.requireLongEnough(length);
    return new Settings(length, effort, seed, missing, season, execution);
  }

  /** With a number of replicates. */
  public Settings withReplicates(int count) {
    Checks.between("replicates", count, Limits.MIN_REPLICATES, Limits.MAX_REPLICATES);
    return withEffort(new Effort(count, false, null));
  }

  /** With as many replicates as each test needs. */
  public Settings withAutoReplicates() {
    return withEffort(new Effort(null, true, effort.cap()));
  }

  /** With as many replicates as each test needs, up to a cap. */
  public Settings withMaxReplicates(int cap) {
    Checks.between("max_replicates", cap, Limits.MIN_REPLICATES, Limits.MAX_REPLICATES);
    return withEffort(new Effort(null, effort.auto(), cap));
  }

  /** For the paper's methods beside a search: a cap applies to them only if "auto" was named. */
  public Settings besideSearch(OptionalInt capOfSearch) {
    if (!effort.auto()) {
      return withEffort(new Effort(effort.fixed(), false, null));
    }
    return capOfSearch.isPresent() ? withMaxReplicates(capOfSearch.getAsInt()) : this;
  }

  private Settings withEffort(Effort other) {
    return new Settings(blockLength, other, seed, missing, season, execution);
  }

  /** The number of replicates of a method that does not stop early, given or by default. */
  public int replicates() {
    return effort.fixed() != null ? effort.fixed() : Effort.USUAL;
  }

  /** With the periods of a season, which are checked against n later; with none, no season. */
  public Settings withSeason(double... periods) {
    for (double period : periods) {
      if (!(period >= 2 && period < Double.POSITIVE_INFINITY)) {
        throw Checks.outOfRange(
            "season", period, "a period of at least 2 observations, or pass season = \"none\"");
      }
    }
    return new Settings(
        blockLength, effort, seed, missing, Arrays.stream(periods).boxed().toList(), execution);
  }

  /** The periods of a season in the variance, which is looked for unless there is to be none. */
  public List<Double> seasonOfVariance() {
    return season != null && season.isEmpty() ? season : null;
  }

  /** With a seed. */
  public Settings withSeed(long value) {
    if (value < -Limits.MAX_SEED || value > Limits.MAX_SEED) {
      throw new InputException(
          "The seed is too large. Give a whole number no larger in size than "
              + Text.grouped(Limits.MAX_SEED)
              + ".");
    }
    return new Settings(blockLength, effort, value, missing, season, execution);
  }

  /** With a rule for missing values. */
  public Settings withMissing(Missing rule) {
    return new Settings(blockLength, effort, seed, Objects.requireNonNull(rule), season, execution);
  }

  /** With a number of threads. */
  public Settings withThreads(int threads) {
    Checks.between("threads", threads, 1, MAX_THREADS);
    return withExecution(new Execution(threads, execution.progress(), execution.weight()));
  }

  /** With a handle for watching and cancelling. */
  public Settings withProgress(Progress progress) {
    return withExecution(new Execution(execution.threads(), Objects.requireNonNull(progress), 1));
  }

  /** With somewhere else to run. */
  public Settings withExecution(Execution other) {
    return new Settings(blockLength, effort, seed, missing, season, other);
  }

  /** With a seed drawn now, unless there is one. */
  public Settings seeded() {
    return seed != null ? this : withSeed(ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE));
  }

  /** For a stage that makes up {@code fraction} of the work. */
  public Settings share(double fraction) {
    return withExecution(execution.share(fraction));
  }

  public Settings withDefaultBlockLength() {
    return new Settings(null, effort, seed, missing, season, execution);
  }

  public int blockLengthFor(int n) {
    return blockLengthOr(Blocks.byDefault(n), n);
  }

  public Replicates bootstrap(BatchKernel kernel) {
    return execution.bootstrap(kernel, seed, replicates());
  }

  /** The block length for a method that has a default of its own. */
  public int blockLengthOr(int byDefault, int n) {
    return blockLength == null ? byDefault : Blocks.checked(blockLength, n);
  }

  /** With no more threads than can each hold this many arrays of n in a quarter of the heap. */
  public Settings withinMemory(int n, int arrays) {
    long affordable = Runtime.getRuntime().maxMemory() / 4 / ((long) Double.BYTES * arrays * n);
    return withThreads(
        (int) Math.max(1, Math.min(Math.min(MAX_THREADS, execution.threads()), affordable)));
  }

  public Replicates bootstrap(Kernel kernel) {
    return execution.bootstrap(kernel, seed, replicates());
  }
}

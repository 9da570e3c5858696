package org.modstat.inference;

import java.util.Objects;
import org.modstat.core.Checks;
import org.modstat.core.Clock;
import org.modstat.core.InputException;
import org.modstat.core.Internal;
import org.modstat.core.Sample;
import org.modstat.core.Text;
import org.modstat.resampling.Settings;
import org.modstat.search.Search;

/**
 * The options common to the searches for several changes.
 *
 * @param <P> the method's own class
 */
public abstract class SearchProcedure<P extends SearchProcedure<P>> extends SeasonalProcedure<P> {
  /** What to do with isolated extreme values. */
  public enum Outliers {
    /** List them, and leave them out of every fit. The default. */
    SET_ASIDE,
    /** Treat them like any other value. */
    KEEP
  }

  /** The noise in which a change must hold to be established. */
  public enum Memory {
    /** Noise that may wander slowly. The default. */
    LONG,
    /** Noise that depends on its last value alone. More changes are then established. */
    SHORT
  }

  /** The options; {@code minLength} and {@code scale} are null for the default. */
  record Choices(
      double level, Integer minLength, Outliers outliers, Memory memory, FindChanges.Scale scale) {
    static final Choices DEFAULT =
        new Choices(Checks.DEFAULT_SIGNIFICANCE, null, Outliers.SET_ASIDE, Memory.LONG, null);

    private static final int USUAL_MIN_LENGTH = 10;
    private static final int PER_COEFFICIENT = 3;

    /** The fewest observations between two changes, when so many coefficients change. */
    int minLengthFor(int n, int width) {
      int least = width + 1;
      if (n < 2 * least + 2) {
        throw new InputException(
            Text.count(n, "observation")
                + " leave no room for a change in "
                + Text.count(width, "coefficient")
                + ". Remove some covariates, or hold them fixed.");
      }
      if (minLength != null && (minLength > n / 2 || minLength < least)) {
        throw new InputException(
            "min_length = "
                + minLength
                + (minLength < least
                    ? " is too short for " + Text.count(width, "coefficient")
                    : " leaves no room for a change in " + Text.count(n, "observation"))
                + ". Give a length from "
                + least
                + " to "
                + n / 2
                + ", or leave it out.");
      }
      return minLength != null
          ? minLength
          : Math.max(least, Math.min(Math.max(USUAL_MIN_LENGTH, PER_COEFFICIENT * width), n / 4));
    }

    /** The fewest at either end: by default, so few that a large and recent change is found. */
    int minEndFor(int width) {
      return minLength != null ? minLength : width + 1;
    }

    Choices withScale(FindChanges.Scale other) {
      return new Choices(level, minLength, outliers, memory, Objects.requireNonNull(other));
    }

    /** The scale that was given, if the values allow it, or else the default. */
    Search.Scale scaleFor(Sample sample, FindChanges.Scale byDefault) {
      for (int i = 0; scale == FindChanges.Scale.LOG && i < sample.n(); i++) {
        if (sample.values()[i] <= 0) {
          throw new InputException(
              "The series is "
                  + Text.exact(sample.values()[i])
                  + " at "
                  + sample.observation(i).describe()
                  + ", and logarithms need values above zero. Pass scale = \"linear\".");
        }
      }
      return switch (scale == null ? byDefault : scale) {
        case AUTO -> Search.Scale.EITHER;
        case LINEAR -> Search.Scale.LINEAR;
        case LOG -> Search.Scale.LOG;
      };
    }

    Search search(Clock clock, Settings seeded) {
      return new Search(
          clock, level, outliers == Outliers.SET_ASIDE, memory == Memory.LONG, seeded);
    }
  }

  private static final int LEAST_MIN_LENGTH = 2;

  final Choices choices;

  SearchProcedure(Settings settings, Choices choices) {
    super(settings);
    this.choices = choices;
  }

  abstract P with(Settings otherSettings, Choices otherChoices);

  @Override
  @Internal
  public P with(Settings other) {
    return with(other, choices);
  }

  /** With another chance of any false change; the intervals have confidence 1 - level. */
  public P withLevel(double significance) {
    return with(
        settings,
        new Choices(
            Checks.significance(significance),
            choices.minLength,
            choices.outliers,
            choices.memory,
            choices.scale));
  }

  /**
   * With at least this many observations in every segment. By default the test tries 10, or n/4 if
   * that is less, and fewer at either end; and a piece of the outline may have as few as 3.
   */
  public P withMinLength(int length) {
    if (length < LEAST_MIN_LENGTH) {
      throw Checks.outOfRange("min_length", length, "a length of at least 2, or leave it out");
    }
    return with(
        settings,
        new Choices(choices.level, length, choices.outliers, choices.memory, choices.scale));
  }

  /** With another rule for outliers. */
  public P withOutliers(Outliers rule) {
    return with(
        settings,
        new Choices(
            choices.level,
            choices.minLength,
            Objects.requireNonNull(rule),
            choices.memory,
            choices.scale));
  }

  /** With another memory for the noise. */
  public P withMemory(Memory memory) {
    return with(
        settings,
        new Choices(
            choices.level,
            choices.minLength,
            choices.outliers,
            Objects.requireNonNull(memory),
            choices.scale));
  }
}

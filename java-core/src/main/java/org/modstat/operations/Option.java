package org.modstat.operations;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.modstat.core.Text;

/**
 * An option of an operation, from which the command line makes a flag.
 *
 * @param choices the methods or models that it selects among, each of which needs a conformance
 *     case
 */
public record Option(String name, Shape shape, String help, List<String> choices) {
  Option(String name, Shape shape, String help) {
    this(name, shape, help, List.of());
  }

  /** What an option takes. */
  public enum Shape {
    NUMBER,
    NUMBERS,
    WORD,
    WORDS,
    /** Names, or else numbers. */
    WORDS_OR_NUMBERS,
    SWITCH
  }

  static final Option BLOCK_LENGTH =
      number("block_length", "Block length, from 4 to n/2. By default it follows from n.");
  static final Option REPLICATES = number("replicates", "Number of random replicates.");
  static final Option REPLICATES_OR_AUTO =
      number("replicates", "Number of random replicates, or auto for as many as a test needs.");
  static final Option MAX_REPLICATES =
      number(
          "max_replicates",
          "Most replicates that auto may draw. By default it follows from the data.");
  static final Option SEED = number("seed", "Fixes the result. By default one is drawn and shown.");
  static final Option MISSING =
      new Option(
          "missing",
          Shape.WORD,
          "For a missing value inside the series: error (the default) or drop.");
  static final Option THREADS = number("threads", "Most threads to use. By default, every core.");
  static final Option CONFIDENCE = number("level", "Confidence level, such as 0.99.");
  static final Option SIGNIFICANCE = number("level", "Significance level, such as 0.01.");
  static final Option INTERCEPT =
      new Option("intercept", Shape.SWITCH, "Whether to fit an intercept; it does by default.");
  static final Option SEASON =
      new Option(
          "season",
          Shape.WORDS_OR_NUMBERS,
          "For the methods that are not the paper's: auto (the default), none, or periods in observations.");
  static final Option ADJUST =
      new Option(
          "adjust",
          Shape.WORD,
          "Adjustment of p-values over many series: BH (the default), holm or none.");

  /** The value that some text stands for. Text that fits no type passes on, to be refused. */
  public Object parse(String text) {
    if (shape == Shape.SWITCH && List.of("true", "false").contains(text)) {
      return Boolean.valueOf(text);
    }
    if (shape == Shape.NUMBER || shape == Shape.WORD || shape == Shape.SWITCH) {
      return parseOne(text);
    }
    return Arrays.stream(text.split(",", -1)).map(this::parseOne).toList();
  }

  private Object parseOne(String text) {
    if (shape == Shape.WORD || shape == Shape.WORDS) {
      return text.strip();
    }
    try {
      // Double.valueOf alone would also take "12d" and hexadecimal.
      new BigDecimal(text.strip());
      return Double.valueOf(text);
    } catch (NumberFormatException notANumber) {
      return text.strip();
    }
  }

  static List<Option> joined(List<Option> first, List<Option> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  static Option number(String name, String help) {
    return new Option(name, Shape.NUMBER, help);
  }

  /** One of the choices, of which the first is the default. */
  static Option choice(String name, Enum<?>[] choices) {
    List<String> names = names(choices);
    return new Option(
        name, Shape.WORD, "One of " + Text.list(names, "or") + "; the first by default.", names);
  }

  static Option choices(String name, Enum<?>[] choices) {
    return new Option(name, Shape.WORDS, "Any of " + Text.list(names(choices), "or") + ".");
  }

  private static List<String> names(Enum<?>[] choices) {
    return Arrays.stream(choices).map(Text::name).toList();
  }
}
